// What to send and how to answer. All of it is plain data, so that it can be passed to a worker.
import type { NackReasonName } from "../ndn/lp/mod.ts";
import type { Uint64 } from "../ndn/tlv/mod.ts";

/** How packets are signed. Names are URIs. */
export type Signing =
  | { kind: "digest" }
  | { kind: "key"; pkcs8: Uint8Array; keyLocator: string }
  | { kind: "hmac"; secret: Uint8Array; keyLocator: string }
  | { kind: "unavailable"; reason: string };

/** An end of an excluded range: a component in URI form, or a number of random octets. */
export type ExcludeBound = string | number;

/** The Selectors of packet format 0.2. */
export interface SelectorPattern {
  /** MinSuffixComponents. */
  minSuffixComponents?: number;
  /** MaxSuffixComponents. */
  maxSuffixComponents?: number;
  /** ChildSelector. */
  childSelector?: number;
  /** The excluded ranges. One that lacks an end is open on that side. */
  exclude?: { from?: ExcludeBound; to?: ExcludeBound }[];
}

/** One kind of Interest. Its name is `name`, a route, padding, random octets and a number. */
export interface ClientPattern {
  /** The pattern in one line, for the closing report. */
  summary: string;
  /** How often the pattern is chosen, relative to the others. */
  weight: number;
  /** The start of every name, as a URI. */
  name: string;
  /** Spreads the names over this many numbered prefixes below `name`. */
  routes?: number;
  /** Pads the name to this many octets. */
  nameLength?: number;
  /** The size of a random component. */
  randomBytes?: number;
  /** A numbered component: `seq=`, or else decimal digits. */
  sequence?: { first: Uint64; decimal: boolean };
  /** The number of different names. Unlimited when absent. */
  population?: number;
  /** Draws from the population by Zipf's law, and not in order. Zero draws evenly. */
  zipfExponent?: number;
  /** The share of Interests that ask again for a recent name. */
  repeatPercent?: number;
  /** The share of Interests that reuse a recent Nonce. */
  duplicateNoncePercent?: number;
  /** CanBePrefix. */
  canBePrefix?: boolean;
  /** MustBeFresh. */
  mustBeFresh?: boolean;
  /** ForwardingHint, as URIs. */
  forwardingHint?: string[];
  /** InterestLifetime, in milliseconds. */
  lifetime?: number;
  /** HopLimit. */
  hopLimit?: number;
  /** NextHopFaceId. */
  nextHopFaceId?: Uint64;
  /** The Scope of early packet formats. */
  scope?: number;
  /** Selectors. */
  selectors?: SelectorPattern;
  /** ApplicationParameters. */
  parameters?: Uint8Array;
  /** Signs each Interest. */
  signing?: Signing;
  /** The Content that a reply must have. */
  expectedContent?: Uint8Array;
  /** The size of Content that a reply must have. */
  expectedSize?: number;
  /** Whether a reply must be signed with DigestSha256. */
  expectsDigest?: boolean;
  /** The reason of the Nacks that are timed like Data. */
  expectedNack?: NackReasonName;
  /** The encoded certificate under which a reply's signature must hold. */
  certificate?: Uint8Array;
}

/** How to answer the Interests under one prefix. */
export interface ServerPattern {
  /** The pattern in one line, for the closing report. */
  summary: string;
  /** The prefix, as a URI. */
  name: string;
  /** Registers this many numbered prefixes below `name`, and not `name` itself. */
  routes?: number;
  /** Components that the Data's name has after the Interest's, as a URI. */
  suffix?: string;
  /** The Content. */
  content?: Uint8Array;
  /** The size of random Content. */
  contentBytes?: number;
  /** ContentType. */
  contentType?: Uint64;
  /** FreshnessPeriod, in milliseconds. */
  freshnessPeriod?: Uint64;
  /** Milliseconds before each answer. */
  delay?: number;
  /** DigestSha256 when absent. */
  signing?: Signing;
  /** The share of Interests that get a Nack. */
  nackPercent?: number;
  /** The reason in those Nacks; NoRoute when absent. */
  nackReason?: NackReasonName;
  /** The share of Interests that get no answer. */
  silencePercent?: number;
  /** The encoded certificate under which an Interest's signature must hold. */
  certificate?: Uint8Array;
}

/** When Interests fall due. Rates are per second for all consumers; times are in milliseconds. */
export type PacedShape =
  | { kind: "constant"; rate: number }
  | { kind: "poisson"; rate: number }
  | { kind: "burst"; size: number; every: number }
  | { kind: "ramp"; from: number; to: number; over: number };

/** A schedule, or a window: the number of Interests that each consumer keeps pending. */
export type LoadShape = PacedShape | { kind: "window"; size: number };

/** One run of a client. It ends at the first limit, and without one when it is stopped. */
export interface Load {
  /** When to send. */
  shape: LoadShape;
  /** The number of Interests, for all consumers together. */
  count?: number;
  /** Milliseconds of sending. */
  duration?: number;
  /**
   * After the last Interest, sends IDLE packets while replies are due. They carry TCP's ACKs, for
   * which a forwarder with Nagle's algorithm would else hold its last replies back for 40 ms.
   */
  endsWithIdlePackets?: boolean;
}

/** New settings for a generator that is at work. What is absent stays as it is. */
export interface LoadChange {
  /**
   * Interests a second, for all consumers together. A Poisson load stays one, and any other becomes
   * a constant rate.
   */
  rate?: number;
  /** The share of Interests that each server pattern leaves unanswered: its new `silencePercent`. */
  lossPercent?: number;
  /** Milliseconds before each answer: the new `delay` of each server pattern. */
  delay?: number;
}

/** The consumers of a generator. */
export interface ClientPlan {
  /** The kinds of Interest. */
  patterns: ClientPattern[];
  /** The weight of sending nothing when an Interest is due. */
  idleWeight?: number;
  /** The number of consumers, each with its own face. */
  consumers: number;
  /** The consumers of a thread ask for each name at the same moment, each with its own Nonce. */
  asksTogether?: boolean;
}

/** The producers of a generator. */
export interface ServerPlan {
  /** The first pattern whose prefix matches an Interest answers it. */
  patterns: ServerPattern[];
  /** The number of producers, each with its own face. The prefixes are dealt out among them. */
  producers: number;
  /** Stops after this many Interests. */
  count?: number;
}

/** Where the faces go: to a forwarder, or in pairs to each other by Unix sockets in a folder. */
export type TrafficPath =
  | {
    kind: "forwarder";
    uri: string;
    controlUri?: string;
    mtu?: number;
    /** The forwarder opens each face, and `uri` is from `Instance.dials`. */
    dials?: boolean;
    /** The key that signs commands. Without one that can be used, they have a digest. */
    signing?: Signing;
  }
  | { kind: "direct"; folder: string };

/** Everything that a generator needs. */
export interface TrafficPlan {
  /** Where the faces go. */
  path: TrafficPath;
  /** The consumers. */
  client?: ClientPlan;
  /** The producers. */
  server?: ServerPlan;
  /** Decides every random choice except the values of Nonces. */
  seed: number;
  /** The number of threads, the caller's included. */
  threads: number;
}
