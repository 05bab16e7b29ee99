// A producer asks for a route with flags. Its command is judged, whatever the forwarder makes of it.
import { controlParametersCodec } from "../../ndn/mgmt/mod.ts";
import type { Interest } from "../../ndn/packet/mod.ts";
import { DecodeError } from "../../ndn/tlv/mod.ts";
import { judgeFields, type Judgement, toFields, type VectorFields } from "../../vectors/mod.ts";
import { blame } from "../library.ts";
import type { RelayedExchange, RelayedExchanges } from "./exchange.ts";

/** What a forwarder takes for a field that the command leaves out. */
const DEFAULTS = { origin: "0", cost: "0", flags: "1" };

function judgeCommand(command: Interest | undefined, expected: VectorFields): Judgement {
  const parameters = command?.name.at(4);
  if (!parameters) {
    return { verdict: "fail", reason: "no rib/register was sent", symptoms: ["no command"] };
  }
  try {
    const { name, origin, cost, flags, expirationPeriod } = controlParametersCodec.decode(
      parameters.value,
    );
    const actual = {
      ...DEFAULTS,
      ...toFields({ name: `${name}`, origin, cost, flags, expirationPeriod }),
    };
    return judgeFields({ expected, actual }, "the command asks for another route");
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    const reason = "the ControlParameters are malformed";
    return { verdict: "fail", reason, actual: error.message, symptoms: ["malformed packet"] };
  }
}

function registers(
  says: string,
  wishes: { childInherit: boolean; capture: boolean },
  flags: string,
  numbers: VectorFields = {},
): RelayedExchange {
  return {
    says,
    source: "nfd-management#controlparameters",
    needs: { producer: ["register"] },
    async judge({ relay, producer }) {
      const prefix = `${relay.prefix}`;
      const input = { forwarder: relay.uri, prefix, ...wishes, ...numbers };
      const answer = await producer.ask("register", input);
      if (answer.type !== "output") return blame(producer, answer, input, "to register");
      return judgeCommand(relay.registration?.packet, {
        ...DEFAULTS,
        name: prefix,
        flags,
        ...numbers,
      });
    },
  };
}

export const ROUTE_EXCHANGES: RelayedExchanges = {
  "producer-route-no-flags": registers(
    "A route without ChildInherit is asked for with Flags 0, since no Flags means ChildInherit.",
    { childInherit: false, capture: false },
    "0",
  ),
  "producer-route-child-inherit": registers(
    "ChildInherit is bit 0 of a route's Flags.",
    { childInherit: true, capture: false },
    "1",
  ),
  "producer-route-capture": registers(
    "Capture is bit 1 of a route's Flags.",
    { childInherit: false, capture: true },
    "2",
  ),
  "producer-route-all-fields": registers(
    "A route is asked for with both flags, its Origin, its Cost and its ExpirationPeriod in milliseconds.",
    { childInherit: true, capture: true },
    "3",
    { origin: "255", cost: "300", expirationPeriod: "70000" },
  ),
};
