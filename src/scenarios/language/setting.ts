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
  transport: faceKind.optional().describe(
    "`local` is the default. `remote` is non-local, over UDP. `remote-tcp` and " +
      "`remote-ws` come from an address other than loopback, and a 6 means IPv6. On an " +
      "interface, `ether`, `udp` and `udp6` lead to the forwarder, and the multicast ones " +
      "to a group",
  ),
  at: identifier.optional().describe("The forwarder that it belongs to. Default: the first"),
  listen: flag.optional().describe(
    "Waits on loopback, with TCP or UDP, for a face that `faces/create` makes. A further " +
      "TCP connection fails the case, unless a step has closed the first, seen it close, or " +
      "destroyed a face. On an interface, the host says nothing first, so that its face " +
      "can be made from `$L_uri`",
  ),
  localFields: flag.optional().describe(
    "Switches local fields on at the forwarder, with `faces/update`",
  ),
  reliability: flag.optional().describe(
    "Switches link reliability on at the forwarder, with `faces/update`",
  ),
  mtu: integer().optional().describe("Sets the MTU at the forwarder, with `faces/update`"),
  frames: flag.optional().describe(
    "Shows each fragment and IDLE packet, where they would be reassembled or ignored",
  ),
  probed: flag.optional().describe(
    "`false` keeps probes off the face, so that its counters are the case's alone. That " +
      "is the default with `frames` or `reliability`",
  ),
  interface: identifier.optional().describe(
    "The interface of which it is a host. Default: the first, but `udp` and `udp6` must " +
      "name it",
  ),
  group: text.optional().describe(
    "The FaceUri of a multicast group, such as `udp4://224.0.23.171:56363`. Default: that " +
      "of NFD's sample configuration",
  ),
  delay: duration.optional().describe(
    "At a link's end: each frame that leaves its forwarder takes so long. `gets: nothing` " +
      "does not wait for it, but the end of the case does",
  ),
  lose: frameNumbers.describe(
    "At a link's end: these frames are lost as they leave its forwarder. They count from " +
      "0, without IDLE packets, and the case fails if one never comes",
  ),
  reorder: frameNumbers.describe(
    "At a link's end: such a frame is held back until the next has passed",
  ),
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
  state: z.enum(["up", "down", "absent"]).optional().describe("The state of the interface"),
  mtu: integer(68, 9000).optional().describe("The MTU of the interface"),
};

const interfaceName = identifier.refine(({ length }) => length <= 15, "at most 15 characters");

const nfdSection: z.ZodType<Record<string, unknown>> = z.lazy(() =>
  z.record(z.string(), z.union([text, z.array(text), nfdSection]))
);

export const configSchema = z.strictObject({
  csCapacity: integer().describe("The cache's capacity, in packets"),
  csPolicy: z.enum(["lru", "priority_fifo"]).describe("The cache's replacement policy"),
  unsolicitedData: z.enum(["drop-all", "admit-local", "admit-network", "admit-all"]).describe(
    "Which Data is cached though nobody asked for it",
  ),
  networkRegions: oneOrMany(template(NAME)).describe(
    "The names of the forwarder's network regions",
  ),
  defaultHopLimit: integer(0, 255).describe("The HopLimit that it gives to an Interest with none"),
  udpIdleTimeout: integer(1).describe("The seconds after which an idle UDP face is closed"),
  udpMtu: integer(1).describe("The MTU of UDP faces"),
  localhopRegistration: flag.describe("Accepts prefix registration under `/localhop/nfd`"),
  authorizations: z.record(identifier, oneOrMany(text)).describe(
    "Who may send commands, as `{ KEY: [MODULE] }`",
  ),
  interfaces: z.record(interfaceName, z.strictObject(interfaceShape)).describe(
    "Ethernet interfaces, in a network namespace of its own: `{ eth0: {} }`",
  ),
  identities: oneOrMany(template(NAME)).describe("Names for which it holds a key"),
  nfdConf: nfdSection.describe(
    "Changes NFD's file by section. A text is a value, a list holds the lines of a whole " +
      "section, and `absent` removes a key. Names in it are absolute",
  ),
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
  face: identifier.describe("The next hop"),
  ...optionalEach({
    cost: cost!,
    flags: flags!,
    origin: origin!,
    expirationPeriod: expirationPeriod!,
  }, template),
});
export type RouteSpec = z.output<typeof route>;

const strategies = z.record(template(NAME), template(STRATEGY)).optional().describe(
  "Strategies by prefix: `{ /p: multicast }`, or with parameters, as in " +
    "`best-route/v=5/retx-suppression-initial~500`",
);

const capability = z.enum(Object.keys(CAPABILITIES)).meta({ title: "capability" });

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
  needs: oneOrMany(capability).optional().describe(
    "Capabilities that the steps do not reveal, such as `cache` or `loop-detection`",
  ),
  alone: flag.optional().describe(
    "`true` gives the case a forwarder of its own. `false` lets it share a private one " +
      "whatever its steps, unless it has `config` or `forwarders`",
  ),
  config: configSchema.optional().describe("The settings of its forwarders"),
  forwarders: z.record(identifier, configSchema.extend({ strategies })).optional().describe(
    "Several forwarders, by name, each with its settings. `strategies` here add to those " +
      "of the case, or replace them",
  ),
  links: z.array(z.tuple([identifier, identifier])).optional().describe(
    "Pairs of forwarders. `[X, Y]` makes the non-local faces `XtoY` and `YtoX`",
  ),
  transports: z.array(transport).min(1).optional().describe(
    "Plays the case over each of these that the target has. It counts once",
  ),
  keys: z.record(identifier, z.enum(KEY_KINDS)).optional().describe(
    "Further keys, by name: `{ admin: ecdsa-p256 }`",
  ),
  faces: z.record(
    identifier,
    z.union([faceKind.transform((transport): FaceSpec => ({ transport })), face]),
  ).optional().describe(
    "Faces other than the plain local `A`, `B`, `C` and `D`, or settings for those: `{ R: " +
      "remote, T: { transport: tcp } }`",
  ),
  routes: z.record(
    template(NAME),
    oneOrMany<RouteSpec>(z.union([identifier.transform((face) => ({ face })), route])),
  ).optional().describe(
    "Next hops by prefix: `{ /p: B, /q: [B, { face: C, cost: 5 }] }`. A route belongs to " +
      "the forwarder of its face, and its `flags` are 0 unless stated",
  ),
  strategies,
};
