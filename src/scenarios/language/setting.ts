// What a case may say about its forwarders, faces and routes.
import {
  didYouMean,
  duration,
  flag,
  integer,
  oneOrMany,
  scalar,
  text,
  z,
} from "../../input/mod.ts";
import { CAPABILITIES, DEFAULT_GROUPS } from "../../targets/mod.ts";
import { PARAMETER_FIELDS } from "./fields.ts";
import { identifier, NAME, optionalEach, STRATEGY, template } from "./values.ts";

/** The faces that every case has without declaring them. */
export const IMPLICIT_FACES: readonly string[] = ["A", "B", "C", "D"];

/** The keys that every case has without declaring them. */
export const KEY_KINDS = ["digest", "hmac", "rsa", "ecdsa-p256", "ecdsa-p384", "ed25519"] as const;
export type KeyKind = typeof KEY_KINDS[number];

export const transport = z.enum(["unix", "tcp", "udp", "ws", "tcp6", "udp6", "ws6"]);

/** The faces that can only be on a network interface. */
const interfaceKind = z.enum(["ether", "ether-multicast", "udp-multicast", "udp6-multicast"]);

/** `local` is the target's cheapest local transport, and `remote` one that it takes as non-local. */
const faceKind = z.enum([
  ...["local", "remote", "remote-tcp", "remote-ws"] as const,
  ...transport.options,
  ...interfaceKind.options,
]);
export type FaceKind = z.output<typeof faceKind>;

export function needsInterface(kind: FaceKind | undefined): boolean {
  return interfaceKind.options.some((one) => one === kind);
}

const frameNumbers = oneOrMany(integer()).optional();

const face = z.strictObject({
  transport: faceKind.optional(),
  at: identifier.optional(),
  listen: flag.optional(),
  localFields: flag.optional(),
  reliability: flag.optional(),
  mtu: integer().optional(),
  frames: flag.optional(),
  probed: flag.optional(),
  interface: identifier.optional(),
  group: text.optional(),
  delay: duration.optional(),
  lose: frameNumbers,
  reorder: frameNumbers,
});
export type FaceSpec = z.output<typeof face>;

/** Says which of a face's keys do not go together. `isLink` is for the end of a link. */
export function contradictionIn(face: FaceSpec, isLink: boolean): string | undefined {
  const { transport = "local", group, listen } = face;
  const impairment = (["delay", "lose", "reorder"] as const).find((key) => key in face);
  if (impairment && !isLink) return `${impairment} is for the end of a link`;
  const isOnInterface = face.interface !== undefined || needsInterface(transport);
  if (isOnInterface && !needsInterface(transport) && !/^udp6?$/.test(transport)) {
    return `a face on an interface needs transport udp, udp6, ${interfaceKind.options.join(", ")}`;
  }
  if (listen && !/^(tcp6?|udp6?|ether)$/.test(transport)) {
    return "a listening face needs transport tcp or udp, tcp6, udp6 or ether";
  }
  if (group === undefined) return undefined;
  const example = (DEFAULT_GROUPS as Record<string, string>)[transport];
  if (!example) return "only a multicast face has a group";
  const form = /^(ether:\/\/\[(\w\w:){5}\w\w]|udp4:\/\/(\d+\.){3}\d+:\d+|udp6:\/\/\[[\w:]+]:\d+)$/;
  const fits = form.test(group) && group.startsWith(example.slice(0, 4));
  return fits ? undefined : `expected a group such as ${example}`;
}

export const interfaceShape = {
  state: z.enum(["up", "down", "absent"]).optional(),
  mtu: integer(68, 9000).optional(),
};

const interfaceName = identifier.refine(({ length }) => length <= 15, "at most 15 characters");

const nfdSection: z.ZodType<Record<string, unknown>> = z.lazy(() =>
  z.record(z.string(), z.union([text, z.array(text), nfdSection]))
);

export const configSchema = z.strictObject({
  csCapacity: integer(),
  csPolicy: z.enum(["lru", "priority_fifo"]),
  unsolicitedData: z.enum(["drop-all", "admit-local", "admit-network", "admit-all"]),
  networkRegions: oneOrMany(template(NAME)),
  defaultHopLimit: integer(0, 255),
  udpIdleTimeout: integer(1),
  udpMtu: integer(1),
  localhopRegistration: flag,
  authorizations: z.record(identifier, oneOrMany(text)),
  interfaces: z.record(interfaceName, z.strictObject(interfaceShape)),
  identities: oneOrMany(template(NAME)),
  nfdConf: nfdSection,
}).partial();
export type ConfigSpec = z.output<typeof configSchema>;

/** Why one of the keys that a configuration authorizes cannot be. `keys` are those of the case. */
export function whyNotAuthorized(
  { authorizations = {} }: ConfigSpec,
  keys: Readonly<Record<string, KeyKind>> = {},
): string | undefined {
  for (const key of Object.keys(authorizations)) {
    const kind = Object.hasOwn(keys, key) ? keys[key] : KEY_KINDS.find((one) => one === key);
    if (!kind) {
      return `unknown key "${key}"${didYouMean(key, [...KEY_KINDS, ...Object.keys(keys)])}`;
    }
    if (kind === "digest" || kind === "hmac") return `"${key}": only a key pair can be authorized`;
  }
  return undefined;
}

const { cost, flags, origin, expirationPeriod } = PARAMETER_FIELDS;
const route = z.strictObject({
  face: identifier,
  ...optionalEach({
    cost: cost!,
    flags: flags!,
    origin: origin!,
    expirationPeriod: expirationPeriod!,
  }, template),
});
export type RouteSpec = z.output<typeof route>;

const strategies = z.record(template(NAME), template(STRATEGY)).optional();

const capability = z.enum(Object.keys(CAPABILITIES));

/** The last part of an id, or several joined by slashes. */
export const slug: z.ZodType<string, string> = scalar(
  { type: "string" },
  (value, refuse) =>
    /^[a-z\d][a-z\d._-]*(\/[a-z\d][a-z\d._-]*)*$/i.test(value) && value.length <= 200
      ? value
      : refuse("an id of letters, digits and hyphens"),
);

/** The keys of a case that describe its set-up. */
export const settingShape = {
  needs: oneOrMany(capability).optional(),
  alone: flag.optional(),
  config: configSchema.optional(),
  forwarders: z.record(identifier, configSchema.extend({ strategies })).optional(),
  links: z.array(z.tuple([identifier, identifier])).optional(),
  transports: z.array(transport).min(1).optional(),
  keys: z.record(identifier, z.enum(KEY_KINDS)).optional(),
  faces: z.record(
    identifier,
    z.union([faceKind.transform((transport): FaceSpec => ({ transport })), face]),
  ).optional(),
  routes: z.record(
    template(NAME),
    oneOrMany<RouteSpec>(z.union([identifier.transform((face) => ({ face })), route])),
  ).optional(),
  strategies,
};
