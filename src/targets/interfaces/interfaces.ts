// Gives a forwarder a network namespace of its own, with Ethernet interfaces that lead to us. Each is
// a VXLAN device, whose frames travel in datagrams on our loopback, so we need no raw socket.
import { Buffer } from "node:buffer";
import { randomInt } from "node:crypto";
import { type IpAddress, listen, type Listener, parseFaceUri } from "../../ndn/face/mod.ts";
import { findProgram, runBriefly, shellWord, SYSTEM_FOLDERS } from "../programs.ts";
import type { ForwarderConfig } from "../target.ts";
import { addressesOf, FORWARDER_HOST } from "./addresses.ts";
import {
  DatagramReader,
  decodeFrame,
  encodeFrame,
  ETHERNET_HEADER,
  type EthernetFrame,
} from "./frames.ts";
import { Neighbour, type NeighbourKind, type NetworkInterface } from "./neighbour.ts";

const VXLAN_PORT = 4789;
const VXLAN_HEADER = 8;
/** The kernel drops what a VXLAN device sends to a unicast address of its own host. */
const OWN_ADDRESS = "127.255.255.255";

/** What a case may say of one interface. */
export type InterfaceConfig = NonNullable<ForwarderConfig["interfaces"]>[string];

const PROGRAMS = ["unshare", "nsenter", "ip", "bridge"] as const;

/** The paths of the programs that make interfaces. */
export type InterfaceTools = Record<typeof PROGRAMS[number], string>;

interface Device {
  readonly name: string;
  readonly index: number;
  /** The VXLAN network identifier. */
  id: number;
  config: InterfaceConfig;
  readonly neighbours: Neighbour[];
  readonly reader: DatagramReader;
}

/** The shell's lines that make a device, run in the forwarder's namespace. */
function creation({ name, index, id }: Device, tools: InterfaceTools, port: number): string[] {
  const { mac, ipv4 } = addressesOf(index, FORWARDER_HOST);
  const [ip, bridge, nsenter] = [tools.ip, tools.bridge, tools.nsenter].map(shellWord);
  return [
    // Made from our namespace, where its socket then stays.
    `${nsenter} --net=/proc/${Deno.pid}/ns/net ${ip} link add name ${name} netns $$ ` +
    `address ${mac} arp off type vxlan id ${id} local 127.0.0.1 dstport ${VXLAN_PORT} ` +
    `srcport ${VXLAN_PORT} ${VXLAN_PORT + 1} nolearning`,
    `${bridge} fdb append 00:00:00:00:00:00 dev ${name} dst ${OWN_ADDRESS} port ${port}`,
    `${ip} address add ${ipv4}/24 dev ${name}`,
  ];
}

/** The interfaces of one forwarder. */
export class Interfaces implements AsyncDisposable {
  readonly #devices = new Map<string, Device>();
  #send!: (datagram: Uint8Array) => Promise<void>;

  private constructor(
    private readonly tools: InterfaceTools,
    private readonly listener: Listener,
    private readonly forwarderPort: number,
  ) {}

  /** Listens for their frames. The devices are made by {@link prefix}. */
  static async open(tools: InterfaceTools, forwarderPort: number): Promise<Interfaces> {
    const listener = await listen(`udp://${OWN_ADDRESS}:0`, { maxFrameSize: 2 ** 16 });
    const interfaces = new Interfaces(tools, listener, forwarderPort);
    const tunnel = await listener.connect!(`udp://127.0.0.1:${VXLAN_PORT}`);
    interfaces.#send = (datagram) => tunnel.send(datagram).then(() => tunnel.flush());
    void (async (): Promise<void> => {
      for await (const datagram of tunnel) interfaces.#receive(datagram);
    })();
    return interfaces;
  }

  /** The programs, where this system can make such interfaces. Call it only inside a namespace. */
  static async findTools(): Promise<InterfaceTools | undefined> {
    const paths = PROGRAMS.map((name) => [name, findProgram(name, SYSTEM_FOLDERS)] as const);
    if (!paths.every(([, path]) => path)) return undefined;
    const tools = Object.fromEntries(paths) as InterfaceTools;
    // A program that uses ndnspec may run without UDP.
    await using trial = await Interfaces.open(tools, 0).catch(() => undefined);
    const works = trial && (await runBriefly([...trial.prefix({ eth0: {} }), "true"])).success;
    return works ? tools : undefined;
  }

  /** The words to put before the forwarder's command. */
  prefix(configs: Readonly<Record<string, InterfaceConfig>>): string[] {
    const lines = Object.entries(configs).flatMap(([name, config], index) => {
      if (!/^[a-z][a-z\d]{0,14}$/i.test(name)) {
        throw new RangeError(`${JSON.stringify(name)} cannot name an interface`);
      }
      const [neighbours, reader] = [[], new DatagramReader()];
      const device: Device = {
        name,
        index,
        id: 0,
        config: { state: "absent" },
        neighbours,
        reader,
      };
      this.#devices.set(name, device);
      return this.#change(device, { state: "up", ...config });
    });
    const script = [`${shellWord(this.tools.ip)} link set lo up`, ...lines, 'exec "$@"'];
    return [this.tools.unshare, "--net", "/bin/sh", "-ec", script.join("\n"), "ndnspec"];
  }

  /** Changes an interface of the forwarder with this process id. */
  async change(pid: number, name: string, config: InterfaceConfig): Promise<void> {
    const script = this.#change(this.#device(name), config).join("\n");
    const { success, errors } = await runBriefly(
      [this.tools.nsenter, `--net=/proc/${pid}/ns/net`, "/bin/sh", "-ec", script],
    );
    if (!success) throw new Error(`cannot change ${name}: ${errors}`);
  }

  /** Adds a host with addresses of its own. `group` is a FaceUri in place of the default one. */
  addNeighbour(name: string, kind: NeighbourKind, group?: string): Neighbour {
    const device = this.#device(name);
    const host = FORWARDER_HOST + 1 + device.neighbours.length;
    if (host === 255) throw new RangeError(`${name} has no address left`);
    const on: NetworkInterface = {
      name,
      index: device.index,
      port: this.forwarderPort,
      send: (frame) => this.#transmit(device, frame),
    };
    const neighbour = new Neighbour(on, host, kind, group);
    device.neighbours.push(neighbour);
    return neighbour;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.listener.close();
  }

  #device(name: string): Device {
    const device = this.#devices.get(name);
    if (!device) throw new RangeError(`the forwarder has no interface ${name}`);
    return device;
  }

  /** Notes a change, and gives the shell's lines that make it. */
  #change(device: Device, change: InterfaceConfig): string[] {
    const { name, config: before } = device;
    const { state, mtu = 1500 } = device.config = { ...before, ...change };
    const ip = shellWord(this.tools.ip);
    const isNew = before.state === "absent";
    if (state === "absent") return isNew ? [] : [`${ip} link delete dev ${name}`];
    // The kernel frees the last one some time after its namespace has ended.
    if (isNew) device.id = randomInt(1, 2 ** 24);
    const { port } = parseFaceUri(this.listener.uri) as IpAddress;
    const { ipv6 } = addressesOf(device.index, FORWARDER_HOST);
    const hasIpv6 = Deno.networkInterfaces().some(({ address }) => address === "::1");
    // Below an MTU of 1280, and while it is down, an interface has no IPv6 address.
    const takesIpv6 = hasIpv6 && state === "up" && mtu >= 1280;
    return [
      ...isNew ? creation(device, this.tools, port) : [],
      ...isNew && hasIpv6 ? [`${ip} link set dev ${name} addrgenmode none`] : [],
      `${ip} link set dev ${name} mtu ${Number(mtu)} ${state === "up" ? "up" : "down"}`,
      ...takesIpv6 ? [`${ip} address replace ${ipv6}/64 dev ${name} nodad`] : [],
    ];
  }

  #transmit({ id }: Device, frame: EthernetFrame): Promise<void> {
    const header = Buffer.alloc(VXLAN_HEADER);
    header[0] = 0x08;
    header.writeUintBE(id, 4, 3);
    return this.#send(Buffer.concat([header, encodeFrame(frame)]));
  }

  #receive(datagram: Uint8Array): void {
    if (datagram.length < VXLAN_HEADER + ETHERNET_HEADER) return;
    const id = Buffer.from(datagram.subarray(4, 7)).readUintBE(0, 3);
    const device = [...this.#devices.values()].find((one) => one.id === id);
    if (!device) return;
    const frame = decodeFrame(datagram.subarray(VXLAN_HEADER));
    const inner = device.reader.read(frame);
    for (const neighbour of device.neighbours) neighbour.arrive(frame, inner);
  }
}
