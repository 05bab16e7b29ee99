import { runBriefly, shellWord, signalGroup } from "./programs.ts";

// Each line of input is a script that would clear up all that exists at that moment. The last one
// runs at the end of the input, which comes however the harness ends.
const SCRIPT = `
trap '' HUP INT TERM
nl='
'
remove() { rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }; }
last=
while IFS= read -r line; do last=$line; done
eval "$last"
`;

/** What a guard clears away, beside the process group that it watches. */
export interface Leftovers {
  /** A folder to remove. */
  folder?: string;
  /** A command that ends whatever runs outside the process group, such as a container. */
  stopCommand?: string[];
}

/** Makes a word that fits on one line. */
function quote(word: string): string {
  return shellWord(word).replaceAll("\n", `'"$nl"'`);
}

/** The process that outlives the harness. All guards share one, since a fork blocks the harness. */
class Shell {
  private readonly child = new Deno.Command("/bin/sh", {
    args: ["-c", SCRIPT, "ndnspec-guard"],
    stdin: "piped",
    stdout: "null",
    stderr: "null",
    detached: true,
  }).spawn();
  private readonly input = this.child.stdin.getWriter();

  constructor() {
    this.child.unref();
  }

  async prepare(commands: readonly string[]): Promise<void> {
    await this.input.write(new TextEncoder().encode(`${commands.join("; ")}\n`)).catch(() => {});
  }

  async end(): Promise<void> {
    this.child.ref();
    await this.input.close().catch(() => {});
    await this.child.status;
  }
}

const guards = new Set<Guard>();
let shell: Shell | undefined;

addEventListener("unload", () => {
  for (const guard of guards) guard.clearNow();
});

/** Clears up after a process, even when the harness ends by SIGKILL. */
export class Guard {
  private group?: number;

  /** Starts to guard. */
  constructor(private readonly leftovers: Leftovers = {}) {
    guards.add(this);
    void Guard.publish();
  }

  /** Names the process group to kill. Undefined forgets one that ended, as its id can be reused. */
  async watch(group: number | undefined): Promise<void> {
    this.group = group;
    await Guard.publish();
  }

  /** Clears up, and ends the guard. */
  async release(): Promise<void> {
    const { stopCommand } = this.leftovers;
    this.kill();
    if (stopCommand) await runBriefly(stopCommand);
    this.removeFolder();
    guards.delete(this);
    await Guard.publish();
  }

  /** Does at once what needs no waiting, so that it is done by the time the harness has exited. */
  clearNow(): void {
    this.kill();
    // A stop command may still need the folder.
    if (!this.leftovers.stopCommand) this.removeFolder();
  }

  /** Tells the shell what there is to clear up, and ends it when there is nothing. */
  private static async publish(): Promise<void> {
    const current = guards.size > 0 ? shell ??= new Shell() : shell;
    const isLast = guards.size === 0;
    if (isLast) shell = undefined;
    // The leader too, since one that has just started may have no group yet.
    const kills = [...guards].flatMap(({ group: id }) => id ? `kill -s KILL -- ${id} -${id}` : []);
    const rest = [...guards].flatMap(({ leftovers: { stopCommand, folder } }) => [
      ...stopCommand ? [`(exec ${stopCommand.map(quote).join(" ")})`] : [],
      ...folder ? [`remove ${quote(folder)}`] : [],
    ]);
    await current?.prepare([...kills, ...rest]);
    if (isLast) await current?.end();
  }

  private kill(): void {
    if (this.group !== undefined) signalGroup(this.group, "SIGKILL");
  }

  private removeFolder(): void {
    try {
      if (this.leftovers.folder) Deno.removeSync(this.leftovers.folder, { recursive: true });
    } catch {
      // It is gone already, or its owner has made it unremovable.
    }
  }
}
