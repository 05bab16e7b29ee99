// Makes the network-layer packet that a step describes.
import { type CommandParameters, makeCommandInterest } from "../../ndn/mgmt/mod.ts";
import { Data, Interest, type Name, randomNonce } from "../../ndn/packet/mod.ts";
import { readElement, TlvType, toBytes } from "../../ndn/tlv/mod.ts";
import { DATA_FIELDS, INTEREST_FIELDS, PARAMETER_FIELDS } from "../language/fields.ts";
import type {
  CommandSpec,
  DataSpec,
  InterestSpec,
  Octets,
  Outgoing,
  SigningSpec,
} from "../language/outgoing.ts";
import { MILLISECONDS } from "../language/values.ts";
import { defaultCommandSigner, signatureTime, signerFor } from "./keys.ts";
import { isSameName } from "./names.ts";
import type { Scope } from "./scope.ts";
import { encodeTemplate, filler } from "./tlv_template.ts";

function toOctets(octets: Octets | undefined, scope: Scope): Uint8Array | undefined {
  if (octets === undefined) return undefined;
  if (typeof octets === "string") return toBytes(scope.text(octets));
  if ("packet" in octets) return scope.packet(octets.packet);
  return "hex" in octets ? scope.hex(octets.hex) : filler(octets.size);
}

/** Finds the padding with which a packet has exactly the wanted size. */
function padTo(size: number, encode: (padding: Uint8Array) => Uint8Array): Uint8Array {
  let padding = 0;
  for (let tries = 0; tries < 50 && padding >= 0; tries++) {
    const wire = encode(filler(padding));
    if (wire.length === size) return wire;
    padding += size - wire.length;
  }
  throw new RangeError(`no padding gives this packet exactly ${size} octets`);
}

function buildInterest(name: Name, spec: InterestSpec, scope: Scope): Uint8Array {
  const { nonce, ...stated } = spec;
  const signing: SigningSpec | undefined = spec.signed;
  const encode = (applicationParameters: Uint8Array | undefined): Uint8Array => {
    const interest = new Interest({
      name,
      ...scope.values(stated, INTEREST_FIELDS),
      nonce: nonce === "absent" ? undefined : nonce ? Number(scope.number(nonce)) : randomNonce(),
      forwardingHint: spec.forwardingHint?.map((hint) => scope.name(hint)),
      selectors: spec.selectors,
      scope: spec.scope,
      applicationParameters,
    });
    if (!signing) return interest.encode();
    return interest.sign(signerFor(signing, scope), {
      time: signatureTime(signing),
      nonce: signing.nonce === undefined ? undefined : scope.hex(signing.nonce),
      seqNum: signing.seqNum === undefined ? undefined : scope.number(signing.seqNum),
    }).encode();
  };
  return spec.size ? padTo(spec.size, encode) : encode(toOctets(spec.applicationParameters, scope));
}

function buildData(spec: DataSpec, scope: Scope): Uint8Array {
  const fields = { name: scope.name(spec.data), ...scope.values(spec, DATA_FIELDS) };
  const encode = (content: Uint8Array | undefined): Uint8Array =>
    new Data({ ...fields, content }).sign(signerFor(spec.signed, scope)).encode();
  return spec.size ? padTo(spec.size, encode) : encode(toOctets(spec.content, scope));
}

export function commandParameters(spec: object, scope: Scope): CommandParameters {
  return scope.values(spec, PARAMETER_FIELDS);
}

function buildCommand(spec: CommandSpec, scope: Scope): Uint8Array {
  const { signed, prefix, lifetime } = spec;
  const parameters = spec.parameters === undefined
    ? commandParameters(spec, scope)
    : encodeTemplate(spec.parameters, scope);
  return makeCommandInterest(spec.command, parameters, {
    prefix: prefix === undefined ? undefined : scope.name(prefix),
    signer: signed ? signerFor(signed, scope) : defaultCommandSigner(spec.command),
    format: signed?.format,
    lifetime: lifetime === undefined ? undefined : Number(scope.number(lifetime, MILLISECONDS)),
    time: signatureTime(signed),
    nonce: signed?.nonce === undefined ? undefined : scope.hex(signed.nonce),
  }).encode();
}

/** The same Interest, signature included, as a forwarder would not take it for a loop. */
function withNonce(wire: Uint8Array, nonce: number): Uint8Array {
  const copy = Uint8Array.from(wire);
  const field = readElement(copy).children().find(({ type }) => type === TlvType.Nonce)?.value;
  if (field?.length !== 4) throw new RangeError("this packet has no Nonce to replace");
  new DataView(field.buffer, field.byteOffset).setUint32(0, nonce);
  return copy;
}

/**
 * The octets of the packet, or undefined for an IDLE packet. A Nack repeats the latest of the
 * `received` Interests that has its name, unless the step describes an Interest of its own.
 */
export function buildPacket(
  spec: Outgoing,
  scope: Scope,
  received: readonly Interest[] = [],
): Uint8Array | undefined {
  if ("interest" in spec) return buildInterest(scope.name(spec.interest), spec, scope);
  if ("data" in spec) return buildData(spec, scope);
  if ("command" in spec) return buildCommand(spec, scope);
  if ("tlv" in spec) return encodeTemplate(spec.tlv, scope);
  if ("packet" in spec) {
    const wire = scope.packet(spec.packet);
    return spec.nonce === undefined ? wire : withNonce(wire, Number(scope.number(spec.nonce)));
  }
  if ("idle" in spec) return undefined;
  const name = scope.name(spec.nack);
  const isDescribed = Object.keys(INTEREST_FIELDS).some((key) => key in spec);
  const refused = received.findLast((interest) => isSameName(name, interest.name));
  return refused && !isDescribed ? refused.encode() : buildInterest(name, spec, scope);
}
