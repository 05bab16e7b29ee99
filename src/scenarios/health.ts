import { connect } from "../ndn/face/mod.ts";
import { ManagementClient } from "../ndn/mgmt/mod.ts";
import { describeExit, type Instance, localAddressOf, tryExchange } from "../targets/mod.ts";
import { FaceSocket } from "./fixture/face_socket.ts";
import { Watch } from "./fixture/watch.ts";
import { defaultCommandSigner } from "./packets/keys.ts";

const ANSWER_TIMEOUT = 3000;
/** A process's sockets close a moment before its exit is reported. */
const EXIT_DELAY = 500;

async function answers(instance: Instance, watch: Watch): Promise<boolean> {
  let socket: FaceSocket | undefined;
  const address = localAddressOf(instance);
  try {
    if (instance.provisioner) {
      await tryExchange(address, instance.provisioner, ANSWER_TIMEOUT);
      return true;
    }
    const transport = await connect(address.uri, { timeout: ANSWER_TIMEOUT });
    socket = new FaceSocket(transport, watch, () => {});
    const client = new ManagementClient(socket.express, { lifetime: ANSWER_TIMEOUT });
    const signer = defaultCommandSigner("rib/unregister");
    await client.command("rib/unregister", { name: "/ndnspec/unregistered" }, { signer });
    return true;
  } catch {
    return false;
  } finally {
    await socket?.close();
  }
}

/** How a forwarder died or hung. */
export interface Diagnosis {
  /** Follows "the forwarder". */
  readonly description: string;
  readonly hasExited: boolean;
}

/** Undefined when the forwarder still answers a new client. */
export async function diagnose(instance: Instance): Promise<Diagnosis | undefined> {
  const watch = new Watch();
  let end: Diagnosis | undefined;
  void instance.exited.then((exit) => {
    end = { description: describeExit(exit), hasExited: true };
    watch.notify();
  });
  if (await answers(instance, watch)) return undefined;
  await watch.until(() => end !== undefined, EXIT_DELAY);
  return end ?? { description: "stopped answering", hasExited: false };
}
