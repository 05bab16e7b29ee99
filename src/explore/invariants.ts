// What must hold on any forwarder. It is put as the recording that a sound one would have left.
import type { Recording, StatedFields } from "../scenarios/mod.ts";
import { isDataset, kindOf } from "./difference.ts";
import { type Action, packetsOf, type ScriptPlan } from "./plan.ts";

/** The request for the dataset is pending itself, and a probe's entry may be about to go. */
const HARNESS_PIT_ENTRIES = 3;
const DEFAULT_LIFETIME = 4000;
const TIMER_TOLERANCE = 50;

interface Sent {
  readonly face: string;
  readonly packet: StatedFields;
  /** The waits of the script up to then, in milliseconds. */
  readonly time: number;
}

function isUnder(prefix: string, name: string): boolean {
  return `${name}/`.startsWith(`${prefix}/`);
}

function withoutDigest(name: unknown): string {
  return `${name}`.replace(/\/params-sha256=\w+$/, "");
}

/** Follows a script, and passes only what a forwarder may have sent by then. */
class Ledger {
  readonly #sent: Sent[] = [];
  /** The Interests that may still be answered. */
  #pending: Sent[] = [];
  readonly #got = new Map<string, StatedFields[]>();
  #time = 0;

  constructor(private readonly plan: ScriptPlan) {}

  note(action: Action): void {
    const { face, verb, value } = action;
    if (verb === "wait") this.#time += parseInt(`${value}`);
    if (verb === "connects") {
      this.#got.delete(face);
      this.#pending = this.#pending.filter((one) => one.face !== face);
    }
    const sent = packetsOf(action).map((packet) => ({ face, packet, time: this.#time }));
    this.#sent.push(...sent);
    this.#pending.push(...sent.filter(({ packet }) => "interest" in packet));
  }

  allowedPackets(face: string, packets: readonly StatedFields[]): StatedFields[] {
    this.#got.set(face, [...this.#got.get(face) ?? [], ...packets]);
    // It gets again whatever it does not acknowledge.
    if (this.#face(face).reliability) return [...packets];
    const answered = new Set<Sent>();
    const copies = new Map<string, number>();
    const allowed = packets.filter((packet) => {
      const kind = kindOf(packet);
      if (kind !== "interest" && kind !== "data") return true;
      const name = withoutDigest(packet[kind]);
      // A command is stated by the start of its name.
      if (typeof packet[kind] === "object" || isUnder("/localhost/nfd", name)) return true;
      if (this.#isRemote(face) && isUnder("/localhost", name)) return false;
      const causes = kind === "data" ? this.#askers(face, name) : this.#sources(face, name, packet);
      // Which of several Interests is answered is the forwarder's choice.
      if (kind === "data" && causes.length === 1) answered.add(causes[0]!);
      const key = JSON.stringify([kind, name, packet.nonce]);
      copies.set(key, (copies.get(key) ?? 0) + 1);
      return copies.get(key)! <= causes.length;
    });
    this.#pending = this.#pending.filter((one) => !answered.has(one));
    return allowed;
  }

  allowedEntries(dataset: string, entries: readonly StatedFields[]): StatedFields[] {
    if (dataset === "faces/query") return entries.map((entry) => this.#counted(entry));
    if (dataset === "status/general") return entries.map((entry) => this.#drained(entry));
    // A FaceId that is merely `present` is that of a face which has gone.
    return entries.flatMap((entry): StatedFields[] => {
      const key = ["nextHops", "routes"].find((one) => one in entry);
      if (!key) return [entry];
      const all = entry[key] as StatedFields[];
      const kept = all.filter(({ faceId }) => faceId !== "present");
      return kept.length === 0 && all.length > 0 ? [] : [{ ...entry, [key]: kept }];
    });
  }

  #face(name: string): StatedFields {
    return this.plan.setting.faces?.[name] as StatedFields ?? {};
  }

  #isRemote(face: string): boolean {
    return this.#face(face).transport === "remote";
  }

  #askers(face: string, name: string): Sent[] {
    return this.#pending.filter(({ face: from, packet: { interest, canBePrefix } }) => {
      const labelled = this.plan.setting.packets?.[`${interest}`.slice(1)] as StatedFields;
      const asked = `${labelled?.data ?? interest}`;
      return from === face && (asked === name || canBePrefix && isUnder(asked, name));
    });
  }

  /** The Interests of which this may be a copy. A forwarder may give one a Nonce of its own. */
  #sources(face: string, name: string, { nonce }: StatedFields): Sent[] {
    const isScoped = isUnder("/localhost", name) ||
      isUnder("/localhop", name) && this.#isRemote(face);
    const named = this.#sent.filter(({ packet }) => packet.interest === name);
    // NFD holds a /localhop Interest to the scope of any one of the faces that wait for it.
    if (isScoped && named.every((one) => this.#isRemote(one.face))) return [];
    return named.filter(({ packet }) => nonce === "present" || packet.nonce === nonce);
  }

  #counted(entry: StatedFields): StatedFields {
    const face = `${entry.faceId}`.slice(1);
    if (entry.faceId === "present" || this.#face(face).reliability) return entry;
    const count = (kind: string): number =>
      (this.#got.get(face) ?? []).filter((packet) => kindOf(packet) === kind).length;
    const sent = (...kinds: string[]): number =>
      this.#sent.filter((one) => one.face === face && kinds.includes(kindOf(one.packet))).length;
    // The link may drop what comes in, and an MTU that is too small what goes out.
    const hasTinyMtu = this.#sent.some(({ packet }) => Number(packet.mtu) < 256);
    return {
      ...entry,
      ...!hasTinyMtu && { nOutInterests: count("interest") },
      ...atMost(entry, "nInData", sent("data", "packet")),
      ...atMost(entry, "nInNacks", sent("nack")),
    };
  }

  #drained(entry: StatedFields): StatedFields {
    const alive = this.#sent.filter(({ packet, time }) =>
      ("interest" in packet || "command" in packet) &&
      time + Number(packet.lifetime ?? DEFAULT_LIFETIME) + TIMER_TOLERANCE > this.#time
    );
    return { ...entry, ...atMost(entry, "nPitEntries", alive.length + HARNESS_PIT_ENTRIES) };
  }
}

function atMost(entry: StatedFields, key: string, max: number): StatedFields {
  return Number(entry[key]) > max ? { [key]: { max } } : {};
}

/** A stepwise recording, less all in it that no forwarder may do. */
export function soundRecording(plan: ScriptPlan, { steps, end }: Recording): Recording {
  const ledger = new Ledger(plan);
  const sound = steps.map((seen, index) => {
    ledger.note(plan.actions[index]!);
    return Object.fromEntries(
      Object.entries(seen).map(([subject, items]) => [
        subject,
        isDataset(subject)
          ? ledger.allowedEntries(subject, items)
          : ledger.allowedPackets(subject, items),
      ]),
    );
  });
  return { steps: sound, end: end?.fault ? undefined : end };
}
