import { joinBytes, readElements } from "../tlv/mod.ts";
import type { Codec, MgmtDecodeOptions } from "./codec.ts";
import * as codecs from "./codecs.ts";
import type {
  ChannelStatus,
  CsInfo,
  FaceStatus,
  FibEntry,
  ForwarderStatus,
  RibEntry,
  StrategyChoice,
} from "./structures.ts";

/** The kind of entry in each status dataset. */
export interface DatasetEntries {
  /** One entry: the version and counters. */
  "status/general": ForwarderStatus;
  /** Every face. */
  "faces/list": FaceStatus;
  /** The faces that match a filter. */
  "faces/query": FaceStatus;
  /** Every listening socket. */
  "faces/channels": ChannelStatus;
  /** The FIB. */
  "fib/list": FibEntry;
  /** The RIB. */
  "rib/list": RibEntry;
  /** Every strategy choice. */
  "strategy-choice/list": StrategyChoice;
  /** One entry: the state of the Content Store. */
  "cs/info": CsInfo;
}

/** The name of a status dataset, below the management prefix. */
export type DatasetName = keyof DatasetEntries;

/** Turns the entries of a dataset into its whole content, before segmenting, and back. */
export interface Dataset<Entry> {
  /** The codec of one entry, whose `fields` give each field's name and kind. */
  readonly codec: Codec<Entry>;
  /** Encodes the entries, one after another. */
  encode(entries: readonly Entry[]): Uint8Array;
  /** Decodes the content, or throws a `DecodeError`. */
  decode(content: Uint8Array, options?: MgmtDecodeOptions): Entry[];
}

function dataset<Entry>(codec: Codec<Entry>): Dataset<Entry> {
  return {
    codec,
    encode: (entries) => joinBytes(entries.map((entry) => codec.encode(entry))),
    decode(content: Uint8Array, options?: MgmtDecodeOptions): Entry[] {
      if (codec.type === undefined) return [codec.decode(content, options)];
      return readElements(content).map((element) => codec.decode(element, options));
    },
  };
}

/**
 * Every status dataset, by name. Each one's `codec.fields` gives every field's name, TLV-TYPE and
 * kind.
 */
export const DATASETS: { readonly [Key in DatasetName]: Dataset<DatasetEntries[Key]> } = {
  "status/general": dataset(codecs.forwarderStatusCodec),
  "faces/list": dataset(codecs.faceStatusCodec),
  "faces/query": dataset(codecs.faceStatusCodec),
  "faces/channels": dataset(codecs.channelStatusCodec),
  "fib/list": dataset(codecs.fibEntryCodec),
  "rib/list": dataset(codecs.ribEntryCodec),
  "strategy-choice/list": dataset(codecs.strategyChoiceCodec),
  "cs/info": dataset(codecs.csInfoCodec),
};
