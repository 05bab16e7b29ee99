import { styleText } from "node:util";
import TextTable from "cli-table3";
import wrapAnsi from "wrap-ansi";
import type { AnyReport } from "./comparison.ts";
import {
  type Block,
  type Cell,
  describeItem,
  type Fact,
  type Table,
  type Tone,
} from "./outline.ts";
import { overviewOf } from "./overview.ts";
import { LIMITS, type Limits, shorten } from "./shorten.ts";
import { visible, visibleLine } from "./text.ts";

/** The width that terminal output keeps to. */
export const COLUMNS = 80;
/** The lines of one screen. */
const SCREEN = 48;
/** Those that a command prints around a report: its target, and where the files are. */
const COMMAND_LINES = 8;

/** How to render for a terminal. */
export interface TerminalOptions {
  /** Use ANSI colours. */
  colour?: boolean;
  /** Treat known failures and warnings as failures. */
  strict?: boolean;
  /** Show every case in full, and leave nothing out. */
  verbose?: boolean;
}

const COLOURS: Record<Tone, Parameters<typeof styleText>[0]> = {
  pass: "green",
  fail: "red",
  warn: "yellow",
  skip: "cyan",
  error: "magenta",
  crash: ["bold", "whiteBright", "bgRed"],
};
const GAP = 2;
const LABEL_WIDTH = 10;
const NARROWEST_NAME = 24;
const NO_BORDERS = Object.fromEntries(
  ["top", "bottom"].flatMap((edge) => [edge, `${edge}-mid`, `${edge}-left`, `${edge}-right`])
    .concat("left", "left-mid", "mid", "mid-mid", "right", "right-mid", "middle")
    .map((part) => [part, ""]),
);

/** Wraps text to the terminal's width, after `first` on the first line and `rest` on the others. */
export function wrapText(text: string, first: string = "", rest: string = first): string {
  const width = COLUMNS - Math.max(first.length, rest.length);
  return wrapAnsi(visible(text), width, { hard: true }).split("\n")
    .map((line, index) => ((index === 0 ? first : rest) + line).trimEnd()).join("\n");
}

function paint(text: string, tone: Cell["tone"] | "bold", colour: boolean): string {
  if (!colour || !tone) return text;
  return styleText(tone === "bold" ? tone : COLOURS[tone], text, { validateStream: false });
}

function columnWidths({ head, rows }: Table): number[] {
  const [names = 0, ...figures] = head.map((title, column) =>
    rows.reduce(
      (width, { cells }) => Math.max(width, visibleLine(cells[column]?.text ?? "").length),
      title.length,
    ) + (column === 0 ? 0 : GAP)
  );
  const room = COLUMNS - figures.reduce((sum, width) => sum + width, 0);
  return [Math.min(names, Math.max(room, NARROWEST_NAME)), ...figures];
}

/** Each row is a table of its own, so that headings and notes can stand between rows. */
function renderRow(cells: readonly Cell[], widths: number[], colour: boolean): string {
  const [name = "", ...figures] = cells.map(({ text, tone }) =>
    paint(visibleLine(text), tone, colour)
  );
  const table = new TextTable({
    chars: NO_BORDERS,
    style: { "padding-left": 0, "padding-right": 0, head: [], border: [] },
    colWidths: widths,
    colAligns: widths.map((_, column) => column === 0 ? "left" : "right"),
  });
  // A long id takes a line of its own, whole, so that it can be copied and searched for.
  const fits = name.length <= widths[0]!;
  table.push([fits ? name : "", ...figures]);
  return fits ? table.toString() : `${name}\n${table.toString()}`;
}

function renderTable(table: Table, colour: boolean): string {
  const widths = columnWidths(table);
  const head = renderRow(table.head.map((text) => ({ text })), widths, false);
  const lines = [paint(head, "bold", colour), "-".repeat(head.length)];
  table.rows.forEach(({ cells, group, notes = [] }, index) => {
    if (group && group.text !== table.rows[index - 1]?.group?.text) {
      if (index > 0) lines.push("");
      lines.push(paint(`${group.text}:`, group.tone ?? "bold", colour));
    }
    lines.push(
      renderRow(cells, widths, colour),
      ...notes.map((note) => wrapText(note, "    ", "      ")),
    );
  });
  return lines.join("\n");
}

/** One fact, with its text in a column beside its label. */
function renderFact({ label, text, form }: Fact): string {
  const first = `  ${label.padEnd(LABEL_WIDTH)}`;
  const rest = " ".repeat(first.length);
  if (form === "path" || form === "command") return first + visibleLine(text);
  if (form === "ids") return first + text.split("\n").map(visibleLine).join(`\n${rest}`);
  if (form !== "lines") return wrapText(text, first, rest);
  return text.split("\n")
    .map((line, index) => wrapText(line, `${index === 0 ? first : rest}| `, `${rest}|   `))
    .join("\n");
}

function renderBlock(block: Block, colour: boolean): string {
  switch (block.type) {
    case "table":
      return renderTable(block, colour);
    case "list":
      return block.items.map((item) => {
        const line = wrapText(visibleLine(describeItem(item)), "  ", "    ");
        return item.badge
          ? line.replace(/\S+/, (word) => paint(word, item.badge?.tone, colour))
          : line;
      }).join("\n");
    case "fold": {
      const { text, tone = "bold" } = block.heading;
      return `${paint(wrapText(text), tone, colour)}\n\n${renderBlock(block.body, colour)}`;
    }
    case "case": {
      const verdict = paint(block.verdict.text.toUpperCase(), block.verdict.tone, colour);
      return [`${verdict} ${visibleLine(block.id)}`, ...block.facts.map(renderFact)].join("\n");
    }
    case "text":
      return paint(wrapText(block.text), block.tone, colour);
    default:
      return paint(wrapText(visibleLine(block.text)), "bold", colour);
  }
}

/** The lines that a text takes, with those that the terminal breaks. */
function heightOf(text: string): number {
  return text.split("\n").reduce((sum, line) => sum + (Math.ceil(line.length / COLUMNS) || 1), 0);
}

/** Renders an outline for a terminal. */
export function renderBlocks(blocks: readonly Block[], colour: boolean): string {
  return blocks.map((block) => renderBlock(block, colour)).join("\n\n");
}

/** As much of the blocks as fits in so many lines. */
function fit(blocks: Block[], lines: number): Block[] {
  const fits = (some: Block[]): boolean =>
    some.length <= lines && heightOf(renderBlocks(some, false)) <= lines;
  if (fits(blocks)) return blocks;
  const remark: Block = {
    type: "text",
    text: "This is cut short; -v and the report have the rest.",
  };
  const within = (limits: Limits): Block[] => [...shorten(blocks, limits), remark];
  return within(LIMITS.find((limits) => fits(within(limits))) ?? LIMITS.at(-1)!);
}

/**
 * Renders a run or a comparison for a terminal. The summary comes last, where it stays in view.
 * Unless `verbose`, a conformance run keeps to two screens, and the details of any other to one.
 */
export function renderTerminal(report: AnyReport, options: TerminalOptions = {}): string {
  const { colour = false, strict = false, verbose = false } = options;
  const overview = overviewOf(report, strict, verbose ? "verbose" : "terminal");
  const { details, conclusion } = overview;
  const summary: Block[] = [
    { type: "title", text: overview.title },
    ...overview.provenance,
    ...overview.legend,
    ...overview.crashes,
    ...overview.summary,
  ];
  if (verbose) return renderBlocks([...details, ...summary, ...conclusion], colour);
  // The tables of the others are their answer, and stay whole.
  const room = 2 * SCREEN - COMMAND_LINES - heightOf(renderBlocks(conclusion, false)) - 1;
  const blocks = report.kind === "conformance"
    ? fit([...details, ...summary], room)
    : [...fit(details, SCREEN), ...summary];
  return renderBlocks([...blocks, ...conclusion], colour);
}
