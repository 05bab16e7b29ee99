import type { Data, Interest, KeyLocator } from "../packet/mod.ts";
import type { Uint64 } from "../tlv/mod.ts";
import type { Certificate } from "./certificate.ts";

/** One validation. Every request that it makes gets the same object. */
export interface FetchContext {
  /** The packet whose chain is wanted. */
  readonly packet: Interest | Data;
  /** The forwarder's face that the packet came from, if known. */
  readonly incomingFaceId?: Uint64;
  /** Aborts when the validation ends, for whatever reason. */
  readonly signal: AbortSignal;
}

/** Finds certificates for a validator, which trusts none of them until it has checked them. */
export interface CertificateFetcher {
  /** Yields candidates one by one; the next is asked for only if the last led nowhere. */
  fetch(locator: KeyLocator, context: FetchContext): AsyncIterable<Certificate>;
  /** Gets a search of its own once this fetcher's candidates have led to four dead ends. */
  readonly fallback?: CertificateFetcher;
}
