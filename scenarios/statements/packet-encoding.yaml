# TLV, names, and the grammar of Interest and Data.
format: 1
document: NDN packet format
statements:
  - says: A packet is one TLV, whose type tells an Interest from Data.
    source: packet-spec#type-length-value-tlv-encoding
    cases:
      - vectors/interest/outer-type-data
      - vectors/data/outer-type-interest
      - transport/unknown-packet-type-is-skipped
  - says: The network layer does not fragment; a link may, hop by hop.
    source: packet-spec#type-length-value-tlv-encoding
    cases:
      - lp/fragmentation-is-hop-by-hop
  - says: A type or a length takes 1, 3, 5 or 9 octets, in network order.
    source: packet-spec#variable-size-encoding-for-type-and-length
    cases:
      - vectors/tlv/number-*
      - packet/cut-element-header-does-no-harm
      - transport/packet-may-come-in-pieces
  - says: >-
      A number is encoded in the shortest form. What a receiver does with a longer one is not
      stated.
    source: packet-spec#variable-size-encoding-for-type-and-length
    cases:
      - vectors/*-not-shortest
      - packet/lengths-around-253-are-encoded-shortest
      - lp/pit-token-returns-with-data-around-253-octets
      - packet/overlong-*
  - says: A type lies from 1 to 2^32-1, and type 0 is never sent.
    source: packet-spec#ndn-tlv-encoding
    cases:
      - vectors/tlv/type-*
      - packet/type-zero-is-refused
      - packet/type-beyond-32-bits-does-no-harm
  - says: A type should have one meaning at every level of nesting.
    source: packet-spec#ndn-tlv-encoding
    unseen: It binds those who assign numbers.
  - says: The length counts the octets of the value alone, and may be 0.
    source: packet-spec#ndn-tlv-encoding
    cases:
      - vectors/tlv/length-*
      - vectors/tlv/empty-value
      - vectors/tlv/value-*
      - packet/*-that-overruns-*
      - packet/huge-*
  - says: A NonNegativeInteger has 1, 2, 4 or 8 octets, in network order.
    source: packet-spec#non-negative-integer-encoding
    cases:
      - vectors/tlv/integer-*
      - packet/integer-of-wrong-length-does-no-harm
      - packet/freshness-of-wrong-length-does-no-harm
      - packet/padded-integer-is-accepted
  - says: A decoder holds known elements to their order, number and presence.
    source: packet-spec#considerations-for-evolvability-of-tlv-based-encoding
    cases:
      - vectors/evolvability/*-two-*
      - vectors/evolvability/*-before-*
      - packet/*-out-of-order-are-refused
      - packet/interest-repeated-field-is-refused
  - says: An unknown or misplaced element of an odd type ends decoding with an error.
    source: packet-spec#considerations-for-evolvability-of-tlv-based-encoding
    cases:
      - vectors/evolvability/interest-critical-*
      - vectors/evolvability/data-critical*
      - packet/*-critical-element-is-refused
      - packet/signature-info-critical-element-does-no-harm
      - packet/interest-wide-critical-types-are-refused
      - packet/interest-critical-element-after-parameters-is-refused
  - says: An unknown or misplaced element of an even type is ignored, and decoding goes on.
    source: packet-spec#considerations-for-evolvability-of-tlv-based-encoding
    cases:
      - vectors/evolvability/*-non-critical*
      - packet/*-non-critical-*
      - packet/*-ignored-element-*
      - packet/interest-second-hop-limit-does-not-apply
      - packet/interest-hop-limit-after-parameters-is-ignored
  - says: Every type up to 31 is critical.
    source: packet-spec#considerations-for-evolvability-of-tlv-based-encoding
    cases:
      - vectors/evolvability/interest-critical-even-4
      - packet/interest-low-even-type-is-critical
      - packet/interest-type-32-is-non-critical
  - says: Each element has its assigned type.
    source: packet-spec#assigned-numbers
    cases:
      - vectors/interest/every-field
      - vectors/data/every-field
      - vectors/parameters/signed-every-field
      - vectors/certificate/description
  - says: The types of Selectors, Scope and Delegation are reserved, and no longer mean anything.
    source: packet-spec#reserved-ranges
    cases:
      - vectors/evolvability/interest-selectors
      - vectors/evolvability/interest-scope
      - vectors/evolvability/hint-delegation
      - packet/selectors-are-refused
      - packet/scope-is-refused
      - packet/hint-with-delegations-does-no-harm
  - says: An element of type 126 is ignored.
    source: packet-spec#reserved-ranges
    cases:
      - vectors/evolvability/interest-non-critical-126
      - packet/interest-type-126-is-ignored
  - says: Types from 128 to 252 and above 32767 are for applications.
    source: packet-spec#reserved-ranges
    cases:
      - packet/meta-info-non-critical-element-is-carried
      - packet/meta-info-critical-element-does-no-harm
      - packet/freshness-after-an-application-element-may-count
      - packet/data-non-critical-elements-are-carried
  - says: A Name is any number of components, and a generic one holds any octets.
    source: packet-spec#name-tlv-encoding
    cases:
      - vectors/name/*
  - says: The two digest components have 32 octets.
    source: packet-spec#name-tlv-encoding
    cases:
      - vectors/name/implicit-digest*
      - vectors/name/parameters-digest*
      - packet/short-digest-component-does-no-harm
  - says: >-
      A packet with a component type outside 1 to 65535 should be dropped, whatever the rules for
      critical types say.
    source: packet-spec#name-tlv-encoding
    cases:
      - vectors/name/type-*
      - packet/*component-type-*
      - packet/unknown-component-types-are-not-critical
  - says: A name's URI has the scheme ndn, and an authority is ignored.
    source: packet-spec#ndn-uri-scheme
    cases:
      - vectors/uri/parse-scheme*
      - vectors/uri/parse-*authority
  - says: >-
      A component is written as its type in decimal, an equals sign and its value; a generic one
      needs no type.
    source: packet-spec#ndn-uri-scheme
    cases:
      - vectors/uri/parse-type*
      - vectors/uri/parse-explicit-generic
      - vectors/uri/print-type*
  - says: Unreserved characters stand as they are, and all others are percent-encoded.
    source: packet-spec#ndn-uri-scheme
    cases:
      - vectors/uri/print-*
      - vectors/uri/parse-escape*
  - says: A component of nothing but periods, or of nothing, is written with three more.
    source: packet-spec#ndn-uri-scheme
    cases:
      - vectors/uri/*period*
      - vectors/uri/print-empty-component
  - says: >-
      The digest components may be written with a case-sensitive prefix and 64 hexadecimal digits of
      either case.
    source: packet-spec#ndn-uri-scheme
    cases:
      - vectors/uri/*digest*
      - vectors/uri/parse-parameters-prefix-mixed-case
  - says: Other component types may have a prefix of their own.
    source: packet-spec#ndn-uri-scheme
    cases:
      - vectors/convention/parse-*
  - says: The implicit digest is not sent as part of a Data's name.
    source: packet-spec#implicit-digest-component
    cases:
      - vectors/data/name-ends-in-digest
      - vectors/match/full-name*
  - says: >-
      A name comes before those that it is a prefix of; otherwise the first different component
      decides.
    source: packet-spec#canonical-order
    cases:
      - vectors/order/*
  - says: The parameters digest covers all from ApplicationParameters to the end of the Interest.
    source: packet-spec#parameters-digest-component
    cases:
      - vectors/parameters/covers-unknown-element
      - vectors/parameters/digest-*
      - packet/elements-after-parameters-are-kept
      - packet/second-parameters-element-does-not-apply
  - says: An Interest with ApplicationParameters has the digest in its name.
    source: packet-spec#parameters-digest-component
    cases:
      - vectors/parameters/no-digest*
      - vectors/parameters/set-*
      - packet/*-without-digest-*
      - packet/digest-without-parameters-does-no-harm
      - packet/two-parameters-digests-are-refused
  - says: A producer should check the parameters digest; a forwarder need not.
    source: [packet-spec#parameters-digest-component, redmine#4658]
    cases:
      - vectors/parameters/digest-wrong*
      - packet/wrong-parameters-digest-is-left-to-the-producer
  - says: An Interest needs only a Name, and its other fields have a fixed order.
    source: packet-spec#interest-packet
    cases:
      - vectors/interest/name-only
      - vectors/interest/no-name
      - vectors/interest/every-field
      - packet/interest-without-name-is-refused
      - packet/interest-optional-fields-are-passed-on
      - packet/malformed-interests-are-dropped
      - packet/interest-fields-out-of-order-are-refused
  - says: Unknown non-critical elements may stand in an Interest, but not before its Name.
    source: packet-spec#interest-packet
    cases:
      - vectors/evolvability/interest-non-critical-*
      - packet/interest-non-critical-element-is-ignored
      - packet/interest-element-before-name-does-no-harm
  - says: CanBePrefix and MustBeFresh are empty.
    source: [packet-spec#canbeprefix, packet-spec#mustbefresh]
    cases:
      - vectors/interest/*-with-value
      - packet/flag-with-a-value-does-no-harm
  - says: A ForwardingHint holds one name or more.
    source: packet-spec#forwardinghint
    cases:
      - vectors/interest/hint-*
      - packet/hint-*
  - says: A Nonce has 4 octets.
    source: packet-spec#nonce
    cases:
      - vectors/interest/nonce-*
      - packet/short-nonce-does-no-harm
      - packet/long-nonce-does-no-harm
  - says: A HopLimit has one octet.
    source: packet-spec#hoplimit
    cases:
      - vectors/interest/hop-limit-*
      - packet/hop-limit-of-wrong-length-does-no-harm
  - says: Data has a Name and a signature, with MetaInfo and Content between them.
    source: packet-spec#data-packet
    cases:
      - vectors/data/no-*
      - vectors/data/unsigned
      - packet/data-without-*
      - packet/data-fields-out-of-order-are-refused
      - packet/data-optional-fields-are-carried
      - packet/malformed-data-is-dropped
  - says: Unknown non-critical elements may stand in Data, but not before its Name.
    source: packet-spec#data-packet
    cases:
      - vectors/evolvability/data-non-critical-*
      - packet/data-non-critical-elements-are-carried
      - packet/data-element-*
  - says: >-
      MetaInfo holds ContentType, FreshnessPeriod and FinalBlockId, each optional, in this order.
    source: packet-spec#metainfo
    cases:
      - vectors/evolvability/meta-info-*
      - packet/compression-and-encryption-types-do-no-harm
  - says: A FinalBlockId holds one name component.
    source: packet-spec#finalblockid
    cases:
      - vectors/data/final-block-*
      - packet/empty-final-block-id-does-no-harm
  - says: Content holds any octets.
    source: packet-spec#content
    cases:
      - vectors/data/content-opaque
      - packet/content-is-opaque
