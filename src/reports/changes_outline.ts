// The tables of a comparison.
import {
  CHANGE_TONES,
  type ComparedCase,
  comparedCell,
  describeChange,
  isNewCrash,
  speedIn,
} from "./changes.ts";
import { CHANGE_KINDS, type ChangeKind } from "./comparison.ts";
import { crashOf, describeCrash } from "./crashes.ts";
import { type Block, type Cell, fold, type Row, section, type Table } from "./outline.ts";
import { areaOf, describeShare, isOwnStack, OWN_STACK } from "./summary.ts";

const TITLES: Readonly<Record<ChangeKind, string>> = {
  regression: "Regressions",
  error: "No longer judged",
  fix: "Fixes",
  changed: "Changed behaviour",
  added: "Added",
  removed: "Removed",
};

/** An area takes the first of these that one of its cases has. */
const AREA_TONES = ["fail", "error", "pass", "warn"] as const;

function isOwn({ row }: ComparedCase): boolean {
  return row.some((result) => result && isOwnStack(result));
}

function caseRow(compared: ComparedCase, notes: string[]): Row {
  const { id, row } = compared;
  const cells = row.map((_, run) => comparedCell(compared, run));
  const subject = isOwn(compared) ? [`Of ${OWN_STACK}.`] : [];
  return { cells: [{ text: id, caseId: id }, ...cells], notes: [...subject, ...notes] };
}

function caseTable(rows: Row[], columns: string[]): Table {
  return { type: "table", head: ["Case", ...columns], rows };
}

export function hasNewCrash(compared: ComparedCase): boolean {
  return compared.row.some((_, run) => isNewCrash(compared, run));
}

export function hasOldCrash(compared: ComparedCase): boolean {
  return !hasNewCrash(compared) && compared.row.slice(1).some(crashOf);
}

/** The crashes and hangs of the runs after the baseline. */
export function crashTables(cases: readonly ComparedCase[], columns: string[]): Block[] {
  const table = (chosen: ComparedCase[]): Table =>
    caseTable(
      chosen.map((one) => caseRow(one, [describeCrash(one.row.findLast(crashOf)!)])),
      columns,
    );
  return [
    ...fold(
      { text: "New crashes and hangs", tone: "crash" },
      table(cases.filter(hasNewCrash)),
      true,
    ),
    ...fold(
      { text: "Crashes and hangs that the baseline has too", tone: "crash" },
      table(cases.filter(hasOldCrash)),
      false,
    ),
  ];
}

/** One table for each kind of change, the gravest first. */
export function changeTables(cases: readonly ComparedCase[], columns: string[]): Block[] {
  return CHANGE_KINDS.flatMap((kind) => {
    const rows = cases.filter(({ change }) => change?.kind === kind)
      .sort((one, other) => Number(hasNewCrash(other)) - Number(hasNewCrash(one)))
      .map((one) => caseRow(one, describeChange(one.change!)));
    return fold({ text: TITLES[kind], tone: CHANGE_TONES[kind] }, caseTable(rows, columns));
  });
}

function areaCell(group: readonly ComparedCase[], run: number): Cell {
  const results = group.flatMap(({ row }) => row[run] ?? []);
  const tones = group.map((one) => comparedCell(one, run).tone)
    .map((tone) => tone === "crash" ? "fail" : tone);
  const slower = group.filter((one) => speedIn(one, run) === "slower").length;
  const share = results.length > 0 ? describeShare(results) : "-";
  return {
    text: slower > 0 ? `${share}, ${slower} slower` : share,
    tone: AREA_TONES.find((tone) => tones.includes(tone)),
  };
}

/** The cases passed, out of those that ran, by area and run: the targets', then our own stack's. */
export function areaMatrices(cases: readonly ComparedCase[], columns: string[]): Block[] {
  const matrix = (chosen: ComparedCase[]): Table => {
    const rows = [...Map.groupBy(chosen, ({ id }) => areaOf(id))].map(([text, group]) => (
      { cells: [{ text }, ...columns.map((_, run) => areaCell(group, run))] }
    ));
    return { type: "table", head: ["Passed, of those run", ...columns], rows };
  };
  return [
    ...section("By area", matrix(cases.filter((one) => !isOwn(one)))),
    ...section(`Not the forwarders: ${OWN_STACK}`, matrix(cases.filter(isOwn))),
  ];
}
