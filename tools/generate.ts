// `deno task generate`: writes the files that are made from others.
import { shippedPath } from "../src/input/mod.ts";
import { renderCoverage } from "./coverage.ts";
import { renderReference } from "./reference.ts";
import { renderSchemas } from "./schemas.ts";

/** The text of each generated file, by its path in the project. */
export async function generatedFiles(): Promise<Record<string, string>> {
  return {
    "docs/coverage.md": await renderCoverage(),
    "docs/reference.md": await renderReference(),
    ...renderSchemas(),
  };
}

if (import.meta.main) {
  for (const [path, text] of Object.entries(await generatedFiles())) {
    await Deno.writeTextFile(shippedPath(path), text);
  }
}
