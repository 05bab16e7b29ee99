// What the harness relies on in a forwarder, and which cases rely on each part of it.
import type { DatasetName } from "../../ndn/mgmt/mod.ts";
import { PREFLIGHT_AREA } from "../../reports/mod.ts";
import type { PlannedFace, Script } from "../case.ts";
import type { Workaround } from "../fixture/workarounds.ts";
import type { FaceKind } from "../language/setting.ts";
import { parseScripts } from "../load.ts";
import type { Reading } from "../steps/manage.ts";

/** A case, over one transport. */
export interface Use {
  readonly script: Script;
  /** Its faces, each with its transport. */
  readonly faces: readonly (PlannedFace & { transport: FaceKind })[];
}

/**
 * A case that `needs` a broken thing is blocked, unless a workaround serves it. One that only
 * `meets` it takes the workaround or the fallback, and otherwise runs as it is.
 */
export type Reliance = "needs" | "meets" | undefined;

/** A small case that shows whether one thing works. */
export interface PreflightCheck {
  readonly id: string;
  readonly says: string;
  readonly source: string;
  /** The rest of the case, as a scenario file would have it. */
  readonly play: object;
  reliance(use: Use): Reliance;
  /** These are tried when it fails. */
  readonly workarounds: readonly Workaround[];
  /** This avoids the thing altogether. */
  readonly fallback?: Workaround;
}

export function useOf(script: Script, faceKind: FaceKind): Use {
  const faces = [...script.faces.values()]
    .map((face) => ({ ...face, transport: face.transport ?? faceKind }));
  return { script, faces };
}

function datasetsOf({ script }: Use): DatasetName[] {
  return script.steps.flatMap(({ verb, value }) =>
    verb === "reads" ? (value as Reading).dataset : []
  );
}

/** The faces that cannot ask for their own FaceId, so that the harness looks it up. */
function listedFaces({ faces }: Use): Use["faces"] {
  return faces.filter((face) => !face.listen && /^(udp|remote|ether)/.test(face.transport));
}

/** Whether a case can be judged with a workaround, which must not do what the case is about. */
export const SERVES: Readonly<Record<Workaround, (use: Use) => boolean>> = {
  // Probes then take room in the cache.
  plainProbes: (use) =>
    !use.script.prerequisites.capabilities.has("config:csCapacity") &&
    !datasetsOf(use).includes("cs/info"),
  faceIdByRegistration: () => true,
  unlistedFaces: (use) =>
    listedFaces(use).every((face) => !face.needsId && face.mtu === undefined && !face.interface),
  shortSequence: ({ script }) =>
    !script.steps.some(({ verb, value }) =>
      verb !== "sends" && /"sequence":/.test(JSON.stringify(value ?? ""))
    ),
  // A case about the form of a dataset asks for it by an Interest of its own, and sees it as it is.
  unsegmentedDataset: () => true,
  wrappedDataset: () => true,
};

const BASICS: readonly PreflightCheck[] = [{
  id: "probe",
  says: "A local face can take a prefix, get an Interest for it, and send the Data back.",
  source: "devguide#incoming-data-pipeline",
  play: { steps: [{ wait: "1ms" }] },
  reliance: () => "needs",
  workarounds: ["plainProbes"],
}, {
  id: "face-id",
  says: "The answer to rib/unregister tells the sender its FaceId.",
  source: "nfd-mgmt#RibMgmt",
  play: { needs: "mgmt:rib", steps: [{ "A gets": "nothing" }] },
  reliance: (use) => use.faces.length > listedFaces(use).length ? "needs" : undefined,
  workarounds: ["faceIdByRegistration"],
}, {
  id: "route",
  says: "A route that is made for another face takes Interests to that face.",
  source: "nfd-mgmt#RibMgmt",
  play: {
    routes: { "/p": "B" },
    // What else may be wrong with the Interest, or with their number, is for the cases to say.
    steps: [
      { "A sends": { interest: "/p/1" } },
      { "B gets": "anything" },
      { "B collects": { interest: "present", times: { min: "0" } } },
    ],
  },
  reliance: ({ script }) => script.routes.length > 0 ? "needs" : undefined,
  workarounds: [],
}];

function datasetCheck(dataset: DatasetName): PreflightCheck {
  const isFaceList = dataset === "faces/list";
  const module = dataset.slice(0, dataset.indexOf("/") + 1);
  return {
    id: dataset.replace("/", "-"),
    says: `The dataset ${dataset} is served, and decodes.`,
    source: "nfd-mgmt#StatusDataset",
    play: { steps: [{ "A reads": { dataset, count: { min: "0" } } }] },
    reliance(use): Reliance {
      const read = datasetsOf(use);
      const looksUpIds = isFaceList && listedFaces(use).length > 0;
      if (read.includes(dataset) || looksUpIds && !SERVES.unlistedFaces(use)) return "needs";
      const awaitsClosing = isFaceList && use.script.steps.some(({ verb }) => verb === "closes");
      if (awaitsClosing) return "needs";
      return looksUpIds || read.some((one) => one.startsWith(module)) ? "meets" : undefined;
    },
    workarounds: ["unsegmentedDataset", "wrappedDataset"],
    fallback: isFaceList ? "unlistedFaces" : undefined,
  };
}

const TRANSPORTS: Partial<Record<FaceKind, string>> = {
  "unix": "a Unix socket",
  "tcp": "TCP",
  "udp": "UDP",
  "ws": "WebSocket",
  "tcp6": "TCP and IPv6",
  "udp6": "UDP and IPv6",
  "ws6": "WebSocket and IPv6",
  "remote": "non-local UDP",
  "remote-tcp": "TCP from beyond loopback",
  "remote-ws": "WebSocket from beyond loopback",
};

function transportCheck([kind, name]: [string, string]): PreflightCheck {
  const isListed = /^(udp|remote)/.test(kind);
  return {
    id: kind,
    says: `A face over ${name} carries an Interest and its Data in valid frames` +
      (isListed ? ", and is in faces/list if there is one." : "."),
    source: "devguide#face",
    play: { faces: { A: kind }, steps: [{ "A gets": "nothing" }] },
    reliance({ faces }): Reliance {
      const own = faces.filter(({ transport }) => transport === kind);
      // The others do not come in by the listener that is checked.
      if (own.some((face) => !face.listen && !face.interface)) return "needs";
      return own.length > 0 ? "meets" : undefined;
    },
    workarounds: isListed ? ["shortSequence", "unlistedFaces"] : ["shortSequence"],
  };
}

const DATASETS: readonly DatasetName[] = [
  "faces/list",
  "fib/list",
  "rib/list",
  "strategy-choice/list",
  "cs/info",
  "status/general",
];

/** A check may rely on those before it, as any case does. */
export const CHECKS: readonly PreflightCheck[] = [
  ...BASICS,
  ...DATASETS.map(datasetCheck),
  ...Object.entries(TRANSPORTS).map(transportCheck),
].map((check) => ({ ...check, id: `${PREFLIGHT_AREA}/${check.id}` }));

export function scriptOf({ id, says, source, play }: PreflightCheck): Script {
  const cases = { [id]: { says, level: "must", source, ...play } };
  return parseScripts(JSON.stringify({ cases }), "ndnspec")[0]!;
}
