// A run of traffic: its charts, its tables, and the changes that can be made to it.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { LoadChange } from "../../../traffic/mod.ts";
import { Alert, Toolbar } from "../controls.tsx";
import { describeChange, formatNumber } from "../format.ts";
import { useAction } from "../hooks.ts";
import { ask } from "../server.ts";
import { Chart } from "./chart.tsx";
import { CHARTS, closingFigures, lineOf, marksOf, valueOf } from "./figures.ts";
import type { RunState } from "./run_state.ts";
import { Table } from "./table.tsx";

const CHANGE_LABELS: Record<keyof LoadChange, string> = {
  rate: "Rate, a second",
  lossPercent: "Loss, %",
  delay: "Delay, ms",
};

function ChangeControls({ id, keys }: { id: string; keys: (keyof LoadChange)[] }): JSX.Element {
  const [values, setValues] = useState<Partial<Record<keyof LoadChange, string>>>({});
  const [failure, attempt] = useAction();
  const apply = async (): Promise<void> => {
    const change = keys.filter((key) => values[key]).map((key) =>
      `${key}=${values[key]}${key === "delay" ? "ms" : ""}`
    ).join();
    if (change === "") throw new Error("Give a new value first.");
    await ask("POST", `runs/${id}/change`, { change });
    setValues({});
  };
  return (
    <Toolbar onSubmit={() => attempt(apply)}>
      {keys.map((key) => (
        <label key={key}>
          {CHANGE_LABELS[key]}{" "}
          <input
            class="narrow"
            name={key}
            type="number"
            step="any"
            min={0}
            max={key === "lossPercent" ? 100 : 1e7}
            value={values[key] ?? ""}
            onInput={({ currentTarget: { value } }) => setValues({ ...values, [key]: value })}
          />
        </label>
      ))}
      <button type="submit">Change now</button>
      <Alert text={failure} />
    </Toolbar>
  );
}

/** A pattern by its number and its name, which is somewhere in its summary. */
function nameOf(summary: string, index: number): string {
  return `${index + 1}: ${/\/[^\s,]*/.exec(summary)?.[0] ?? summary}`;
}

function FiguresTable({ run, names }: { run: RunState; names: string[] }): JSX.Element | null {
  const { latest, report } = run;
  const heads = ["", "All", ...names.length > 1 ? names : []];
  const client = report?.client;
  if (client) {
    const columns = [client.total, ...client.patterns].slice(0, heads.length - 1).map((one) =>
      closingFigures(one, client)
    );
    const rows = Object.keys(columns[0]!).map((
      label,
    ) => [label, ...columns.map((one) => formatNumber(one[label]))]);
    return <Table caption="The whole run" heads={heads} rows={rows} />;
  }
  if (!latest) return null;
  const columns = [latest.total, ...latest.patterns].slice(0, heads.length - 1);
  const rows = CHARTS.flatMap(({ title, measures }) =>
    measures.map((measure) => [
      measures.length > 1 ? title.replace(",", ` ${measure.label},`) : title,
      ...columns.map((figures) => formatNumber(valueOf(figures, measure))),
    ])
  );
  return <Table caption="The last second" heads={heads} rows={rows} />;
}

export function TrafficRun({ id, run }: { id: string; run: RunState }): JSX.Element | null {
  const [row, setRow] = useState(0);
  if (!run.start) return null;
  const { patterns = [], changeable = [] } = run.start;
  const names = patterns.map(nameOf);
  const marks = marksOf(run);
  return (
    <>
      {run.report?.explanations?.map((text) => <p key={text} class="banner warn">No Data: {text}
      </p>)}
      <div class="toolbars">
        {!run.isDone && <ChangeControls id={id} keys={changeable} />}
        {names.length > 1 && (
          <label>
            Charts of{" "}
            <select
              value={row}
              onChange={({ currentTarget }) => setRow(Number(currentTarget.value))}
            >
              {["all patterns", ...names].map((name, index) => (
                <option key={index} value={index}>{name}</option>
              ))}
            </select>
          </label>
        )}
      </div>
      <div class="charts">
        {CHARTS.map(({ title, measures }) => (
          <Chart
            key={title}
            title={title}
            marks={marks}
            lines={measures.map((measure) => lineOf(run, measure, row))}
          />
        ))}
      </div>
      {marks.length > 0 && (
        <p role="status" class="changes">
          <small>
            Changes: {run.changes.map(({ elapsedMs, change }) =>
              `${describeChange(change)} at ${(elapsedMs / 1000).toFixed(1)} s`
            ).join("; ")}
          </small>
        </p>
      )}
      <FiguresTable run={run} names={names} />
    </>
  );
}
