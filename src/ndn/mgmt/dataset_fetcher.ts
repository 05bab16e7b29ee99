import { setTimeout as sleep } from "node:timers/promises";
import { type Express, FetchError, fetchSegments, joinSegments } from "../face/mod.ts";
import {
  ContentType,
  type Data,
  Interest,
  type Name,
  NameComponent,
  randomNonce,
} from "../packet/mod.ts";
import type { MgmtDecodeOptions } from "./codec.ts";
import { controlResponseCodec, faceQueryFilterCodec } from "./codecs.ts";
import { managementName, randomOctets } from "./command.ts";
import type { DatasetName } from "./datasets.ts";
import { withTypedSegments } from "./earlier_conventions.ts";
import { badAnswer, decodeAnswer, isUnanswered, refusal, unanswered } from "./error.ts";
import type { FaceQueryFilter } from "./structures.ts";

/** How to fetch a status dataset. */
export interface DatasetOptions extends MgmtDecodeOptions {
  /** For `faces/query`: the filter. Octets go into the name unchecked. */
  readonly filter?: FaceQueryFilter | Uint8Array;
  /**
   * By default the dataset is made after the call. With false it is asked for by its plain name, as
   * nfdc does, and may be as old as its FreshnessPeriod.
   */
  readonly upToDate?: boolean;
  /** Gives up. */
  readonly signal?: AbortSignal;
}

/** Waiting for a copy to go stale is cheap up to this FreshnessPeriod. */
const BRIEF_FRESHNESS_MS = 20;
const LONGEST_WAIT_MS = 10_000;

/**
 * Fetches the content of datasets. A forwarder may answer from a copy while that is fresh, and no
 * one way round this suits all. NFD keeps a copy for a second, but makes a new dataset for a name
 * with one more component. ndnd ignores such a name, but keeps its copy for a millisecond. So the
 * FreshnessPeriod of a first answer decides between a unique name and a wait.
 */
export class DatasetFetcher {
  #freshnessPeriod: number | undefined;
  #takesUniqueNames: boolean | undefined;

  constructor(
    private readonly express: Express,
    private readonly prefix: Name,
    private readonly lifetime: number,
  ) {}

  async fetch(dataset: DatasetName, options: DatasetOptions): Promise<Uint8Array> {
    const { upToDate = true, signal } = options;
    const first = upToDate
      ? await this.#upToDateSegment(dataset, options)
      : await this.#firstSegment(dataset, filterComponents(dataset, options), signal);
    try {
      // NFD states the last segment only in that segment, so a pipeline would ask past the end.
      const settings = { pipeline: 1, lifetime: this.lifetime, signal };
      return await joinSegments(fetchSegments(...withTypedSegments(this.express, first), settings));
    } catch (error) {
      if (!(error instanceof FetchError)) throw error;
      throw error.code === "unanswered"
        ? unanswered(`for a later segment of ${dataset}`)
        : badAnswer(dataset, error);
    }
  }

  async #upToDateSegment(dataset: DatasetName, options: DatasetOptions): Promise<Data> {
    const { signal } = options;
    const filter = filterComponents(dataset, options);
    if (this.#freshnessPeriod === undefined) {
      const sample = await this.#firstSegment(dataset, filter, signal);
      this.#freshnessPeriod = Math.min(Number(sample.freshnessPeriod ?? 0), LONGEST_WAIT_MS);
    }

    if (this.#freshnessPeriod > BRIEF_FRESHNESS_MS && this.#takesUniqueNames !== false) {
      try {
        // NFD takes the filter from the end of the name, and ndnd from right after the verb.
        const suffix = [...filter, NameComponent.generic(randomOctets()), ...filter];
        const segment = await this.#firstSegment(dataset, suffix, signal);
        this.#takesUniqueNames = true;
        return segment;
      } catch (error) {
        if (this.#takesUniqueNames || !isUnanswered(error)) throw error;
      }
    }

    // A cache may round its clock by a millisecond, and a timer may fire early.
    const staleAt = performance.now() + this.#freshnessPeriod + 1;
    while (performance.now() < staleAt) await sleep(Math.max(1, staleAt - performance.now()));
    const segment = await this.#firstSegment(dataset, filter, signal);
    this.#takesUniqueNames ??= false;
    return segment;
  }

  async #firstSegment(
    dataset: DatasetName,
    suffix: NameComponent[],
    signal: AbortSignal | undefined,
  ): Promise<Data> {
    signal?.throwIfAborted();
    const interest = new Interest({
      name: managementName(this.prefix, dataset).append(...suffix),
      canBePrefix: true,
      mustBeFresh: true,
      nonce: randomNonce(),
      lifetime: this.lifetime,
    });
    const data = await this.express(interest, signal);
    if (!data) throw unanswered(dataset);
    // A refusal is a ControlResponse under the Interest's own name.
    if (data.contentType === ContentType.Nack || data.name.equals(interest.name)) {
      const response = decodeAnswer(dataset, () => controlResponseCodec.decode(data.content));
      throw refusal(dataset, response);
    }
    return data;
  }
}

function filterComponents(dataset: DatasetName, { filter }: DatasetOptions): NameComponent[] {
  if (dataset !== "faces/query") {
    if (filter) throw new RangeError(`${dataset} takes no filter`);
    return [];
  }
  const wire = filter instanceof Uint8Array ? filter : faceQueryFilterCodec.encode(filter ?? {});
  return [NameComponent.generic(wire)];
}
