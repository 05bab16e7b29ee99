import type { Provisioner } from "../../ndn/mgmt/mod.ts";
import { exchangeCalls } from "./calls.ts";
import type { ThreadCalls } from "./thread.ts";

/** The name of a worker whose faces and routes are made by the main thread's provisioner. */
export const PROVISIONED = "provisioned";

/** Starts a TrafficThread in a worker. Closing it ends the worker. */
export function startWorkerThread(provisioner?: Provisioner): ThreadCalls {
  const name = provisioner && PROVISIONED;
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module", name });
  const remote = exchangeCalls<ThreadCalls>(worker, () => provisioner!);

  return {
    open: remote("open"),
    prepare: remote("prepare"),
    run: remote("run"),
    stopSending: remote("stopSending"),
    cancel: remote("cancel"),
    change: remote("change"),
    counts: remote("counts"),
    sample: remote("sample"),
    ended: remote("ended"),
    close: () => remote("close")().finally(() => worker.terminate()),
  };
}
