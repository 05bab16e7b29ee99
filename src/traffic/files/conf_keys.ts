// Every key that ndn-traffic-client and ndn-traffic-server have had.
import { integer, scalar, uint64, type z } from "../../input/mod.ts";
import { MAX_PACKET_SIZE, NameComponent } from "../../ndn/packet/mod.ts";
import { DecodeError } from "../../ndn/tlv/mod.ts";
import { LIMITS } from "../limits.ts";
import {
  boolean,
  freeText,
  MILLISECONDS,
  name,
  OCTETS,
  percentage,
  whole,
  word,
} from "./conf_values.ts";
import { signingString } from "./keychain.ts";

const size = whole(integer(0, MAX_PACKET_SIZE), OCTETS);
const count = whole(integer(0, MAX_PACKET_SIZE));
const milliseconds = whole(integer(0, LIMITS.time), MILLISECONDS);

const componentRange: z.ZodType<{ from: string; to: string }, string> = scalar(
  {},
  (value, refuse) => {
    const [from, to, surplus] = value.split(",").map((part) => part.trim());
    const expected = "two name components with a comma between, the lesser first";
    if (!from || !to || surplus !== undefined) return refuse(expected);
    try {
      return NameComponent.from(from).compare(to) < 0 ? { from, to } : refuse(expected);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      return refuse(`two name components (${error.message})`);
    }
  },
);

export const CLIENT_KEYS = {
  TrafficPercentage: percentage,
  Name: name,
  NameAppendBytes: size,
  NameAppendSequenceNumber: whole(uint64),
  MinSuffixComponents: count,
  MaxSuffixComponents: count,
  ExcludeBefore: freeText,
  ExcludeAfter: freeText,
  ExcludeRange: word(componentRange),
  ExcludeBeforeBytes: size,
  ExcludeAfterBytes: size,
  ChildSelector: whole(integer(0, 1)),
  CanBePrefix: boolean,
  MustBeFresh: boolean,
  NonceDuplicationPercentage: percentage,
  Scope: whole(integer(0, 2)),
  InterestLifetime: milliseconds,
  NextHopFaceId: whole(uint64),
  ExpectedContent: freeText,
};

/** The names that two keys had in the first design (Redmine 1143). */
export const CLIENT_ALIASES = {
  GenerationProbabilityPercentage: "TrafficPercentage",
  NameExact: "Name",
};

export const SERVER_KEYS = {
  Name: name,
  ContentDelay: milliseconds,
  FreshnessPeriod: whole(uint64, MILLISECONDS),
  ContentType: whole(uint64),
  ContentBytes: size,
  Content: freeText,
  SigningInfo: word(signingString),
};
