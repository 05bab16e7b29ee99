// What both forms of feed file have in common.
import { scalar, type z } from "../../input/mod.ts";
import { MAX_PACKET_SIZE, Name } from "../../ndn/packet/mod.ts";
import { DecodeError, readElement, tlvSize, TlvType } from "../../ndn/tlv/mod.ts";
import { InterestMaker } from "../client/interest_maker.ts";
import { DIGEST_SIZE } from "../digest/digest_batch.ts";
import type {
  ClientPattern,
  ClientPlan,
  Load,
  LoadChange,
  ServerPattern,
  ServerPlan,
} from "../model.ts";
import { DataTemplate } from "../server/data_maker.ts";

/** A change, and when to apply it. */
export interface ScheduledChange extends LoadChange {
  /** Milliseconds from the start. */
  at: number;
}

/** What a feed file holds. */
export interface TrafficFile {
  /** Whether it has the form of the original tools, or ours. */
  form: "conf" | "yaml";
  /** The consumers. */
  client?: ClientPlan;
  /** The load that the file gives them. */
  load?: Partial<Load>;
  /** The producers. */
  server?: ServerPlan;
  /** The changes to apply while it runs, earliest first. */
  changes?: ScheduledChange[];
  /** The seed of the random choices. */
  seed?: number;
  /** The number of threads. */
  threads?: number;
  /** What the user should know, each with its file and line. */
  warnings: string[];
}

const NAME = { type: "string", title: "name" };

/** A name in URI form. It stays text, so that a plan can be passed to a worker. */
export const nameUri: z.ZodType<string, string> = scalar(NAME, (value, refuse) => {
  if (/^$|\s/.test(value)) return refuse("a name, with %20 for any space");
  try {
    Name.from(value);
    return value;
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return refuse(`a name (${error.message})`);
  }
});

/** Why a pattern's Interests cannot be sent, if they cannot. */
export function clientPatternFault(pattern: ClientPattern): string | undefined {
  if (pattern.signing?.kind === "unavailable") return pattern.signing.reason;
  try {
    const { frame } = new InterestMaker(pattern, 0).largest;
    const element = readElement(frame);
    const size = element.type === TlvType.LpPacket
      ? element.children().at(-1)!.length
      : frame.length;
    if (size <= MAX_PACKET_SIZE) return undefined;
    return `these Interests would have ${size} octets, and a packet has at most ${MAX_PACKET_SIZE}`;
  } catch (error) {
    if (error instanceof RangeError || error instanceof DecodeError) return error.message;
    throw error;
  }
}

/** Why a pattern can answer no Interest at all, if that is so. */
export function serverPatternFault(pattern: ServerPattern): string | undefined {
  const signing = pattern.signing?.kind === "unavailable" ? undefined : pattern.signing;
  const template = new DataTemplate({ ...pattern, signing }, 0);
  const signedSize = template.signedSize(Name.from(pattern.name).value.length);
  const signatureSize = signing ? template.signer.sign(template.body).length : DIGEST_SIZE;
  const size = tlvSize(TlvType.Data, signedSize + tlvSize(TlvType.SignatureValue, signatureSize));
  if (size <= MAX_PACKET_SIZE) return undefined;
  return `this Data would have ${size} octets, and a packet has at most ${MAX_PACKET_SIZE}`;
}

/** A warning, if an earlier pattern answers every Interest of the one at this index. */
export function shadowWarning(patterns: ServerPattern[], index: number): string | undefined {
  const name = Name.from(patterns[index]!.name);
  const earlier = patterns.slice(0, index).find((other) => Name.from(other.name).isPrefixOf(name));
  return earlier && `this pattern is never used, because ${earlier.name} comes before it`;
}

export const OLD_FORMAT_WARNING =
  "Selectors and Scope are sent in packet format 0.2, which current forwarders drop";
