import type { VectorKind } from "../kind.ts";
import * as bundles from "./bundles.ts";
import * as certificates from "./certificates.ts";
import { contentKind } from "./content.ts";
import { boundedReassemblyKind, lpKind, reassemblyKind } from "./link.ts";
import { controlParametersKind, controlResponseKind } from "./mgmt.ts";
import * as names from "./names.ts";
import * as packets from "./packets.ts";
import { replayKind, signatureKind, signingKind } from "./signatures.ts";
import { integerKind, numberKind, tlvKind } from "./tlv.ts";

/** Every kind of vector, by the value of its `kind` key. */
export const KINDS: Readonly<Record<string, VectorKind>> = {
  "number": numberKind,
  "integer": integerKind,
  "tlv": tlvKind,
  "name": names.nameKind,
  "uri-parse": names.uriParseKind,
  "uri-print": names.uriPrintKind,
  "order": names.orderKind,
  "convention": names.conventionKind,
  "interest": packets.interestKind,
  "interest-0.2": packets.oldInterestKind,
  "parameters": packets.parametersKind,
  "data": packets.dataKind,
  "full-name": packets.fullNameKind,
  "match": packets.matchKind,
  "signature": signatureKind,
  "signing": signingKind,
  "replay": replayKind,
  "validity": certificates.validityKind,
  "validity-check": certificates.validityCheckKind,
  "validity-rounding": certificates.validityRoundingKind,
  "certificate": certificates.certificateKind,
  "safe-bag": certificates.safeBagKind,
  "chain": certificates.chainKind,
  "bundle": bundles.bundleKind,
  "bundle-name": bundles.bundleNameKind,
  "bundle-prefix": bundles.bundlePrefixKind,
  "bundle-metadata": bundles.bundleMetadataKind,
  "content": contentKind,
  "lp": lpKind,
  "reassembly": reassemblyKind,
  "bounded-reassembly": boundedReassemblyKind,
  "control-parameters": controlParametersKind,
  "control-response": controlResponseKind,
};

/** What a vector may need that a library is free to leave out, each with its meaning. */
export const FEATURES: Readonly<Record<string, string>> = {
  "wide-times": "times and durations of any size",
  "convention-uri": "the URI prefixes of the naming conventions",
  "single-digest": "the rule of exactly one parameters digest",
  "data-signature-time": "SignatureTime in Data",
  "descriptions": "AdditionalDescription in certificates",
  "trust-by-key-digest": "finding a trusted key by its KeyDigest",
  "depth-limit": "a limit on the certificates below an anchor",
  "lp-bare": "bare packets in the LpPacket decoder",
  "lp-fragmentation": "Sequence, FragIndex and FragCount",
  "lp-local-fields": "NextHopFaceId, IncomingFaceId and CachePolicy",
  "lp-congestion": "CongestionMark",
  "lp-reliability": "TxSequence and Ack",
  "lp-self-learning": "NonDiscovery and PrefixAnnouncement",
};

/** Departures that a library's own tests or documents show to be intended. See `tolerates`. */
export const CHOICE_MEANINGS: Readonly<Record<string, string>> = {
  "application-meta-info":
    "takes an unknown element of MetaInfo, and all after it, for the application's",
  "any-key-locator": "accepts a KeyLocator that is empty or of an unknown kind",
  "digest-without-ignored": "leaves an ignored element out of the parameters digest",
  "literal-periods": "reads and writes a component of only periods as it stands",
  "no-uri-scheme": "reads no `ndn:` and no authority in a URI",
  "safe-integers": "refuses an integer above 2^53-1",
};

export const CHOICES: readonly string[] = Object.keys(CHOICE_MEANINGS);
