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

function describe(entry: ListEntry): string {
  const { inspection, unchecked, nackReason, roundTrips, isReassembled } = entry;
  const { kind, name, size } = inspection ?? unchecked!;
  const details = [
    size === undefined ? "" : counted(size, "octet"),
    nackReason,
    isReassembled && "reassembled",
    roundTrips?.length && `after ${roundTrips.at(-1)!.toFixed(3)} ms`,
  ].filter(Boolean).join(", ");
  const what = [entry.subject, kind, name, details && `(${details})`].filter(Boolean).join(" ");
  if (unchecked) return `${what} Not checked: ${OMISSIONS[unchecked.cause]}`.trimStart();
  return [what, ...renderFindings(inspection!)].join(" ");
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
    if (this.flags.json) {
      this.#lines.push((this.#count > 1 ? "," : " ") + renderJson(toJson(entry, hasTree), 0));
      return;
    }
    const place = this.isCapture
      ? `${String(at.frame).padStart(6)} ${(at.time / 1000).toFixed(6).padStart(11)}`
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
