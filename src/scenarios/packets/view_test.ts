import assert from "node:assert/strict";
import { makeCommandInterest } from "../../ndn/mgmt/mod.ts";
import { digestSha256, KeyLocator, Name } from "../../ndn/packet/mod.ts";
import { viewOf } from "./view.ts";

Deno.test("a forwarder's own command shows its KeyLocator in either format of signature", () => {
  const keyLocator = new KeyLocator(Name.from("/site/KEY/1"));
  const signer = { signatureType: 3, keyLocator, sign: (octets) => digestSha256.sign(octets) };
  const shown = ["signed-interest", "signed-name", "unsigned"].map((format) => {
    const command = makeCommandInterest("rib/register", { name: "/site" }, { signer, format });
    return viewOf(command.encode()).fields.keyLocator?.toString();
  });
  assert.deepEqual(shown, ["/site/KEY/1", "/site/KEY/1", undefined]);
});
