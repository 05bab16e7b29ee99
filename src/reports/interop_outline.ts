// The tables of an interop run, which are read from the ids:
//   interop/vectors/LIBRARY/AREA/...
//   interop/signatures/SIGNER/VERIFIER/KEY-PACKET
//   interop/exchanges/CONSUMER/PRODUCER/EXCHANGE
import { crashOf } from "./crashes.ts";
import { type Block, type Cell, type Row, section, type Table } from "./outline.ts";
import type { Report, Result } from "./result.ts";
import { describeShare, tally, VERDICTS } from "./summary.ts";

function segment(index: number): (result: Result) => string {
  return ({ id }) => id.split("/")[index] ?? "";
}

function distinct(results: readonly Result[], key: (result: Result) => string): string[] {
  return [...new Set(results.map(key))];
}

/** One cell for each column; a dash where nothing was judged. */
function cellsOf(
  results: readonly Result[],
  columnOf: (result: Result) => string,
  columns: readonly string[],
  describe: (judged: Result[]) => Cell,
): Cell[] {
  const groups = Map.groupBy(results.filter(({ verdict }) => verdict !== "skip"), columnOf);
  return columns.map((column) => {
    const judged = groups.get(column);
    return judged ? describe(judged) : { text: "-" };
  });
}

function worstVerdict(judged: readonly Result[]): Cell {
  const crash = judged.map(crashOf).find(Boolean);
  if (crash) return { text: crash, tone: "crash" };
  const tone = (["fail", "error", "warn", "pass"] as const)
    .find((verdict) => judged.some((result) => result.verdict === verdict));
  return { text: String(tone), tone };
}

function shareCell(judged: readonly Result[]): Cell {
  return { text: describeShare(judged), tone: worstVerdict(judged).tone };
}

function vectorTable(results: readonly Result[]): Table {
  const libraryOf = segment(2);
  const libraries = distinct(results, libraryOf);
  const areas = [...Map.groupBy(results, segment(3))].map(([text, group]): Row => ({
    cells: [{ text }, ...cellsOf(group, libraryOf, libraries, shareCell)],
  }));
  const counts = [...Map.groupBy(results, libraryOf).values()].map(tally);
  const totals = VERDICTS.filter((verdict) => counts.some((count) => count[verdict] > 0))
    .map((verdict): Row => ({
      cells: [`Total ${verdict}`, ...counts.map((count) => String(count[verdict]))]
        .map((text) => ({ text })),
    }));
  return {
    type: "table",
    head: ["Passed, of those run", ...libraries],
    rows: [...areas, ...totals],
  };
}

/** The first library of each case down the side, and the second along the top. */
function pairTable(
  results: readonly Result[],
  corner: string,
  groupOf: (result: Result) => string,
): Table {
  const columns = distinct(results, segment(3));
  const rows = [...Map.groupBy(results, groupOf)].flatMap(([group, members]) =>
    [...Map.groupBy(members, segment(2))].map(([text, row]): Row => ({
      group: { text: group },
      cells: [{ text }, ...cellsOf(row, segment(3), columns, worstVerdict)],
    }))
  );
  return { type: "table", head: [corner, ...columns], rows };
}

/** The exchanges that test one side alone: the exchange down the side, the library along the top. */
function sideTable(results: readonly Result[]): Table {
  const libraryOf = (result: Result): string =>
    segment(segment(4)(result).startsWith("consumer-") ? 2 : 3)(result);
  const libraries = distinct(results, libraryOf);
  const rows = [...Map.groupBy(results, segment(4))]
    .sort(([left], [right]) => left.slice(0, 1).localeCompare(right.slice(0, 1)))
    .map(([text, row]): Row => ({
      cells: [{ text }, ...cellsOf(row, libraryOf, libraries, worstVerdict)],
    }));
  return { type: "table", head: ["Exchange", ...libraries], rows };
}

export function interopTables({ results }: Report): Block[] {
  const tables = Map.groupBy(results, segment(1));
  const of = (table: string): Result[] => tables.get(table) ?? [];
  const keyOf = (result: Result): string => segment(4)(result).replace(/-(data|interest)$/, "");
  const { side = [], pair = [] } = Object.groupBy(
    of("exchanges"),
    (result) => /^(consumer|producer)-/.test(segment(4)(result)) ? "side" : "pair",
  );
  return [
    ...section("Vectors by library", vectorTable(of("vectors"))),
    ...section(
      "Signatures on Data and Interests: signer down, verifier across",
      pairTable(of("signatures"), "Signer", keyOf),
    ),
    ...section(
      "Exchanges: consumer down, producer across",
      pairTable(pair, "Consumer", segment(4)),
    ),
    ...section("Exchanges that test one side", sideTable(side)),
  ];
}
