// The Grading tab: starts conformance, perf, comparisons and explorations.
import type { JSX } from "preact";
import type { RunRequest } from "../api.ts";
import { Alert, currentTarget, StartButton, TargetSelect, Toolbar } from "./controls.tsx";
import { useAction } from "./hooks.ts";
import { startRun, state } from "./server.ts";
import { stored } from "./store.ts";

const KINDS = {
  "conformance": [
    "Conformance",
    "Plays the cases against one forwarder. All of them take about a minute.",
  ],
  "perf": ["Performance", "Measures throughput and latency. All the workloads take some minutes."],
  "compare": [
    "Compare behaviour",
    "Plays the cases against two forwarders, and shows what differs.",
  ],
  "compare-perf": ["Compare speed", "Measures two forwarders together, and gives the ratio."],
  "explore": ["Explore", "Plays generated scripts, and checks what must always hold."],
  "explore-against": [
    "Explore differences",
    "Plays generated scripts on two forwarders, and writes each difference as a case.",
  ],
} as const;

const choices = stored("grading", {
  kind: "conformance" as keyof typeof KINDS,
  filter: "",
  strict: false,
  other: "",
  seconds: "60",
  seed: "",
});

function choose(part: Partial<typeof choices.value>): void {
  choices.value = { ...choices.value, ...part };
}

export function GradingView(): JSX.Element {
  const [failure, attempt] = useAction();
  const { targets } = state.value!;
  const { kind, strict, seconds = "60", seed = "" } = choices.value;
  const target = currentTarget();
  const other = [choices.value.other, ...targets.filter((one) => one !== target), target].find((
    one,
  ) => targets.includes(one))!;
  const filter = choices.value.filter.split(/[\s,]+/).filter(Boolean);
  const request: RunRequest = kind === "conformance" || kind === "perf"
    ? { kind, target, filter, strict }
    : kind === "explore" || kind === "explore-against"
    ? {
      kind: "explore",
      targets: kind === "explore" ? [target] : [target, other],
      seconds: Number(seconds),
      seed: seed === "" ? undefined : Number(seed),
    }
    : { kind: "compare", targets: [target, other], filter, perf: kind === "compare-perf" };
  const isComparison = request.kind === "compare" || kind === "explore-against";
  const isExploration = request.kind === "explore";
  return (
    <>
      <h1>Grading</h1>
      <Toolbar
        onSubmit={() => attempt(async () => location.hash = `#/runs/${await startRun(request)}`)}
      >
        <fieldset class="choices">
          <legend>What to run</legend>
          {Object.entries(KINDS).map(([key, [name, help]]) => (
            <label key={key}>
              <input
                type="radio"
                name="kind"
                value={key}
                checked={kind === key}
                onChange={() => choose({ kind: key as typeof kind })}
              />{" "}
              <b>{name}</b> <small>{help}</small>
            </label>
          ))}
        </fieldset>
        <TargetSelect label={isComparison ? "Baseline" : "Target"} />
        {isComparison && (
          <TargetSelect
            label="Against"
            value={other}
            onChange={(other) => choose({ other })}
          />
        )}
        {isExploration && (
          <>
            <label>
              Seconds{" "}
              <input
                name="seconds"
                type="number"
                min={1}
                max={86_400}
                required
                value={seconds}
                onInput={({ currentTarget }) => choose({ seconds: currentTarget.value })}
              />
            </label>
            <label>
              Seed{" "}
              <input
                name="seed"
                type="number"
                min={0}
                max={2 ** 32 - 1}
                placeholder="random"
                value={seed}
                onInput={({ currentTarget }) => choose({ seed: currentTarget.value })}
              />
            </label>
          </>
        )}
        {!isExploration && (
          <label>
            Only these ids{" "}
            <input
              name="filter"
              value={choices.value.filter}
              placeholder={kind.endsWith("perf") ? "all, or perf/unix/*" : "all, or cs/* lp/*"}
              onInput={({ currentTarget }) => choose({ filter: currentTarget.value })}
            />
          </label>
        )}
        {!isComparison && !isExploration && (
          <label>
            <input
              type="checkbox"
              checked={strict}
              onChange={({ currentTarget }) => choose({ strict: currentTarget.checked })}
            />{" "}
            Known failures and warnings fail the run
          </label>
        )}
        <StartButton />
      </Toolbar>
      <Alert text={failure} />
    </>
  );
}
