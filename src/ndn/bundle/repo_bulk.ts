import { once } from "node:events";
import { connect } from "node:net";
import { parseFaceUri, timerDelay } from "../face/mod.ts";
import type { Data } from "../packet/mod.ts";
import { joinBytes } from "../tlv/mod.ts";
import { RepoError } from "./repo_client.ts";

/** Gives the function that writes packets to the `tcp_bulk_insert` port of repo-ng. */
export function bulkInserter(
  uri: string,
  timeout: number,
): (packets: readonly Data[]) => Promise<void> {
  const address = parseFaceUri(uri);
  // The default port of a face is a forwarder's, not a repository's.
  if (address.kind !== "tcp" || !/:\d+\/?$/.test(uri)) {
    throw new RepoError(`The bulk insertion port is written tcp://HOST:PORT, not ${uri}`);
  }
  const { host, port, family } = address;

  return async (packets) => {
    const socket = connect({ host, port, family });
    const signal = AbortSignal.timeout(timerDelay(timeout));
    try {
      // There is no acknowledgement, but the repository hangs up once it has read everything.
      socket.resume().end(joinBytes(packets.map((packet) => packet.encode())));
      await once(socket, "end", { signal });
    } catch (error) {
      const cause = signal.aborted
        ? `it did not finish in ${timeout} ms`
        : (error as Error).message;
      throw new RepoError(`Cannot insert through ${uri}: ${cause}`);
    } finally {
      socket.destroy();
    }
  };
}
