// NDNts's forwarder as a program. It takes one command a line, and answers each with one line.
import { createInterface } from "node:readline";
import { stdin } from "node:process";
import { Forwarder, type FwFace } from "@ndn/fw";
import { L3Face, type Transport } from "@ndn/l3face";
import { TcpTransport, UdpTransport, UnixTransport } from "@ndn/node-transport";
import { AltUri } from "@ndn/packet";
import { WsTransport } from "@ndn/ws-transport";

const udpMtu = Number(Deno.args[0]);
const forwarder = Forwarder.create();
const faces = new Map<string, FwFace>();
let lastId = 0;

function dial(uri: string): Promise<Transport> {
  const { protocol, hostname, port, pathname } = new URL(uri);
  const peer = { host: hostname.replace(/^\[|]$/g, ""), port: Number(port) };
  if (protocol === "unix:") return UnixTransport.connect(pathname);
  if (protocol === "ws:") return WsTransport.connect(uri);
  if (protocol.startsWith("tcp")) return TcpTransport.connect(peer);
  return UdpTransport.connect({ ...peer, bind: { address: peer.host } });
}

function faceOf(id: string): FwFace {
  const face = faces.get(id);
  if (!face) throw new Error(`there is no face ${id}`);
  return face;
}

const COMMANDS: Record<string, (...words: string[]) => void | Promise<string>> = {
  async "create-face"(uri: string, mtu: string): Promise<string> {
    const transport = await dial(uri);
    const usual = transport instanceof UdpTransport ? udpMtu : undefined;
    const face = new L3Face(transport, {}, { mtu: Number(mtu) || usual });
    faces.set(`${++lastId}`, forwarder.addFace(face));
    return transport instanceof UdpTransport ? `${lastId} ${transport.laddr.port}` : `${lastId}`;
  },
  "destroy-face"(id: string): void {
    faceOf(id).close();
    faces.delete(id);
  },
  "add-route": (id: string, name: string): void =>
    faceOf(id).addRoute(AltUri.parseName(name), false),
  "remove-route": (id: string, name: string): void =>
    faceOf(id).removeRoute(AltUri.parseName(name), false),
};

for await (const line of createInterface({ input: stdin })) {
  const [verb = "", ...words] = line.split(" ");
  try {
    console.log(`ok ${await COMMANDS[verb]!(...words) ?? ""}`);
  } catch (error) {
    console.log(`error ${JSON.stringify(`${error}`)}`);
  }
}
Deno.exit();
