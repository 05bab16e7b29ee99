import { setTimeout as sleep } from "node:timers/promises";
import type { Express } from "../face/mod.ts";
import { Interest, type Name, randomNonce } from "../packet/mod.ts";
import type { Uint64 } from "../tlv/mod.ts";
import { faceEventNotificationCodec } from "./codecs.ts";
import { sequenceNumberingOf } from "./earlier_conventions.ts";
import { badAnswer, decodeAnswer } from "./error.ts";
import type { FaceEventNotification } from "./structures.ts";

/** A notification with its place in the stream. */
export interface FaceEvent extends FaceEventNotification {
  /** Its sequence number. A jump means that the forwarder had forgotten those in between. */
  sequenceNum: Uint64;
}

/** Keeps a forwarder that answers with Nacks from being asked in a tight loop. */
const RETRY_PAUSE_MS = 50;

/** Follows a stream of face events until the signal aborts. */
export async function* followFaceEvents(
  express: Express,
  stream: Name,
  lifetime: number,
  signal: AbortSignal | undefined,
): AsyncGenerator<FaceEvent, void> {
  let last: bigint | undefined;
  let next: Name | undefined;
  while (!signal?.aborted) {
    const target = next ? { name: next } : { name: stream, canBePrefix: true, mustBeFresh: true };
    const interest = new Interest({ ...target, nonce: randomNonce(), lifetime });
    const data = await express(interest, signal).catch((error) => {
      if (!signal?.aborted) throw error;
    });
    if (!data) {
      // The next one may be gone for good, so ask for any fresh one.
      next = undefined;
      if (!signal?.aborted) await sleep(RETRY_PAUSE_MS);
      continue;
    }

    const component = data.name.at(stream.length);
    const numbering = sequenceNumberingOf(component);
    if (!numbering) {
      throw badAnswer("faces/events", new Error(`${data.name} has no sequence number`));
    }
    const sequenceNum = numbering.read(component)!;
    if (last === undefined || sequenceNum > last) {
      last = BigInt(sequenceNum);
      const event = decodeAnswer("faces/events", () => {
        return faceEventNotificationCodec.decode(data.content);
      });
      yield { ...event, sequenceNum };
    }
    next = stream.append(numbering.create(last + 1n));
  }
}
