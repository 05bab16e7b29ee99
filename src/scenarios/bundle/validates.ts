// The `validates` step: one face fetches a signed packet and its chain from another.
import { CertBundleFetcher, SingleCertificateFetcher } from "../../ndn/bundle/mod.ts";
import type { Consumer } from "../../ndn/face/mod.ts";
import { Nack } from "../../ndn/lp/mod.ts";
import type { Interest } from "../../ndn/packet/mod.ts";
import { type Hierarchy, makeHierarchy, SecurityError, Validator } from "../../ndn/security/mod.ts";
import { DecodeError } from "../../ndn/tlv/mod.ts";
import { Mismatch } from "../fixture/outcomes.ts";
import type { Fixture } from "../fixture/fixture.ts";
import type { Verb } from "../steps/verb.ts";
import { BundleExchange } from "./exchange.ts";
import { BundlePublication } from "./publication.ts";
import { settingsSchema, type ValidatesSettings } from "./settings.ts";

/** Where a case loses no packet, a retransmission would only hide one that the forwarder lost. */
const LONG_TIMEOUTS = { interestLifetime: 5000, retransmitInterval: 4000, retries: 0 };
const STEP_TIMEOUT = 30_000;
const CERTIFICATE_SIZE = 300;
const WAIT_SLICE = 100;
const VALID = "the packet is valid";
const FORGED = "the packet is refused as bad-signature";

/** What the steps of one case share, so that a later one can meet a warm cache. */
const memories = new WeakMap<Fixture, { steps: number; hierarchies: Map<number, Hierarchy> }>();

/** Fetches the signed packet and validates it. Gives the outcome in words. */
async function fetchAndValidate(
  consumer: Consumer,
  request: Interest,
  { anchor, certificates }: Hierarchy,
  settings: ValidatesSettings,
): Promise<string> {
  const { directFetch, normalFetch } = settings.fetcher;
  const fallback = new SingleCertificateFetcher(consumer, {
    ...LONG_TIMEOUTS,
    directFetch,
    normalFetch,
  });
  const fetcher = new CertBundleFetcher(consumer, {
    ...LONG_TIMEOUTS,
    ...settings.fetcher,
    fallback,
  });
  const validator = new Validator({ anchors: [anchor], fetcher, timeout: Infinity });
  for (const known of certificates.toReversed().slice(0, settings.known)) {
    await validator.validate(known);
  }

  const once = { retries: 0, timeout: LONG_TIMEOUTS.retransmitInterval };
  const outcome = await consumer.express(request, once);
  if (outcome.kind !== "data") return `the signed packet does not come (${outcome.kind})`;
  try {
    if (settings.metadata) fetcher.addMetadata(outcome.data);
    await validator.validate(outcome.data, { incomingFaceId: outcome.link.get("incomingFaceId") });
    return VALID;
  } catch (error) {
    // A fetcher that broke, as on a closed face, has refused nothing.
    if (error instanceof SecurityError && error.code === "no-certificate" && error.cause) {
      throw error.cause;
    }
    if (!(error instanceof SecurityError || error instanceof DecodeError)) throw error;
    return `the packet is refused as ${error.code}`;
  }
}

/**
 * Ends early if the forwarder dies or the run is called off. It waits in slices, so that a stall of
 * the harness, which runs out the fetcher's timers, makes the run late.
 */
async function awaitOnStage(fixture: Fixture, work: Promise<string>): Promise<string> {
  let isOver = false;
  const end = (): void => {
    isOver = true;
    fixture.watch.notify();
  };
  work.then(end, end);
  for (let waited = 0; waited < STEP_TIMEOUT; waited += WAIT_SLICE) {
    if (await fixture.wait(WAIT_SLICE, () => isOver)) return work;
  }
  return "the validation does not end";
}

function expectSame(reason: string, expected: string, actual: string): void {
  if (expected !== actual) throw new Mismatch(reason, expected, actual);
}

function listOf(labels: Iterable<string>): string {
  return [...new Set(labels)].sort().join(", ") || "nothing";
}

export const validates: Verb<ValidatesSettings> = {
  faces: "one",
  schema: settingsSchema.describe(
    "Fetches a signed Data, and validates it with its chain of certificates",
  ),
  addPrerequisites({ nacks, fetcher, chain }, prerequisites): void {
    const { retransmitInterval, retries } = { ...LONG_TIMEOUTS, ...fetcher };
    prerequisites.timer(`${retransmitInterval * (retries + 1)}`);
    // The signed packet and its chain, as a bundle or one by one.
    prerequisites.caches(CERTIFICATE_SIZE, chain + 1);
    prerequisites.need("typed-components");
    if (nacks) prerequisites.need("nack");
    if (fetcher.directFetch) prerequisites.need("local-fields");
  },
  async run(fixture, [near], settings): Promise<void> {
    const far = fixture.faces.get(settings.from)!;
    if (!near.socket || !far.socket || near === far) {
      throw new RangeError("validates needs two different faces, both connected");
    }
    const memory = memories.getOrInsert(fixture, { steps: 0, hierarchies: new Map() });
    const hierarchy = memory.hierarchies.getOrInsertComputed(
      settings.chain,
      (length) => makeHierarchy(fixture.scope.name("/site"), length, "ed25519"),
    );
    const publication = new BundlePublication(settings, hierarchy, ++memory.steps);

    await fixture.settle();
    await using exchange = new BundleExchange(fixture, near, far, publication, settings);
    const work = fetchAndValidate(exchange.consumer, publication.request, hierarchy, settings);
    const outcome = await awaitOnStage(fixture, work);
    await fixture.settle();

    for (const face of [near, far]) fixture.checkSilent(face);
    expectSame("Validation ended otherwise.", settings.forgedData ? FORGED : VALID, outcome);
    expectSame(
      "Other Interests reached the publisher.",
      `${far.name} is asked for ${listOf(settings.reaches)}`,
      `${far.name} is asked for ${listOf(exchange.reached)}`,
    );
    const nacks = exchange.answers.filter(({ packet }) => packet instanceof Nack).length;
    expectSame(
      "The number of Nacks differs.",
      `${near.name} gets ${settings.nacks ?? nacks}`,
      `${near.name} gets ${nacks}`,
    );
  },
};
