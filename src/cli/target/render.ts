import { type Block, causeItems, counted, describeTarget, section } from "../../reports/mod.ts";
import type { Survey } from "../../runs/mod.ts";
import { CAPABILITIES } from "../../targets/mod.ts";

/** The others unlock few cases each. */
const MOST_UNLOCKS = 12;

function unlockTable({ unlocks }: Survey): Block {
  const rows = unlocks.slice(0, MOST_UNLOCKS).map(({ capability, alone, withOthers }) => ({
    cells: [{ text: capability }, { text: `${alone}` }, { text: `${withOthers}` }],
    notes: [CAPABILITIES[capability]!],
  }));
  return { type: "table", head: ["Capability", "Alone", "With others"], rows };
}

/** What was found, what went wrong, and what more would unlock how many cases. */
export function outlineOf(survey: Survey): Block[] {
  const { target, probed, unconfirmed, unprobed, faults, unlocks, runnable, total } = survey;
  const line = (name: string, names: readonly string[]): Block[] =>
    names.length > 0 ? [{ type: "list", items: [{ name, text: names.join(", ") }] }] : [];
  const those = (isThere: boolean): string[] =>
    [...probed].flatMap(([name, has]) => has === isThere ? name : []);
  const rest = unlocks.slice(MOST_UNLOCKS)
    .map(({ capability, alone, withOthers }) => `${capability} (${alone}, ${withOthers})`);
  return [
    { type: "title", text: `Capabilities of ${describeTarget(target)}` },
    ...line("Found", those(true)),
    ...line("Not found (declare one that should be there, and its cases say why)", those(false)),
    ...line("Declared, but not found, so their cases may fail", unconfirmed),
    ...line(
      'Not probed (list those that it has under "capabilities")',
      unprobed.capabilities ?? [],
    ),
    ...line(
      'Settings, which are not probed (give each that it has a default under "config", and use ' +
        'it as ${NAME} in "command", "env" or "files")',
      unprobed.config?.map((name) => name.replace("config:", "")) ?? [],
    ),
    ...section("What went wrong", { type: "list", items: causeItems(faults) }),
    ...section("Cases that a further capability would unlock", unlockTable(survey)),
    ...line("Further", rest),
    { type: "text", text: `${runnable} of ${counted(total, "case")} can be run on it.` },
  ];
}
