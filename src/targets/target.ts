import type { TransportKind } from "../ndn/face/mod.ts";
import type { Provisioner } from "../ndn/mgmt/mod.ts";

export type { TransportKind };

/** Settings that a case or workload may ask of a private forwarder. */
export interface ForwarderConfig {
  /** The most Data packets that the cache holds. */
  csCapacity?: number;
  /** The cache's replacement policy. */
  csPolicy?: "lru" | "priority_fifo";
  /** Which unsolicited Data is cached. */
  unsolicitedData?: "drop-all" | "admit-local" | "admit-network" | "admit-all";
  /** The producer regions that the forwarder belongs to, as name URIs. */
  networkRegions?: string[];
  /** The HopLimit given to Interests that have none. */
  defaultHopLimit?: number;
  /** Seconds after which a silent on-demand UDP face closes. */
  udpIdleTimeout?: number;
  /** The MTU of unicast UDP faces. */
  udpMtu?: number;
  /** Accept prefix registration under `/localhop/nfd` from anybody. */
  localhopRegistration?: boolean;
  /**
   * Who may send commands, by encoded certificate and management module (`faces`, `fib`, `cs`,
   * `strategy-choice`). Anybody, when absent. `rib` commands are always open.
   */
  authorizations?: { certificate: Uint8Array; privileges: string[] }[];
  /**
   * Ethernet interfaces by name, `up` with an MTU of 1500 unless stated. The forwarder then runs in
   * a network namespace of its own, and only its Unix endpoint can be reached.
   */
  interfaces?: Record<string, { state?: "up" | "down" | "absent"; mtu?: number }>;
  /** The identities for which the forwarder holds a key, as name URIs. */
  identities?: string[];
  /**
   * Changes to NFD's configuration file, by section. A string is a value, a list holds the lines of
   * a whole section, and `absent` removes the key.
   */
  nfdConf?: Record<string, unknown>;
}

/** How a forwarder's process ended. */
export interface Exit {
  /** The exit code. */
  code: number;
  /** The signal that ended it, such as `SIGSEGV`. */
  signal?: string;
}

/** What a forwarder's process has consumed since it started. */
export interface Usage {
  /** User and system CPU time of all its threads, in milliseconds. */
  cpuMs: number;
  /** The highest resident memory. */
  peakMemoryBytes: number;
  /** The resident memory now. */
  residentMemoryBytes?: number;
}

/** A running forwarder. */
export interface Instance {
  /** The URI to connect to, for each transport that is open. */
  readonly endpoints: Readonly<Partial<Record<TransportKind, string>>>;
  /**
   * The transports on which it does not listen, but opens a face when it is told to. The URI is where
   * to listen: port 0, or the start of a path. For UDP from one fixed port, it is the forwarder's.
   */
  readonly dials?: Readonly<Partial<Record<TransportKind, string>>>;
  /** Its own commands for faces and routes, in place of NFD's management. */
  readonly provisioner?: Provisioner;
  /** A UDP URI at which the forwarder takes the peer to be non-local. */
  readonly nonLocalEndpoint?: string;
  /** The version as the forwarder itself states it. */
  readonly version: string;
  /** Its owner has a route that our names would follow. It is shut out until `stop`. */
  readonly hasDefaultRoute?: boolean;
  /** The forwarder's process, when it is ours. */
  readonly pid?: number;
  /** Settles when the process ends. Never settles for an attached forwarder. */
  readonly exited: Promise<Exit>;
  /** The last lines that the forwarder logged. */
  logTail(): string;
  /** What the process has consumed. Undefined when attached, ended, or not on Linux. */
  usage?(): Promise<Usage | undefined>;
  /** Ends a private forwarder and removes its files, or lets go of an attached one. Safe to call twice. */
  stop(): Promise<void>;
}

/** A forwarder that can be started or attached to. */
export interface Target {
  /** The kind of forwarder, such as `nfd`. For display only: no runner branches on it. */
  readonly name: string;
  /** The `--target` value that selects this target. */
  readonly spec: string;
  /** False when attached: the forwarder is somebody else's and must not be disturbed. */
  readonly isPrivate: boolean;
  /** Why the target lacks a capability, or undefined when it has it. */
  lacks(capability: string): string | undefined;
  /**
   * Starts a fresh forwarder, or attaches to the running one, and waits until it takes commands.
   * Any number of private instances can run at once.
   */
  start(config?: ForwarderConfig): Promise<Instance>;
}

/** Choices that hold for every instance of a target. */
export interface TargetOptions {
  /** Allow listeners on every address even where the network can reach them. */
  openPorts?: boolean;
  /** Milliseconds that a forwarder may take to become ready. */
  startTimeout?: number;
  /** How much a private forwarder logs. Its `logTail` then has all that is kept. */
  logLevel?: string;
  /** False accepts an attached forwarder whose management cannot be reached, as a consumer can. */
  needsManagement?: boolean;
}
