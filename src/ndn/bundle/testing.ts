// A consumer and a scripted network at the other end of its socket, for tests.
import { Consumer, Face, type InterestHandler, Producer } from "../face/mod.ts";
import { openLink } from "../face/testing.ts";
import { Nack, NackReason } from "../lp/mod.ts";
import type { Data, Interest } from "../packet/mod.ts";
import type { Uint64 } from "../tlv/mod.ts";
import { DataStore } from "./mod.ts";

export interface TestNetwork extends AsyncDisposable {
  readonly consumer: Consumer;
  /** The far end. */
  readonly face: Face;
  /** Every Interest that reached the far end. */
  readonly asked: { interest: Interest; nextHop: Uint64 | undefined }[];
  /** Answers from the published packets, or with a NoRoute Nack. */
  lookUp(interest: Interest): Data | Nack;
  /** `lookUp` until a test replaces it. */
  answer: InterestHandler;
}

export async function openNetwork(published: readonly Data[]): Promise<TestNetwork> {
  const link = await openLink("unix");
  const store = new DataStore();
  for (const data of published) store.add(data);
  const lookUp = (interest: Interest): Data | Nack =>
    store.find(interest) ?? new Nack(interest, NackReason.NoRoute);
  const near = new Face(link.client);
  const network: TestNetwork = {
    consumer: new Consumer(near),
    face: new Face(link.server),
    asked: [],
    lookUp,
    answer: lookUp,
    async [Symbol.asyncDispose](): Promise<void> {
      await near.close();
      await link[Symbol.asyncDispose]();
    },
  };
  new Producer(network.face, { onError: reportError }).serve("/", (interest, packet) => {
    network.asked.push({ interest, nextHop: packet.get("nextHopFaceId") });
    return network.answer(interest, packet);
  });
  return network;
}
