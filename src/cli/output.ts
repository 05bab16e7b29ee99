import { COLUMNS, visible, visibleLine } from "../reports/mod.ts";

type Stream = Pick<typeof Deno.stdout, "writeSync" | "isTerminal">;

const ERASE_LINE = "\r\x1b[K";
const REDRAW_INTERVAL = 100;

const encoder = new TextEncoder();
const closed = new Set<Stream>();
/** Where what is for people goes. */
let display: Stream = Deno.stdout;
let progressDrawnAt: number | undefined;
const brokenPipe = Promise.withResolvers<void>();

/** Settles when a write has found that standard output is a pipe which nobody reads any more. */
export const readerLeft: Promise<void> = brokenPipe.promise;

/** A reader that went away, as `head` does, ends the output but not by itself the run. */
export function writeFully(stream: Stream, contents: string | Uint8Array): void {
  let rest = typeof contents === "string" ? encoder.encode(contents) : contents;
  while (rest.length > 0 && !closed.has(stream)) {
    try {
      rest = rest.subarray(stream.writeSync(rest));
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "EAGAIN") continue;
      if (code !== "EPIPE" && code !== "EIO" && code !== "ECONNRESET") throw error;
      closed.add(stream);
      if (code === "EPIPE" && stream === Deno.stdout) brokenPipe.resolve();
    }
  }
}

function isInteractive(stream: Stream): boolean {
  return stream.isTerminal() && Deno.env.get("TERM") !== "dumb";
}

/** Moves all other output to standard error, and gives the one way left to standard output. */
export function reserveStandardOutput(): (text: string) => void {
  display = Deno.stderr;
  return (text) => writeFully(Deno.stdout, text);
}

/** Whether standard output takes colours. */
export function usesColour(): boolean {
  return !Deno.noColor && isInteractive(display);
}

/** Removes the progress line. Any other output does so too. */
export function clearProgress(): void {
  if (progressDrawnAt !== undefined) writeFully(Deno.stderr, ERASE_LINE);
  progressDrawnAt = undefined;
}

/** Replaces the progress line on a terminal. Does nothing in a pipe, and is cheap to call often. */
export function showProgress(text: string): void {
  const now = performance.now();
  if (now - (progressDrawnAt ?? -Infinity) < REDRAW_INTERVAL || !isInteractive(Deno.stderr)) return;
  const width = Math.min(COLUMNS, Deno.consoleSize().columns || COLUMNS);
  writeFully(Deno.stderr, ERASE_LINE + visibleLine(text).slice(0, width - 1));
  progressDrawnAt = now;
}

/** Writes to standard output exactly as given: for rendered reports and for binary output. */
export function write(contents: string | Uint8Array): void {
  clearProgress();
  writeFully(display, contents);
}

/** Prints a line on standard output, with any control characters spelled out. */
export function print(text: string = ""): void {
  write(`${visible(text)}\n`);
}

/** Prints a line on standard error, with any control characters spelled out. */
export function printError(text: string): void {
  clearProgress();
  writeFully(Deno.stderr, `${visible(text)}\n`);
}
