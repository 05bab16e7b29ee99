import type { FaceAddress } from "../ndn/mgmt/mod.ts";
import { TRANSPORTS } from "./capabilities.ts";
import type { Instance, TransportKind } from "./target.ts";

/** Where a forwarder can be reached. */
export type Addresses = Pick<Instance, "endpoints" | "dials" | "nonLocalEndpoint">;

/** The folder, socket and ports that belong to one instance. */
export interface InstanceResources {
  folder: string;
  socket: string;
  port: number;
  wsPort: number;
}

type Uris = Instance["endpoints"];

function pick(uris: Uris, kinds: readonly TransportKind[]): Uris {
  return Object.fromEntries(kinds.map((kind) => [kind, uris[kind]]));
}

/** The loopback endpoints of a forwarder that listens where its resources say. */
export function endpointsAt(
  { socket, port, wsPort }: InstanceResources,
  transports: readonly TransportKind[],
): Uris {
  return pick({
    unix: `unix://${socket}`,
    tcp: `tcp://127.0.0.1:${port}`,
    udp: `udp://127.0.0.1:${port}`,
    ws: `ws://127.0.0.1:${wsPort}`,
  }, transports);
}

/** The value of {@link Instance.dials}. */
export function dialsAt(
  { folder, port }: InstanceResources,
  transports: readonly TransportKind[],
): Uris {
  return pick({
    unix: `unix://${folder}/peer`,
    tcp: "tcp://127.0.0.1:0",
    udp: `udp://127.0.0.1:${port}`,
    ws: "ws://127.0.0.1:0",
  }, transports);
}

/** Where a face over this transport comes from, if the forwarder has such faces. */
export function addressOf(
  { endpoints, dials }: Addresses,
  kind: TransportKind,
): FaceAddress | undefined {
  const uri = endpoints[kind] ?? dials?.[kind];
  return uri === undefined ? undefined : { uri, dials: endpoints[kind] === undefined };
}

/** The cheapest transport that is likely to be local. A listener needs no command, so it is first. */
export function localAddressOf(addresses: Addresses): FaceAddress {
  const kinds = TRANSPORTS.toSorted((one, other) => +(one === "udp") - +(other === "udp"));
  const all = kinds.flatMap((kind) => addressOf(addresses, kind) ?? []);
  return all.find(({ uri, dials }) => !dials && !uri.startsWith("udp")) ?? all[0]!;
}
