import { LpPacket } from "../../ndn/lp/mod.ts";
import { Interest, type Selectors, type Signer } from "../../ndn/packet/mod.ts";
import { readElement, TlvType } from "../../ndn/tlv/mod.ts";
import { seededOctets } from "../load/random.ts";
import type { ClientPattern } from "../model.ts";
import { makeSigner } from "../signing.ts";
import { DigestSigner } from "./digest_signer.ts";
import { excludeEntries } from "./exclude.ts";
import { Names } from "./names.ts";

/** An encoded Interest, and the places in it that matter. */
export interface Template {
  readonly frame: Uint8Array;
  /** Where the Name's TLV-VALUE lies. */
  readonly nameStart: number;
  readonly nameEnd: number;
  /** Where the pattern's own components end; a parameters digest may follow. */
  readonly stampEnd: number;
  readonly nonceOffset: number;
  /** Where the Interest begins, behind any NDNLPv2 header. */
  readonly packetStart: number;
}

/** No run counts this far, so the key has the widest number. */
const LARGEST_KEY = 2 ** 51;

/** Makes the Interests of a pattern, by changing a few octets of a template wherever it can. */
export class InterestMaker {
  readonly names: Names;
  /** The Interest with the longest name that the pattern can have. */
  readonly largest: Template;
  readonly #signer: Signer | undefined;
  readonly #canStamp: boolean;
  /** By the width of the number in the name. */
  readonly #templates: (Template | undefined)[] = [];
  readonly #digestSigners: (DigestSigner | undefined)[] = [];
  #signedAt = 0;

  constructor(private readonly pattern: ClientPattern, private readonly salt: number) {
    this.names = new Names(pattern, salt);
    this.#signer = pattern.signing && makeSigner(pattern.signing);
    const hasRandomExclude = pattern.selectors?.exclude?.some(({ from, to }) =>
      typeof from === "number" || typeof to === "number"
    );
    // A placeholder in the prefix puts the parameters digest elsewhere than at the name's end.
    const canSign = !this.#signer ||
      pattern.signing?.kind === "digest" && this.names.prefix.parametersDigestCount === 0;
    this.#canStamp = this.names.canStamp && canSign && !hasRandomExclude;
    const { population = LARGEST_KEY } = pattern;
    const [first, last] = [this.#encode(0, 0, 0), this.#encode(population - 1, 0, 0)];
    // Numbers start again from zero after 2^64-1, and padding cannot add a single octet.
    this.largest = first.nameEnd - first.nameStart > last.nameEnd - last.nameStart ? first : last;
  }

  /** The frame is valid until the next call. The serial number decides random Selectors. */
  make(key: number, serial: number, nonce: number): Template {
    if (!this.#canStamp) return this.#encode(key, serial, nonce);
    const width = this.names.widthOf(key);
    const template = this.#templates[width] ??= this.#encode(key, serial, nonce);
    const { frame, nonceOffset } = template;
    this.names.stamp(frame, template.nameStart, template.stampEnd, key, width);
    frame[nonceOffset] = nonce >>> 24;
    frame[nonceOffset + 1] = nonce >>> 16;
    frame[nonceOffset + 2] = nonce >>> 8;
    frame[nonceOffset + 3] = nonce;
    if (this.#signer) {
      this.#digestSigners[width] ??= new DigestSigner(frame.subarray(template.packetStart));
      this.#digestSigners[width].sign(this.#nextTime(), serial, nonce);
    }
    return template;
  }

  selectorsOf(serial: number): Selectors | undefined {
    const { selectors, mustBeFresh } = this.pattern;
    const exclude = selectors?.exclude && excludeEntries(selectors.exclude, this.salt, serial);
    return selectors && { ...selectors, exclude, mustBeFresh };
  }

  #nextTime(): number {
    return this.#signedAt = Math.max(Date.now(), this.#signedAt + 1);
  }

  #encode(key: number, serial: number, nonce: number): Template {
    const { pattern } = this;
    const name = this.names.make(key);
    const interest = new Interest({
      name,
      canBePrefix: pattern.canBePrefix,
      mustBeFresh: pattern.mustBeFresh && !pattern.selectors,
      forwardingHint: pattern.forwardingHint,
      nonce: nonce >>> 0,
      lifetime: pattern.lifetime,
      hopLimit: pattern.hopLimit,
      applicationParameters: pattern.parameters,
      selectors: this.selectorsOf(serial),
      scope: pattern.scope,
    });
    if (this.#signer) {
      interest.sign(this.#signer, {
        time: this.#nextTime(),
        nonce: seededOctets(8, serial, nonce),
      });
    }
    const packet = interest.encode();
    const frame = LpPacket.wrap(interest, { nextHopFaceId: pattern.nextHopFaceId })
      .encodeShortest().slice();
    const shift = frame.length - packet.length;
    const children = readElement(packet).children();
    const nameStart = shift + children[0]!.valueOffset;
    return {
      frame,
      packetStart: shift,
      nameStart,
      nameEnd: shift + children[0]!.end,
      stampEnd: nameStart + name.value.length,
      nonceOffset: shift + children.find(({ type }) => type === TlvType.Nonce)!.valueOffset,
    };
  }
}
