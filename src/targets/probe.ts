import {
  type CommandParameters,
  CsFlag,
  type DatasetName,
  FaceFlag,
  ManagementError,
} from "../ndn/mgmt/mod.ts";
import { Interest, type NameLike } from "../ndn/packet/mod.ts";
import { type CapabilitySet, STRATEGIES } from "./capabilities.ts";
import { CaptureRoutes } from "./capture_routes.ts";
import { cameLater, denyLaterFeatures } from "./nfd_releases.ts";
import { fetchVersion, scratchName, type Session, tryRegistration } from "./ready.ts";

/** For each module, its dataset and a command that changes nothing. */
const MODULES: Record<string, [DatasetName, string?, CommandParameters?]> = {
  "mgmt:faces": ["faces/list", "faces/update", {}],
  "mgmt:fib": ["fib/list", "fib/remove-nexthop", { name: scratchName() }],
  "mgmt:strategy-choice": ["strategy-choice/list", "strategy-choice/unset", {
    name: scratchName(),
  }],
  "mgmt:cs": ["cs/info", "cs/config", {}],
  "mgmt:status": ["status/general"],
};

/** What every NFD has, and no harmless request would show. */
const IMPLIED_BY_NFD = ["nfd-behaviour", "mgmt:events", "congestion-marks", "prefix-announcement"];

/** 0.7.1, or year and month as since 22.02. It may go on as `git describe` does. */
const NFD_VERSION = /^(0\.7\.1|\d\d\.(0[1-9]|1[0-2]))(?!\d)/;

const AS_IS = { upToDate: false };

/** Runs the checks of one forwarder, and notes each outcome in its capabilities. */
class Prober {
  constructor(private readonly session: Session, private readonly found: CapabilitySet) {}

  async run(): Promise<string | undefined> {
    const { client } = this.session;
    const [version] = await Promise.all([
      fetchVersion(client),
      ...Object.entries(MODULES).map(([capability, requests]) =>
        this.check([capability], () => this.mayUse(...requests), "it refuses our commands")
      ),
      this.check(["mgmt:rib"], () => tryRegistration(client)),
      this.check(["cache"], () => this.isCaching(), "its cache is switched off"),
      ...STRATEGIES.map((name) =>
        this.check([`strategy:${name}`], () => this.withStrategy(name, scratchName()))
      ),
    ]);
    await this.check(IMPLIED_BY_NFD, () => this.isNfd(version), "nothing shows that it is NFD");
    // An NFD that swallows Nacks or tokens is at fault, and must not be spared their cases.
    const isNfd = !this.found.lacks("nfd-behaviour");
    await this.check(
      ["nack"],
      async () => isNfd && !this.found.lacks("strategy:best-route") || await this.sendsNack(),
      "an Interest with no route drew no Nack",
    );
    await this.check(
      ["pit-token"],
      async () => isNfd || await this.returnsPitToken(),
      "it returned no PitToken",
    );
    // The answer would have an IncomingFaceId that we cannot read, and so would all after it.
    if (!isNfd || !cameLater("local-fields", version)) {
      await this.check(["local-fields"], () => this.enablesLocalFields(), "they stay switched off");
    }
    if (isNfd) denyLaterFeatures(this.found, version);
    return version;
  }

  /** The capabilities are there unless the test gives false, or is refused or not answered. */
  private async check(
    capabilities: string[],
    test: () => Promise<unknown>,
    whyNot: string = "",
  ): Promise<void> {
    try {
      if (await test() !== false) return this.found.add(...capabilities);
    } catch (error) {
      if (!(error instanceof ManagementError)) throw error;
      // A module that answers wrongly is there, and its cases are to say what is wrong.
      if (error.code === "bad-answer") return this.found.add(...capabilities);
      whyNot = error.message;
    }
    for (const capability of capabilities) {
      this.found.deny([capability], `the attached forwarder lacks ${capability}: ${whyNot}`);
    }
  }

  /** A forwarder that rightly refuses strangers must not fail the cases that command it. */
  private async mayUse(
    dataset: DatasetName,
    command?: string,
    parameters?: CommandParameters,
  ): Promise<boolean> {
    await this.session.client.dataset(dataset, AS_IS);
    if (command === undefined) return true;
    const { statusCode } = await this.session.client.command(command, parameters);
    return statusCode !== 401 && statusCode !== 403;
  }

  private async isCaching(): Promise<boolean> {
    const [info] = await this.session.client.dataset("cs/info");
    const both = CsFlag.EnableAdmit | CsFlag.EnableServe;
    return info !== undefined && info.capacity > 0 && (Number(info.flags) & both) === both;
  }

  private async isNfd(version: string = ""): Promise<boolean> {
    if (!NFD_VERSION.test(version)) return false;
    const faces = await this.session.client.dataset("faces/list", AS_IS);
    return faces.some(({ uri }) => uri === "contentstore://");
  }

  private async returnsPitToken(): Promise<boolean> {
    // Six octets, because ndnd 1.5.3 panics at any other length.
    const pitToken = crypto.getRandomValues(new Uint8Array(6));
    const name = "/localhost/nfd/fib/list";
    const interest = new Interest({ name, canBePrefix: true, mustBeFresh: true });
    const options = { fields: { pitToken }, retries: 0 };
    const outcome = await this.session.consumer.express(interest, options);
    return outcome.kind === "data" && outcome.link.get("pitToken") !== undefined;
  }

  private async enablesLocalFields(): Promise<boolean> {
    const bit = FaceFlag.LocalFieldsEnabled;
    const applied = await this.session.client.apply("faces/update", { flags: bit, mask: bit });
    return (Number(applied.flags ?? 0) & bit) !== 0;
  }

  private async withStrategy<T>(
    strategyName: string,
    name: NameLike,
    action?: () => Promise<T>,
  ): Promise<T | undefined> {
    const strategy = `/localhost/nfd/strategy/${strategyName}`;
    await this.session.client.apply("strategy-choice/set", { name, strategy });
    try {
      return await action?.();
    } finally {
      // Unlike a route, a strategy choice would outlive our face.
      await this.session.client.command("strategy-choice/unset", { name });
    }
  }

  /** Under best-route, an Interest with no route earns a Nack. */
  private async sendsNack(): Promise<boolean> {
    await using routes = new CaptureRoutes(this.session.client, !this.found.lacks("mgmt:fib"));
    await routes.install();
    const interest = new Interest({ name: scratchName(), lifetime: 1000 });
    const outcome = await this.withStrategy(
      "best-route",
      interest.name,
      () => this.session.consumer.express(interest, { retries: 0 }),
    );
    return outcome?.kind === "nack";
  }
}

/** Finds out what a running forwarder can do, without disturbing it. Gives its version. */
export function probe(session: Session, found: CapabilitySet): Promise<string | undefined> {
  return new Prober(session, found).run();
}
