import { Document, isScalar, isSeq, parseDocument } from "yaml";

const LINE_WIDTH = 100;

/**
 * The text of a YAML map with these keys set, and its comments kept. A list keeps the items that it
 * has, and gains the others. Without a `source`, the map has these keys alone.
 */
export function withKeys(changes: object, source: string = ""): string {
  // As when it is read, every scalar is text, so that none is written again in another form.
  const options = { schema: "failsafe" } as const;
  const document: Document = source ? parseDocument(source, options) : new Document({}, options);
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) continue;
    const present = document.get(key, true);
    if (isSeq(present) && Array.isArray(value)) {
      const items = present.items.map((item) => isScalar(item) && item.value);
      present.items.push(...value.filter((one) => !items.includes(one)));
      continue;
    }
    const node = document.createNode(value);
    if (isSeq(node)) node.flow = JSON.stringify({ [key]: value }).length < LINE_WIDTH;
    document.set(key, node);
  }
  return document.toString({ lineWidth: LINE_WIDTH, flowCollectionPadding: false });
}
