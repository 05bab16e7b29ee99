import { type Consumer, type Express, type Outcome, sleep, TooLargeError } from "../face/mod.ts";
import { NackReason } from "../lp/mod.ts";
import type { Data, Interest } from "../packet/mod.ts";
import type { Uint64 } from "../tlv/mod.ts";

/** How Interests for certificates and bundles are sent. */
export interface RequestOptions {
  /** InterestLifetime in milliseconds; 3000 by default. */
  readonly interestLifetime?: number;
  /** Milliseconds to wait for each try; 1000 by default, so that the PIT entry is still there. */
  readonly retransmitInterval?: number;
  /** Further tries after silence, or after a Nack other than NoRoute; 2 by default. */
  readonly retries?: number;
  /** Ask the face that the packet came from, by NextHopFaceId, if it is known. Off by default. */
  readonly directFetch?: boolean;
  /** When fetching directly, let the forwarder route a second Interest too. Off by default. */
  readonly normalFetch?: boolean;
}

/** An `Express` that retransmits, and that fetches directly, normally or both ways. */
export function makeRequester(
  consumer: Consumer,
  options: RequestOptions,
  incomingFaceId: Uint64 | undefined,
): Express {
  const { interestLifetime = 3000, retransmitInterval = 1000, retries = 2 } = options;
  const isDirect = options.directFetch === true && incomingFaceId !== undefined;
  // The normal Interest goes first: a strategy would suppress it as a repeat of the direct one.
  const nextHops = [
    ...(!isDirect || options.normalFetch ? [undefined] : []),
    ...(isDirect ? [incomingFaceId] : []),
  ];

  async function ask(
    interest: Interest,
    nextHopFaceId: Uint64 | undefined,
    signal: AbortSignal | undefined,
  ): Promise<Data | undefined> {
    const fields = { nextHopFaceId };
    const once = { retries: 0, timeout: retransmitInterval, fields, signal };
    let outcome: Outcome | undefined;
    for (let attempt = 0; attempt <= retries; attempt++) {
      if (outcome?.kind === "nack") await sleep(retransmitInterval / 4, signal);
      outcome = await consumer.express(interest, once);
      if (outcome.kind === "data") return outcome.data;
      if (outcome.kind === "nack" && outcome.nack.reason === NackReason.NoRoute) break;
    }
    return undefined;
  }

  return async (request, signal) => {
    const interest = request.clone();
    interest.lifetime = interestLifetime;
    // The consumer then gives each try a Nonce of its own.
    interest.nonce = undefined;
    const answered = new AbortController();
    const stop = signal ? AbortSignal.any([signal, answered.signal]) : answered.signal;
    let answer: Data | undefined;
    try {
      await Promise.all(nextHops.map(async (nextHop) => {
        const data = await ask(interest, nextHop, stop);
        answer ??= data;
        if (answer) answered.abort();
      }));
    } catch (error) {
      // A forged name can be too long to ask for, which must not end the validation.
      if (!answer && !(error instanceof TooLargeError)) throw error;
    }
    return answer;
  };
}
