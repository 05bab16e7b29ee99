import assert from "node:assert/strict";
import { adviceFor } from "./namespace_advice.ts";

Deno.test("each way of refusing a namespace has its own cure", () => {
  const mapping = "unshare: write failed /proc/self/uid_map: Operation not permitted";
  const call = "unshare: unshare failed: Operation not permitted";
  for (
    const [refusal, cure] of [
      [{ missing: ["ip"] }, /install .*iproute2/],
      [{ errors: mapping }, /sysctl -w kernel.apparmor_restrict_unprivileged_userns=0$/],
      [{ errors: mapping, isContainer: true }, /apparmor_restrict/],
      [{ errors: call, isContainer: true }, /seccomp=unconfined/],
      [{ errors: call, settings: { "kernel.unprivileged_userns_clone": "0" } }, /_clone=1$/],
      [{ errors: call, settings: { "user.max_user_namespaces": "0" } }, /namespaces=[1-9]/],
      [{ errors: call, settings: { "user.max_user_namespaces": "9" } }, /as root/],
    ]
  ) {
    const advice = adviceFor({
      missing: [],
      errors: "",
      settings: {},
      isContainer: false,
      ...refusal,
    });
    assert.ok(advice[0].includes(refusal.errors ?? "ip cannot be found"), advice[0]);
    assert.match(advice[1], cure);
  }
});
