import { hexBytes, integer, z } from "../../input/mod.ts";
import { restoreContent } from "../../ndn/content/mod.ts";
import { Data } from "../../ndn/packet/mod.ts";
import { defineKind, type VectorKind } from "../kind.ts";

export const contentKind: VectorKind = defineKind({
  operation: "join-segments",
  note: "`key` is the octets of an AES key",
  input: {
    segments: z.array(hexBytes).min(1),
    key: hexBytes.optional(),
    maxInflatedSize: integer(1).optional(),
  },
  output: { content: hexBytes },
  run({ segments, ...options }) {
    const decoded = segments.map((wire) => Data.decode(wire, { contentTransforms: true }));
    return { content: restoreContent(decoded, options) };
  },
});
