import { segmentContent } from "../content/mod.ts";
import { MAX_REPLY_SIZE, REPLY_LIMIT } from "../face/mod.ts";
import type { Data, NameLike, Signer } from "../packet/mod.ts";
import type { Certificate } from "../security/mod.ts";
import { joinBytes } from "../tlv/mod.ts";
import { toBundleName } from "./names.ts";

/** How to cut a bundle into Data packets. */
export interface BundleEncodeOptions {
  /** Octets of Content in each segment but the last; 4096 by default. */
  readonly segmentSize?: number;
  /**
   * FreshnessPeriod in milliseconds; 1000 by default. Keep it short: while a cached segment is
   * fresh, it also answers Interests that are meant for the key's certificate.
   */
  readonly freshnessPeriod?: number;
  /** Signs the segments; DigestSha256 by default. No reader checks these signatures. */
  readonly signer?: Signer;
}

/** The segments of a bundle that holds exactly these certificates, in this order. */
export function encodeCertBundle(
  certificates: readonly Certificate[],
  bundleName: NameLike,
  { segmentSize, freshnessPeriod = 1000, signer }: BundleEncodeOptions = {},
): Data[] {
  const payload = joinBytes(certificates.map((certificate) => certificate.encode()));
  const options = { segmentSize, freshnessPeriod, signer };
  const segments = segmentContent(toBundleName(bundleName), payload, options);
  const oversized = segments.find((segment) => segment.encode().length > MAX_REPLY_SIZE);
  if (oversized) {
    const size = oversized.encode().length;
    throw new RangeError(`A segment would have ${size} octets; ${REPLY_LIMIT}`);
  }
  return segments;
}
