import type { StationCalls } from "./station.ts";

export interface Call {
  id: number;
  method: keyof StationCalls;
  parameters: unknown[];
}

export interface Reply {
  id: number;
  value?: unknown;
  error?: Pick<Error, "name" | "message" | "stack">;
}

/** Starts a worker with a station of its own. Closing the station ends the worker. */
export function startRemoteStation(): StationCalls {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const waiting = new Map<number, PromiseWithResolvers<unknown>>();
  let lastId = 0;

  worker.onmessage = ({ data: { id, value, error } }: MessageEvent<Reply>) => {
    if (error) waiting.get(id)?.reject(Object.assign(new Error(), error));
    else waiting.get(id)?.resolve(value);
    waiting.delete(id);
  };

  function remote<Method extends keyof StationCalls>(method: Method): StationCalls[Method] {
    const call = (...parameters: unknown[]): Promise<unknown> => {
      const answer = Promise.withResolvers<unknown>();
      waiting.set(++lastId, answer);
      worker.postMessage({ id: lastId, method, parameters } satisfies Call);
      return answer.promise;
    };
    return call as StationCalls[Method];
  }

  return {
    open: remote("open"),
    prepare: remote("prepare"),
    run: remote("run"),
    cancel: remote("cancel"),
    snapshot: remote("snapshot"),
    ended: remote("ended"),
    close: () => remote("close")().finally(() => worker.terminate()),
  };
}
