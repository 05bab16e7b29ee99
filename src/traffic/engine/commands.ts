// How a face reaches its forwarder's management: under which prefix, and signed how.
import {
  LOCALHOP_PREFIX,
  LOCALHOST_PREFIX,
  ManagementClient,
  ManagementError,
} from "../../ndn/mgmt/mod.ts";
import { Interest, type Name, randomNonce } from "../../ndn/packet/mod.ts";
import type { Signing } from "../model.ts";
import { makeSigner } from "../signing.ts";
import type { Link } from "./link.ts";

/** Milliseconds to wait for an answer under /localhost, where a forwarder may drop the question. */
const PROBE_LIFETIME = 1000;
const NOT_AUTHORIZED = 403;
/** A forwarder also refuses a command that a later one with the same key has overtaken. */
const SIGNED_ATTEMPTS = 3;

/** Whether a forwarder's address alone makes a face to it local. */
export function isLocal(uri: string): boolean {
  return /^unix:|^(tcp|ws)[46]?:\/\/(127\.|\[::1\]|localhost(:|\/|$))/i.test(uri);
}

/** NFD can be told to take other addresses for local, and only its answer shows that. */
export async function commandPrefix(link: Link): Promise<Name> {
  if (isLocal(link.transport.remoteUri)) return LOCALHOST_PREFIX;
  if (link.transport.kind === "udp") return LOCALHOP_PREFIX;
  const probe = new Interest({
    name: LOCALHOST_PREFIX.append("status", "general"),
    canBePrefix: true,
    mustBeFresh: true,
    nonce: randomNonce(),
    lifetime: PROBE_LIFETIME,
  });
  return await link.express(probe) ? LOCALHOST_PREFIX : LOCALHOP_PREFIX;
}

function describeSigning(signing: Signing | undefined): string {
  if (signing?.kind === "key") return `it was signed with the key ${signing.keyLocator}`;
  if (signing?.kind === "unavailable") return `it had only a digest: ${signing.reason}`;
  return "it had only a digest, since no default identity was found (see ndnsec key-gen)";
}

/** Gives commands to a task, and says how they were sent if it fails. */
export async function withCommands(
  link: Link,
  { prefix, signing }: { prefix: Name; signing: Signing | undefined },
  task: (client: ManagementClient) => Promise<unknown>,
): Promise<void> {
  const signer = signing?.kind === "key" ? makeSigner(signing) : undefined;
  const client = new ManagementClient(link.express, { prefix, signer });
  for (let attempt = 1;; attempt++) {
    try {
      return void await task(client);
    } catch (error) {
      if (!(error instanceof ManagementError)) throw error;
      const isUnauthorized = error.response?.statusCode === NOT_AUTHORIZED;
      if (isUnauthorized && signer && attempt < SIGNED_ATTEMPTS) continue;
      if (isUnauthorized && signing) error.message += `; ${describeSigning(signing)}`;
      if (error.code === "unanswered") {
        const needs = prefix.equals(LOCALHOP_PREFIX) ? ", where NFD needs localhop_security" : "";
        error.message += ` under ${prefix}${needs}`;
      }
      throw error;
    }
  }
}
