// Lays out the elements of any input, valid or not. The verdict is left to the real decoders.
import { CompressionType, EncryptionType } from "../ndn/content/mod.ts";
import { CachePolicyType, NackReason } from "../ndn/lp/mod.ts";
import { type Field, LOCALHOP_PREFIX, LOCALHOST_PREFIX } from "../ndn/mgmt/mod.ts";
import { ContentType, Name, NameComponent, SignatureType } from "../ndn/packet/mod.ts";
import { Element, readHeader, TlvType, toHex, type Uint64 } from "../ndn/tlv/mod.ts";
import { attempt } from "./attempt.ts";
import { fieldLabel, type Structure, structureIn } from "./management.ts";

export interface TreeNode {
  /** The spec's name, or `Unknown` if the type has no meaning at this place. */
  readonly name: string;
  readonly type: number;
  readonly offset: number;
  /** TLV-LENGTH as claimed; a string of digits above 2^53-1. */
  readonly length: number | string;
  /** Set if the input ends before the claimed length. */
  readonly truncated?: true;
  /** The value as people write it: a URI or a decimal number. */
  readonly value?: string;
  /** The value as UTF-8, where it may be text and is printable. */
  readonly text?: string;
  /** The name of an assigned number. */
  readonly meaning?: string;
  /** TLV-VALUE, unless the packet format divides it into children. */
  readonly hex?: string;
  readonly children?: readonly TreeNode[];
}

type Label = keyof typeof TlvType;

const COMPONENTS: readonly Label[] = Object.keys(TlvType)
  .filter((label): label is Label => label.endsWith("Component"));
const SIGNATURE: readonly Label[] = ["SignatureType", "KeyLocator", "SignatureTime"];

/** What each structure may hold. No entry leads back to itself, which bounds the depth. */
const CHILDREN: Partial<Record<Label, readonly Label[]>> = {
  Name: COMPONENTS,
  Interest: [
    "Name",
    "Selectors",
    "CanBePrefix",
    "MustBeFresh",
    "ForwardingHint",
    "Nonce",
    "Scope",
    "InterestLifetime",
    "HopLimit",
    "ApplicationParameters",
    "InterestSignatureInfo",
    "InterestSignatureValue",
  ],
  Selectors: [
    "MinSuffixComponents",
    "MaxSuffixComponents",
    "KeyLocator",
    "Exclude",
    "ChildSelector",
    "MustBeFresh",
  ],
  Exclude: ["Any", ...COMPONENTS],
  ForwardingHint: ["Name"],
  InterestSignatureInfo: [...SIGNATURE, "SignatureNonce", "SignatureSeqNum"],
  Data: ["Name", "MetaInfo", "Content", "SignatureInfo", "SignatureValue"],
  MetaInfo: ["ContentType", "FreshnessPeriod", "FinalBlockId", "EncryptionType", "CompressionType"],
  FinalBlockId: COMPONENTS,
  SignatureInfo: [...SIGNATURE, "ValidityPeriod", "AdditionalDescription"],
  KeyLocator: ["Name", "KeyDigest"],
  ValidityPeriod: ["NotBefore", "NotAfter"],
  AdditionalDescription: ["DescriptionEntry"],
  DescriptionEntry: ["DescriptionKey", "DescriptionValue"],
  LpPacket: [
    "Sequence",
    "FragIndex",
    "FragCount",
    "PitToken",
    "Nack",
    "IncomingFaceId",
    "NextHopFaceId",
    "CachePolicy",
    "CongestionMark",
    "Ack",
    "TxSequence",
    "NonDiscovery",
    "PrefixAnnouncement",
    "Fragment",
  ],
  Nack: ["NackReason"],
  CachePolicy: ["CachePolicyType"],
  PrefixAnnouncement: ["Data"],
  Fragment: ["Interest", "Data"],
};

const TOP_LEVEL: readonly Label[] = ["Interest", "Data", "LpPacket", "Name", "SignatureInfo"];

/** Where a packet with a management name keeps its structures. */
const CARRIERS: readonly (Label | undefined)[] = ["GenericNameComponent", "Content"];

/** Elements that hold a number, with the names of the assigned ones. */
const NUMBERS: Partial<Record<Label, Readonly<Record<string, number>>>> = {
  Scope: {},
  InterestLifetime: {},
  HopLimit: {},
  MinSuffixComponents: {},
  MaxSuffixComponents: {},
  ChildSelector: { Leftmost: 0, Rightmost: 1 },
  ContentType,
  FreshnessPeriod: {},
  EncryptionType,
  CompressionType,
  SignatureType,
  SignatureTime: {},
  SignatureSeqNum: {},
  Sequence: {},
  FragIndex: {},
  FragCount: {},
  NackReason,
  IncomingFaceId: {},
  NextHopFaceId: {},
  CachePolicyType,
  CongestionMark: {},
  Ack: {},
  TxSequence: {},
};

const TEXTS: readonly (Label | undefined)[] = [
  "Content",
  "ApplicationParameters",
  "NotBefore",
  "NotAfter",
  "DescriptionKey",
  "DescriptionValue",
];

function readableText(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return text === "" || /[^\P{C}\n\r\t]|\uFFFD/u.test(text) ? undefined : text;
}

function interpret(
  element: Element,
  label: Label | undefined,
  isComponent: boolean,
): Pick<TreeNode, "value" | "text" | "meaning"> {
  if (isComponent) return { value: attempt(() => NameComponent.decode(element).toString()) };
  if (label === "Name") return { value: attempt(() => Name.decode(element).toString()) };
  if (TEXTS.includes(label)) return { text: readableText(element.value) };
  const assigned = label && NUMBERS[label];
  return assigned ? interpretNumber(element, assigned) : {};
}

function interpretNumber(
  element: Element,
  assigned: Readonly<Record<string, number>>,
): Pick<TreeNode, "value" | "meaning"> {
  const number = attempt(() => element.integer());
  const meaning = Object.keys(assigned).find((name) => assigned[name] === number);
  return { value: number?.toString(), meaning };
}

function describe(
  element: Element,
  claimed: Uint64,
  allowed: readonly Label[],
  isOpaque: boolean,
  isManagement: boolean,
): TreeNode {
  const { bytes, type, offset, valueOffset, end } = element;
  const label = allowed.find((label) => TlvType[label] === type);
  const isComponent = allowed.includes("GenericNameComponent") && label !== "Any";
  const inner = label && !isOpaque ? CHILDREN[label] : undefined;
  const children = inner && walk(bytes, valueOffset, end, inner, isManagement);
  const truncated = claimed > element.length || undefined;
  return {
    name: label ?? (isComponent ? "NameComponent" : "Unknown"),
    type,
    offset,
    length: typeof claimed === "bigint" ? String(claimed) : claimed,
    truncated,
    ...truncated ? {} : interpret(element, label, isComponent),
    ...children?.length ? { children } : { hex: toHex(element.value) },
    ...isManagement && !truncated && CARRIERS.includes(label) && carried(element),
  };
}

function describeField(element: Element, name: string, field: Field | undefined): TreeNode {
  const { bytes, type, offset, length, valueOffset, end } = element;
  if (field && type === TlvType.Name) return describe(element, length, ["Name"], false, false);
  const node = { name, type, offset, length };
  const children = field && "codec" in field
    ? describeFields(element, field.codec)
    : field?.kind === "name" && walk(bytes, valueOffset, end, ["Name"], false);
  if (children && children.length > 0) return { ...node, children };
  return {
    ...node,
    ...field?.kind === "number" && interpretNumber(element, field.values ?? {}),
    ...field?.kind === "text" && { text: readableText(element.value) },
    hex: toHex(element.value),
  };
}

function describeFields(parent: Element, structure: Structure): TreeNode[] {
  return (attempt(() => parent.children()) ?? []).map((element) => {
    const entry = Object.entries(structure.fields).find(([, { type }]) => type === element.type);
    return describeField(element, entry ? fieldLabel(...entry) : "Unknown", entry?.[1]);
  });
}

/** The management structures that fill an element, if any do. */
function carried(parent: Element): Pick<TreeNode, "children"> | undefined {
  const codec = structureIn(parent);
  if (!codec) return undefined;
  if (codec.type === undefined) return { children: describeFields(parent, codec) };
  const field: Field = { kind: "record", type: codec.type, required: true, codec };
  return { children: parent.children().map((child) => describeField(child, codec.name, field)) };
}

function isManagementName(element: Element): boolean {
  const name = element.type === TlvType.Name && attempt(() => Name.decode(element));
  return !!name && (LOCALHOST_PREFIX.isPrefixOf(name) || LOCALHOP_PREFIX.isPrefixOf(name));
}

function walk(
  bytes: Uint8Array,
  offset: number,
  end: number,
  allowed: readonly Label[],
  isManagement: boolean,
): TreeNode[] {
  const nodes: TreeNode[] = [];
  let isPartial = false;
  while (offset < end) {
    const header = attempt(() => readHeader(bytes, offset, end));
    if (!header) break;
    const { type, length, valueOffset } = header;
    const valueEnd = Math.min(end, valueOffset + Number(length));
    const element = new Element(bytes, type, offset, valueOffset, valueEnd);
    isManagement ||= isManagementName(element);
    const isOpaque = isPartial && type === TlvType.Fragment;
    const node = describe(element, length, allowed, isOpaque, isManagement);
    if (node.name === "FragCount") isPartial = Number(node.value) > 1;
    nodes.push(node);
    offset = valueEnd;
  }
  return nodes;
}

/** Every element whose header can be read. */
export function buildTree(bytes: Uint8Array): TreeNode[] {
  const { length } = bytes;
  return carried(new Element(bytes, TlvType.Content, 0, 0, length))?.children?.slice() ??
    walk(bytes, 0, length, TOP_LEVEL, false);
}
