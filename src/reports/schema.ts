// Objects are loose: a later ndnspec, or the user's own tools, may add fields.
import { z } from "../input/mod.ts";
import { type AnyReport, CHANGE_KINDS } from "./comparison.ts";
import { VERDICTS } from "./summary.ts";

const optionalText = z.string().optional();
const figures = z.record(z.string(), z.number());
const verdict = z.enum(VERDICTS);
const target = z.looseObject({ name: z.string(), version: z.string() });

const packet = z.looseObject({
  time: z.number(),
  face: z.string(),
  forwarder: optionalText,
  peerForwarder: optionalText,
  direction: z.enum(["sent", "received"]),
  summary: z.string(),
  hex: z.string().regex(/^[\dA-Fa-f]*$/, "expected hex"),
});

const discardedRun = z.looseObject({
  cause: z.string(),
  reason: optionalText,
  line: z.int().optional(),
  expected: optionalText,
  actual: optionalText,
  lateMs: z.number().optional(),
  ownLateMs: z.number().optional(),
  targetLateMs: z.number().optional(),
});

const pairingMethod = z.enum(["shared core", "alternating slices"]);
const rounds = z.array(z.number().positive());

const pairing = z.looseObject({
  id: z.string(),
  method: pairingMethod,
  reason: optionalText,
  alpha: z.number().positive().max(1),
  sliceUs: rounds,
  cpuUs: rounds,
  busy: rounds,
  lowerBound: z.boolean().optional(),
  offeredPerSecond: z.number(),
  lossPercent: z.array(z.number()),
  latencyP50Us: rounds,
  latencyP99Us: rounds,
  peakMemoryBytes: z.number().positive().optional(),
}).refine(
  ({ method, sliceUs, cpuUs, busy, latencyP50Us, latencyP99Us }) =>
    latencyP50Us.length === latencyP99Us.length &&
    (method !== "shared core" || [cpuUs, busy].every(({ length }) => length === sliceUs.length)),
  "expected one value of each figure for each round",
);

const quotient = z.looseObject({
  ratio: z.number(),
  low: z.number().optional(),
  high: z.number().optional(),
  answer: z.enum(["slower", "faster", "higher", "lower", "same", "could not tell"]).optional(),
});

const result = z.looseObject({
  id: z.string().min(1),
  formerIds: z.array(z.string()).optional(),
  verdict,
  says: optionalText,
  level: z.enum(["must", "should", "nfd"]).optional(),
  source: optionalText,
  reason: optionalText,
  file: optionalText,
  line: z.int().optional(),
  expected: optionalText,
  actual: optionalText,
  symptoms: z.array(z.string()).optional(),
  needs: z.array(z.string()).optional(),
  differs: z.boolean().optional(),
  blockedBy: optionalText,
  workedAround: z.array(z.string()).optional(),
  intermittent: z.boolean().optional(),
  discarded: z.array(discardedRun).optional(),
  durationMs: z.number().optional(),
  packets: z.array(packet).optional(),
  forwarders: z.array(z.string()).optional(),
  log: optionalText,
  observed: z.record(z.string(), z.string()).optional(),
  metrics: figures.optional(),
  trials: z.array(figures).optional(),
  curve: z.array(figures).optional(),
  pairing: pairing.optional(),
  notes: z.array(z.string()).optional(),
  lowerBound: z.boolean().optional(),
  conclusive: z.boolean().optional(),
  wholeRun: z.boolean().optional(),
  ownStack: z.boolean().optional(),
  newSymptoms: z.array(z.string()).optional(),
  known: z.boolean().optional(),
  knownReason: optionalText,
  unexpectedPass: z.boolean().optional(),
  rerun: optionalText,
});

const results = z.array(result).superRefine((list, context) => {
  const seen = new Set<string>();
  list.forEach(({ id }, index) => {
    const message = `the id ${JSON.stringify(id)} is repeated`;
    if (seen.has(id)) context.addIssue({ code: "custom", path: [index], message });
    seen.add(id);
  });
});

const machine = z.looseObject({
  os: z.string(),
  arch: z.string(),
  cpu: optionalText,
  cores: z.number(),
  memoryBytes: z.number().optional(),
  deno: z.string(),
});

const provenance = z.looseObject({
  startedAt: optionalText,
  ndnspecVersion: optionalText,
  machine: machine.optional(),
});

const common = {
  format: z.literal(1),
  target,
  results,
  provenance: provenance.extend({ parts: z.array(provenance).optional() }).optional(),
  allowSkips: z.boolean().optional(),
  strict: z.boolean().optional(),
  incomplete: z.boolean().optional(),
};

const run = z.looseObject({
  ...common,
  kind: z.enum(["conformance", "perf", "interop"]),
  preflight: z.array(result).optional(),
  stoppedAt: optionalText,
  libraries: z.array(target).optional(),
  shard: z.looseObject({
    index: z.int().min(1),
    count: z.int().min(1),
    selection: optionalText,
    judgedElsewhere: z.boolean().optional(),
  })
    .refine(({ index, count }) => index <= count, "the index is above the count").optional(),
});

const comparison = z.looseObject({
  ...common,
  kind: z.literal("compare"),
  changes: z.array(z.looseObject({
    id: z.string(),
    kind: z.enum(CHANGE_KINDS),
    kinds: z.array(z.enum(CHANGE_KINDS).nullable()).optional(),
    verdicts: z.array(verdict.nullable()),
    details: z.array(z.string()),
  })),
  ratios: z.array(quotient.extend({
    id: z.string(),
    run: z.int().min(1),
    method: z.enum([...pairingMethod.options, "unpaired trials"]).optional(),
    reason: optionalText,
    latency: quotient.optional(),
    tailLatency: quotient.optional(),
    memory: quotient.optional(),
  })),
  threshold: z.number().positive().optional(),
  unconfirmed: z.array(z.string()).optional(),
  runs: z.array(run).min(2),
}).refine(
  ({ changes, runs }) => changes.every(({ verdicts }) => verdicts.length === runs.length),
  { path: ["changes"], message: "expected one verdict for each run" },
);

/** The schema of `report.json`, for runs and comparisons. */
export const reportSchema: z.ZodType<AnyReport> = z.discriminatedUnion("kind", [run, comparison]);
