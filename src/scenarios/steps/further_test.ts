import assert from "node:assert/strict";
import { MAIN_MODULE } from "../../forwarder/mod.ts";
import { shippedPath } from "../../input/mod.ts";
import { resolveTarget } from "../../targets/mod.ts";
import { Scratch } from "../../targets/testing.ts";
import { runCases } from "../mod.ts";
import { casesOf } from "../testing.ts";

/** Plays each step, or list of cases, on the embedded forwarder behind a script, which gets its command as `$@`. */
async function outcomes(script, ...steps) {
  using scratch = new Scratch();
  const target = {
    command: [
      ...["/bin/sh", "-c", script, "${csCapacity}"],
      ...[Deno.execPath(), "run", "-A", "--no-check", `--config=${shippedPath("deno.json")}`],
      ...[MAIN_MODULE, '{"listen":["unix://${socket}"]}'],
    ],
    transports: ["unix"],
    binds: "loopback",
    version: "1",
    config: { csCapacity: 9 },
    capabilities: ["restart"],
  };
  const file = scratch.write("target.yaml", JSON.stringify(target));
  const cases = steps.flatMap((step, at) =>
    typeof step === "string" ? casesOf({ [`case${at}`]: [step] }) : step
  );
  const { results } = await runCases(cases, await resolveTarget(file));
  return results.map(({ verdict, actual = "" }) => `${verdict} ${actual.split(",")[0]}`);
}

Deno.test("only an error code with the stated cause is a refusal", async () => {
  const script = `case $0 in
      1) echo bad capacity; seq 100; exit 1;;
      2) echo port in use; exit 1;;
      3) echo bad capacity; exit 0;;
      4) echo bad capacity; kill -s KILL $$;;
    esac
    exec "$@"`;
  const steps = [1, 2, 3, 4, 5, "1, code: 2"]
    .map((value) => `refuses: { csCapacity: ${value}, logs: bad capacity }`);
  assert.deepEqual(await outcomes(script, ...steps), [
    "pass ",
    "fail it exited with code 1",
    "fail it exited with code 0",
    "fail it was killed by SIGKILL",
    "fail it starts",
    "fail it exited with code 1",
  ]);
});

Deno.test("a second forwarder must be refused, and leave the socket of the first", async () => {
  const script = `[ -e fw.sock ] && { [ $0 = 2 ] && rm fw.sock; echo in use; exit 1; }; exec "$@"`;
  const steps = [1, 2].map((n) => `refuses: { twice: true, csCapacity: ${n}, logs: in use }`);
  assert.deepEqual(await outcomes(script, ...steps), ["pass ", "fail it is gone"]);
});

Deno.test("a restart takes code 0, a removed socket, and a forwarder that comes back", async () => {
  const script = (onTerm, first = ":") =>
    `${first}; trap '${onTerm}' TERM; trap 'exit 3' INT; exec 3<&0; "$@" <&3 & wait`;
  assert.deepEqual(
    await outcomes(
      script("rm fw.sock; exit 0", "[ -e fw.sock ] && exit 4"),
      ...["SIGTERM", "SIGINT", "SIGKILL"].map((signal) => `restart: ${signal}`),
    ),
    ["pass ", "fail it exited with code 3", "fail it exited with code 4"],
  );
  assert.deepEqual(await outcomes(script("exit 0"), "restart: SIGTERM"), [
    "fail it leaves its socket",
  ]);
});

Deno.test("a further forwarder's crash fails a case of any level", async () => {
  const crash = "{ echo bad; ulimit -c 0; kill -s SEGV $$; }";
  const script = `[ $0 = 1 ] || [ -e fw.sock ] && ${crash}; exec "$@"`;
  const steps = { refusing: ["refuses: { csCapacity: 1, logs: bad }"], back: ["restart: SIGKILL"] };
  assert.deepEqual(
    await outcomes(script, casesOf(steps, "nfd")),
    Array(2).fill("fail it was killed by SIGSEGV"),
  );
});

Deno.test("a forwarder with commands of its own is ready again when it forwards", async () => {
  using scratch = new Scratch();
  const example = Deno.readTextFileSync(shippedPath("examples/targets/ndnts.yaml"))
    .replace("capabilities: [", "$&restart, ");
  Deno.symlinkSync(shippedPath("examples/targets/ndnts"), `${scratch.path}/ndnts`);
  const target = await resolveTarget(scratch.write("target.yaml", example));
  const { results } = await runCases(casesOf({ back: ["restart: SIGKILL"] }), target);
  assert.deepEqual(results.map(({ verdict, reason }) => [verdict, reason]), [["pass", undefined]]);
});
