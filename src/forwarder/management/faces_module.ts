import { TransportError } from "../../ndn/face/mod.ts";
import { FacePersistency, type FaceQueryFilter, faceQueryFilterCodec } from "../../ndn/mgmt/mod.ts";
import type { Name } from "../../ndn/packet/mod.ts";
import { DecodeError } from "../../ndn/tlv/mod.ts";
import type { FaceSystem } from "../faces/face_system.ts";
import { SocketFace } from "../faces/socket_face.ts";
import type { Forwarder } from "../forwarding/forwarder.ts";
import { checkCreation, checkUpdate } from "./face_checks.ts";
import { faceSettings, faceStatus, matchesFilter } from "./face_status.ts";
import { command, CommandRefusal, type Module, subjectFaceId } from "./module.ts";

const SETTINGS = [
  "facePersistency",
  "baseCongestionMarkingInterval",
  "defaultCongestionThreshold",
  "mtu",
  "flags",
  "mask",
] as const;

/** Like NFD, reads the last component, so that others may stand before it. */
function readFilter(rest: Name): FaceQueryFilter {
  try {
    return faceQueryFilterCodec.decode(rest.at(-1)?.value ?? new Uint8Array());
  } catch (error) {
    throw error instanceof DecodeError ? new CommandRefusal(400, "The filter is malformed") : error;
  }
}

export function facesModule({ faces }: Forwarder, system: FaceSystem): Module {
  return {
    commands: {
      "faces/create": command(
        { required: ["uri"], optional: ["localUri", ...SETTINGS] },
        async (parameters) => {
          checkCreation(parameters);
          const settings = { facePersistency: FacePersistency.Persistent, ...parameters };
          const { face, isNew } = await system.connect(parameters.uri, settings).catch((error) => {
            throw error instanceof TransportError ? new CommandRefusal(504, error.message) : error;
          });
          const body = { ...faceSettings(face), uri: face.uri, localUri: face.localUri };
          if (!isNew) throw new CommandRefusal(409, "The face exists already", body);
          return body;
        },
      ),
      "faces/update": command({ optional: ["faceId", ...SETTINGS] }, (parameters, requester) => {
        const face = faces.get(subjectFaceId(parameters, requester));
        if (!face) throw new CommandRefusal(404, "There is no such face");
        checkUpdate(face, parameters);
        if (face instanceof SocketFace) system.configure(face, parameters);
        return faceSettings(face);
      }),
      "faces/destroy": command({ required: ["faceId"] }, async ({ faceId }) => {
        if (faceId === 0) throw new CommandRefusal(400, "There is no face 0");
        const face = faces.get(faceId);
        if (face instanceof SocketFace) await system.destroy(face);
        return { faceId };
      }),
    },
    datasets: {
      "faces/list": () => faces.all().map(faceStatus),
      "faces/query": (rest) => {
        const filter = readFilter(rest);
        return faces.all().map(faceStatus).filter((status) => matchesFilter(status, filter));
      },
      "faces/channels": () => system.listeners.map(({ uri }) => ({ localUri: uri })),
    },
  };
}
