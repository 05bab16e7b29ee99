import { type ManagementClient, ManagementError } from "../../ndn/mgmt/mod.ts";
import { Name } from "../../ndn/packet/mod.ts";

/** Milliseconds. A forwarder that does not answer is found out by the final checks. */
const UNSET_TIMEOUT = 2000;

/**
 * Sets the strategy of a prefix until the stack is disposed, or without one, for good.
 *
 * @throws {ManagementError} If the forwarder refuses it, or does not list it afterwards.
 */
export async function chooseStrategy(
  client: Pick<ManagementClient, "apply" | "command" | "dataset">,
  name: string,
  strategyName: string,
  cleanUp?: AsyncDisposableStack,
): Promise<void> {
  // A choice outlives our face, and may have been made even if its answer is lost.
  cleanUp?.defer(async () => {
    await client.command("strategy-choice/unset", { name }, { lifetime: UNSET_TIMEOUT })
      .catch(() => {});
  });
  const strategy = Name.from(`/localhost/nfd/strategy/${strategyName}`);
  await client.apply("strategy-choice/set", { name, strategy });
  const choices = await client.dataset("strategy-choice/list");
  const listed = choices.find((choice) => choice.name.equals(Name.from(name)))?.strategy;
  if (listed && strategy.isPrefixOf(listed)) return;
  throw new ManagementError(
    "bad-answer",
    `The forwarder accepted the strategy ${strategyName}, but lists ${listed ?? "none"}`,
  );
}
