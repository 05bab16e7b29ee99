// Cuts an outline down until it fits on a terminal.
import { lastWordsOf } from "./crashes.ts";
import type { Block, CaseBlock, Fact, Item, Table } from "./outline.ts";
import { counted } from "./text.ts";

/** How much of an outline is kept. */
export interface Limits {
  /** The causes that keep their trace. */
  readonly traces: number;
  /** The further causes that keep a line. */
  readonly causes: number;
  /** The entries of any other list. With none, its heading goes too, and so does plain text. */
  readonly items: number;
}

/** From the most to the least. What fails the run is cut last. */
export const LIMITS: readonly Limits[] = [
  ...[20, 12, 8, 5, 3, 1, 0].map((items) => ({ traces: Infinity, causes: 0, items })),
  ...[3, 2].flatMap((traces) => [12, 9, 6].map((causes) => ({ traces, causes, items: 0 }))),
  ...[15, 12, 9, 6, 3, 0].map((causes) => ({ traces: 1, causes, items: 0 })),
];

const MOST_PACKETS = 6;
const MOST_LOG_LINES = 3;
const MOST_IDS = 2;
const MOST_ROWS = 14;
/** In characters: about two lines beside a label, and two of a list. */
const LONGEST_FACT = 110;
const LONGEST_ITEM = 130;
const LEFT_OUT = ["Binds", "Source", "Discarded", "Observed", "Took", "Blocked"];

function clip(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 3)}...`;
}

function shortenFact(fact: Fact, isDown: boolean): Fact[] {
  const { label, text, form } = fact;
  if (LEFT_OUT.includes(label) || label === "Log" && !isDown) return [];
  if (form === "command" || label === "At") return [fact];
  if (form === "ids") return [{ ...fact, text: text.split("\n", MOST_IDS).join("\n") }];
  if (form !== "lines") return [{ ...fact, text: clip(text, (form ? 1 : 2) * LONGEST_FACT) }];
  return [{ ...fact, text: linesOf(fact).map((line) => clip(line, LONGEST_FACT)).join("\n") }];
}

function linesOf({ label, text }: Fact): string[] {
  const lines = text.split("\n");
  if (label === "Log") {
    const words = lastWordsOf(text);
    return words.length > 0 ? words.slice(0, MOST_LOG_LINES) : lines.slice(-MOST_LOG_LINES);
  }
  const earlier = lines.length - MOST_PACKETS;
  return earlier > 1 ? [`(${earlier} before these)`, ...lines.slice(earlier)] : lines;
}

function shortenItems(items: readonly Item[], most: number, noun: string, length: number): Item[] {
  const kept = items.slice(0, most).map((item) => {
    const room = Math.max(length - item.name.length, length / 2);
    return { ...item, text: item.text && clip(item.text, room) };
  });
  const left = items.length - kept.length;
  return left > 0 ? [...kept, { name: `and ${counted(left, `more ${noun}`)}` }] : kept;
}

/** The last row may be the total. */
function shortenTable(table: Table): Table {
  const { rows } = table;
  if (rows.length <= MOST_ROWS + 1) return table;
  const gap = { cells: table.head.map(() => ({ text: "..." })) };
  return { ...table, rows: [...rows.slice(0, MOST_ROWS - 1), gap, rows.at(-1)!] };
}

/** The same blocks within the limits. */
export function shorten(blocks: readonly Block[], { traces, causes, items }: Limits): Block[] {
  const cases = blocks.filter((block): block is CaseBlock => block.type === "case");
  const further = cases.slice(traces);
  const kept = blocks.flatMap((block): Block[] => {
    if (block.type === "table") return [shortenTable(block)];
    if (block.type === "text") return items === 0 ? [] : [block];
    if (block.type === "case") {
      if (block === further[0]) {
        const lines = further.map(({ inBrief, id }) => inBrief ?? { name: id });
        return [{ type: "list", items: shortenItems(lines, causes, "cause", LONGEST_ITEM) }];
      }
      if (further.includes(block)) return [];
      const isDown = block.verdict.tone === "crash";
      return [{ ...block, facts: block.facts.flatMap((fact) => shortenFact(fact, isDown)) }];
    }
    const list = block.type === "fold" ? block.body : block;
    if (list.type !== "list") return [block];
    const body = { ...list, items: shortenItems(list.items, items, "line", 2 * LONGEST_ITEM) };
    return items === 0 ? [] : block.type === "fold" ? [{ ...block, body }] : [body];
  });
  const leadsNowhere = (block: Block, next: Block | undefined): boolean =>
    block.type === "heading" && (!next || ["heading", "title", "fold", "text"].includes(next.type));
  return kept.filter((block, index) => !leadsNowhere(block, kept[index + 1]));
}
