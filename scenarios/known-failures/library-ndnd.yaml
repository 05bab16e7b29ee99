# Each cause is explained in docs/findings.md.
format: 1
library: ndnd
failures:
  - reason: ndnd panics on an empty HopLimit.
    symptoms: crash
    cases:
      - interop/vectors/ndnd/interest/hop-limit-empty
      - interop/exchanges/ndnspec/ndnd/producer-empty-hop-limit
  - reason: ndnd writes the length of a long Name or component as a NonNegativeInteger.
    symptoms: "encoder: malformed packet"
    cases:
      - interop/vectors/ndnd/interest/component-253-octets
      - interop/vectors/ndnd/name/value-253-octets
      - interop/vectors/ndnd/name/component-253-octets
  - reason: ndnd refuses parameters whose digest is not the last component.
    symptoms: refused
    cases:
      - interop/vectors/ndnd/parameters/digest-before-segment
      - interop/vectors/ndnd/parameters/digest-first
  - reason: ndnd lets a long duration overflow.
    cases:
      interop/vectors/ndnd/data/freshness-2-64-less-1: other freshnessPeriod
      interop/vectors/ndnd/interest/lifetime-2-53-plus-1: [
        "other lifetime",
        "encoder: other lifetime",
      ]
      interop/vectors/ndnd/interest/lifetime-2-64-less-1: other lifetime
  - reason: ndnd refuses a Nack with no reason.
    cases:
      interop/vectors/ndnd/lp/nack-without-reason: refused
      interop/exchanges/ndnd/ndnspec/consumer-nack-without-reason: no answer
  - reason: ndnd signs an Interest with two parameters digests.
    symptoms: malformed packet
    cases:
      - interop/vectors/ndnd/signing/interest-old-digest-inside
  - reason: ndnd reads the scheme and the authority of a URI as components.
    symptoms: other wire
    cases:
      - interop/vectors/ndnd/uri/parse-scheme
      - interop/vectors/ndnd/uri/parse-scheme-and-root
      - interop/vectors/ndnd/uri/parse-authority
      - interop/vectors/ndnd/uri/parse-empty-authority
  - reason: ndnd prints a segment of any length as a number.
    symptoms: other uri
    cases:
      - interop/vectors/ndnd/uri/print-segment-not-a-number
  - reason: ndnd does not check the types or the number of name components.
    symptoms: accepted
    cases:
      - interop/vectors/ndnd/data/component-type-65536
      - interop/vectors/ndnd/data/final-block-empty
      - interop/vectors/ndnd/data/final-block-two-components
      - interop/vectors/ndnd/data/key-name-bad-component
      - interop/vectors/ndnd/interest/component-type-0
      - interop/vectors/ndnd/interest/component-type-65536
      - interop/vectors/ndnd/interest/hint-bad-component
      - interop/vectors/ndnd/name/type-0
      - interop/vectors/ndnd/name/type-65536
      - interop/vectors/ndnd/name/type-65544
  - reason: ndnd ignores unknown fields of an LpPacket by the rule of the network layer.
    symptoms: accepted
    cases:
      - interop/vectors/ndnd/lp/unknown-86
      - interop/vectors/ndnd/lp/unknown-96
      - interop/vectors/ndnd/lp/unknown-796
      - interop/vectors/ndnd/lp/unknown-806
      - interop/vectors/ndnd/lp/unknown-960
  - reason: >-
      ndnd takes the fields of MetaInfo and SignatureInfo in any order, and lets the last one win.
    cases:
      interop/vectors/ndnd/evolvability/interest-key-locator-after-nonce: accepted
      interop/vectors/ndnd/evolvability/interest-time-after-seq-num: surplus signatureTime
      interop/vectors/ndnd/evolvability/interest-two-signature-nonces: other signatureNonce
      interop/vectors/ndnd/evolvability/meta-info-freshness-before-type: accepted
      interop/vectors/ndnd/evolvability/meta-info-final-block-first: accepted
      interop/vectors/ndnd/evolvability/meta-info-two-freshness-periods: accepted
      interop/vectors/ndnd/evolvability/signature-info-locator-first: accepted
      interop/vectors/ndnd/evolvability/signature-info-two-types: accepted
      interop/vectors/ndnd/evolvability/signature-info-two-locators: accepted
  - reason: >-
      ndnd loses its place in an Interest or Data at an unknown, repeated or misplaced element.
    cases:
      interop/vectors/ndnd/evolvability/interest-non-critical-everywhere: refused
      interop/vectors/ndnd/evolvability/interest-fresh-before-prefix: accepted
      interop/vectors/ndnd/evolvability/interest-hint-before-fresh: accepted
      interop/vectors/ndnd/evolvability/interest-lifetime-before-nonce: accepted
      interop/vectors/ndnd/evolvability/interest-two-can-be-prefix: accepted
      interop/vectors/ndnd/evolvability/interest-two-nonces: accepted
      interop/vectors/ndnd/evolvability/interest-hop-limit-after-parameters: refused
      interop/vectors/ndnd/evolvability/data-non-critical-after-name: refused
      interop/vectors/ndnd/evolvability/data-non-critical-after-content: refused
      interop/vectors/ndnd/evolvability/data-non-critical-inside-signature: no signatureValue
      interop/vectors/ndnd/evolvability/data-two-names: accepted
      interop/vectors/ndnd/evolvability/data-two-contents: accepted
      interop/vectors/ndnd/evolvability/data-content-after-signature: accepted
      interop/vectors/ndnd/evolvability/data-two-signature-values: accepted
      interop/vectors/ndnd/signature/interest-unknown-covered: refused
  - reason: ndnd accepts Data with no signature.
    symptoms: accepted
    cases:
      - interop/vectors/ndnd/data/unsigned
      - interop/vectors/ndnd/data/no-signature-info
      - interop/vectors/ndnd/data/no-signature-value
      - interop/vectors/ndnd/data/interest-signature-types
  - reason: ndnd does not check what some elements must hold.
    symptoms: accepted
    cases:
      - interop/vectors/ndnd/data/key-locator-empty
      - interop/vectors/ndnd/data/key-name-and-digest
      - interop/vectors/ndnd/interest/empty-name
      - interop/vectors/ndnd/interest/hint-empty
  - reason: ndnd trusts a cached certificate for five minutes after it has expired.
    symptoms: "ndnd: accepted"
    cases:
      - interop/exchanges/ndnd/ndnspec/consumer-certificate-expires
