import { flag, hexBytes, text, z } from "../input/mod.ts";
import { SingleCertificateFetcher } from "../ndn/bundle/mod.ts";
import { Consumer, Face, FetchError, Producer } from "../ndn/face/mod.ts";
import { Nack, NackReason } from "../ndn/lp/mod.ts";
import { ManagementClient, RouteFlag } from "../ndn/mgmt/mod.ts";
import { Data, Interest, Name, Segment, ValidityPeriod } from "../ndn/packet/mod.ts";
import { Certificate, issueCertificate, SecurityError, Validator } from "../ndn/security/mod.ts";
import {
  type Answer,
  keySchema,
  ownStack,
  parseFields,
  signerOf,
  toFields,
  type VectorFields,
  verifierOf,
} from "../vectors/mod.ts";
import { VERSION } from "../version.ts";
import { OWN_NAME } from "./definition.ts";
import { EXCHANGE_SUPPORT, type Library, type RunningProducer } from "./library.ts";

const consumeSchema = z.object({
  forwarder: text,
  name: text,
  segmented: flag.optional(),
  applicationParameters: hexBytes.optional(),
  key: keySchema.optional(),
  keyName: text.optional(),
  signatureNonce: hexBytes.optional(),
});

const produceSchema = z.object({
  forwarder: text,
  prefix: text,
  segments: z.array(hexBytes),
  key: keySchema,
  keyName: text,
});

const number = z.coerce.number();

const registerSchema = z.object({
  forwarder: text,
  prefix: text,
  childInherit: flag,
  capture: flag,
  origin: number.optional(),
  cost: number.optional(),
  expirationPeriod: number.optional(),
});

const issueSchema = z.object({
  request: hexBytes,
  key: keySchema,
  keyName: text,
  issuerId: text,
  notBefore: number,
  notAfter: number,
});

const validatedSchema = z.object({ forwarder: text, anchor: hexBytes, names: z.array(text) });

async function register(input: VectorFields): Promise<object> {
  const { forwarder, prefix, childInherit, capture, ...route } = parseFields(input, registerSchema);
  const flags = (childInherit ? RouteFlag.ChildInherit : 0) | (capture ? RouteFlag.Capture : 0);
  await using face = await Face.connect(forwarder);
  const management = new ManagementClient(new Consumer(face).tryFetch);
  await management.apply("rib/register", { name: prefix, flags, ...route });
  return {};
}

function issue(input: VectorFields): object {
  const { request, key, keyName, issuerId, notBefore, notAfter } = parseFields(input, issueSchema);
  const { keyName: name, publicKey } = Certificate.decode(request);
  const options = { issuerId, validity: new ValidityPeriod(notBefore * 1000, notAfter * 1000) };
  return { wire: issueCertificate({ name, publicKey }, signerOf(key, keyName), options).encode() };
}

async function consumeValidated(input: VectorFields): Promise<object> {
  const { forwarder, anchor, names } = parseFields(input, validatedSchema);
  await using face = await Face.connect(forwarder);
  const consumer = new Consumer(face);
  const fetcher = new SingleCertificateFetcher(consumer);
  const validator = new Validator({ anchors: [Certificate.decode(anchor)], fetcher });
  const accepted: boolean[] = [];
  for (const name of names) {
    const data = await consumer.fetch(name);
    accepted.push(
      await validator.validate(data).then(() => true, (error) => {
        if (error instanceof SecurityError) return false;
        throw error;
      }),
    );
  }
  return { accepted };
}

async function consume(input: VectorFields): Promise<object> {
  const { forwarder, segmented, key, keyName, ...given } = parseFields(input, consumeSchema);
  await using face = await Face.connect(forwarder);
  const consumer = new Consumer(face);
  if (segmented) return { content: await consumer.fetchObject(given.name) };
  const interest = new Interest(given);
  if (key) interest.sign(signerOf(key, keyName), { nonce: given.signatureNonce });
  const outcome = await consumer.express(interest, { retries: 0 });
  if (outcome.kind === "nack") return { nackReason: outcome.nack.reason };
  if (outcome.kind === "timeout") throw new FetchError("unanswered", interest.name, "timeout");
  if (key && !verifierOf(key).verify(outcome.data)) {
    throw new FetchError("unverified", interest.name, "the signature does not hold");
  }
  return { content: outcome.data.content };
}

async function serve(face: Face, input: VectorFields): Promise<object> {
  const { prefix, segments, key, keyName } = parseFields(input, produceSchema);
  const [signer, verifier] = [signerOf(key, keyName), verifierOf(key)];
  const producer = new Producer(face, { signer });
  const under = (service: string): Name => Name.from(prefix).append(service);
  producer.serve(under("plain"), () => segments[0]);
  producer.serve(under("parameterised"), (interest) => interest.applicationParameters);
  producer.serve(
    under("signed"),
    (interest) => verifier.verify(interest) ? interest.applicationParameters : undefined,
  );
  producer.serve(under("nack"), (interest) => new Nack(interest, NackReason.Congestion));
  producer.serve(under("segmented"), (interest) => {
    const number = Segment.read(interest.name.at(-1));
    const name = number === undefined ? interest.name.append(Segment.create(0)) : interest.name;
    const content = segments[Number(number ?? 0)];
    const finalBlockId = Segment.create(segments.length - 1);
    return content && new Data({ name, content, finalBlockId, freshnessPeriod: 1000 }).sign(signer);
  });
  await new ManagementClient(new Consumer(face).tryFetch).registerPrefix(prefix);
  return {};
}

/** As in a driver, whatever the library throws during an exchange is its refusal. */
function attempt(work: Promise<object>): Promise<Answer> {
  return work.then(
    (output) => ({ type: "output", output: toFields(output) }),
    (error) => ({ type: "refused", message: (error as Error).message }),
  );
}

async function produce(input: VectorFields): Promise<RunningProducer> {
  const connecting = Face.connect(String(input.forwarder));
  return {
    started: await attempt(connecting.then((face) => serve(face, input))),
    loss: () => Promise.resolve(undefined),
    stop: () => connecting.then((face) => face.close(), () => {}),
  };
}

const OPERATIONS = new Map<string, (input: VectorFields) => object | Promise<object>>([
  ["consume", consume],
  ["consume-validated", consumeValidated],
  ["register", register],
  ["issue", issue],
]);

/** Our own stack, asked the same questions as any driver. */
export const ownLibrary: Library = {
  name: OWN_NAME,
  isOwn: true,
  version: VERSION,
  supports: new Set([...ownStack.supports, ...EXCHANGE_SUPPORT]),
  ask(operation, input) {
    const run = OPERATIONS.get(operation);
    return run ? attempt(Promise.resolve(input).then(run)) : ownStack.ask(operation, input);
  },
  produce,
  stop: () => Promise.resolve(),
};
