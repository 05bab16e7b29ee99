// Prints a list of packets as it grows, and then its summary.
import { buildTree, type ListEntry, OMISSIONS } from "../../dissect/mod.ts";
import { counted, visibleLine } from "../../reports/mod.ts";
import { print } from "../output.ts";
import { renderFindings, renderJson, renderPacket, renderPath } from "./render.ts";
import { type CaptureTotals, ListSummary } from "./summary.ts";

export interface ListFlags {
  json?: boolean;
  tree?: boolean;
  summary?: boolean;
  verify?: string;
}

/** More lines than this would outlive the young generation, which costs more than a write. */
const BATCH = 64;

function describe(entry: ListEntry): string {
  const { inspection, unchecked, nackReason, roundTrips, isReassembled } = entry;
  const { kind, name, size } = inspection ?? unchecked!;
  let line = entry.subject ?? kind ?? "";
  if (name) line += ` ${name}`;
  if (size !== undefined) {
    line += ` (${counted(size, "octet")}`;
    if (nackReason) line += `, ${nackReason}`;
    if (isReassembled) line += ", reassembled";
    if (roundTrips?.length) line += `, after ${roundTrips.at(-1)!.toFixed(3)} ms`;
    line += ")";
  }
  if (unchecked) line += ` Not checked: ${OMISSIONS[unchecked.cause]}`;
  else for (const finding of renderFindings(inspection!)) line += ` ${finding}`;
  return kind ? line : line.trimStart();
}

function toJson(entry: ListEntry, hasTree: boolean): object {
  const { at, transport, from, to, inspection, unchecked, bytes, roundTrips } = entry;
  const { cause, ...seen } = unchecked ?? {};
  return {
    ...transport && { ...at, transport, from, to },
    ...inspection ?? { unchecked: cause, ...seen },
    reassembled: entry.isReassembled,
    nackReason: entry.nackReason,
    roundTrip: roundTrips?.at(-1),
    elements: hasTree && bytes ? buildTree(bytes) : undefined,
  };
}

export class Listing {
  readonly summary: ListSummary;
  #lines: string[] = [];
  #count = 0;

  /** Without a capture there are no times, and every packet shows its elements. */
  constructor(private readonly flags: ListFlags, private readonly isCapture: boolean) {
    this.summary = new ListSummary(flags.verify !== undefined);
    if (flags.json) this.#lines.push('{"format":1,"packets":[');
  }

  add(listed: ListEntry): void {
    // Among many packets, one that has no signature is no fault.
    const entry = listed.inspection?.signature && !listed.isSigned
      ? { ...listed, inspection: { ...listed.inspection, signature: undefined } }
      : listed;
    this.summary.add(entry);
    if (this.flags.summary) return;
    const { at, bytes, inspection } = entry;
    const hasTree = this.flags.tree || !this.isCapture;
    this.#count++;
    if (this.#lines.length >= BATCH) this.flush();
    if (this.flags.json) {
      this.#lines.push((this.#count > 1 ? "," : " ") + renderJson(toJson(entry, hasTree), 0));
      return;
    }
    // `String` would put each number into a cache of V8, and so into the old generation.
    const place = this.isCapture
      ? `${at.frame.toFixed(0).padStart(6)} ${(at.time / 1000).toFixed(6).padStart(11)}`
      : `Part ${at.frame}:`;
    const face = at.interface ? ` [${visibleLine(at.interface)}]` : "";
    const path = entry.transport && ` ${renderPath(entry)}`;
    this.#lines.push(`${place}${face}${path}  ${describe(entry)}`);
    if (hasTree && bytes) this.#lines.push(renderPacket(bytes, inspection!), "");
  }

  flush(): void {
    if (this.#lines.length > 0) print(this.#lines.join("\n"));
    this.#lines = [];
  }

  end(totals?: CaptureTotals): void {
    if (this.flags.json) {
      this.#lines.push(`],${renderJson(this.summary.describe(totals)).slice(1)}`);
    } else {
      if (this.#count > 0 && this.#lines.at(-1) !== "") this.#lines.push("");
      this.#lines.push(...this.summary.render(totals));
    }
    this.flush();
  }
}
