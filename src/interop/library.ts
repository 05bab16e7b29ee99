import { didYouMean } from "../input/mod.ts";
import {
  type Answer,
  CHOICES,
  type Implementation,
  type Judgement,
  judgeNoOutput,
  ownStack,
  placed,
  type VectorFields,
} from "../vectors/mod.ts";
import type { DriverDefinition } from "./definition.ts";
import { DriverProcess } from "./driver_process.ts";
import { checkReadiness, type Launch } from "./install.ts";

/** What a driver may offer beside the operations and features of the vectors. */
export const EXCHANGE_SUPPORT = [
  "consume",
  "produce",
  "register",
  "issue",
  "consume-validated",
  "send-nack",
  "receive-nack",
  "return-pit-token",
];

/** A producer that serves until it is stopped. */
export interface RunningProducer {
  /** The answer to `produce`. */
  readonly started: Answer;
  /** Why it no longer runs, if it does not. */
  loss(): Promise<Answer & { type: "lost" } | undefined>;
  stop(): Promise<void>;
}

/** An NDN library that takes part in a run. */
export interface Library extends Implementation {
  readonly name: string;
  readonly version: string;
  /** Starts a producer beside the requests that `ask` sends. */
  produce(input: VectorFields): Promise<RunningProducer>;
  stop(): Promise<void>;
}

/** Why a library takes no part. */
export interface Unavailable {
  readonly verdict: "skip" | "error";
  readonly reason: string;
  readonly log?: string;
}

/** Judges an answer that is no output, in a case where two libraries could be at fault. */
export function blame(
  { name }: Library,
  answer: Answer & { message: string },
  input: VectorFields,
  doing: string,
): Judgement {
  const judgement = judgeNoOutput(answer, input, doing);
  if (judgement.verdict === "skip") return judgement;
  return placed(name, { ...judgement, reason: `${name}: ${judgement.reason}` });
}

/** Starting may load a whole runtime, however short the time for an answer is. */
const START_TIMEOUT = 30_000;

/** After this many hangs in a row an operation is given up, or a run could take hours. */
const MAX_HANGS = 3;

async function start(launch: Launch, timeout: number): Promise<[DriverProcess, Answer]> {
  const process = new DriverProcess(launch);
  return [process, await process.request("hello", {}, Math.max(timeout, START_TIMEOUT))];
}

/** A library behind a driver, which is started again whenever it has ended. */
class DrivenLibrary implements Library {
  readonly name: string;
  readonly #hangs = new Map<string, number>();
  #isStopped = false;
  /** Whether the last answer told of the end of the process. */
  #isLossTold = false;

  constructor(
    private readonly driver: DriverDefinition,
    private readonly launch: Launch,
    private process: DriverProcess,
    readonly version: string,
    readonly supports: ReadonlySet<string>,
  ) {
    this.name = driver.name;
  }

  async ask(operation: string, input: VectorFields): Promise<Answer> {
    const hangs = this.#hangs.get(operation) ?? 0;
    if (hangs >= MAX_HANGS) {
      const message = `the driver hung ${hangs} times in a row on ${operation}`;
      return { type: "lost", message, hung: true };
    }
    if (!this.process.isAlive && !this.#isLossTold) {
      this.#isLossTold = true;
      const loss = await this.process.loss();
      return { ...loss, message: `after its last answer, ${loss.message}` };
    }
    if (!this.process.isAlive && !this.#isStopped) {
      await this.process.stop();
      [this.process] = await start(this.launch, this.driver.timeout);
    }
    const answer = await this.process.request(operation, input, this.driver.timeout);
    this.#isLossTold = answer.type === "lost";
    this.#hangs.set(operation, this.process.hung ? hangs + 1 : 0);
    return answer;
  }

  async produce(input: VectorFields): Promise<RunningProducer> {
    const [process] = await start(this.launch, this.driver.timeout);
    return {
      started: await process.request("produce", input, this.driver.timeout),
      loss: () => process.isAlive ? Promise.resolve(undefined) : process.loss(),
      stop: () => process.stop(),
    };
  }

  stop(): Promise<void> {
    this.#isStopped = true;
    return this.process.stop();
  }
}

/** What is wrong with the words of a hello. A misspelt one would skip its cases unnoticed. */
function faultOfSupport(offered: readonly string[]): string | undefined {
  const words = ["hello", ...ownStack.supports, ...CHOICES, ...EXCHANGE_SUPPORT];
  const unknown = offered.find((word) => !words.includes(word));
  if (unknown === undefined) return offered.length === 0 ? "it supports nothing" : undefined;
  return `its hello has the unknown word ${JSON.stringify(unknown)}${didYouMean(unknown, words)}`;
}

/** Starts a driver that has been installed, and asks what it supports. */
export async function openLibrary(driver: DriverDefinition): Promise<Library | Unavailable> {
  const readiness = await checkReadiness(driver);
  if (readiness.state !== "ready") {
    const { state, reason, log } = readiness;
    return { verdict: state === "missing" ? "skip" : "error", reason, log };
  }
  const [process, hello] = await start(readiness.launch, driver.timeout);
  const { version, supports } = hello.type === "output" ? hello.output : {} as VectorFields;
  let cause: string | undefined = hello.type === "lost"
    ? hello.message
    : "its hello lacks version or supports";
  if (typeof version === "string" && Array.isArray(supports)) {
    const offered = supports.map(String);
    cause = faultOfSupport(offered);
    if (!cause) {
      return new DrivenLibrary(driver, readiness.launch, process, version, new Set(offered));
    }
  }
  await process.stop();
  const reason = `the ${driver.name} driver did not start: ${cause}`;
  return { verdict: "error", reason, log: hello.type === "lost" ? hello.log : undefined };
}
