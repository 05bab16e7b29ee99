// What a `validates` step may say.
import { duration, flag, integer, z } from "../../input/mod.ts";
import { identifier } from "../language/values.ts";

const BUNDLE_KINDS = [
  "whole",
  "unsorted",
  "lower-half",
  "halves",
  "none",
  "forged",
  "expired",
  "looping",
  "unrelated",
  "truncated",
  "oversized",
] as const;

export type BundleKind = typeof BUNDLE_KINDS[number];

const label = z.string().regex(
  /^(cert-([1-9]\d?|forger)|(upper-)?(discovery|seg-(0|[1-9]\d*)))$/,
  "expected discovery, seg-N, upper-discovery, upper-seg-N, cert-N or cert-forger",
);

const wholeMilliseconds = duration.refine(
  (milliseconds) => Number.isInteger(milliseconds) && milliseconds >= 1 && milliseconds <= 60_000,
  "give whole milliseconds, from 1ms to 1min",
);

const fetcher = z.strictObject({
  maxBundles: integer(0, 16).describe("The bundles fetched for one packet"),
  maxSize: integer(1).describe("The most octets of one bundle, counting whole packets"),
  pipeline: integer(1, 64).describe("The segments asked for ahead"),
  retries: integer(0, 50).describe("The further tries of an Interest"),
  interestLifetime: wholeMilliseconds.describe("The lifetime of its Interests"),
  retransmitInterval: wholeMilliseconds.describe("The time between tries"),
  directFetch: flag.describe("Asks the face that the packet came from, by NextHopFaceId"),
  normalFetch: flag.describe("With `directFetch`, sends a routed Interest too"),
}).partial();

export const settingsSchema = z.strictObject({
  from: identifier.describe("The face that publishes the chain, under `/site`"),
  chain: integer(2, 25).describe(
    "The certificates below the anchor. Steps of one case with the same length share the " +
      "chain",
  ),
  bundle: z.enum(BUNDLE_KINDS).default("whole").describe("What is published as the bundle"),
  segmentSize: integer(16, 8000).default(4096).describe("The octets in a segment of the bundle"),
  freshnessPeriod: wholeMilliseconds.default(60_000).describe("The FreshnessPeriod of the bundle"),
  singles: flag.default(false).describe("The certificates are published one by one too"),
  locator: z.enum(["key", "certificate"]).default("key").describe("What the KeyLocator names"),
  metadata: flag.default(false).describe("The signed Data is RDR metadata that names the bundles"),
  forgedData: flag.default(false).describe(
    "Another key signed the Data, which must then be refused",
  ),
  loses: z.array(label).default([]).describe("Interests that go unanswered, once for each mention"),
  ignores: z.array(label).default([]).describe("Interests that always go unanswered"),
  known: integer(0, 24).default(0).describe(
    "How many of the upper certificates the validator has already",
  ),
  fetcher: fetcher.default({}).describe("The options of the fetcher. Default: one try of 4s"),
  reaches: z.array(label).describe(
    "Exactly the Interests that reach the publisher, in any order: `discovery` and " +
      "`seg-N` for the leaf's bundle, `upper-discovery` and `upper-seg-N` for another " +
      "key's, and `cert-N` for a certificate, counted from the anchor down",
  ),
  nacks: integer().optional().describe("How many Nacks the consumer gets"),
}).refine(({ known, chain }) => known < chain, {
  error: "known must be below chain",
  path: ["known"],
});

export type ValidatesSettings = z.output<typeof settingsSchema>;
