import type { Data, Interest, KeyLocator, Name, Verifier } from "../packet/mod.ts";
import { SignatureType } from "../packet/mod.ts";
import { Certificate } from "./certificate.ts";
import { SecurityError } from "./errors.ts";
import type { CertificateFetcher, FetchContext } from "./fetcher.ts";
import { keyNameOf } from "./names.ts";
import type { TrustRule, Validatable } from "./trust_rule.ts";
import { certifiedKey, type TrustedKey, type TrustStore } from "./trust_store.ts";

/** A search may backtrack this often, so that hostile candidates cannot make it run for long. */
const MAX_DEAD_ENDS = 4;

export interface TrustPolicy {
  readonly store: TrustStore;
  readonly rule: TrustRule;
  readonly maxDepth: number;
  readonly now: () => number;
}

export function packetOf(subject: Validatable): Interest | Data {
  return subject instanceof Certificate ? subject.data : subject;
}

export function checkValidity({ name, validity }: Certificate, now: number): void {
  if (validity.includes(now)) return;
  const isEarly = now < validity.notBefore;
  throw new SecurityError(
    isEarly ? "not-yet-valid" : "expired",
    `${name} ${isEarly ? "is not valid yet" : "has expired"}: its period is ${validity}`,
  );
}

function locatorOf(subject: Validatable): KeyLocator {
  const info = packetOf(subject).signatureInfo;
  if (!info || info.type === SignatureType.DigestSha256) {
    throw new SecurityError("unsigned", `${subject.name} is not signed with a key`);
  }
  if (!info.keyLocator) {
    throw new SecurityError("bad-key-locator", `${subject.name} has no KeyLocator`);
  }
  return info.keyLocator;
}

function asRefusal(error: unknown): SecurityError {
  if (error instanceof SecurityError) return error;
  throw error;
}

/** One depth-first search from a packet to a trusted key. */
export class ChainSearch {
  readonly #policy: TrustPolicy;
  readonly #fetcher: CertificateFetcher | undefined;
  readonly #context: FetchContext;
  #deadEnds = 0;
  /** Whether the branch being explored has been counted as a dead end. */
  #counted = false;

  constructor(policy: TrustPolicy, fetcher: CertificateFetcher | undefined, context: FetchContext) {
    this.#policy = policy;
    this.#fetcher = fetcher;
    this.#context = context;
  }

  /** Whether the search stopped with candidates left untried. */
  get gaveUp(): boolean {
    return this.#deadEnds >= MAX_DEAD_ENDS;
  }

  /** The trusted key that signed `subject`. `path` holds the certificates so far, leaf first. */
  async signerOf(subject: Validatable, path: readonly Certificate[]): Promise<TrustedKey> {
    const { store, maxDepth, now } = this.#policy;
    const locator = locatorOf(subject);
    const configured = store.configured(locator);
    if (configured.length > 0) return this.#chooseKnown(subject, configured);

    const cached = store.cached(locator).filter(({ chain, depth }) =>
      path.length + depth <= maxDepth &&
      chain.every(({ validity }) => validity.includes(now()))
    );
    if (cached.length > 0) return this.#chooseKnown(subject, cached);

    this.#checkBeforeFetching(subject, locator, path);
    return await this.#chooseFetched(subject, locator, path);
  }

  #chooseKnown(subject: Validatable, keys: readonly TrustedKey[]): TrustedKey {
    let refusal: SecurityError | undefined;
    for (const key of keys) {
      try {
        for (const certificate of key.chain) checkValidity(certificate, this.#policy.now());
        this.#checkSigned(subject, key.name, key.verifier);
        return key;
      } catch (error) {
        refusal = asRefusal(error);
      }
    }
    throw refusal;
  }

  /** Refuses what no certificate could put right, so that no Interest is spent on it. */
  #checkBeforeFetching(
    subject: Validatable,
    locator: KeyLocator,
    path: readonly Certificate[],
  ): void {
    if (subject instanceof Certificate && subject.isSelfSigned) {
      throw new SecurityError("untrusted-root", `${subject.name} is self-signed and no anchor`);
    }
    if (path.some((certificate) => certificate.matches(locator))) {
      throw new SecurityError("loop", `the chain of certificates returns to ${locator}`);
    }
    if (path.length >= this.#policy.maxDepth) {
      const reason = `the chain needs more than ${this.#policy.maxDepth} certificates`;
      throw new SecurityError("too-deep", reason);
    }
    if (!locator.name) return;
    const keyName = keyNameOf(locator.name);
    if (!keyName) {
      const reason = `the KeyLocator of ${subject.name} names no key or certificate: ${locator}`;
      throw new SecurityError("bad-key-locator", reason);
    }
    this.#checkRule(subject, keyName);
  }

  async #chooseFetched(
    subject: Validatable,
    locator: KeyLocator,
    path: readonly Certificate[],
  ): Promise<TrustedKey> {
    let refusal = new SecurityError("no-certificate", `found no certificate for ${locator}`);
    const tried = new Set<string>();
    for await (const candidate of this.#candidates(locator)) {
      this.#context.signal.throwIfAborted();
      const { key } = candidate.data.fullName;
      if (tried.has(key) || !candidate.matches(locator)) continue;
      tried.add(key);
      try {
        checkValidity(candidate, this.#policy.now());
        this.#checkSigned(subject, candidate.keyName, candidate.publicKey);
        return await this.#descend(candidate, path);
      } catch (error) {
        refusal = asRefusal(error);
      }
      if (this.gaveUp) break;
    }
    this.#context.signal.throwIfAborted();
    throw refusal;
  }

  async *#candidates(locator: KeyLocator): AsyncGenerator<Certificate, void> {
    try {
      yield* this.#fetcher?.fetch(locator, this.#context) ?? [];
    } catch (cause) {
      this.#context.signal.throwIfAborted();
      if (cause instanceof SecurityError) throw cause;
      const reason = `could not look for a certificate for ${locator}: ${cause}`;
      throw new SecurityError("no-certificate", reason, { cause });
    }
  }

  async #descend(candidate: Certificate, path: readonly Certificate[]): Promise<TrustedKey> {
    this.#counted = false;
    try {
      const issuer = await this.signerOf(candidate, [...path, candidate]);
      const key = certifiedKey(candidate, issuer);
      this.#policy.store.remember(key);
      return key;
    } catch (error) {
      // One failure unwinds through every level below it, and counts once.
      if (!this.#counted) this.#deadEnds++;
      this.#counted = true;
      throw error;
    }
  }

  #checkRule(subject: Validatable, keyName: Name): void {
    // Strictly true, or the promise of an async rule would allow everything.
    if (this.#policy.rule(subject, keyName) === true) return;
    throw new SecurityError("rule-violation", `${keyName} is not allowed to sign ${subject.name}`);
  }

  #checkSigned(subject: Validatable, keyName: Name, verifier: Verifier): void {
    this.#checkRule(subject, keyName);
    if (verifier.verify(packetOf(subject))) return;
    const reason = `the signature of ${subject.name} does not hold under ${keyName}`;
    throw new SecurityError("bad-signature", reason);
  }
}
