import { RouteFlag, RouteOrigin } from "../../ndn/mgmt/mod.ts";
import type { Forwarder } from "../forwarding/forwarder.ts";
import { checkRoom, command, CommandRefusal, type Module, subjectFaceId } from "./module.ts";

/** ndn-cxx cannot read a dataset that holds a larger one. */
const MAX_ORIGIN = 0xffff;

export function ribModule({ faces, rib, timers }: Forwarder): Module {
  return {
    commands: {
      "rib/register": command(
        { required: ["name"], optional: ["faceId", "origin", "cost", "flags", "expirationPeriod"] },
        (parameters, requester) => {
          const { name, expirationPeriod } = parameters;
          const { origin = RouteOrigin.App, cost = 0, flags = RouteFlag.ChildInherit } = parameters;
          if (origin > MAX_ORIGIN) throw new CommandRefusal(400, `Origin is at most ${MAX_ORIGIN}`);
          checkRoom(name, rib.routeCount);
          const faceId = subjectFaceId(parameters, requester);
          const face = faces.get(faceId);
          const lifetime = expirationPeriod === undefined ? undefined : Number(expirationPeriod);
          // Like NFD, accepts a route to a face that does not exist, and keeps nothing.
          if (face && lifetime === 0) rib.unregister(name, face, origin);
          else if (face) rib.register(name, { face, origin, cost, flags }, lifetime);
          return { name, faceId, origin, cost, flags, expirationPeriod };
        },
      ),
      "rib/unregister": command(
        { required: ["name"], optional: ["faceId", "origin"] },
        (parameters, requester) => {
          const { name, origin = RouteOrigin.App } = parameters;
          const faceId = subjectFaceId(parameters, requester);
          const face = faces.get(faceId);
          if (face) rib.unregister(name, face, origin);
          return { name, faceId, origin };
        },
      ),
    },
    datasets: {
      "rib/list": () =>
        rib.entries().map(({ name, routes }) => ({
          name,
          routes: routes.map(({ face, origin, cost, flags, expiry }) => ({
            faceId: face.id,
            origin,
            cost,
            flags,
            expirationPeriod: timers.timeLeft(expiry),
          })),
        })),
    },
  };
}
