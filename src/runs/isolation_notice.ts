import type { Workload } from "../perf/mod.ts";
import { counted } from "../reports/mod.ts";
import { type Case, needsOf } from "../scenarios/mod.ts";
import { explainNoNamespace, isForWantOfNamespace, type Target } from "../targets/mod.ts";
import type { Context } from "./context.ts";

function needsOfItem(item: { id: string }): readonly string[] {
  return "procedure" in item ? (item as Workload).procedure.needs ?? [] : needsOf(item as Case);
}

/** Says at the start how much of a run is lost for want of a network namespace, and the cure. */
export async function announceIsolation(
  { emit }: Context,
  targets: readonly Target[],
  items: readonly { id: string }[],
): Promise<void> {
  const isLost = (need: string): boolean =>
    targets.some((target) => isForWantOfNamespace(target.lacks(need)));
  const lost = items.filter((item) => needsOfItem(item).some(isLost)).length;
  if (lost === 0) return;
  // In our own namespace it is a further tool that is missing, which each skip names.
  if (Deno.env.get("NDNSPEC_NAMESPACE") === "inside") return;
  const [cause, ...cure] = await explainNoNamespace();
  for (const text of [`${cause} That leaves out ${counted(lost, "case")}.`, ...cure]) {
    emit({ type: "notice", level: "warning", text });
  }
}
