// What a report says, apart from how it looks. The terminal, Markdown and HTML all render these.
import type { Verdict } from "./result.ts";

/** The colour of a verdict, or that of a crash. */
export type Tone = Verdict | "crash";

/**
 * A terminal names the compared runs by their letters alone, and only counts the discarded runs.
 * `verbose` is a terminal that has every case in full. The page lists every case by itself, so its
 * outline leaves out what it shows there.
 */
export type Medium = "terminal" | "verbose" | "markdown" | "page";

/** A table's cell. */
export interface Cell {
  /** What the cell says. */
  text: string;
  /** Its colour. */
  tone?: Tone;
  /** The case that the page links it to. */
  caseId?: string;
}

/** An entry of a list. */
export interface Item {
  /** What it is about. */
  name: string;
  /** What is said about that. */
  text?: string;
  /** A word that stands before the name. */
  badge?: Cell;
  /** The case that the page links the name to. */
  caseId?: string;
}

/** A table's row. */
export interface Row {
  /** The row's name, then its figures. */
  cells: Cell[];
  /** A heading, shown above the first of the rows that share it. */
  group?: Cell;
  /** Remarks on the row. */
  notes?: string[];
}

/** A table whose first column names the row. */
export interface Table {
  /** Marks the block as a table. */
  type: "table";
  /** The name of each column. */
  head: string[];
  /** The rows. */
  rows: Row[];
}

/** One labelled fact about a case. */
export interface Fact {
  /** Such as `Expected`. */
  label: string;
  /** The fact itself. */
  text: string;
  /** `lines` keeps the line breaks; a `path`, a `command` or one of `ids` is never broken at all. */
  form?: "lines" | "path" | "command" | "ids";
}

/** A case in full. */
export interface CaseBlock {
  /** Marks the block as a case. */
  type: "case";
  /** The id of the case. */
  id: string;
  /** Its verdict. */
  verdict: Cell;
  /** What is said about it. */
  facts: Fact[];
  /** The line that stands for it where there is no room. */
  inBrief?: Item;
}

type Listing = Table | { type: "list"; items: Item[] };

/** One part of a rendered report. A `fold` is a section that the page can hide. */
export type Block =
  | Listing
  | { type: "title" | "heading" | "text"; text: string; tone?: Tone }
  | { type: "fold"; heading: Cell; body: Listing; isOpen: boolean }
  | CaseBlock;

/** A longer fold begins closed, so that it does not bury what follows. */
const LONGEST_OPEN_FOLD = 25;

export function lengthOf(listing: Listing): number {
  return listing.type === "table" ? listing.rows.length : listing.items.length;
}

/** Blocks under a heading, or nothing when there is nothing to show. */
export function section(heading: string, ...blocks: Block[]): Block[] {
  const filled = blocks.filter((block) =>
    block.type !== "table" && block.type !== "list" || lengthOf(block) > 0
  );
  return filled.length === 0 ? [] : [{ type: "heading", text: heading }, ...filled];
}

/** Like {@link section}, for a table or a list that may be long. */
export function fold(
  heading: Cell,
  body: Listing,
  isOpen: boolean = lengthOf(body) <= LONGEST_OPEN_FOLD,
): Block[] {
  return lengthOf(body) === 0 ? [] : [{ type: "fold", heading, body, isOpen }];
}

/** An item in one line of plain text. */
export function describeItem({ name, text, badge }: Item): string {
  return [badge?.text.toUpperCase(), text ? `${name}: ${text}` : name].filter(Boolean).join(" ");
}
