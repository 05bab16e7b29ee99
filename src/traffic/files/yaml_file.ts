import { dirname, resolve } from "node:path";
import {
  InputError,
  parseYaml,
  type Path,
  readEachInTurn,
  type YamlFile,
} from "../../input/mod.ts";
import { Name } from "../../ndn/packet/mod.ts";
import { Certificate, PrivateKey, SecurityError } from "../../ndn/security/mod.ts";
import { DecodeError, toBytes } from "../../ndn/tlv/mod.ts";
import { changeFault } from "../change.ts";
import { Names } from "../client/names.ts";
import { LIMITS } from "../limits.ts";
import { seededOctets } from "../load/random.ts";
import type { ClientPattern, ServerPattern, Signing } from "../model.ts";
import { readNamedFile, type TrafficFileOptions } from "./access.ts";
import { resolveSigning, withoutSecret } from "./keychain.ts";
import {
  clientPatternFault,
  OLD_FORMAT_WARNING,
  serverPatternFault,
  shadowWarning,
  type TrafficFile,
} from "./values.ts";
import { type ClientEntry, OWN_SIGNINGS, type ServerEntry, yamlSchema } from "./yaml_schema.ts";

const DEFAULT_RANDOM_BYTES = 8;

/** The keys that only some values of `names` can use. */
const NAME_KEYS = {
  randomBytes: ["random"],
  first: ["sequential", "decimal", "zipf"],
  exponent: ["zipf"],
  population: ["random", "sequential", "decimal", "zipf"],
  repeatPercent: ["random", "sequential", "decimal", "zipf"],
};

/** One pattern's place in its file, and what it needs from outside. */
class PatternReader {
  constructor(
    private readonly file: YamlFile<unknown>,
    private readonly path: Path,
    private readonly options: TrafficFileOptions,
  ) {}

  refuse(key: string, cause: string): never {
    throw this.file.error([...this.path, key], `${key}: ${cause}`);
  }

  refuseBoth<Entry>(entry: Entry, one: keyof Entry & string, other: keyof Entry & string): void {
    if (entry[one] === undefined || entry[other] === undefined) return;
    this.refuse(other, `give ${one} or ${other}, not both`);
  }

  checkWhole(fault: string | undefined): void {
    if (fault) throw this.file.error(this.path, fault);
  }

  async signing(value: string | undefined): Promise<Signing | undefined> {
    if (value === undefined) return undefined;
    const own = OWN_SIGNINGS.find((name) => name === value);
    if (own === "digest") return { kind: "digest" };
    if (own) {
      const key = PrivateKey.generate("/ndnspec/traffic", own);
      return { kind: "key", pkcs8: key.toPkcs8(), keyLocator: key.name.toString() };
    }
    const signing = await resolveSigning(value, this.options);
    return signing.kind === "unavailable" ? this.refuse("signing", signing.reason) : signing;
  }

  async certificate(path: string | undefined): Promise<Uint8Array | undefined> {
    if (path === undefined) return undefined;
    try {
      const source = await readNamedFile(resolve(dirname(this.file.file), path), this.options);
      const { publicKey, data } = Certificate.fromBase64(source);
      // A key of an unknown kind is refused only when it is asked for.
      return publicKey && data.encode().slice();
    } catch (error) {
      const isExpected = [InputError, SecurityError, DecodeError].some((kind) =>
        error instanceof kind
      );
      if (!isExpected) throw error;
      return this.refuse("verify", `cannot use the certificate: ${(error as Error).message}`);
    }
  }
}

function summarize({ name, ...rest }: ClientEntry | ServerEntry): string {
  return Object.entries({ name, ...rest }).map(([key, value]) => {
    const shown = typeof value === "object" ? JSON.stringify(value) : String(value);
    return `${key}=${key === "signing" ? withoutSecret(shown) : shown}`;
  }).join(", ");
}

function optionalBytes(value: string | undefined): Uint8Array | undefined {
  return value === undefined ? undefined : toBytes(value);
}

function namesOf(entry: ClientEntry, reader: PatternReader): Partial<ClientPattern> {
  const { names = "fixed", population, first = 0, exponent = 1 } = entry;
  for (const [key, users] of Object.entries(NAME_KEYS)) {
    if (key in entry && !users.includes(names)) reader.refuse(key, `${names} names do not use it`);
  }
  if (names === "fixed") return {};
  if (names === "random") {
    const randomBytes = entry.randomBytes ?? DEFAULT_RANDOM_BYTES;
    if ((population ?? 1) > 256 ** randomBytes) {
      reader.refuse("population", `these random octets make only ${256 ** randomBytes} names`);
    }
    return { randomBytes, zipfExponent: population === undefined ? undefined : 0 };
  }
  const sequence = { first, decimal: names === "decimal" };
  if (names !== "zipf") return { sequence };
  if (population === undefined) reader.refuse("names", "zipf needs a population");
  return { sequence, zipfExponent: exponent };
}

async function clientPattern(entry: ClientEntry, reader: PatternReader): Promise<ClientPattern> {
  reader.refuseBoth(entry, "parameters", "parameterBytes");
  reader.refuseBoth(entry, "expectContent", "expectBytes");
  const { parameterBytes, weight = 1 } = entry;
  const pattern: ClientPattern = {
    ...entry,
    ...namesOf(entry, reader),
    summary: summarize(entry),
    weight,
    parameters: parameterBytes === undefined
      ? optionalBytes(entry.parameters)
      : seededOctets(parameterBytes, 0),
    signing: await reader.signing(entry.signing),
    expectedContent: optionalBytes(entry.expectContent),
    expectedSize: entry.expectBytes,
    certificate: await reader.certificate(entry.verify),
  };
  reader.checkWhole(clientPatternFault(pattern));
  const unpadded = new Names({ ...pattern, nameLength: 0 }, 0).make(0).value.length;
  if (unpadded > (entry.nameLength ?? Infinity)) {
    reader.refuse("nameLength", `these names have ${unpadded} octets without any padding`);
  }
  return pattern;
}

async function serverPattern(entry: ServerEntry, reader: PatternReader): Promise<ServerPattern> {
  reader.refuseBoth(entry, "content", "contentBytes");
  reader.refuseBoth(entry, "freshnessPeriod", "freshness");
  const { nackPercent = 0, silencePercent = 0 } = entry;
  if (nackPercent + silencePercent > 100) {
    reader.refuse("silencePercent", "with nackPercent it adds up to more than 100");
  }
  if (entry.nackReason && entry.nackPercent === undefined) {
    reader.refuse("nackReason", "this needs nackPercent");
  }
  const pattern: ServerPattern = {
    ...entry,
    summary: summarize(entry),
    content: optionalBytes(entry.content),
    freshnessPeriod: entry.freshnessPeriod ?? entry.freshness,
    signing: await reader.signing(entry.signing),
    certificate: await reader.certificate(entry.verify),
  };
  reader.checkWhole(serverPatternFault(pattern));
  return pattern;
}

/** Reads a feed file in YAML, with both its sides. */
export async function parseTrafficYaml(
  source: string,
  path: string,
  options: TrafficFileOptions,
): Promise<TrafficFile> {
  const file = parseYaml(source, path, yamlSchema);
  const { seed, threads, client, server, changes } = file.value;
  const result: TrafficFile = { form: "yaml", seed, threads, warnings: [] };
  const readerAt = (side: string, index: number): PatternReader =>
    new PatternReader(file, [side, "patterns", index], options);
  const warn = (side: string, index: number, warning: string): void =>
    void result.warnings.push(`${path}:${file.lineOf([side, "patterns", index])}: ${warning}`);

  if (client) {
    const { load: shape, count, duration, consumers } = client;
    const patterns = await readEachInTurn(
      client.patterns,
      (entry, index) => clientPattern(entry, readerAt("client", index)),
    );
    for (const [index, entry] of client.patterns.entries()) {
      if (entry.selectors || entry.scope !== undefined) warn("client", index, OLD_FORMAT_WARNING);
    }
    if (patterns.every(({ weight }) => weight === 0)) {
      throw file.error(["client", "patterns"], "every weight is 0, so nothing would be sent");
    }
    if (shape?.kind === "window" && shape.size * consumers > LIMITS.pending) {
      const cause = `all consumers together may have ${LIMITS.pending} Interests pending`;
      throw file.error(["client", "load"], cause);
    }
    result.client = { patterns, consumers };
    result.load = { shape, count, duration };
  }
  if (server) {
    const patterns = await readEachInTurn(
      server.patterns,
      (entry, index) => serverPattern(entry, readerAt("server", index)),
    );
    for (const index of patterns.keys()) {
      const shadow = shadowWarning(patterns, index);
      if (shadow) warn("server", index, shadow);
    }
    if (patterns.reduce((sum, { routes = 1 }) => sum + routes, 0) > LIMITS.routes) {
      throw file.error(["server", "patterns"], `a server has at most ${LIMITS.routes} routes`);
    }
    result.server = { ...server, patterns };
  }
  for (const [index, pattern] of result.client?.patterns.entries() ?? []) {
    const answering = result.server?.patterns.find(({ name }) =>
      Name.from(name).isPrefixOf(pattern.name)
    );
    if (pattern.canBePrefix || pattern.selectors || !Name.from(answering?.suffix ?? "/").length) {
      continue;
    }
    warn(
      "client",
      index,
      `without canBePrefix, the Data of this file's server cannot match: it has the suffix ${
        answering!.suffix
      }`,
    );
  }
  if (changes) {
    for (const [index, change] of changes.entries()) {
      const fault = changeFault(change, result);
      if (fault) throw file.error(["changes", index, fault.key], fault.cause);
    }
    result.changes = changes.toSorted((left, right) => left.at - right.at);
  }
  return result;
}
