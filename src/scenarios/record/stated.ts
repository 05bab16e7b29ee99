// Turns what a forwarder sent into the words that would expect it, free of all that is one run's own.
import { Name } from "../../ndn/packet/mod.ts";
import { toHex } from "../../ndn/tlv/mod.ts";
import type { Fixture } from "../fixture/fixture.ts";
import { type FieldValue, type FieldValues, isManagementName, type View } from "../packets/view.ts";

/** A value as a scenario file would hold it. */
export type StatedValue = string | number | boolean | readonly StatedValue[] | StatedFields;

/** A packet, an entry of a dataset or a whole case, as a scenario file would hold it. */
export interface StatedFields {
  readonly [key: string]: StatedValue;
}

/** A Nonce above this is taken for a random one. */
const LARGEST_STATED_NONCE = 0xffff;
/** A PitToken is stated when it is one octet over and over, from a0 on. */
const STATED_TOKEN = /^(a.)\1*$/;
/** NFD hands out the FaceIds between these as faces come. The others are the same in each run. */
const FIRST_FACE_ID = 256;
const LAST_FACE_ID = 900_000;
/** The time that is left of a route or a face is stated to within this. */
const EXPIRY_STEP = 100_000;

/** As in `/localhop/nfd/rib/register`. */
const COMMAND_PREFIX_LENGTH = 4;

/** The monitor sees to Content, Acks ride on whichever packet comes in time, and keys are random. */
const UNSTATED = ["content", "applicationParameters", "acks", "keyLocator"];
const UNSTATED_IN_ANSWER = [
  ...["data", "contentSize", "size", "frameSize", "fragments"],
  ...["version", "segment", "sequenceNum"],
];
/** Probes count in these, on a face that takes them. */
const PROBE_COUNTERS = ["nInInterests", "nOutData", "nInBytes", "nOutBytes"];
/** The figures of the whole forwarder that the harness's own traffic leaves alone. */
const WHOLE_FIGURES: Readonly<Record<string, readonly string[]>> = {
  "status/general": ["nPitEntries", "nMeasurementsEntries", "nInNacks"],
  "cs/info": ["capacity", "flags", "nHits"],
};

/** States the packets and datasets of one run of a case. */
export class Stater {
  /** `labels` are those of the case's `packets`, whose digests differ from run to run. */
  constructor(private readonly fixture: Fixture, private readonly labels: readonly string[]) {}

  packet({ fields }: View): StatedFields {
    const left = "status" in fields ? [...UNSTATED, ...UNSTATED_IN_ANSWER] : UNSTATED;
    return this.#record(fields, (key) => !left.includes(key));
  }

  entry(dataset: string, fields: FieldValues): StatedFields {
    const face = [...this.fixture.faces.values()].find(({ id }) => id === fields.faceId);
    const isCounted = face?.plan.probed === false && !face.plan.reliability;
    return this.#record(
      fields,
      (key) =>
        WHOLE_FIGURES[dataset]?.includes(key) ?? (isCounted || !PROBE_COUNTERS.includes(key)),
    );
  }

  #record(fields: FieldValues, isStated: (key: string) => boolean = () => true): StatedFields {
    const stated: Record<string, StatedValue> = {};
    for (const key in fields) {
      if (fields[key] !== undefined && isStated(key)) stated[key] = this.#value(key, fields[key]);
    }
    return stated;
  }

  #value(key: string, value: FieldValue): StatedValue {
    if (typeof value === "boolean") return value;
    if (typeof value === "number" || typeof value === "bigint") return this.#number(key, value);
    if (typeof value === "string") return this.#text(key, value);
    if (value instanceof Name) return this.#name(value);
    // A forwarder's own PitToken is its own to choose.
    if (value instanceof Uint8Array) {
      return STATED_TOKEN.test(toHex(value)) ? toHex(value) : "present";
    }
    if (!Array.isArray(value)) {
      const stated = this.#record(value as FieldValues);
      // Only the stated fields of an item are matched.
      return key === "routes" ? { expirationPeriod: "absent", ...stated } : stated;
    }
    return value.map((item) => this.#value(key, item))
      .sort((one, other) => JSON.stringify(one) < JSON.stringify(other) ? -1 : 1);
  }

  #number(key: string, value: number | bigint): StatedValue {
    if (key === "sequence" || key === "txSequence") return "present";
    if (key === "nonce" && value > LARGEST_STATED_NONCE) return "present";
    if (/faceId$/i.test(key)) {
      const face = [...this.fixture.faces.values()].find(({ id, socket }) =>
        socket && id === value
      );
      if (face) return `$${face.name}`;
      if (value >= FIRST_FACE_ID && value <= LAST_FACE_ID) return "present";
    }
    if (["expirationPeriod", "announcementPeriod"].includes(key) && typeof value === "number") {
      const near = Math.round(value / EXPIRY_STEP) * EXPIRY_STEP;
      return { min: Math.max(0, near - EXPIRY_STEP / 2), max: near + EXPIRY_STEP / 2 };
    }
    return typeof value === "bigint" ? `${value}` : value;
  }

  /** Ports, paths and the case's prefix change from run to run. */
  #text(key: string, value: string): StatedValue {
    const changing = /uri$/i.test(key) ? /(?<=^(fd|unix):\/\/)|(?<=:)\d+$/ : /\/ndnspec|\d{3}/;
    const end = value.search(changing);
    const text = (end < 0 ? value : value.slice(0, end)).replaceAll("$", "$$$$");
    return end < 0 ? text : { startsWith: text };
  }

  #name(name: Name): StatedValue {
    const { scope } = this.fixture;
    // A command's name ends in the digest of a signature.
    if (isManagementName(name) && name.parametersDigestCount > 0) {
      return { startsWith: `${name.slice(0, COMMAND_PREFIX_LENGTH)}` };
    }
    const shown = scope.show(name);
    const label = shown.includes("sha256digest=") &&
      this.labels.find((one) => scope.name(`$${one}`).equals(name));
    return label ? `$${label}` : shown;
  }
}
