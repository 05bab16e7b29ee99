import { type Express, FetchError, timerDelay } from "../face/mod.ts";
import type { Data, KeyLocator } from "../packet/mod.ts";
import type { Certificate } from "../security/mod.ts";
import { checkRange, DecodeError } from "../tlv/mod.ts";
import { type BundleDecodeOptions, CertBundleDecoder } from "./decoder.ts";
import { type BundleLocation, downloadSegments, nameOf } from "./download.ts";

/** The bounds on fetching one bundle. */
export interface RetrievalOptions extends BundleDecodeOptions {
  /** The most segments asked for ahead of need; 8 by default. */
  readonly pipeline?: number;
  /** Milliseconds after which a bundle is given up, however it trickles in; 10,000 by default. */
  readonly timeout?: number;
}

/** Throws now for an option that would otherwise spoil every later retrieval. */
export function checkRetrievalOptions({ pipeline = 1, timeout = 1 }: RetrievalOptions): void {
  checkRange(pipeline, 1, 1024, "The pipeline");
  checkRange(timerDelay(timeout), 1, Number.MAX_SAFE_INTEGER, "The timeout");
}

/** One bundle, fetched and decoded only as far as somebody needs it. */
export class Retrieval {
  readonly location: BundleLocation;
  readonly certificates: Certificate[] = [];
  readonly segments: Data[] = [];
  /** Why the bundle ended early, if it did. What came before that is still of use. */
  failure: FetchError | DecodeError | undefined;
  readonly #decoder: CertBundleDecoder;
  readonly #download: AsyncGenerator<Data, void>;
  readonly #ended = new AbortController();

  constructor(
    express: Express,
    location: BundleLocation,
    options: RetrievalOptions,
    signal: AbortSignal | undefined,
    onCertificate?: (certificate: Certificate) => void,
  ) {
    const { pipeline, timeout = 10_000 } = options;
    const stop = signal ? AbortSignal.any([signal, this.#ended.signal]) : this.#ended.signal;
    this.location = location;
    this.#download = downloadSegments(express, location, { pipeline, signal: stop });
    this.#decoder = new CertBundleDecoder((certificate) => {
      this.certificates.push(certificate);
      onCertificate?.(certificate);
    }, options);

    signal?.throwIfAborted();
    const timer = setTimeout(() => {
      this.#end(new FetchError("unanswered", nameOf(location), `it took more than ${timeout} ms`));
    }, timerDelay(timeout));
    stop.addEventListener("abort", () => clearTimeout(timer));
  }

  /** Yields the certificates that match, and fetches no further than the last one taken. */
  async *matching(locator: KeyLocator): AsyncGenerator<Certificate, void> {
    let index = 0;
    do {
      while (index < this.certificates.length) {
        const certificate = this.certificates[index++]!;
        if (certificate.matches(locator)) yield certificate;
      }
    } while (await this.advance());
  }

  /** Takes in one more segment. False if the bundle had already ended, well or badly. */
  async advance(): Promise<boolean> {
    if (this.#ended.signal.aborted) return false;
    try {
      const { value: segment } = await this.#download.next();
      if (segment) {
        this.#decoder.append(segment);
        this.segments.push(segment);
      } else this.#decoder.finish();
      if (this.#decoder.isComplete) this.#end(undefined);
    } catch (error) {
      if (error instanceof FetchError || error instanceof DecodeError) this.#end(error);
      else if (!this.#ended.signal.aborted) throw error;
    }
    return true;
  }

  #end(failure: FetchError | DecodeError | undefined): void {
    this.failure ??= failure;
    this.#ended.abort();
  }
}
