// The script of a worker: a TrafficThread, which does what the main thread asks.
import type { Provisioner } from "../../ndn/mgmt/mod.ts";
import { exchangeCalls, type Port } from "./calls.ts";
import { collectPacketsEarly } from "./heap.ts";
import { TrafficThread } from "./thread.ts";
import { PROVISIONED } from "./worker_thread.ts";

const scope = globalThis as unknown as Port & { name: string };
const remote = exchangeCalls<Provisioner>(scope, () => thread);
const provisioner: Provisioner = {
  createFace: remote("createFace"),
  destroyFace: remote("destroyFace"),
  addRoute: remote("addRoute"),
  removeRoute: remote("removeRoute"),
  setStrategy: remote("setStrategy"),
};
const thread: TrafficThread = new TrafficThread(
  undefined,
  scope.name === PROVISIONED ? provisioner : undefined,
);
collectPacketsEarly();
