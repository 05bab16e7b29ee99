import type { WorkloadKind } from "../kind.ts";
import { bundle } from "./bundle.ts";
import { curve } from "./curve.ts";
import { search } from "./search.ts";
import { soak } from "./soak.ts";
import { throughput } from "./throughput.ts";

/** Every kind of workload, by the value of its `kind` key. */
export const KINDS: Readonly<Record<string, WorkloadKind>> = {
  throughput,
  curve,
  search,
  soak,
  bundle,
};

/** The kind of a workload that names none. */
export const DEFAULT_KIND = "throughput";
