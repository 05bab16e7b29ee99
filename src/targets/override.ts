import type { Target } from "./target.ts";

/** The same target, with another `lacks` or `start`. A spread would lose a class's methods. */
export function overrideTarget(
  target: Target,
  methods: Partial<Pick<Target, "lacks" | "start">>,
): Target {
  const { name, spec, isPrivate } = target;
  const { lacks = target.lacks.bind(target), start = target.start.bind(target) } = methods;
  return { name, spec, isPrivate, lacks, start };
}
