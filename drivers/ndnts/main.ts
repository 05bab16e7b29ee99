// The ndnspec driver for NDNts.
import process from "node:process";
import { createInterface } from "node:readline";
import config from "./deno.json" with { type: "json" };
import { consume, produce, register } from "./exchange.ts";
import * as names from "./names.ts";
import * as packets from "./packets.ts";
import * as security from "./security.ts";
import { type Input, Refused } from "./values.ts";

const OPERATIONS: Record<string, (input: Input) => object | Promise<object>> = {
  "decode-integer": names.decodeInteger,
  "encode-integer": names.encodeInteger,
  "decode-tlv": names.decodeTlv,
  "encode-tlv": names.encodeTlv,
  "decode-name": names.decodeName,
  "encode-name": names.encodeName,
  "parse-uri": names.parseUri,
  "print-uri": names.printUri,
  "compare-names": names.compareNames,
  "decode-convention": names.decodeConvention,
  "encode-convention": names.encodeConvention,
  "decode-interest": packets.decodeInterest,
  "encode-interest": packets.encodeInterest,
  "decode-data": packets.decodeData,
  "encode-data": packets.encodeData,
  "full-name": packets.fullName,
  "match": packets.match,
  "decode-lp": packets.decodeLp,
  "encode-lp": packets.encodeLp,
  "reassemble": packets.reassemble,
  "decode-control-response": packets.decodeControlResponse,
  "decode-validity": security.decodeValidity,
  "encode-validity": security.encodeValidity,
  "check-validity": security.checkValidity,
  "decode-certificate": security.decodeCertificate,
  "sign": security.sign,
  "verify": security.verify,
  "consume": consume,
  "produce": produce,
  "register": register,
  "issue": security.issue,
};

// No Nacks: the library's own forwarder, which stands before every consumer, ignores them.
// No consume-validated: its validator, @ndn/trust-schema, is not installed with the rest.
const FEATURES = [
  "wide-times",
  "convention-uri",
  "data-signature-time",
  "lp-fragmentation",
  "lp-congestion",
  "return-pit-token",
];

// What its own tests show to be intended.
const CHOICES = ["safe-integers"];

/** Whether the driver threw this by a mistake of its own, which must not pass for a refusal. */
function isOurs(error: unknown): boolean {
  const thrower = String((error as Error).stack).match(/^\s+at .*$/m)?.[0] ??
    "";
  return !(error instanceof Refused) &&
    thrower.includes(new URL(".", import.meta.url).href);
}

async function respond(operation: string, input: Input): Promise<object> {
  if (operation === "hello") {
    const version = config.imports["@ndn/packet"].split("@").at(-1);
    const supports = [...Object.keys(OPERATIONS), ...FEATURES, ...CHOICES];
    return { output: { version, supports } };
  }
  try {
    return { output: await OPERATIONS[operation]!(input) };
  } catch (error) {
    if (isOurs(error)) throw error;
    return { refused: String(error) };
  }
}

function numbersAsText(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? String(value) : value;
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, op: operation, input } = JSON.parse(line);
  console.log(
    JSON.stringify({ id, ...await respond(operation, input) }, numbersAsText),
  );
}
// A producer's face would keep the process alive.
process.exit(0);
