// The addresses on a private forwarder's interfaces. Host 1 is the forwarder, and the rest are ours.

export const FORWARDER_HOST = 1;

/** The addresses of one host on one interface. */
export interface HostAddresses {
  mac: string;
  /** From the range for benchmarks (RFC 2544). */
  ipv4: string;
  ipv6: string;
}

/** `index` is the interface's place in the configuration, from 0. */
export function addressesOf(index: number, host: number): HostAddresses {
  const [network, last] = [index, host].map((number) => number.toString(16).padStart(2, "0"));
  return {
    mac: `02:00:00:00:${network}:${last}`,
    ipv4: `198.18.${index}.${host}`,
    ipv6: `fe80::${host.toString(16)}`,
  };
}
