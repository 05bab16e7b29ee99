// The commands by which a target file makes faces and routes.
import { messageOf, text, z } from "../input/mod.ts";
import { parseFaceUri } from "../ndn/face/mod.ts";
import { ManagementError, type Provisioner } from "../ndn/mgmt/mod.ts";
import type { Uint64 } from "../ndn/tlv/mod.ts";
import { CommandShell } from "./command_shell.ts";
import { describeExit, type ForwarderProcess, within } from "./process.ts";

const COMMAND_TIMEOUT = 5000;
/** The shell's exit codes for a program that cannot be run, or is not there. */
const CANNOT_RUN = [126, 127];
/** Characters of a command's output that an error quotes. */
const LONGEST_QUOTE = 400;

/** One of a forwarder's own commands. */
export interface OwnCommand {
  /** A program and its arguments. */
  run?: string[];
  /** Or a line for the forwarder's standard input, which it answers on its standard output. */
  input?: string;
  /** A regular expression that the output must match. Of `createFace`, the groups `faceId` and `port` count. */
  expect?: string;
}

/** A forwarder's own commands. */
export interface Control {
  createFace: OwnCommand;
  destroyFace: OwnCommand;
  addRoute: OwnCommand;
  removeRoute?: OwnCommand;
  setStrategy?: OwnCommand;
}

/** The placeholders that each command has of its own. */
export const CONTROL_PLACEHOLDERS: Record<keyof Control, string[]> = {
  createFace: ["uri", "transport", "peerHost", "peerPort", "mtu"],
  destroyFace: ["faceId"],
  addRoute: ["faceId", "name", "cost"],
  removeRoute: ["faceId", "name"],
  setStrategy: ["name", "strategy"],
};

const pattern = text.superRefine((source, context) => {
  try {
    new RegExp(source);
  } catch (error) {
    context.addIssue({ code: "custom", message: messageOf(error) });
  }
});

const command = z.strictObject({
  run: z.array(text).min(1).optional().describe("A program and its arguments. It must exit with 0"),
  input: text.transform((line) => line.trim())
    .refine((line) => /^.+$/.test(line), "expected one line").optional().describe(
      "Or a line for the forwarder's standard input. It answers with the next line of its " +
        "standard output, so it logs to standard error",
    ),
  expect: pattern.optional().describe("A regular expression that the output must match"),
})
  .refine(({ run, input }) => !run !== !input, 'state either "run" or "input"')
  .refine(({ input, expect }) => !input || expect, '"input" needs "expect", to tell a refusal');

export const controlSchema: z.ZodType<Control> = z.strictObject({
  createFace: command.describe(
    "Makes a face to our end, `${uri}`, as in `udp4://127.0.0.1:4000`; its parts are " +
      "`${transport}`, `${peerHost}` and `${peerPort}`. Using `${mtu}`, which is 0 unless " +
      "chosen, gives `face-mtu`. In `expect`, the group `faceId` names the face, or else " +
      "the URI does; the group `port` is for a forwarder that dials UDP from a port of its " +
      "own choice",
  ),
  destroyFace: command.describe("Removes the face `${faceId}`"),
  addRoute: command.describe(
    "Adds a route for `${name}` to `${faceId}`. Using `${cost}` gives `route-cost`",
  ),
  removeRoute: command.optional().describe(
    "Removes the route for `${name}` to `${faceId}`. It gives `route-withdrawal`",
  ),
  setStrategy: command.optional().describe(
    "Chooses `${strategy}` for `${name}`. Without it, the one `strategy:` capability " +
      "holds everywhere",
  ),
});

/** Whether the output of a command tells this. */
export function hasGroup({ expect = "" }: OwnCommand, name: string): boolean {
  return name in (new RegExp(`${expect}|`).exec("")!.groups ?? {});
}

/** Where and how the commands of one instance run. */
export interface ControlContext {
  process: ForwarderProcess;
  folder: string;
  env: Record<string, string>;
  /** The command with its placeholders filled in. */
  fill(command: OwnCommand, values: Record<string, unknown>): OwnCommand;
}

/** No further try can help. */
export class MissingProgram extends ManagementError {}

/** Runs the commands of a target file. */
export class CommandProvisioner implements Provisioner {
  /** Settles once the forwarder has ended, and every command with it. */
  readonly closed: Promise<void>;
  private readonly ended = new AbortController();
  private readonly shell: CommandShell;

  constructor(private readonly control: Control, private readonly context: ControlContext) {
    this.shell = new CommandShell(context.folder, context.env);
    this.closed = context.process.exited.then((exit) => {
      this.ended.abort(describeExit(exit));
      return this.shell.close();
    });
  }

  async createFace(uri: string, mtu = 0): Promise<{ faceId: string; port?: number }> {
    const peer = parseFaceUri(uri);
    const [peerHost, peerPort] = peer.kind === "unix" ? ["", ""] : [peer.host, peer.port];
    const transport = peer.kind;
    const values = { uri, transport, peerHost, peerPort, mtu };
    const { faceId = uri, port } = await this.send("createFace", values);
    return { faceId, port: port ? Number(port) : undefined };
  }

  async destroyFace(faceId: string): Promise<void> {
    await this.send("destroyFace", { faceId });
  }

  async addRoute(faceId: string, name: string, cost: Uint64 = 0): Promise<void> {
    await this.send("addRoute", { faceId, name, cost });
  }

  async removeRoute(faceId: string, name: string): Promise<void> {
    await this.send("removeRoute", { faceId, name });
  }

  async setStrategy(name: string, strategy: string): Promise<void> {
    // Without the command, the one strategy that the file declares holds everywhere.
    if (this.control.setStrategy) await this.send("setStrategy", { name, strategy });
  }

  /** Gives the named groups of `expect`. */
  private async send(
    key: keyof Control,
    values: Record<string, unknown>,
  ): Promise<Partial<Record<string, string>>> {
    const stated = this.control[key];
    if (!stated) throw new ManagementError("refused", `The target file has no command ${key}`);
    const { run, input, expect = "" } = this.context.fill(stated, values);
    const subject = `The command ${key} (${input ?? run!.join(" ")})`;
    const output = await (run ? this.run(run, subject) : this.ask(input!, subject));
    const found = new RegExp(expect).exec(output);
    if (found) return found.groups ?? {};
    throw new ManagementError("refused", `${subject} gave ${quote(output)}, not /${expect}/`);
  }

  private async run(argv: string[], subject: string): Promise<string> {
    const output = await this.shell.run(argv, COMMAND_TIMEOUT);
    if (!output) throw this.unanswered(subject);
    const { code, text, errors } = output;
    if (code === 0) return text;
    const message = `${subject} exited with code ${code}: ${quote(errors || text)}`;
    throw new (CANNOT_RUN.includes(code) ? MissingProgram : ManagementError)("refused", message);
  }

  private async ask(line: string, subject: string): Promise<string> {
    const { signal } = this.ended;
    const answer = Promise.withResolvers<string | undefined>();
    const giveUp = (): void => answer.resolve(undefined);
    signal.addEventListener("abort", giveUp);
    if (signal.aborted) giveUp();
    else void this.context.process.ask(line).then(answer.resolve);
    const output = await within(COMMAND_TIMEOUT, answer.promise);
    signal.removeEventListener("abort", giveUp);
    if (output === undefined) throw this.unanswered(subject);
    return output;
  }

  private unanswered(subject: string): ManagementError {
    const { aborted, reason } = this.ended.signal;
    const cause = aborted ? `: the forwarder ${reason}` : ` within ${COMMAND_TIMEOUT / 1000} s`;
    return new ManagementError("unanswered", `${subject} got no answer${cause}`);
  }
}

function quote(output: string): string {
  return JSON.stringify(output.trim().slice(-LONGEST_QUOTE));
}
