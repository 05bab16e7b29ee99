import { validates } from "../bundle/validates.ts";
import { changeInterface, reload } from "./configure.ts";
import { closes, connects, listens, pauses, resumes, stops, wait } from "./flow.ts";
import { refuses, restart } from "./further.ts";
import { commands, reads } from "./manage.ts";
import { collects, gets, mayGet } from "./receive.ts";
import { registers, unregisters } from "./route.ts";
import { sends } from "./send.ts";
import type { Verb } from "./verb.ts";

const TABLE = {
  sends,
  gets,
  "may get": mayGet,
  collects,
  commands,
  reads,
  registers,
  unregisters,
  connects,
  closes,
  pauses,
  resumes,
  stops,
  listens,
  wait,
  validates,
  reload,
  refuses,
  restart,
  interface: changeInterface,
};

/** The word for a kind of step in a scenario. */
export type VerbName = keyof typeof TABLE;

/** Every kind of step, by its word. */
export const VERBS: Readonly<Record<VerbName, Verb<unknown>>> = TABLE;

export function isVerb(word: string): word is VerbName {
  return Object.hasOwn(VERBS, word);
}
