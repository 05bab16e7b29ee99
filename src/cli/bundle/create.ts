// `ndnspec bundle create`.
import { InputError } from "../../input/mod.ts";
import { CertBundleBuilder, decodeCertBundle } from "../../ndn/bundle/mod.ts";
import {
  type Certificate,
  certificateList,
  keyNameOf,
  SecurityError,
} from "../../ndn/security/mod.ts";
import { DecodeError } from "../../ndn/tlv/mod.ts";
import { counted } from "../../reports/mod.ts";
import { parseName, readAnchors, readCertificates, readKeyStore, writeBundle } from "./files.ts";
import { printError } from "../output.ts";

export interface CreateFlags {
  anchor?: string[];
  keyStore?: string;
  name?: string;
  segmentSize?: number;
  freshness?: number;
  out?: string;
}

/** ndnsec names the issuer's default certificate: the self-signed one, until one is installed. */
function checkLocators(given: readonly Certificate[]): void {
  for (const { name, issuer } of given) {
    const issuerKey = issuer.name && keyNameOf(issuer.name);
    const namesake = given.find(({ keyName, isSelfSigned }) =>
      !isSelfSigned && issuerKey?.equals(keyName)
    );
    if (!namesake || given.some((one) => !one.isSelfSigned && one.matches(issuer))) continue;
    throw new InputError(
      `the KeyLocator of ${name} is ${issuer}, not ${namesake.name}; ` +
        "install the latter with ndnsec cert-install, and then issue the former again",
    );
  }
}

/** The one given certificate that signed no other, so that the order of the files is free. */
function leafOf(given: readonly Certificate[]): Certificate {
  const issued = given.filter(({ isSelfSigned }) => !isSelfSigned);
  const leaves = issued.filter((one) => !issued.some(({ issuer }) => one.matches(issuer)));
  const leaf = leaves[0] ?? issued[0];
  if (!leaf) {
    const cause =
      "a self-signed certificate needs no bundle; give the one that ndnsec cert-gen made";
    throw new InputError(cause);
  }
  const rival = leaves.find(({ name }) => !name.equals(leaf.name));
  if (rival) {
    throw new InputError(
      `the certificates are not one chain: neither ${leaf.name} nor ${rival.name} signed another`,
    );
  }
  return leaf;
}

function whyLeftOut(one: Certificate, bundled: readonly Certificate[]): string {
  if (one.matches(bundled.at(-1)!.issuer)) return "it is the anchor";
  if (bundled.some(({ keyName }) => keyName.equals(one.keyName))) {
    return "the chain has another certificate of that key";
  }
  return one.isSelfSigned
    ? "it is self-signed, and signed nothing here; to bundle that key, give what ndnsec cert-gen made"
    : "the chain ends below it";
}

export async function createBundle(paths: string[], flags: CreateFlags): Promise<void> {
  const given = await readCertificates(paths);
  checkLocators(given);
  const anchors = await readAnchors(flags.anchor);
  const stored = flags.keyStore === undefined ? [] : await readKeyStore(flags.keyStore);
  const sources = [certificateList(given), certificateList(stored)];
  const { segmentSize, freshness: freshnessPeriod } = flags;
  // Without an anchor to reach, the chain may end wherever the files do.
  const partial = anchors.length === 0;
  const builder = new CertBundleBuilder({
    sources,
    anchors,
    partial,
    segmentSize,
    freshnessPeriod,
  });

  let handle;
  try {
    handle = builder.add(
      leafOf(given),
      flags.name === undefined ? undefined : parseName(flags.name),
    );
    if (await handle.settled !== "ready") throw handle.error;
    // What fetchers would refuse for its size is not written.
    decodeCertBundle(handle.segments);
  } catch (error) {
    if (![SecurityError, DecodeError, RangeError].some((kind) => error instanceof kind)) {
      throw error;
    }
    throw new InputError(`cannot make the bundle: ${(error as Error).message}`);
  }

  const { bundleName, certificates, segments } = handle;
  const end = certificates.at(-1)?.issuer;
  if (!end) throw new InputError("the certificate is itself an anchor, and needs no bundle");
  if (!partial && !anchors.some((anchor) => anchor.matches(end))) {
    throw new InputError(`the chain ends at ${end}, which is not among the anchors`);
  }
  await writeBundle(segments, flags.out);
  for (
    const one of given.filter(({ name }) => !certificates.some((kept) => kept.name.equals(name)))
  ) {
    printError(`ndnspec: left out ${one.name}: ${whyLeftOut(one, certificates)}`);
  }
  const counts = [counted(certificates.length, "certificate"), counted(segments.length, "segment")];
  printError(`${bundleName}\n${counts.join(" in ")}; a validator must already trust ${end}`);
}
