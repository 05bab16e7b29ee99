// For tests: forwarders that break one thing which the harness relies on.
import { connect, listen } from "../../ndn/face/mod.ts";
import { LpPacket } from "../../ndn/lp/mod.ts";
import { type DatasetName, DATASETS } from "../../ndn/mgmt/mod.ts";
import { Data, type DataInit } from "../../ndn/packet/mod.ts";
import { encodeTlv, joinBytes, readElement, TlvType } from "../../ndn/tlv/mod.ts";
import type { Instance, Target } from "../../targets/mod.ts";
import { type Faults, faultyTarget } from "../testing.ts";

/** Changes every answer with this dataset. */
export function misframing(dataset: DatasetName, change: (data: Data) => DataInit): Faults {
  return {
    sees: ({ name }) => `${name}`.startsWith(`/localhost/nfd/${dataset}`),
    outward(_, { packet }): Uint8Array[] {
      const { name, content, finalBlockId, freshnessPeriod } = packet as Data;
      const init = { name, content, finalBlockId, freshnessPeriod, ...change(packet as Data) };
      return [new Data(init).encode()];
    },
  };
}

export function withShortSequence(frame: Uint8Array): Uint8Array[] {
  const link = LpPacket.decode(frame);
  const sequence = encodeTlv(TlvType.Sequence, Uint8Array.of(Number(link.get("sequence") ?? 7)));
  const fields = frame[0] === TlvType.LpPacket
    ? readElement(link.remove("sequence").encode()).children().map(({ wire }) => wire)
    : [encodeTlv(TlvType.Fragment, frame)];
  return [encodeTlv(TlvType.LpPacket, joinBytes([sequence, ...fields]))];
}

/**
 * The embedded forwarder behind a relay that changes the frames which it sends over UDP. Unless
 * `isListed`, faces/list has the relay's ports in place of its peers'.
 */
export function overUdpRelay(
  change: (frame: Uint8Array) => Uint8Array[],
  { isListed = true, lacks = [] as string[] } = {},
): Target {
  const portOf = (uri: string): string => uri.slice(uri.lastIndexOf(":"));
  async function start(): Promise<Instance> {
    const peers = new Map<string, string>();
    const faces = DATASETS["faces/list"];
    const relisting = misframing("faces/list", ({ content }) => ({
      content: faces.encode(
        faces.decode(content).map((face) => ({
          ...face,
          uri: peers.get(portOf(face.uri)) ?? face.uri,
        })),
      ),
    }));
    const instance = await faultyTarget(isListed ? relisting : {}).start();
    const front = await listen("udp://127.0.0.1:0");
    const pipes: Promise<void>[] = [];
    const accepting = (async (): Promise<void> => {
      for await (const outer of front) {
        const inner = await connect(instance.endpoints.udp!);
        peers.set(portOf(inner.localUri), outer.remoteUri);
        pipes.push(
          (async (): Promise<void> => {
            for await (const frame of outer) void inner.send(frame);
            await inner.close();
          })(),
          (async (): Promise<void> => {
            for await (const frame of inner) change(frame).forEach((one) => void outer.send(one));
          })(),
        );
      }
    })();
    return {
      ...instance,
      endpoints: { ...instance.endpoints, udp: front.uri },
      nonLocalEndpoint: front.uri,
      stop: () => front.close().then(() => Promise.all([accepting, ...pipes])).then(instance.stop),
    };
  }
  return { ...faultyTarget({ lacks }), start };
}
