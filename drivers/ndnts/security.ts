// Signatures, ValidityPeriod and certificates.
import {
  Certificate,
  CertNaming,
  createSigner,
  createVerifier,
  ECDSA,
  Ed25519,
  HMAC,
  type NamedSigner,
  RSA,
  type SigningAlgorithm,
  SigningAlgorithmListFull,
} from "@ndn/keychain";
import {
  Data,
  digestSigning,
  Interest,
  SigInfo,
  type Signer,
  TT,
  ValidityPeriod,
  type Verifier,
} from "@ndn/packet";
import { Decoder } from "@ndn/tlv";
import { makeData, makeInterest } from "./packets.ts";
import {
  bytes,
  encoded,
  hex,
  type Input,
  type Key,
  optional,
  plainName,
  toComponent,
  toName,
} from "./values.ts";

const ASYMMETRIC = { rsa: RSA, ecdsa: ECDSA, ed25519: Ed25519 };

export async function signerOf({ key, keyName }: { key?: Key; keyName?: string }): Promise<Signer> {
  const { type, secret, privateKey, publicKey } = key!;
  if (type === "digest") return digestSigning;
  if (type === "hmac") {
    const imported = await HMAC.cryptoGenerate(
      { importRaw: bytes(secret) },
      false,
    );
    return createSigner(toName(keyName), HMAC, imported);
  }
  const algorithm = ASYMMETRIC[type] as SigningAlgorithm<unknown, true, object>;
  const importPkcs8 = [bytes(privateKey), bytes(publicKey)];
  const imported = await algorithm.cryptoGenerate({ importPkcs8 }, false);
  return createSigner(toName(keyName), algorithm, imported);
}

export async function verifierOf(
  { type, secret, publicKey }: Key,
): Promise<Verifier> {
  if (type === "digest") return digestSigning;
  if (type === "hmac") {
    return createVerifier(
      HMAC,
      await HMAC.cryptoGenerate({ importRaw: bytes(secret) }, false),
    );
  }
  // A certificate is the library's way to import a public key on its own.
  const certificate = await Certificate.build({
    name: toName("/driver/KEY/1/self/54=%01"),
    validity: ValidityPeriod.MAX,
    publicKeySpki: bytes(publicKey),
    signer: digestSigning,
  });
  return createVerifier(
    ...await certificate.importPublicKey(SigningAlgorithmListFull),
  );
}

export async function signPacket(
  packet: Interest | Data,
  input: Input,
): Promise<void> {
  const info = new SigInfo();
  info.nonce = optional(input.signatureNonce, bytes);
  info.time = optional(input.signatureTime, Number);
  info.seqNum = optional(input.signatureSeqNum, BigInt);
  packet.sigInfo = info;
  await (await signerOf(input)).sign(packet);
}

export async function sign(input: Input): Promise<object> {
  const packet = input.packet === "data" ? makeData(input) : await makeInterest(input);
  await signPacket(packet, input);
  return encoded(packet);
}

export async function verify(input: Input): Promise<object> {
  const wire = bytes(input.wire);
  const packet = wire[0] === TT.Data ? Decoder.decode(wire, Data) : Decoder.decode(wire, Interest);
  await (await verifierOf(input.key!)).verify(packet);
  return {};
}

function periodFields({ notBefore, notAfter }: ValidityPeriod): object {
  return { notBefore: notBefore / 1000, notAfter: notAfter / 1000 };
}

export function decodeValidity({ wire }: Input): object {
  return periodFields(Decoder.decode(bytes(wire), ValidityPeriod));
}

export function encodeValidity({ notBefore, notAfter }: Input): object {
  return encoded(
    new ValidityPeriod(Number(notBefore) * 1000, Number(notAfter) * 1000),
  );
}

export function checkValidity({ wire, time }: Input): object {
  return {
    covers: Decoder.decode(bytes(wire), ValidityPeriod).includes(Number(time)),
  };
}

export async function decodeCertificate({ wire }: Input): Promise<object> {
  const certificate = Certificate.fromData(Decoder.decode(bytes(wire), Data));
  await certificate.importPublicKey(SigningAlgorithmListFull);
  return {
    name: plainName(certificate.name),
    identity: plainName(CertNaming.toSubjectName(certificate.name)),
    publicKey: hex(certificate.publicKeySpki),
    ...periodFields(certificate.validity),
    omitted: ["descriptions"],
  };
}

export async function issue(input: Input): Promise<object> {
  const request = Certificate.fromData(Decoder.decode(bytes(input.request), Data));
  const issuer = toName(input.keyName);
  const keyName = plainName(CertNaming.toKeyName(issuer));
  const signer = await signerOf({ key: input.key, keyName }) as NamedSigner;
  const certificate = await Certificate.issue({
    issuerId: toComponent(input.issuerId!),
    issuerPrivateKey: signer.withKeyLocator(issuer),
    publicKey: await createVerifier(request),
    validity: new ValidityPeriod(Number(input.notBefore) * 1000, Number(input.notAfter) * 1000),
  });
  return encoded(certificate.data);
}
