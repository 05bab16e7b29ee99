import { printError } from "./output.ts";

/** What a shell reports for a process that each signal ended. */
const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGPIPE: 141, SIGTERM: 143 } as const;

/** `deno task` passes signals on, so one Ctrl-C can arrive several times. */
const ECHO_INTERVAL = 2000;

let controller: AbortController | undefined;
let interruption: { exitCode: number; time: number } | undefined;

function handle(signal: keyof typeof EXIT_CODES): void {
  if (interruption === undefined) {
    interruption = { exitCode: EXIT_CODES[signal], time: performance.now() };
    if (Deno.stderr.isTerminal()) printError("\nStopping. Press Ctrl-C again to stop at once.");
    controller?.abort();
  } else if (performance.now() - interruption.time > ECHO_INTERVAL) {
    Deno.exit(EXIT_CODES[signal]);
  }
}

let ignoresHangUp = false;

/**
 * Keeps SIGHUP ignored if we were started so, as by `nohup`. Deno does not tell, but a child inherits
 * the setting. Call it first: Deno takes the signal over on several occasions, and from then on only
 * a listener keeps it from ending the process.
 */
export function keepHangUpIgnored(): void {
  if (Deno.permissions.querySync({ name: "run" }).state !== "granted") return;
  const probe = new Deno.Command("/bin/sh", { args: ["-c", "kill -HUP $$"], stdin: "null" });
  ignoresHangUp = probe.outputSync().success;
  if (ignoresHangUp) Deno.addSignalListener("SIGHUP", () => {});
}

/** Listens for a signal, unless it is one that stays ignored. */
export function listenFor(signal: Deno.Signal, listener: () => void): void {
  if (signal !== "SIGHUP" || !ignoresHangUp) Deno.addSignalListener(signal, listener);
}

/** Ends the command as an interrupt does, for a log that nobody reads. */
export function stopForBrokenPipe(): void {
  interruption ??= { exitCode: EXIT_CODES.SIGPIPE, time: performance.now() };
  controller?.abort();
}

/**
 * Aborts on Ctrl-C, SIGTERM or a SIGHUP that is not ignored. From the first call on, these no
 * longer end the process: the command must clean up and return.
 */
export function interruptSignal(): AbortSignal {
  if (controller === undefined) {
    controller = new AbortController();
    for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const) {
      listenFor(signal, () => handle(signal));
    }
  }
  return controller.signal;
}

/** The exit code for the signal that interrupted the command, if one did. */
export function interruptExitCode(): number | undefined {
  return interruption?.exitCode;
}
