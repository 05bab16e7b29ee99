// Times the validation of a certificate chain, fetched one by one and as a bundle.
import { setTimeout as sleep } from "node:timers/promises";
import { duration, InputError, integer } from "../../input/mod.ts";
import {
  CertBundleFetcher,
  DataStore,
  deriveCertBundleName,
  encodeCertBundle,
  SingleCertificateFetcher,
} from "../../ndn/bundle/mod.ts";
import { Consumer, Face, Producer } from "../../ndn/face/mod.ts";
import { ManagementClient, ProvisionedFaces } from "../../ndn/mgmt/mod.ts";
import { Data, Interest, Name } from "../../ndn/packet/mod.ts";
import {
  type CertificateFetcher,
  makeHierarchy,
  SecurityError,
  Validator,
} from "../../ndn/security/mod.ts";
import { localAddressOf } from "../../targets/mod.ts";
import type { Trial, TrialRunner, WorkloadContext, WorkloadKind } from "../kind.ts";
import { LINK_LIMIT } from "../limits.ts";

const MAX_ROUND_TRIP = 1000;
const WITHDRAWAL_TIME = 2000;
/** More than a certificate of the longest chain takes, or what a segment adds to its Content. */
const CERTIFICATE_SIZE = 1200;
/** A retransmission would hide a lost packet. The wait is too long for a busy machine to cause. */
const REQUESTS = { interestLifetime: 8000, retransmitInterval: 8000, retries: 0 };

const keys = {
  chain: integer(1, 25).describe(
    "The ECDSA P-256 certificates in a chain. One new chain is validated one by one, and " +
      "another by a bundle",
  ),
  roundTrip: duration.default(20).describe("The publisher delays each answer so long"),
  segmentSize: integer(100, 8000).default(4096).describe("The octets in a segment of the bundle"),
};

interface Settings {
  readonly chain: number;
  readonly roundTrip: number;
  readonly segmentSize: number;
}

interface Cost {
  readonly interests: number;
  readonly milliseconds: number;
}

/** A consumer at the forwarder, and a publisher at the far end of a slow link. */
class BundleTrialRunner implements TrialRunner {
  readonly #context: WorkloadContext;
  readonly #settings: Settings;
  readonly #faces: Face[] = [];
  readonly #provisioned: ProvisionedFaces | undefined;
  #consumer!: Consumer;
  #store = new DataStore();
  #interests = 0;
  #serial = 0;
  #management: ManagementClient | undefined;
  #failedWarmUp: Trial | undefined;

  constructor(context: WorkloadContext, settings: Settings) {
    this.#context = context;
    this.#settings = settings;
    const provisioner = context.instance?.provisioner;
    this.#provisioned = provisioner && new ProvisionedFaces(provisioner);
  }

  async open(): Promise<void> {
    const { prefix, signal } = this.#context;
    this.#consumer = new Consumer(await this.#connect());
    const publisher = await this.#connect();
    // Counted here, since with new keys every Interest has to cross the link.
    publisher.onPacket((packet) => this.#interests += packet instanceof Interest ? 1 : 0);
    new Producer(publisher).serve(prefix, async (interest) => {
      await sleep(this.#settings.roundTrip);
      return this.#store.find(interest);
    });
    if (this.#provisioned) {
      const faceId = this.#provisioned.idOf(publisher.transport);
      await this.#provisioned.provisioner.addRoute(faceId, prefix);
    } else {
      const { tryFetch } = new Consumer(publisher);
      this.#management = new ManagementClient(tryFetch);
      await new ManagementClient((interest) => tryFetch(interest, signal)).registerPrefix(prefix);
    }
    const warmUp = await this.trial();
    if (warmUp.failure) this.#failedWarmUp = warmUp;
  }

  async trial(): Promise<Trial> {
    if (this.#failedWarmUp) return this.#failedWarmUp;
    try {
      const single = await this.#validate(new SingleCertificateFetcher(this.#consumer, REQUESTS));
      const bundle = await this.#validate(new CertBundleFetcher(this.#consumer, REQUESTS));
      const seconds = (single.milliseconds + bundle.milliseconds) / 1000;
      const figures = {
        singleInterests: single.interests,
        singleValidationMs: single.milliseconds,
        bundleInterests: bundle.interests,
        bundleValidationMs: bundle.milliseconds,
        speedup: single.milliseconds / bundle.milliseconds,
        exchangesPerSecond: (single.interests + bundle.interests) / seconds,
      };
      return { figures, notes: [LINK_LIMIT] };
    } catch (error) {
      if (!(error instanceof SecurityError)) throw error;
      return {
        figures: {},
        failure: `A good packet was refused: ${error.message}`,
        symptom: "good packet refused",
      };
    }
  }

  async close(): Promise<void> {
    // Not every forwarder ends a route with its face. One that does not answer is found out later.
    const route = { name: this.#context.prefix };
    await this.#management?.command("rib/unregister", route, { lifetime: WITHDRAWAL_TIME })
      .catch(() => {});
    await this.#provisioned?.[Symbol.asyncDispose]();
    await Promise.all(this.#faces.map((face) => face.close()));
  }

  async #connect(): Promise<Face> {
    const { instance, signal } = this.#context;
    if (!instance) {
      throw new InputError("The procedure's needs ask for no forwarder, but it uses one");
    }
    const address = localAddressOf(instance);
    const face = this.#provisioned
      ? new Face(await this.#provisioned.open(address, { signal }))
      : await Face.connect(address.uri, { signal });
    this.#faces.push(face);
    return face;
  }

  /** Publishes a new chain in both forms, so that every cache is cold, and validates under it. */
  async #validate(fetcher: CertificateFetcher): Promise<Cost> {
    const { chain, segmentSize } = this.#settings;
    const root = Name.from(this.#context.prefix).append(String(this.#serial++));
    const { anchor, certificates, keys: [leafKey] } = makeHierarchy(root, chain);
    const leaf = certificates[0]!;
    const segments = encodeCertBundle(certificates, deriveCertBundleName(leaf.name), {
      segmentSize,
    });
    this.#store = new DataStore();
    for (const data of [...certificates.map(({ data }) => data), ...segments]) {
      this.#store.add(data);
    }

    const packet = new Data({ name: leaf.identity.append("data") }).sign(leafKey!);
    const validator = new Validator({ anchors: [anchor], fetcher });
    this.#interests = 0;
    const start = performance.now();
    await validator.validate(packet, { signal: this.#context.signal });
    return { interests: this.#interests, milliseconds: performance.now() - start };
  }
}

/** Interests sent and time taken to validate a packet, without a bundle and with one. */
export const bundle: WorkloadKind<typeof keys> = {
  keys,
  metrics: [
    "singleInterests",
    "singleValidationMs",
    "bundleInterests",
    "bundleValidationMs",
    "speedup",
    "exchangesPerSecond",
  ],
  prepare(settings, refuse) {
    if (settings.roundTrip > MAX_ROUND_TRIP) refuse("roundTrip", "the limit is 1s");
    return {
      needs: ["routes", "typed-components"],
      // Two chains, singly and as bundles.
      data: {
        octets: settings.segmentSize + CERTIFICATE_SIZE,
        packetsPerTrial: 2 * settings.chain *
          (1 + Math.ceil(CERTIFICATE_SIZE / settings.segmentSize)),
      },
      async open(context): Promise<TrialRunner> {
        const runner = new BundleTrialRunner(context, settings);
        try {
          await runner.open();
          return runner;
        } catch (error) {
          await runner.close();
          throw error;
        }
      },
    };
  },
};
