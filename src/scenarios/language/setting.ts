// What a case may say about its forwarders, faces and routes.
import { flag, integer, oneOrMany, scalar, text, z } from "../../input/mod.ts";
import { CAPABILITIES } from "../../targets/mod.ts";
import { PARAMETER_FIELDS } from "./fields.ts";
import { identifier, NAME, optionalEach, STRATEGY, template } from "./values.ts";

/** The faces that every case has without declaring them. */
export const IMPLICIT_FACES: readonly string[] = ["A", "B", "C", "D"];

/** The keys that every case has without declaring them. */
export const KEY_KINDS = ["digest", "hmac", "rsa", "ecdsa-p256", "ecdsa-p384", "ed25519"] as const;
export type KeyKind = typeof KEY_KINDS[number];

export const transport = z.enum(["unix", "tcp", "udp", "ws"]);

/** `local` is the target's cheapest local transport, and `remote` one that it takes as non-local. */
const faceKind = z.enum(["local", "remote", ...transport.options]);
export type FaceKind = z.output<typeof faceKind>;

const face = z.strictObject({
  transport: faceKind.optional(),
  at: identifier.optional(),
  listen: flag.optional(),
  localFields: flag.optional(),
  reliability: flag.optional(),
  mtu: integer().optional(),
  frames: flag.optional(),
  probed: flag.optional(),
});
export type FaceSpec = z.output<typeof face>;

const config = z.strictObject({
  csCapacity: integer(),
  csPolicy: z.enum(["lru", "priority_fifo"]),
  unsolicitedData: z.enum(["drop-all", "admit-local", "admit-network", "admit-all"]),
  networkRegions: oneOrMany(template(NAME)),
  defaultHopLimit: integer(0, 255),
  udpIdleTimeout: integer(1),
  udpMtu: integer(1),
  localhopRegistration: flag,
  authorizations: z.record(identifier, oneOrMany(text)),
}).partial();
export type ConfigSpec = z.output<typeof config>;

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
  config: config.optional(),
  forwarders: z.record(identifier, config.extend({ strategies })).optional(),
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
