import { Interest, type KeyLocator, type Name } from "../packet/mod.ts";
import { checkRange, type Uint64 } from "../tlv/mod.ts";
import { Certificate } from "./certificate.ts";
import type { CertificateSource } from "./certificate_cache.ts";
import { ChainSearch, checkValidity, packetOf, type TrustPolicy } from "./chain_search.ts";
import { SecurityError } from "./errors.ts";
import type { CertificateFetcher, FetchContext } from "./fetcher.ts";
import type { HmacKey } from "./hmac_key.ts";
import type { NamedKey } from "./issue.ts";
import { ReplayChecker, type ReplayOptions } from "./replay_checker.ts";
import { hierarchicalRule, type TrustRule, type Validatable } from "./trust_rule.ts";
import { certifiedKey, type TrustedKey, TrustStore } from "./trust_store.ts";

/** The most certificates that a chain has below its anchor, unless stated otherwise. */
export const DEFAULT_MAX_DEPTH = 25;

/** What a {@link Validator} trusts, and how far it looks. */
export interface ValidatorOptions {
  /** Trusted certificates. Their validity periods are checked; their signatures are not. */
  readonly anchors?: readonly Certificate[];
  /** Keys that are trusted without a certificate. The rule binds them too. */
  readonly keys?: readonly (NamedKey | HmacKey)[];
  /** Which key may sign what; {@link hierarchicalRule} by default. */
  readonly rule?: TrustRule;
  /** Where missing certificates come from. Without one, only known keys are used. */
  readonly fetcher?: CertificateFetcher;
  /** The most certificates below the anchor; 25 by default. */
  readonly maxDepth?: number;
  /** Verified certificates kept; 1,000 by default. */
  readonly cacheCapacity?: number;
  /** Milliseconds that a verified certificate is kept; one hour by default. */
  readonly cacheLifetime?: number;
  /** Milliseconds after which fetching ends in `no-certificate`; a minute by default. */
  readonly timeout?: number;
  /** The replay check of signed Interests, or `false` for none. */
  readonly replay?: ReplayOptions | false;
  /** The clock, in milliseconds since the Unix epoch. */
  readonly now?: () => number;
}

/** Choices for one validation. */
export interface ValidateOptions {
  /** The packet's IncomingFaceId, for a fetcher that asks the sender directly. */
  readonly incomingFaceId?: Uint64;
  /** Ends the validation, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Why a packet is trusted. */
export interface Validation {
  /** The name of the key that signed it. */
  readonly keyName: Name;
  /** From that key's certificate to the anchor; empty for a key trusted without a certificate. */
  readonly chain: readonly Certificate[];
}

function rejectOnAbort(signal: AbortSignal): Promise<never> {
  return new Promise((_resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason), { once: true });
  });
}

/** Decides whether packets have a chain of certificates to a trust anchor. */
export class Validator implements CertificateSource {
  readonly #policy: TrustPolicy;
  readonly #fetcher: CertificateFetcher | undefined;
  readonly #timeout: number;
  readonly #replay: ReplayChecker | undefined;

  /** Throws `bad-key` or `unsupported-key` if an anchor's key cannot be used. */
  constructor(options: ValidatorOptions) {
    const { anchors = [], keys = [], rule = hierarchicalRule, now = Date.now, replay } = options;
    const cache = { capacity: options.cacheCapacity, lifetime: options.cacheLifetime, now };
    const maxDepth = checkRange(options.maxDepth ?? DEFAULT_MAX_DEPTH, 0, 1000, "maxDepth");
    this.#policy = { store: new TrustStore(anchors, keys, cache), rule, maxDepth, now };
    this.#fetcher = options.fetcher;
    // A timer set for longer fires at once.
    const timeout = Math.min(options.timeout ?? 60_000, 2 ** 31 - 1);
    this.#timeout = checkRange(timeout, 1, Number.MAX_SAFE_INTEGER, "The timeout");
    this.#replay = replay === false ? undefined : new ReplayChecker({ now, ...replay });
  }

  /** How many verified certificates are kept. */
  get cacheSize(): number {
    return this.#policy.store.cacheSize;
  }

  /** The anchors and verified certificates that match, by name or by KeyDigest. */
  find(locator: KeyLocator): Certificate[] {
    const { store } = this.#policy;
    const keys = [...store.configured(locator), ...store.cached(locator)];
    return keys.flatMap(({ chain }) => chain.slice(0, 1));
  }

  /**
   * Resolves if the packet is trusted, and rejects with a `SecurityError` if not; what a fetcher
   * throws is the `cause` of a `no-certificate`. The key of a certificate that passes is known from
   * then on.
   */
  async validate(packet: Validatable, options: ValidateOptions = {}): Promise<Validation> {
    options.signal?.throwIfAborted();
    const own = packet instanceof Certificate ? [packet] : [];
    for (const certificate of own) checkValidity(certificate, this.#policy.now());

    const ended = new AbortController();
    const context: FetchContext = {
      packet: packetOf(packet),
      incomingFaceId: options.incomingFaceId,
      signal: options.signal ? AbortSignal.any([options.signal, ended.signal]) : ended.signal,
    };
    const timer = this.#fetcher && setTimeout(() => {
      const reason = `found no chain for ${packet.name} within ${this.#timeout} ms`;
      ended.abort(new SecurityError("no-certificate", reason));
    }, this.#timeout);
    // A race, because a fetcher may ignore the signal.
    const key = await Promise.race([
      rejectOnAbort(context.signal),
      this.#search(packet, own, context),
    ])
      .finally(() => {
        clearTimeout(timer);
        ended.abort();
      });

    if (packet instanceof Interest) this.#replay?.accept(key.id, packet.signatureInfo!);
    if (packet instanceof Certificate) this.#policy.store.remember(certifiedKey(packet, key));
    return { keyName: key.name, chain: [...key.chain] };
  }

  async #search(
    packet: Validatable,
    path: readonly Certificate[],
    context: FetchContext,
  ): Promise<TrustedKey> {
    for (let fetcher = this.#fetcher;; fetcher = fetcher.fallback) {
      const search = new ChainSearch(this.#policy, fetcher, context);
      try {
        return await search.signerOf(packet, path);
      } catch (error) {
        if (!(error instanceof SecurityError && search.gaveUp && fetcher?.fallback)) throw error;
      }
    }
  }
}
