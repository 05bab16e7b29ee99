// Says why there is no network namespace, and what would give one.
import { existsSync } from "node:fs";
import { namespacePrefix } from "./network.ts";
import { findProgram, readProcFiles, runBriefly, SYSTEM_FOLDERS } from "./programs.ts";

/** What is known of a machine that refuses a namespace. */
export interface NamespaceRefusal {
  /** Of `unshare` and `ip`. */
  missing: string[];
  /** What `unshare` printed. */
  errors: string;
  /** The kernel settings of {@link FORBIDDING} that exist. */
  settings: Record<string, string | undefined>;
  isContainer: boolean;
}

const APPARMOR = "kernel.apparmor_restrict_unprivileged_userns";

/** Each kernel setting, with the value that forbids user namespaces and one that allows them. */
const FORBIDDING: Record<string, [forbids: string, allows: string]> = {
  "user.max_user_namespaces": ["0", "10000"],
  "kernel.unprivileged_userns_clone": ["0", "1"],
  [APPARMOR]: ["1", "0"],
};

/** A cause, and the one command that cures it. */
export function adviceFor(
  { missing, errors, settings, isContainer }: NamespaceRefusal,
): [string, string] {
  if (missing.length > 0) {
    const cause = `${missing.join(" and ")} cannot be found`;
    return [cause, "sudo apt-get install util-linux iproute2"];
  }
  const cause = `this system refuses one (${errors.split("\n")[0] || "it cannot be set up"})`;
  // AppArmor lets the namespace be made and then withholds the rights in it; seccomp refuses the call.
  const isMade = /[ug]id_map|setgroups/.test(errors);
  if (isContainer && !isMade) return [cause, "docker run --security-opt seccomp=unconfined ..."];
  const setting = Object.keys(FORBIDDING).find((name) => settings[name] === FORBIDDING[name]![0]) ??
    (isMade ? APPARMOR : undefined);
  if (!setting) return [cause, "run ndnspec as root, with sudo"];
  return [cause, `sudo sysctl -w ${setting}=${FORBIDDING[setting]![1]}`];
}

async function inspectRefusal(): Promise<NamespaceRefusal> {
  const [unshare, ip] = ["unshare", "ip"].map((name) => findProgram(name, SYSTEM_FOLDERS));
  const tried = unshare &&
    await runBriefly([unshare, "--user", "--map-root-user", "--net", "true"]);
  const settings = await Promise.all(
    Object.keys(FORBIDDING).map(async (name) => {
      return [name, (await readProcFiles(`sys/${name.replace(".", "/")}`))?.trim()] as const;
    }),
  );
  return {
    missing: [...unshare ? [] : ["unshare"], ...ip ? [] : ["ip"]],
    errors: tried ? tried.errors : "",
    settings: Object.fromEntries(settings),
    isContainer: ["/.dockerenv", "/run/.containerenv"].some((path) => existsSync(path)),
  };
}

/** Lines that say why this process has no namespace of ndnspec's, and how to get one. */
export async function explainNoNamespace(): Promise<string[]> {
  if (Deno.build.os !== "linux") return ["There is no network namespace: only Linux has them."];
  if (await namespacePrefix()) {
    return [
      "There is no network namespace: only the ndnspec command makes one, and not with " +
      "NDNSPEC_NAMESPACE=off or a target that needs the machine's network.",
    ];
  }
  const [cause, cure] = adviceFor(await inspectRefusal());
  return [`There is no network namespace: ${cause}.`, `To get one: ${cure}`];
}
