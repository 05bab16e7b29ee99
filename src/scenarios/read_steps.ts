import { didYouMean, integer, Mistakes, type Path, type YamlFile, z } from "../input/mod.ts";
import type { Step } from "./case.ts";
import type { References } from "./references.ts";
import { CHOSEN_FACE } from "./steps/verb.ts";
import { isVerb, VERBS } from "./steps/verbs.ts";

/** The most steps in one case, once `repeat` is unrolled. */
export const MAX_STEPS = 20_000;

/** Steps are checked one by one, since each may use what those before it define. */
export const stepLines = z.array(z.unknown()).min(1, "there must be at least one step").describe(
  "One line for each event",
);

export const repeatSchema = z.strictObject({
  times: integer(1, MAX_STEPS).describe("How often"),
  steps: stepLines,
}).describe("Plays steps several times. It cannot be nested");

/** Turns the `steps` of a case into checked steps. */
export class StepReader {
  private hasChosen = false;
  private count = 0;

  /** Without `references`, each step is checked only by itself. */
  constructor(private readonly yaml: YamlFile<unknown>, private readonly references?: References) {}

  read(lines: readonly unknown[], base: Path, isRepeated = false): Step[] {
    const steps: Step[] = [];
    const mistakes = new Mistakes();
    for (const [index, line] of lines.entries()) {
      const path = [...base, index];
      const read = mistakes.try(() => this.line(line, path, isRepeated));
      if (read) steps.push(...read);
      else mistakes.try(() => this.references?.define(line, path));
      if (steps.length <= MAX_STEPS) continue;
      mistakes.add(this.tooLong(path));
      break;
    }
    mistakes.throwIfAny();
    return steps;
  }

  private line(line: unknown, path: Path, isRepeated: boolean): Step[] {
    const [head, body] = this.split(line, path);
    if (head !== "repeat") return [this.step(head, body, path)];
    if (isRepeated) throw this.yaml.error(path, "repeat cannot be nested");
    return this.repeat(body, [...path, head]);
  }

  private split(line: unknown, path: Path): [string, unknown] {
    if (typeof line === "string") return [line, undefined];
    const entries = Array.isArray(line) ? [] : Object.entries(line as object);
    if (entries.length === 1) return entries[0]!;
    const [, [extra] = []] = entries;
    const cause = "a step is one line, such as `- A sends: { interest: /p }`";
    throw extra === undefined
      ? this.yaml.error(path, cause)
      : this.yaml.error([...path, extra], `unknown key ${JSON.stringify(extra)}; ${cause}`);
  }

  private repeat(body: unknown, path: Path): Step[] {
    const { times, steps } = this.yaml.check(path, body, repeatSchema);
    if (times * steps.length > MAX_STEPS) throw this.tooLong(path);
    this.references?.defineVariable("i", path);
    const once = this.read(steps, [...path, "steps"], true);
    return Array.from({ length: times }, (_, round) => once.map((step) => ({ ...step, round })))
      .flat();
  }

  private step(head: string, body: unknown, path: Path): Step {
    const [, subject = "", word = ""] = /^(?:(\S+(?: or \S+)*) )?(.*)$/s
      .exec(head.trim().replace(/\s+/g, " "))!;
    const faces = subject === "" ? [] : subject.split(" or ");
    const hadChosen = this.hasChosen;
    if (faces.length > 1) this.hasChosen = true;
    if (!isVerb(word)) {
      const hint = didYouMean(word, [...Object.keys(VERBS), "repeat"]) ||
        `; a step is one of: ${Object.keys(VERBS).join(", ")}, repeat`;
      throw this.yaml.error(path, `unknown step ${JSON.stringify(word)}${hint}`);
    }
    const verb = VERBS[word];
    const fits = { none: faces.length === 0, one: faces.length === 1, some: faces.length > 0 };
    if (!fits[verb.faces]) {
      throw this.yaml.error(path, `"${word}" takes ${verb.faces === "none" ? "no" : "one"} face`);
    }
    for (const face of faces) {
      if (face !== CHOSEN_FACE || !hadChosen) this.references?.face(face, path);
    }
    const value = this.yaml.check([...path, head], body, verb.schema);
    if (faces.length > 1 && typeof value === "string") {
      throw this.yaml.error(path, `"or" needs a packet; give each face its own "gets: ${value}"`);
    }
    this.references?.scan(value, path);
    return { verb: word, faces, value, line: this.yaml.lineOf(path), number: ++this.count };
  }

  private tooLong(path: Path): Error {
    return this.yaml.error(path, `the case has more than the limit of ${MAX_STEPS} steps`);
  }
}
