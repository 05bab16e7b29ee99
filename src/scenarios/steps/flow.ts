// Steps that send no packet: time passes, and faces come and go.
import { duration, z } from "../../input/mod.ts";
import { tolerance } from "../fixture/lateness.ts";
import { Mismatch, Violation } from "../fixture/outcomes.ts";
import { openFace, openListener } from "../fixture/open_face.ts";
import { CONNECT_TIMEOUT } from "./send.ts";
import type { Verb } from "./verb.ts";

/** What a forwarder is given to drop a face, when it has no list that shows when it has. */
const UNSEEN_CLOSING = 100;

const noValue = z.undefined("this step takes no value, and so no colon");

/** `wait: 100ms`, or `wait: { past: 200ms }` to outlast a timer of that length. */
export const wait: Verb<number> = {
  faces: "none",
  schema: z.union([
    duration,
    z.strictObject({
      past: duration.describe("Outlasts a timer of this length, with its tolerance"),
    }).transform(({ past }) => past + tolerance(past)),
  ]).describe("Lets time pass"),
  addPrerequisites: (milliseconds, prerequisites) => void (prerequisites.waiting += milliseconds),
  async run(fixture, _, milliseconds): Promise<void> {
    // The forwarder's timer starts when it gets the packet, and fires only when it gets to run.
    await fixture.flush();
    await fixture.retransmissions.during(fixture.wait(milliseconds));
    await fixture.ping();
  },
};

/** `A connects`: for the first time, after closing, or for a listening face, is connected to. */
export const connects: Verb<undefined> = {
  faces: "one",
  schema: noValue.describe("Opens the face. One whose first step this is, is not open before it"),
  async run(fixture, [face]): Promise<void> {
    const isOpen = (): boolean => face.socket !== undefined && face.socket.closure === undefined;
    await fixture.flush();
    if (!face.listener) {
      if (face.socket) await fixture.settle();
      fixture.checkOpen(face);
      if (face.socket) await face.controller.provisioned?.destroy(face.socket.transport);
      await face.socket?.close();
      return await openFace(fixture, face);
    }
    if (await fixture.wait(CONNECT_TIMEOUT, isOpen)) return;
    fixture.checkOpen(face);
    throw new Mismatch("The forwarder did not connect.", `a connection to ${face.name}`, "none");
  },
};

/** `A closes`, and the case goes on once the forwarder has dropped the face. */
export const closes: Verb<undefined> = {
  faces: "one",
  schema: noValue.describe(
    "Closes the face. It keeps the packets that came before, for later steps to take",
  ),
  addPrerequisites: (_, prerequisites) => void (prerequisites.changesRoutes = true),
  async run(fixture, [face]): Promise<void> {
    const { socket, id: faceId, controller } = face;
    await fixture.settle();
    fixture.checkOpen(face);
    await fixture.detach(face);
    if (socket) await controller.provisioned?.destroy(socket.transport);
    if (faceId === undefined) return await fixture.ping();
    // Nothing tells a forwarder that a UDP socket has closed.
    if (socket?.transport.kind === "udp") await controller.apply("faces/destroy", { faceId });
    if (fixture.target.lacks("mgmt:faces")) {
      await fixture.ping();
      await fixture.wait(UNSEEN_CLOSING);
      return await controller.settleRoutes();
    }

    const deadline = performance.now() + CONNECT_TIMEOUT;
    while (
      (await controller.management.dataset("faces/list")).some((one) => one.faceId === faceId)
    ) {
      if (performance.now() > deadline) {
        throw new Violation(
          "A closed face lives on.",
          `face ${faceId} to leave faces/list`,
          "it stays",
        );
      }
      await fixture.wait(10);
    }
  },
};

/** `L stops` listening, and closes its connection. Its port then stays closed. */
export const stops: Verb<undefined> = {
  faces: "one",
  schema: noValue.describe("A listening face closes its connection and its port"),
  async run(fixture, [face]): Promise<void> {
    await fixture.settle();
    fixture.checkOpen(face);
    face.socket = undefined;
    await face.listener!.close();
    await fixture.ping();
  },
};

/** `L listens` again, at the same port. */
export const listens: Verb<undefined> = {
  faces: "one",
  schema: noValue.describe("A listening face opens the same port again"),
  async run(fixture, [face]): Promise<void> {
    await fixture.flush();
    await openListener(fixture, face);
  },
};

/** `A pauses`: it stops reading, so that the forwarder's queue grows. */
export const pauses: Verb<undefined> = {
  faces: "one",
  schema: noValue.describe("Stops reading, so that the forwarder's queue grows"),
  addPrerequisites: (_, prerequisites) => prerequisites.need("private"),
  async run(fixture, [face]): Promise<void> {
    await fixture.settle();
    face.socket?.pause();
  },
};

/** `A resumes` reading. */
export const resumes: Verb<undefined> = {
  faces: "one",
  schema: noValue.describe("Reads again"),
  async run(fixture, [face]): Promise<void> {
    await fixture.flush();
    face.socket?.resume();
  },
};
