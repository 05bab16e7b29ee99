// What a forwarder on this host tells of its routes and faces.
import { connect, TransportError } from "../../ndn/face/mod.ts";
import {
  type FaceStatus,
  type FibEntry,
  ManagementClient,
  ManagementError,
} from "../../ndn/mgmt/mod.ts";
import { isLocal } from "../engine/commands.ts";
import { Link } from "../engine/link.ts";

/** Milliseconds to connect, and then to read, since the user is waiting for a report. */
const TIME_LIMIT = 1500;

/** A forwarder's FIB and faces at one moment. */
export interface Tables {
  fib: FibEntry[];
  faces: FaceStatus[];
}

/** Reads two status datasets, and changes nothing. Undefined if they cannot be had in time. */
export async function readTables(uri: string): Promise<Tables | undefined> {
  if (!isLocal(uri)) return undefined;
  try {
    await using transport = await connect(uri, { timeout: TIME_LIMIT });
    const timer = setTimeout(() => void transport.close(), TIME_LIMIT);
    using cleanUp = new DisposableStack();
    cleanUp.defer(() => clearTimeout(timer));
    const link = new Link(transport);
    void link.receiveAnswers();
    const client = new ManagementClient(link.express);
    return { fib: await client.dataset("fib/list"), faces: await client.dataset("faces/list") };
  } catch (error) {
    if (error instanceof TransportError || error instanceof ManagementError) return undefined;
    throw error;
  }
}
