// Turns what the page asks for into a run. Nothing of the page's becomes a flag or a program.
import { basename, dirname, join, relative, resolve } from "node:path";
import { isScalar, parseDocument, visit } from "yaml";
import { InputError } from "../input/mod.ts";
import { type RunDescription, RUNS_FOLDER, startsForwarder } from "../runs/mod.ts";
import type { Draft, RunRecord, RunRequest } from "./api.ts";
import { parseDraft, parseLoad } from "./drafts.ts";
import type { Folder } from "./folder.ts";
import { runPath } from "./history.ts";

/** A run that is ready to start. */
export interface Plan extends Pick<RunRecord, "kind" | "title"> {
  description: RunDescription;
  /** The flags of the command that are no part of its description. */
  flags: string[];
  /** The texts to put beside the run's results, by path. */
  files: Record<string, string>;
}

type TrafficRequest = RunRequest & { kind: "traffic" };

export function kindOfRequest({ kind }: RunRequest): RunRecord["kind"] {
  // The report of an exploration is one of conformance.
  return kind === "scenario" || kind === "explore"
    ? "conformance"
    : kind === "compare-saved"
    ? "compare"
    : kind;
}

/** A feed's copy lies in another folder, from which it must still find its certificates. */
function movedFeed({ path, text }: Draft, to: string): string {
  const document = parseDocument(text, { schema: "failsafe" });
  let isChanged = false;
  visit(document, {
    Pair(_, { key, value }): void {
      if (!isScalar(key) || key.value !== "verify" || !isScalar(value)) return;
      value.value = relative(to, resolve(dirname(path), `${value.value}`));
      isChanged = true;
    },
  });
  return isChanged ? document.toString() : text;
}

async function planTraffic(request: TrafficRequest, out: string, folder: Folder): Promise<Plan> {
  const { target, drafts } = request;
  const [first, second] = drafts as [Draft, Draft?];
  const kinds = drafts.map(({ kind }) => kind).join(" and ");
  if (!["feed", "client", "server", "client and server"].includes(kinds)) {
    throw new InputError(`traffic cannot be made of ${kinds}`);
  }
  const { client, server } = (await parseDraft(first, folder))!;
  if (second) await parseDraft(second, folder);

  const isYaml = first.kind === "feed";
  const pathOf = ({ kind }: Draft): string => join(out, isYaml ? "feed.yaml" : `${kind}.conf`);
  const file = pathOf(first);
  // On a forwarder that is started for the run, a feed's own server runs unasked.
  const serverFile = second
    ? pathOf(second)
    : server && !startsForwarder(target)
    ? file
    : undefined;
  return {
    kind: "traffic",
    title: `${basename(first.path) || "Traffic"} on ${target}`,
    description: client
      ? {
        kind: "traffic-client",
        file,
        target,
        server: serverFile,
        ...!isYaml && parseLoad(request.load),
      }
      : { kind: "traffic-server", file, target },
    flags: isYaml ? [] : ["--quiet"],
    files: Object.fromEntries(
      drafts.map((one) => [pathOf(one), isYaml ? movedFeed(one, out) : one.text]),
    ),
  };
}

/** `id` names the run's folder. Throws an `InputError`. */
export async function planRun(
  request: RunRequest,
  id: string,
  folder: Folder,
  allowedTargets: readonly string[],
): Promise<Plan> {
  const named = "target" in request
    ? [request.target]
    : "targets" in request
    ? request.targets
    : [];
  const stranger = named.find((target) => !allowedTargets.includes(target));
  if (stranger !== undefined) {
    throw new InputError(`the console was not started with --target ${JSON.stringify(stranger)}`);
  }
  const out = join(RUNS_FOLDER, id);
  const common = { kind: kindOfRequest(request), flags: [], files: {} };
  const filter = "filter" in request && request.filter.length > 0 ? request.filter : undefined;
  const scope = filter ? `, ${filter.join(" ")}` : "";
  switch (request.kind) {
    case "traffic":
      return await planTraffic(request, out, folder);
    case "scenario": {
      const { draft, target } = request;
      await parseDraft({ ...draft, kind: "scenario" }, folder);
      // The name of the file is the area of its ids.
      const name = basename(draft.path).replace(/\.\w*$/, "").replace(/[^\w-]+/g, "-") ||
        "scenario";
      const path = join(out, `${name}.yaml`);
      return {
        ...common,
        title: `${name}.yaml on ${target}`,
        description: { kind: "conformance", paths: [path], target, keepPackets: true },
        files: { [path]: draft.text },
      };
    }
    case "conformance":
    case "perf": {
      const { kind, target, strict } = request;
      const title = `${kind === "perf" ? "Performance" : "Conformance"} of ${target}${scope}`;
      return { ...common, title, description: { kind, target, filter, strict } };
    }
    case "compare": {
      const { targets: sources, perf } = request;
      const title = `${perf ? "Speed" : "Conformance"} of ${sources.join(" against ")}${scope}`;
      return { ...common, title, description: { kind: "compare", sources, perf, filter } };
    }
    case "explore": {
      const { targets: [target, against], seconds, seed } = request;
      const title = `Exploration of ${request.targets.join(" against ")}`;
      const duration = Math.ceil(seconds * 1000);
      return {
        ...common,
        title,
        description: { kind: "explore", target, against, seed, duration },
      };
    }
    case "compare-saved": {
      const sources = request.runs.map((run) => runPath(run, "report.json"));
      for (const source of sources) await folder.locate(source);
      const title = request.runs.join(" against ");
      return { ...common, title, description: { kind: "compare", sources } };
    }
  }
}
