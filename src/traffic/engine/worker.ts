// The script of a worker: one station, which does what the main thread asks.
import { collectPacketsEarly } from "./heap.ts";
import type { Call, Reply } from "./remote_station.ts";
import { Station } from "./station.ts";

interface WorkerScope {
  onmessage: (event: MessageEvent<Call>) => void;
  postMessage(reply: Reply): void;
}

const scope = globalThis as unknown as WorkerScope;
const station = new Station();
collectPacketsEarly();

scope.onmessage = async ({ data: { id, method, parameters } }) => {
  try {
    scope.postMessage({ id, value: await Reflect.apply(station[method], station, parameters) });
  } catch (error) {
    const { name, message, stack } = error as Error;
    scope.postMessage({ id, error: { name, message, stack } });
  }
};
