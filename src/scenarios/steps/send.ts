import { oneOrMany } from "../../input/mod.ts";
import { MAX_PACKET_SIZE } from "../../ndn/packet/mod.ts";
import { Element, readElement, TlvType, tryDecode } from "../../ndn/tlv/mod.ts";
import { type Outgoing, outgoingSchema } from "../language/outgoing.ts";
import { buildPacket, commandParameters } from "../packets/build.ts";
import { isManagementName, labelName, viewOf } from "../packets/view.ts";
import { wrapPacket } from "../packets/wrap.ts";
import type { CaseFace } from "../fixture/case_face.ts";
import type { Fixture } from "../fixture/fixture.ts";
import type { Verb } from "./verb.ts";

/** How long a listening face waits for the forwarder to connect. */
export const CONNECT_TIMEOUT = 3000;

function cutPoints({ split = [], chunk }: Outgoing, size: number): number[] {
  const regular = chunk
    ? Array.from({ length: size / chunk }, (_, index) => (index + 1) * chunk)
    : [];
  return [...new Set([...split, ...regular, size])].filter((at) => at <= size).sort((a, b) =>
    a - b
  );
}

/** An exchange between the pieces makes sure that the forwarder reads each on its own. */
async function sendInPieces(
  fixture: Fixture,
  face: CaseFace,
  frame: Uint8Array,
  spec: Outgoing,
): Promise<void> {
  const frames: Uint8Array[] = [];
  fixture.send(face, frame, (relayed) => frames.push(relayed));
  for (const whole of frames) {
    let start = 0;
    for (const end of cutPoints(spec, whole.length)) {
      void face.socket!.transport.send(whole.subarray(start, end));
      await fixture.drain(face);
      await face.controller.probe();
      start = end;
    }
  }
}

/** Whether octets are one whole element of type Data, however wrong inside. */
function isFramedAsData(wire: Uint8Array): boolean {
  const element = tryDecode(() => readElement(wire));
  return element instanceof Element && element.type === TlvType.Data;
}

/** The PitToken that a packet returns unless the step states one. */
function tokenFor(
  fixture: Fixture,
  face: CaseFace,
  spec: Outgoing,
  wire: Uint8Array,
): Uint8Array | undefined {
  const view = viewOf(wire);
  if (spec.pitTokenOf) return face.interests.tokenOf(fixture.scope.name(spec.pitTokenOf));
  if ("nack" in spec || "reason" in spec) return face.interests.answer(view);
  // An LpPacket that a step writes out itself goes as it is.
  if (!isFramedAsData(wire)) return undefined;
  const owed = face.interests.answer(view);
  return spec.pitToken ? undefined : fixture.returnedToken(owed);
}

/** Notes what a command will change, and so what must be taken back or may be expected. */
function noteCommand(fixture: Fixture, face: CaseFace, spec: Outgoing): void {
  const command = "packet" in spec ? fixture.commands.get(spec.packet) : "command" in spec && spec;
  if (!command) return;
  if (spec.as) fixture.commands.set(spec.as, command);
  const parameters = commandParameters(command, fixture.scope);
  face.controller.remember(command.command, {
    ...parameters,
    faceId: parameters.faceId || face.id,
  });
  if (command.command !== "faces/destroy") return;
  // The FaceId of a listening face is known only to the case.
  for (const other of fixture.faces.values()) other.mayBeDestroyed = true;
}

/** Makes the frames of a packet, and notes all that follows from sending them. */
function prepare(fixture: Fixture, face: CaseFace, spec: Outgoing): Uint8Array[] {
  const { scope } = fixture;
  const wire = buildPacket(spec, scope, "nack" in spec ? face.interests.all : []);
  const view = wire && viewOf(wire);
  const frames = wrapPacket(wire, spec, scope, wire && tokenFor(fixture, face, spec, wire));

  if (view) fixture.monitor.made(view);
  if (view && frames.length > 1) fixture.retransmissions.renewed(view);
  if (view && spec.as) scope.label(spec.as, view.wire, labelName(view));
  if (view?.name && isManagementName(view.name)) fixture.hasUnsettledCommand = true;
  noteCommand(fixture, face, spec);
  // A forwarder is within its rights to hang up on a peer that sends it nonsense.
  const isNonsense = (frame: Uint8Array): boolean =>
    frame.length > MAX_PACKET_SIZE || "malformed" in viewOf(frame).fields;
  face.mayClose ||= ["tlv", "selectors", "scope"].some((key) => key in spec) ||
    frames.some(isNonsense);
  face.isUnframed = spec.unframed ?? false;
  return frames;
}

/** Sends packets once the forwarder has dealt with those of other faces, so that order holds. */
export async function sendPackets(
  fixture: Fixture,
  face: CaseFace,
  specs: readonly Outgoing[],
): Promise<void> {
  await fixture.flush(face);
  if (face.listener) await fixture.watch.until(() => face.socket !== undefined, CONNECT_TIMEOUT);
  if (!face.socket && !face.listener) throw new RangeError(`${face.name} is not connected`);
  if (!face.socket || face.socket.closure !== undefined) fixture.refuseClosure(face);
  for (const spec of specs) {
    for (const frame of prepare(fixture, face, spec)) {
      if (spec.split || spec.chunk) await sendInPieces(fixture, face, frame, spec);
      else fixture.send(face, frame);
    }
  }
  await fixture.drain(face);
}

/** `A sends: PACKET`, or a list of packets, which share one write on a stream. */
export const sends: Verb<Outgoing[]> = {
  faces: "one",
  schema: oneOrMany(outgoingSchema).describe(
    "Sends a packet. A list of them shares one write. Sends happen in the order written, " +
      "also across faces",
  ),
  addPrerequisites: (specs, prerequisites) => specs.forEach((spec) => prerequisites.packet(spec)),
  run: (fixture, [face], specs) => sendPackets(fixture, face, specs),
};
