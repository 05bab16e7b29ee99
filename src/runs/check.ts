// A description may come from a program, which no flag parser has checked.
import { InputError, z } from "../input/mod.ts";
import type { RunDescription } from "./description.ts";

const positive = z.number().positive();
const whole = z.number().int().nonnegative();

const change = z.strictObject({
  rate: positive,
  lossPercent: z.number().min(0).max(100),
  delay: z.number().nonnegative(),
}).partial();

const limits = z.looseObject({
  jobs: whole.min(1),
  shard: z.looseObject({ index: whole.min(1), count: whole })
    .refine(({ index, count }) => index <= count, "index is above count"),
  sources: z.array(z.string()).min(2),
  count: whole,
  seed: whole.max(2 ** 32 - 1),
  threshold: positive.max(100),
  budget: positive,
  rate: positive,
  window: whole.min(1),
  duration: z.number().nonnegative(),
  delay: z.number().nonnegative(),
  changes: z.array(change.extend({ at: z.number().nonnegative() })),
}).partial().extend({
  kind: z.enum([
    "conformance",
    "perf",
    "interop",
    "compare",
    "explore",
    "report",
    "traffic-client",
    "traffic-server",
  ]),
});

function check(schema: z.ZodType, value: unknown): void {
  const [issue] = schema.safeParse(value).error?.issues ?? [];
  if (issue) throw new InputError([issue.path.join("."), issue.message].filter(Boolean).join(": "));
}

/** Refuses the values that the types allow, and that make no sense. */
export function checkDescription(description: RunDescription): void {
  check(limits, description);
}

export function checkChange(value: unknown): void {
  check(change, value);
}
