import { connect, type ConnectOptions, type Transport } from "../../ndn/face/mod.ts";
import { LpPacket } from "../../ndn/lp/mod.ts";
import {
  createOnDemandFace,
  type FaceAddress,
  FaceFlag,
  LOCALHOST_PREFIX,
  ManagementClient,
  ManagementError,
  ProvisionedFaces,
  type Provisioner,
  provisionFace,
} from "../../ndn/mgmt/mod.ts";
import type { Name } from "../../ndn/packet/mod.ts";
import type { Uint64 } from "../../ndn/tlv/mod.ts";
import type { Signing } from "../model.ts";
import { TrafficError } from "../traffic_error.ts";
import { commandPrefix, isLocal, withCommands } from "./commands.ts";
import { Link } from "./link.ts";

const FACE_LOOKUPS = 20;
/** Milliseconds that leaving may take, however many routes there are. */
const WITHDRAWAL_TIME = 2000;
/**
 * More routes than this on one face go straight into the FIB, and leave with the face. NFD's RIB
 * takes a time for each route that grows with their number.
 */
const MANY_ROUTES = 256;
const COMMANDS_AT_ONCE = 32;

/** Gives false if the forwarder does not let us change its FIB. */
async function addNextHops({ client, prefixes, faceId }: Registration): Promise<boolean> {
  const add = (name: Name): Promise<unknown> => client.apply("fib/add-nexthop", { name, faceId });
  try {
    await add(prefixes[0]!);
  } catch (error) {
    if (error instanceof ManagementError) return false;
    throw error;
  }
  for (let start = 1; start < prefixes.length; start += COMMANDS_AT_ONCE) {
    await Promise.all(prefixes.slice(start, start + COMMANDS_AT_ONCE).map(add));
  }
  return true;
}

interface Registration {
  client: ManagementClient;
  prefixes: Name[];
  /** Set when the commands go by another face than the traffic. */
  faceId: Uint64 | undefined;
}

/** Sets up faces and routes on a forwarder, and removes the routes again. */
export class Registrar {
  readonly #registrations = new Map<Link, Registration>();
  readonly #provisioned: ProvisionedFaces | undefined;
  #control: { link: Link; client: ManagementClient } | undefined;

  /** `controlUri` is a local endpoint, by which routes are added for faces that are not local. */
  constructor(
    private readonly controlUri: string | undefined,
    provisioner?: Provisioner,
    private readonly signing?: Signing,
  ) {
    this.#provisioned = provisioner && new ProvisionedFaces(provisioner);
  }

  /** Opens a socket that is a face of the forwarder. Only its own commands take the `mtu`. */
  async open(address: FaceAddress, options: ConnectOptions & { mtu?: number }): Promise<Transport> {
    if (this.#provisioned) return await this.#provisioned.open(address, options);
    if (!address.dials) return await connect(address.uri, options);
    const client = await this.#openControl();
    if (!client) {
      throw new TrafficError("A forwarder that dials needs a controlUri or a provisioner", {
        code: "invalid",
      });
    }
    const create = (uri: string): Promise<{ faceId: Uint64 }> =>
      createOnDemandFace(client.apply.bind(client), uri);
    return (await provisionFace(address, create, options)).transport;
  }

  /** Returns when Interests for the prefixes will reach the link, which must be receiving. */
  async register(link: Link, prefixes: Name[]): Promise<void> {
    if (this.#provisioned) {
      const faceId = this.#provisioned.idOf(link.transport);
      for (const name of prefixes) {
        await this.#provisioned.provisioner.addRoute(faceId, name.toString("spec"));
      }
      return;
    }
    const control = isLocal(link.transport.remoteUri) ? undefined : await this.#openControl();
    const faceId = control && await this.#findFace(control, link);
    const prefix = control ? LOCALHOST_PREFIX : await commandPrefix(link);
    const via = control ? this.#control!.link : link;
    await withCommands(via, { prefix, signing: this.signing }, async (client) => {
      const registration = { client, prefixes, faceId };
      if (prefixes.length > MANY_ROUTES && await addNextHops(registration)) return;
      this.#registrations.set(link, registration);
      await client.registerPrefixes(prefixes.map((name) => ({ name, faceId })));
    });
  }

  /** Without this, a forwarder drops Interests that carry NextHopFaceId. */
  async enableLocalFields(link: Link): Promise<void> {
    if (this.#provisioned) throw new TrafficError("NextHopFaceId needs NFD's management");
    const flags = FaceFlag.LocalFieldsEnabled;
    await withCommands(
      link,
      { prefix: LOCALHOST_PREFIX, signing: this.signing },
      (client) => client.apply("faces/update", { flags, mask: flags }),
    );
  }

  /** Removes the routes, as far as the forwarder still answers. */
  async close(): Promise<void> {
    const deadline = performance.now() + WITHDRAWAL_TIME;
    try {
      for (const { client, prefixes, faceId } of this.#registrations.values()) {
        for (const name of prefixes) {
          const lifetime = Math.ceil(deadline - performance.now());
          if (lifetime > 0) await client.command("rib/unregister", { name, faceId }, { lifetime });
        }
      }
    } catch (error) {
      if (!(error instanceof ManagementError)) throw error;
    } finally {
      this.#registrations.clear();
      await this.#provisioned?.[Symbol.asyncDispose]();
      await this.#control?.link.transport.close();
    }
  }

  async #openControl(): Promise<ManagementClient | undefined> {
    if (this.#control || this.controlUri === undefined) return this.#control?.client;
    const link = new Link(await connect(this.controlUri));
    void link.receiveAnswers();
    this.#control = { link, client: new ManagementClient(link.express) };
    return this.#control.client;
  }

  async #findFace(client: ManagementClient, { transport }: Link): Promise<Uint64> {
    for (let attempt = 0; attempt < FACE_LOOKUPS; attempt++) {
      // A forwarder makes a UDP face when it first hears from the peer.
      transport.send(new LpPacket().encode());
      await transport.flush();
      const faces = await client.dataset("faces/list");
      const face = faces.find(({ uri }) => uri === transport.localUri);
      if (face) return face.faceId;
    }
    throw new TrafficError(`The forwarder lists no face for ${transport.localUri}`);
  }
}
