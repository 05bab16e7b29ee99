// A consumer and a producer on a forwarder.
import { consume as express, produce as serve } from "@ndn/endpoint";
import { Segment } from "@ndn/naming-convention2";
import { type ControlResponse, invoke } from "@ndn/nfdmgmt";
import { TcpTransport, UnixTransport } from "@ndn/node-transport";
import { Data, type Interest } from "@ndn/packet";
import { fetch as fetchSegments } from "@ndn/segmented-object";
import { makeInterest } from "./packets.ts";
import { signerOf, signPacket, verifierOf } from "./security.ts";
import { bytes, hex, type Input, optional, Refused, toName } from "./values.ts";

async function connect(forwarder = ""): Promise<{ close(): void }> {
  if (forwarder.startsWith("unix://")) {
    return await UnixTransport.createFace(
      {},
      forwarder.slice("unix://".length),
    );
  }
  const { hostname, port } = new URL(forwarder);
  return TcpTransport.createFace(
    {},
    hostname.replace(/^\[|\]$/g, ""),
    Number(port),
  );
}

export async function consume(input: Input): Promise<object> {
  const face = await connect(input.forwarder);
  try {
    if (input.segmented) {
      return { content: hex(await fetchSegments(toName(input.name))) };
    }
    const interest = await makeInterest(input);
    if (input.key) await signPacket(interest, input);
    const verifier = input.key && await verifierOf(input.key);
    return { content: hex((await express(interest, { verifier })).content) };
  } finally {
    face.close();
  }
}

export async function produce(input: Input): Promise<object> {
  const prefix = toName(input.prefix);
  const segments = input.segments!.map(bytes);
  const verifier = await verifierOf(input.key!);

  async function answer(interest: Interest): Promise<Data | undefined> {
    const service = interest.name.at(prefix.length).text;
    const data = new Data(interest.name, Data.FreshnessPeriod(1000));
    // The library leaves this check to the application.
    await interest.validateParamsDigest();
    if (service === "signed") await verifier.verify(interest);
    let content = service === "plain" ? segments[0] : interest.appParameters;
    if (service === "segmented") {
      if (!data.name.at(-1).is(Segment)) {
        data.name = data.name.append(Segment, 0);
      }
      content = segments[data.name.at(-1).as(Segment)];
      data.finalBlockId = Segment.create(segments.length - 1);
    }
    return content && Object.assign(data, { content });
  }

  await connect(input.forwarder);
  serve(prefix, answer, { dataSigner: await signerOf(input), concurrency: 16 });
  return checkResponse(await invoke("rib/register", { name: prefix }));
}

export async function register(input: Input): Promise<object> {
  const face = await connect(input.forwarder);
  try {
    return checkResponse(
      await invoke("rib/register", {
        name: toName(input.prefix),
        flagChildInherit: input.childInherit,
        flagCapture: input.capture,
        origin: optional(input.origin, Number),
        cost: optional(input.cost, Number),
        expirationPeriod: optional(input.expirationPeriod, Number),
      }),
    );
  } finally {
    face.close();
  }
}

function checkResponse({ statusCode, statusText }: ControlResponse): object {
  if (statusCode !== 200) throw new Refused(`rib/register: ${statusCode} ${statusText}`);
  return {};
}
