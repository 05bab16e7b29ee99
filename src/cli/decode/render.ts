// One packet as text and as JSON.
import { buildTree, type Inspection, type ListEntry, type TreeNode } from "../../dissect/mod.ts";

const LONGEST_VALUE = 64;

function shorten(text: string): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).toWellFormed()}...` : text;
}

function showValue(node: TreeNode): string {
  const { value, text, meaning, hex = "" } = node;
  if (node.truncated) return "(cut short)";
  if (text !== undefined) return JSON.stringify(shorten(text));
  if (value === undefined) return node.children ? "" : shorten(hex);
  return meaning ? `${value} (${meaning})` : value;
}

function flatten(nodes: readonly TreeNode[], depth: number): [TreeNode, string][] {
  return nodes.flatMap((node) => [
    [node, "  ".repeat(depth) + node.name] satisfies [TreeNode, string],
    ...flatten(node.children ?? [], depth + 1),
  ]);
}

/** JSON in plain ASCII, which no terminal acts on and `print` has no need to change. */
export function renderJson(value: unknown, indent: number = 2): string {
  return JSON.stringify(value, undefined, indent).replace(
    /[^\n -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** One line for each element. The one that starts at `faultOffset` is marked. */
export function renderTree(nodes: readonly TreeNode[], faultOffset: number | undefined): string[] {
  const rows = flatten(nodes, 0);
  const width = rows.reduce(
    (widest, [, label]) => Math.max(widest, label.length),
    "element".length,
  );
  const line = (mark: string, numbers: (number | string)[], label: string, value: string): string =>
    [mark + numbers.map((cell) => ` ${cell}`.padStart(7)).join(""), label.padEnd(width), value]
      .join("  ").trimEnd();
  if (rows.length === 0) return [];
  return [
    line(" ", ["offset", "type", "length"], "element", "value"),
    ...rows.map(([node, label]) => {
      const { offset, type, length } = node;
      return line(
        offset === faultOffset ? ">" : " ",
        [offset, type, length],
        label,
        showValue(node),
      );
    }),
  ];
}

/** The tree of a packet, with the element at fault marked. */
export function renderPacket(bytes: Uint8Array, { error }: Inspection): string {
  return renderTree(buildTree(bytes), error?.offset).join("\n");
}

/** The fault, the signature's check and the notes, where there are any. */
export function renderFindings({ error, signature, notes }: Inspection): string[] {
  const lines = error
    ? [`Invalid at offset ${error.offset}: ${error.message} [${error.code}]`]
    : [];
  if (signature) {
    const { certificate, verified, reason } = signature;
    lines.push(
      verified
        ? `The signature holds under the key of ${certificate}`
        : `The signature does not hold under the key of ${certificate}: ${reason}`,
    );
  }
  return [...lines, ...notes];
}

export function renderPath({ transport, from, to }: ListEntry): string {
  return transport + (from && ` ${from}`) + (to && ` > ${to}`);
}
