# Each cause is explained in docs/findings.md.
format: 1
library: python-ndn
failures:
  - reason: python-ndn prints a segment of any length as a number.
    symptoms: other uri
    cases:
      - interop/vectors/python-ndn/uri/print-segment-not-a-number
  - reason: >-
      python-ndn signs and verifies an Interest whose parameters digest is not its last component.
    cases:
      interop/vectors/python-ndn/signature/interest-digest-not-last: accepted
      interop/vectors/python-ndn/signing/interest-old-digest-inside: malformed packet
  - reason: python-ndn holds SignatureNonce as an integer.
    cases:
      interop/vectors/python-ndn/parameters/signed-nonce-leading-zeros: other signatureNonce
      interop/vectors/python-ndn/parameters/signed-nonce-12-octets: refused
  - reason: python-ndn does not check the types or the number of name components.
    symptoms: accepted
    cases:
      - interop/vectors/python-ndn/data/component-type-65536
      - interop/vectors/python-ndn/data/final-block-two-components
      - interop/vectors/python-ndn/data/key-name-bad-component
      - interop/vectors/python-ndn/interest/component-type-0
      - interop/vectors/python-ndn/interest/component-type-65536
      - interop/vectors/python-ndn/interest/hint-bad-component
      - interop/vectors/python-ndn/name/type-0
      - interop/vectors/python-ndn/name/type-65536
      - interop/vectors/python-ndn/name/type-65544
  - reason: python-ndn ignores every unknown field of an LpPacket.
    symptoms: accepted
    cases:
      - interop/vectors/python-ndn/lp/network-packet-unwrapped
      - interop/vectors/python-ndn/lp/unknown-86
      - interop/vectors/python-ndn/lp/unknown-96
      - interop/vectors/python-ndn/lp/unknown-796
      - interop/vectors/python-ndn/lp/unknown-805
      - interop/vectors/python-ndn/lp/unknown-806
      - interop/vectors/python-ndn/lp/unknown-960
  - reason: python-ndn ignores critical elements in the SignatureInfo of Data.
    symptoms: accepted
    cases:
      - interop/vectors/python-ndn/evolvability/signature-info-critical
      - interop/vectors/python-ndn/evolvability/signature-info-locator-first
      - interop/vectors/python-ndn/evolvability/signature-info-two-types
      - interop/vectors/python-ndn/evolvability/signature-info-two-locators
  - reason: python-ndn tests only the low bit of a type, and so ignores critical types up to 31.
    symptoms: accepted
    cases:
      - interop/vectors/python-ndn/data/key-locator-bare-component
      - interop/vectors/python-ndn/evolvability/interest-critical-even-4
      - interop/vectors/python-ndn/evolvability/interest-hint-before-fresh
      - interop/vectors/python-ndn/evolvability/interest-hint-after-nonce
      - interop/vectors/python-ndn/evolvability/interest-lifetime-before-nonce
      - interop/vectors/python-ndn/evolvability/interest-hop-limit-before-lifetime
      - interop/vectors/python-ndn/evolvability/interest-two-hints
      - interop/vectors/python-ndn/evolvability/interest-two-nonces
      - interop/vectors/python-ndn/evolvability/interest-two-lifetimes-apart
      - interop/vectors/python-ndn/evolvability/interest-nonce-after-parameters
      - interop/vectors/python-ndn/evolvability/interest-key-locator-after-nonce
      - interop/vectors/python-ndn/evolvability/data-nonce
      - interop/vectors/python-ndn/evolvability/data-content-before-meta-info
      - interop/vectors/python-ndn/evolvability/data-two-meta-infos
      - interop/vectors/python-ndn/evolvability/data-value-before-info
      - interop/vectors/python-ndn/evolvability/meta-info-freshness-before-type
  - reason: python-ndn does not notice that a required element is missing.
    symptoms: accepted
    cases:
      - interop/vectors/python-ndn/data/empty
      - interop/vectors/python-ndn/data/no-name
      - interop/vectors/python-ndn/data/unsigned
      - interop/vectors/python-ndn/data/no-signature-info
      - interop/vectors/python-ndn/data/no-signature-value
      - interop/vectors/python-ndn/data/interest-signature-types
      - interop/vectors/python-ndn/data/signature-info-empty
      - interop/vectors/python-ndn/data/signature-type-missing
      - interop/vectors/python-ndn/interest/empty
      - interop/vectors/python-ndn/interest/no-name
      - interop/vectors/python-ndn/parameters/signed-no-type
  - reason: python-ndn does not check what some elements must hold.
    symptoms: accepted
    cases:
      - interop/vectors/python-ndn/data/key-locator-empty
      - interop/vectors/python-ndn/data/key-name-and-digest
      - interop/vectors/python-ndn/interest/empty-name
      - interop/vectors/python-ndn/interest/zero-padding-inside
      - interop/vectors/python-ndn/interest/hint-empty
  - reason: python-ndn validates a chain without looking at any ValidityPeriod.
    symptoms: "python-ndn: accepted"
    cases:
      - interop/exchanges/python-ndn/ndnspec/consumer-expired-certificate
      - interop/exchanges/python-ndn/ndnspec/consumer-future-certificate
      - interop/exchanges/python-ndn/ndnspec/consumer-certificate-expires
  - reason: python-ndn takes a Nack with no reason for an Interest.
    symptoms: no answer
    cases:
      - interop/exchanges/python-ndn/ndnspec/consumer-nack-without-reason
