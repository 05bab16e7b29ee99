/** The fields of packets whose key is not simply their name in a specification. */
const MEANINGS: Readonly<Record<string, string>> = {
  interest: "An Interest of this name. Of a RIB command, the ControlParameters can be matched too",
  data: "Data of this name",
  nack: "A Nack for this name",
  status: "The answer to a command, with this StatusCode",
  event: "A face event of this kind",
  idle: "An IDLE packet, on a face with `frames`",
  fragment: "The fragment of this index, on a face with `frames`",
  lifetime: "The InterestLifetime",
  reason: "The NackReason",
  text: "The StatusText",
  body: "Whether the answer has a body",
  keyLocator: "The name in the KeyLocator of a RIB command",
  acks: "The Ack fields",
  prefixAnnouncement: "The name that a PrefixAnnouncement announces",
  announcementPeriod: "The ExpirationPeriod of that announcement",
  size: "The octets of the network packet",
  fragments: "The number of its fragments",
  frameSize: "The octets of its largest frame",
  contentSize: "The octets of Content",
  version: "The version number at the end of the name",
  segment: "The segment number at the end of the name",
  sequenceNum: "The sequence number at the end of the name",
};

/** What a field of a packet or a management structure is, for editors and the reference. */
export function meaningOf(key: string): string {
  return MEANINGS[key] ?? `The field ${key[0]!.toUpperCase()}${key.slice(1)}`;
}
