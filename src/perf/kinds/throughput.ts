import { decimal } from "../../input/mod.ts";
import { LIMITS } from "../../traffic/mod.ts";
import type { WorkloadKind } from "../kind.ts";
import { EXCHANGE_METRICS } from "./exchange_figures.ts";
import { exchangeProcedure } from "./exchange_fixture.ts";
import { exchangeKeys } from "./exchange_settings.ts";

const keys = {
  ...exchangeKeys,
  rate: decimal(1, LIMITS.rate).optional().describe(
    "A constant rate, in Interests a second, in place of the window",
  ),
};

/** Saturates the target with a window of Interests, or offers it a constant rate. */
export const throughput: WorkloadKind<typeof keys> = {
  keys,
  metrics: EXCHANGE_METRICS,
  prepare: ({ rate, ...settings }, refuse) =>
    exchangeProcedure(
      settings,
      refuse,
      (fixture) =>
        fixture.measure(rate === undefined ? fixture.saturation : { kind: "constant", rate }),
      { rate },
    ),
};
