import { type Consumer, sleep } from "../face/mod.ts";
import { type Data, Interest, type KeyLocator, type Name } from "../packet/mod.ts";
import {
  Certificate,
  type CertificateFetcher,
  type FetchContext,
  keyNameOf,
} from "../security/mod.ts";
import { DecodeError } from "../tlv/mod.ts";
import { certBundlePrefixOf } from "./names.ts";
import { makeRequester, type RequestOptions } from "./requester.ts";

/** The longest wait, in milliseconds, for a cached packet that hides a certificate to go stale. */
const MAX_STALE_WAIT = 5000;
const STALE_MARGIN = 20;

function asCertificate(data: Data | undefined): Certificate | undefined {
  try {
    return data && Certificate.decode(data.encode());
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

/** `/<key name>/<IssuerId>`, if `answer` is a segment of that key's bundle. */
function issuerPrefix(keyName: Name, answer: Name): Name | undefined {
  const isSegment = certBundlePrefixOf(answer)?.length === keyName.length + 1 &&
    answer.length > keyName.length + 2;
  return isSegment ? keyName.append(answer.at(keyName.length + 1)!) : undefined;
}

/** Fetches certificates from the network one at a time. */
export class SingleCertificateFetcher implements CertificateFetcher {
  readonly #consumer: Consumer;
  readonly #options: RequestOptions;

  /** Sends its Interests through `consumer`. */
  constructor(consumer: Consumer, options: RequestOptions = {}) {
    this.#consumer = consumer;
    this.#options = options;
  }

  /** Asks for the name in the KeyLocator. A KeyDigest cannot be fetched. */
  async *fetch({ name }: KeyLocator, context: FetchContext): AsyncGenerator<Certificate, void> {
    const keyName = name && keyNameOf(name);
    if (!keyName) return;
    const { incomingFaceId, signal } = context;
    const express = makeRequester(this.#consumer, this.#options, incomingFaceId);
    const ask = (prefix: Name): Promise<Data | undefined> => {
      // A forged certificate or segment may give a name that no plain Interest can carry.
      if (prefix.parametersDigestCount > 0) return Promise.resolve(undefined);
      const isOpen = prefix.length < keyName.length + 2;
      return express(
        new Interest({ name: prefix, canBePrefix: isOpen, mustBeFresh: isOpen }),
        signal,
      );
    };

    const answer = await ask(name);
    const certificate = asCertificate(answer);
    if (certificate) yield certificate;
    if (certificate || !answer || name.length > keyName.length) return;

    // A bundle lies under its key's name, so a cached segment answers in the certificate's place.
    // No Interest can exclude it. Ask for the issuer that it names; failing that, outwait it.
    const narrower = issuerPrefix(keyName, answer.name);
    const byIssuer = narrower && asCertificate(await ask(narrower));
    if (byIssuer) yield byIssuer;

    const freshFor = Number(answer.freshnessPeriod ?? 0);
    if (freshFor > MAX_STALE_WAIT) return;
    await sleep(freshFor + STALE_MARGIN, signal);
    const later = asCertificate(await ask(name));
    if (later) yield later;
  }
}
