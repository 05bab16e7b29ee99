import assert from "node:assert/strict";
import { loadCommands } from "./commands.ts";
import { Workspace } from "./testing.ts";

Deno.test("every command's help has examples, and fits 80 columns", async () => {
  for (
    const command of (await loadCommands()).flatMap((one) => [one, ...one.commands])
  ) {
    let help = "";
    command.configureHelp({ helpWidth: 80 }).configureOutput({ writeOut: (text) => help += text });
    command.outputHelp();
    assert.match(help, /^Examples?:\n +\S/m, command.name());
    assert.deepEqual(help.split("\n").filter((line) => line.length > 80), []);
  }
});

Deno.test("help is a success, and a mistyped command gets a suggestion", async () => {
  await using space = new Workspace();
  const [help, mistyped] = await Promise.all([space.run("--help"), space.run("reprot")]);
  assert.deepEqual([help.code, mistyped.code], [0, 2]);
  assert.match(help.stdout, /^ {2}report /m);
  assert.match(mistyped.stderr, /unknown command 'reprot'\n\(Did you mean report\?\)/);
});

Deno.test("each command is loaded alone by its own name", async () => {
  for (const command of await loadCommands("--help")) {
    const loaded = await loadCommands(command.name());
    assert.deepEqual(loaded.map((one) => one.name()), [command.name()]);
  }
});
