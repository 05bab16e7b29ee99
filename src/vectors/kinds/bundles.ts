import { hexBytes, integer, uint64, z } from "../../input/mod.ts";
import {
  decodeCertBundle,
  decodeRdrMetadata,
  deriveCertBundleName,
  deriveCertBundlePrefix,
  encodeRdrMetadata,
} from "../../ndn/bundle/mod.ts";
import { Data, KeyLocator, Name, Version } from "../../ndn/packet/mod.ts";
import { isCertificateName } from "../../ndn/security/mod.ts";
import { plainName } from "../fields.ts";
import { defineKind, RefusedInput, WIRE } from "../kind.ts";

export const bundleNameKind = defineKind({
  operation: "derive-bundle-name",
  input: { certificateName: plainName },
  output: { bundleName: plainName },
  run({ certificateName }) {
    if (!isCertificateName(Name.from(certificateName))) {
      throw new RefusedInput("no certificate name");
    }
    return { bundleName: deriveCertBundleName(certificateName) };
  },
});

export const bundlePrefixKind = defineKind({
  operation: "derive-bundle-prefix",
  note: "`wire` is a KeyLocator",
  input: WIRE,
  output: { prefix: plainName },
  run({ wire }) {
    const prefix = deriveCertBundlePrefix(KeyLocator.decode(wire));
    if (!prefix) throw new RefusedInput("the KeyLocator names no key");
    return { prefix };
  },
});

export const bundleKind = defineKind({
  operation: "decode-bundle",
  note: "`certificates` are their names",
  input: { segments: z.array(hexBytes).min(1) },
  output: { certificates: z.array(plainName) },
  run({ segments }) {
    const certificates = decodeCertBundle(segments.map((wire) => Data.decode(wire)));
    return { certificates: certificates.map(({ name }) => name) };
  },
});

export const bundleMetadataKind = defineKind({
  operation: "decode-bundle-metadata",
  note: "`wire` is RDR metadata",
  input: WIRE,
  output: {
    name: plainName,
    freshnessPeriod: integer(1),
    versionedName: plainName,
    bundles: z.array(z.strictObject({ name: plainName, lastSegment: uint64.optional() })),
  },
  run({ wire }) {
    const data = Data.decode(wire);
    return { name: data.name, freshnessPeriod: data.freshnessPeriod, ...decodeRdrMetadata(data) };
  },
  encode({ name, freshnessPeriod, versionedName, bundles }) {
    const packetName = Name.from(name);
    const metadata = {
      versionedName: Name.from(versionedName),
      bundles: bundles.map((bundle) => ({ ...bundle, name: Name.from(bundle.name) })),
    };
    const version = Version.read(packetName.at(-2));
    const options = { prefix: packetName.prefix(-3), version, freshnessPeriod };
    return encodeRdrMetadata(metadata, options).encode();
  },
});
