// One run in a process of its own, so that nothing the page does can distort a figure.
import { join } from "node:path";
import { InputError } from "../input/mod.ts";
import { formatNumber } from "../reports/mod.ts";
import {
  argumentsOf,
  type EndEvent,
  formatChange,
  parseChange,
  type TrafficReport,
} from "../runs/mod.ts";
import { describeExit, Guard, signalGroup } from "../targets/mod.ts";
import { loadChangeSchema, type ScheduledChange } from "../traffic/mod.ts";
import type { RunRecord } from "./api.ts";
import { EVENTS_FILE, readEvents } from "./events_file.ts";
import { runPath, summarize } from "./history.ts";
import type { Plan } from "./plan.ts";

const KEPT_ERROR_TEXT = 2000;

/** How ndnspec is started on this machine. */
export interface Launcher {
  /** The program and the arguments that come before a command's own. */
  program: string[];
  /** The shell command that the user would type for these arguments. */
  commandLine(...words: string[]): string;
}

function summarizeTraffic({ client, server, fault }: TrafficReport): string {
  const { sent = 0, answered = 0 } = client?.total.counts ?? {};
  const counts = client
    ? `${formatNumber(answered)} of ${formatNumber(sent)} Interests answered`
    : `${formatNumber(server!.total.received)} Interests received`;
  return fault ? `${fault}; ${counts}` : counts;
}

async function tailOf(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<string> {
  let tail = "";
  for await (const text of stream.pipeThrough(new TextDecoderStream())) {
    tail = (tail + text).slice(-KEPT_ERROR_TEXT);
  }
  return tail.trim();
}

export class ChildRun {
  /** The final record. */
  readonly ended: Promise<RunRecord>;
  readonly #child: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  #isStopped = false;

  /** The plan's files must be there. Paths are relative to the current folder. */
  constructor(
    readonly record: RunRecord,
    private readonly plan: Plan,
    private readonly launcher: Launcher,
  ) {
    const out = runPath(record.id);
    const own = plan.kind === "traffic"
      ? ["--change", "-", "--json", join(out, "figures.json")]
      : ["--out", out];
    const [program, ...first] = launcher.program;
    const guard = new Guard();
    try {
      this.#child = new Deno.Command(program!, {
        args: [
          ...first,
          ...argumentsOf(plan.description),
          ...plan.flags,
          ...own,
          "--events",
          join(out, EVENTS_FILE),
        ],
        // The user's keys and log folder lie outside the console's folder.
        env: {
          NDN_CLIENT_PIB: `pib-sqlite3:${out}`,
          NDN_CLIENT_TPM: `tpm-file:${out}`,
          NDN_TRAFFIC_LOGFOLDER: "",
          NO_COLOR: "1",
        },
        stdin: "piped",
        stdout: "null",
        stderr: "piped",
        detached: true,
      }).spawn();
    } catch (error) {
      void guard.release();
      throw error;
    }
    this.#input = this.#child.stdin.getWriter();
    this.ended = this.#finish(guard);
  }

  /** A client first lets its pending Interests settle, so that its loss is that of a whole run. */
  async stop(): Promise<void> {
    const isGentle = !this.#isStopped && this.plan.description.kind === "traffic-client";
    this.#isStopped = true;
    if (isGentle) await this.#tell("stop");
    else this.interrupt();
  }

  /** As Ctrl-C does: the run still reports what it has, unless it is asked again later. */
  interrupt(): void {
    this.#isStopped = true;
    signalGroup(this.#child.pid, "SIGINT");
  }

  async change(text: string): Promise<void> {
    const { at, ...change } = parseChange(text);
    if (this.plan.kind !== "traffic" || at !== undefined) {
      throw new InputError("only traffic can be changed, and only at once");
    }
    const { error } = loadChangeSchema.safeParse(
      Object.fromEntries(text.split(",").map((part) => part.trim().split("="))),
    );
    if (error) throw new InputError(`${error.issues[0]!.path.join()}: ${error.issues[0]!.message}`);
    await this.#tell(formatChange(change));
  }

  async #tell(line: string): Promise<void> {
    await this.#input.write(new TextEncoder().encode(`${line}\n`)).catch(() => {
      throw new InputError("the run has ended");
    });
  }

  async #finish(guard: Guard): Promise<RunRecord> {
    await guard.watch(this.#child.pid);
    const [status, errors] = await Promise.all([this.#child.status, tailOf(this.#child.stderr)]);
    await this.#input.close().catch(() => {});
    await guard.release();

    const { end, command } = await this.#review();
    const record = { ...this.record, command };
    if (!end && this.#isStopped) {
      return { ...record, status: "stopped", summary: "It has no results." };
    }
    if (!end) {
      const exit = describeExit({ code: status.code, signal: status.signal ?? undefined });
      return {
        ...record,
        status: "error",
        summary: errors.replace(/^ndnspec: /, "") || `The run ${exit}.`,
      };
    }
    const { report } = end;
    const ended = {
      ...record,
      ..."kind" in report ? summarize(report) : { summary: summarizeTraffic(report) },
    };
    // A comparison of saved runs is incomplete if one of them is, and then it fails.
    const isCut = report.incomplete && (status.code > 2 || !("kind" in report));
    if (this.#isStopped || isCut) return { ...ended, status: "stopped" };
    if (status.code > 1) return { ...ended, status: "error", summary: errors || ended.summary };
    return { ...ended, status: status.code === 0 && end.success ? "passed" : "failed" };
  }

  /** The last event, and the command that repeats the run with all that the user did to it. */
  async #review(): Promise<{ end?: EndEvent; command: string }> {
    const changes: ScheduledChange[] = [];
    let end: EndEvent | undefined;
    let { description } = this.plan;
    for await (const { events } of readEvents(runPath(this.record.id, EVENTS_FILE))) {
      for (const event of events) {
        if (event.type === "start" && description.kind === "explore") {
          description = { ...description, seed: event.seed };
        }
        if (event.type === "end") end = event;
        if (event.type === "change" && !event.isScheduled) {
          changes.push({ at: event.elapsedMs, ...event.change });
        }
      }
    }
    if (end && "seed" in end.report && "file" in description) {
      const { seed, client } = end.report;
      const cut = (this.#isStopped || end.report.incomplete) && client &&
        { duration: Math.round(client.sendingMs) };
      description = { ...description, seed, changes, ...cut };
    }
    return {
      end,
      command: this.launcher.commandLine(...argumentsOf(description), ...this.plan.flags),
    };
  }
}
