import { dirname, join } from "node:path";
import { messageOf } from "../input/mod.ts";
import { type Addresses, type InstanceResources, localAddressOf } from "./addresses.ts";
import { capabilitiesFor, type CapabilitySet } from "./capabilities.ts";
import type { CommandProvisioner } from "./control.ts";
import { Guard } from "./guard.ts";
import { type InterfaceConfig, Interfaces, type InterfaceTools } from "./interfaces/interfaces.ts";
import type { Neighbour, NeighbourKind } from "./interfaces/neighbour.ts";
import { type Ports, reservePorts } from "./ports.ts";
import { describeExit, ForwarderProcess, within } from "./process.ts";
import { awaitForwarding, awaitReady, fetchVersion, openSession } from "./ready.ts";
import type { Exit, ForwarderConfig, Instance, Target, TargetOptions } from "./target.ts";
import { TargetError } from "./target_error.ts";
import { readUsage } from "./usage.ts";

const DEFAULT_START_TIMEOUT = 30_000;
/** What a forwarder is given to exit when a case expects it to. */
export const EXIT_TIMEOUT = 10_000;

/** How to run one instance. */
export interface LaunchPlan {
  command: string[];
  env?: Record<string, string>;
  /** Files to write first, by their path within the folder. */
  files?: Record<string, string>;
  /** Its addresses, or a way to read them from the first line that it prints. */
  addresses: Addresses | ((firstLine: string) => Addresses);
  /** For a forwarder with commands of its own. */
  provisioner?(process: ForwarderProcess): CommandProvisioner;
}

/** How to run a kind of forwarder. */
export interface ForwarderLauncher {
  name: string;
  capabilities: CapabilitySet;
  /** Milliseconds between SIGTERM and SIGKILL. */
  grace: number;
  startTimeout?: number;
  /** Known beforehand, or else asked of the first instance. */
  version?: string;
  /** The process is only a front for the forwarder, so its usage would mislead. */
  isWrapped?: boolean;
  interfaceTools?: InterfaceTools;
  /** It is asked again, with the same resources, for the files of each reload. */
  plan(resources: InstanceResources, config: ForwarderConfig): LaunchPlan | Promise<LaunchPlan>;
  stopCommand?(resources: InstanceResources): string[] | undefined;
}

/** What can be done to a private forwarder while it runs. */
export interface Controls {
  /** Writes its files anew with these changes, and sends it SIGHUP. */
  reload(changes: ForwarderConfig): Promise<void>;
  /**
   * Runs its command once more, with the same folder, socket and ports, and ends that process when it
   * is ready, or has not exited in time. Tells how it ended if it did so by itself.
   */
  startAgain(until: "ready" | "exit"): Promise<EarlyExit | undefined>;
  changeInterface(name: string, config: InterfaceConfig): Promise<void>;
  addNeighbour(name: string, kind: NeighbourKind, group?: string): Neighbour;
}

/** They are no part of the public type, so that they can change. */
export function controlsOf(instance: Instance & { controls?: Controls }): Controls {
  if (!instance.controls) throw new RangeError("this forwarder was not started by ndnspec");
  return instance.controls;
}

/** The forwarder ended before it was ready. It is the `cause` of the `TargetError`. */
export class EarlyExit extends Error {
  /** `log` is all that is kept, since a stack trace can push the cause out of the last lines. */
  constructor(readonly exit: Exit, readonly log: string) {
    super(`it ${describeExit(exit)} before it was ready`);
  }
}

/** One run of a plan's command. */
interface Launch {
  process: ForwarderProcess;
  provisioner?: CommandProvisioner;
  /** Rejects with an `EarlyExit` if the process ends first. */
  ready(): Promise<Addresses>;
  stop(): Promise<void>;
}

/** A socket's path has room for about 100 octets, and goes into URIs and configurations as is. */
function makeFolder(): string {
  const preferred = Deno.env.get("TMPDIR") ?? "";
  const dir = /^\/[\w./-]{0,64}$/.test(preferred) ? preferred : "/tmp";
  return Deno.makeTempDirSync({ dir, prefix: "ndnspec-" });
}

async function writeFiles(folder: string, files: Record<string, string>): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    await Deno.mkdir(dirname(path), { recursive: true });
    // A forwarder that runs may read it at any moment.
    await Deno.writeTextFile(`${path}.new`, content);
    await Deno.rename(`${path}.new`, path);
  }
}

/** A forwarder of which we start as many instances as are wanted, each in its own folder. */
export class PrivateTarget implements Target {
  readonly isPrivate = true;
  readonly name: string;
  private version?: string;
  private readonly startTimeout: number;

  constructor(
    readonly spec: string,
    private readonly launcher: ForwarderLauncher,
    private readonly options: TargetOptions = {},
  ) {
    this.name = launcher.name;
    this.version = launcher.version;
    this.startTimeout = options.startTimeout ?? launcher.startTimeout ?? DEFAULT_START_TIMEOUT;
  }

  lacks(capability: string): string | undefined {
    return this.launcher.capabilities.lacks(capability);
  }

  async start(config: ForwarderConfig = {}): Promise<Instance> {
    let ports: Ports | undefined;
    let guard: Guard | undefined;
    let launch: Launch | undefined;
    let interfaces: Interfaces | undefined;
    let stopped: Promise<void> | undefined;
    const clearUp = async (): Promise<void> => {
      await launch?.stop();
      await interfaces?.[Symbol.asyncDispose]();
      await guard?.release();
      ports?.release();
    };
    const stop = (): Promise<void> => stopped ??= clearUp();

    try {
      const reason = capabilitiesFor(config).map((need) => this.lacks(need)).find(Boolean);
      if (reason) throw new Error(reason);
      ports = await reservePorts();
      const folder = makeFolder();
      const { port, wsPort } = ports;
      const resources = { folder, socket: join(folder, "fw.sock"), port, wsPort };
      guard = new Guard({ folder, stopCommand: this.launcher.stopCommand?.(resources) });
      const plan = await this.launcher.plan(resources, config);
      await writeFiles(folder, plan.files ?? {});
      interfaces = config.interfaces && await Interfaces.open(this.launcher.interfaceTools!, port);
      const command = [...interfaces?.prefix(config.interfaces!) ?? [], ...plan.command];
      launch = this.launch({ ...plan, command }, folder, guard);
      const { process, provisioner } = launch;
      const addresses = await launch.ready();
      const reachable = interfaces ? { endpoints: { unix: addresses.endpoints.unix } } : addresses;
      const controls = this.makeControls(process.pid, resources, config, interfaces);
      return Object.assign(this.describe(process, reachable, stop), { controls, provisioner });
    } catch (error) {
      await stop();
      const cause = `cannot start ${this.spec}: ${messageOf(error)}`;
      throw Object.assign(new TargetError(cause, launch?.process.log.lines()), { cause: error });
    }
  }

  private makeControls(
    pid: number,
    resources: InstanceResources,
    config: ForwarderConfig,
    interfaces: Interfaces | undefined,
  ): Controls {
    function ownInterfaces(): Interfaces {
      if (!interfaces) throw new RangeError("the forwarder has no interfaces");
      return interfaces;
    }

    return {
      reload: async (changes) => {
        const { files = {} } = await this.launcher.plan(resources, { ...config, ...changes });
        await writeFiles(resources.folder, files);
        Deno.kill(pid, "SIGHUP");
      },
      startAgain: (until) => this.startAgain(resources, config, until),
      changeInterface: (name, change) => ownInterfaces().change(pid, name, change),
      addNeighbour: (...args) => ownInterfaces().addNeighbour(...args),
    };
  }

  private async startAgain(
    resources: InstanceResources,
    config: ForwarderConfig,
    until: "ready" | "exit",
  ): Promise<EarlyExit | undefined> {
    const plan = await this.launcher.plan(resources, config);
    const guard = new Guard();
    let launch: Launch | undefined;
    try {
      launch = this.launch(plan, resources.folder, guard);
      if (until === "ready") return void await launch.ready();
      const { process } = launch;
      const exit = await within(EXIT_TIMEOUT, process.exited);
      return exit && new EarlyExit(exit, process.log.lines(Infinity));
    } catch (error) {
      if (error instanceof EarlyExit) return error;
      throw error;
    } finally {
      await launch?.stop();
      await guard.release();
    }
  }

  private launch(plan: LaunchPlan, folder: string, guard: Guard): Launch {
    const process = new ForwarderProcess(plan.command, { cwd: folder, env: plan.env }, guard);
    const provisioner = plan.provisioner?.(process);
    return {
      process,
      provisioner,
      ready: () => this.awaitStart(process, plan, provisioner),
      stop: async () => {
        await process.stop(this.launcher.grace);
        await provisioner?.closed;
      },
    };
  }

  private async awaitStart(
    process: ForwarderProcess,
    plan: LaunchPlan,
    provisioner: CommandProvisioner | undefined,
  ): Promise<Addresses> {
    const giveUp = new AbortController();
    const progress = { obstacle: "it printed nothing" };
    const becomeReady = async (): Promise<Addresses> => {
      const addresses = typeof plan.addresses === "function"
        ? plan.addresses(await process.nextLine())
        : plan.addresses;
      const address = localAddressOf(addresses);
      const { uri } = address;
      const onObstacle = (obstacle: string): void => void (progress.obstacle = obstacle);
      if (provisioner) {
        await awaitForwarding(address, provisioner, giveUp.signal, onObstacle);
        return addresses;
      }
      await awaitReady(uri, giveUp.signal, onObstacle);
      if (this.version === undefined) {
        await using session = await openSession(uri, giveUp.signal);
        this.version = await fetchVersion(session.client) ?? "unknown";
      }
      return addresses;
    };
    const early = process.exited.then((exit) => new EarlyExit(exit, process.log.lines(Infinity)));
    try {
      const outcome = await within(this.startTimeout, Promise.race([becomeReady(), early]));
      if (outcome instanceof EarlyExit) throw outcome;
      if (outcome) return outcome;
      const seconds = this.startTimeout / 1000;
      throw new Error(`it was not ready after ${seconds} s: ${progress.obstacle}`);
    } finally {
      giveUp.abort();
    }
  }

  private describe(
    process: ForwarderProcess,
    addresses: Addresses,
    stop: () => Promise<void>,
  ): Instance {
    const isMeasurable = (): boolean => process.isRunning && !this.launcher.isWrapped;
    return {
      ...addresses,
      version: this.version ?? "unknown",
      pid: process.pid,
      exited: process.exited,
      logTail: () => process.log.lines(this.options.logLevel ? Infinity : undefined),
      usage: () => isMeasurable() ? readUsage(process.pid) : Promise.resolve(undefined),
      stop,
    };
  }
}
