# Each cause is explained in docs/findings.md.
format: 1
library: ndn-cxx
failures:
  - reason: >-
      ndn-cxx compares an HMAC only as far as the shorter value goes, so an empty one verifies.
    symptoms: accepted
    cases:
      - interop/vectors/ndn-cxx/signature/hmac-value-empty
      - interop/vectors/ndn-cxx/signature/hmac-value-cut
      - interop/vectors/ndn-cxx/signature/hmac-value-extended
      - interop/vectors/ndn-cxx/signature/hmac-half-value
  - reason: ndn-cxx takes the algorithm from the key, and ignores SignatureType.
    symptoms: accepted
    cases:
      - interop/vectors/ndn-cxx/signature/p256-labelled-rsa
  - reason: ndn-cxx does not check the component types of a decoded Name.
    symptoms: accepted
    cases:
      - interop/vectors/ndn-cxx/data/component-type-65536
      - interop/vectors/ndn-cxx/interest/component-type-65536
      - interop/vectors/ndn-cxx/name/type-65536
      - interop/vectors/ndn-cxx/name/type-65544
  - reason: >-
      ndn-cxx takes all that follows the first unexpected element of MetaInfo for application
      fields.
    symptoms: accepted
    cases:
      - interop/vectors/ndn-cxx/evolvability/meta-info-critical
      - interop/vectors/ndn-cxx/evolvability/meta-info-freshness-before-type
      - interop/vectors/ndn-cxx/evolvability/meta-info-final-block-first
      - interop/vectors/ndn-cxx/evolvability/meta-info-two-freshness-periods
  - reason: ndn-cxx does not enforce the order of the optional fields of SignatureInfo.
    cases:
      interop/vectors/ndn-cxx/certificate/two-validity-periods: accepted
      interop/vectors/ndn-cxx/evolvability/interest-key-locator-after-nonce: accepted
      interop/vectors/ndn-cxx/evolvability/interest-time-after-seq-num: surplus signatureTime
  - reason: ndn-cxx reads only the first element of a KeyLocator.
    cases:
      interop/vectors/ndn-cxx/data/key-name-and-digest: accepted
      interop/vectors/ndn-cxx/evolvability/key-locator-non-critical-first: no keyName
      interop/vectors/ndn-cxx/evolvability/key-locator-critical: accepted
  - reason: ndn-cxx accepts an empty ForwardingHint.
    symptoms: accepted
    cases:
      - interop/vectors/ndn-cxx/interest/hint-empty
  - reason: ndn-cxx refuses a non-critical element in ValidityPeriod.
    symptoms: refused
    cases:
      - interop/vectors/ndn-cxx/validity/non-critical
  - reason: ndn-cxx does not require the KeyLocator of a certificate.
    symptoms: accepted
    cases:
      - interop/vectors/ndn-cxx/certificate/no-key-locator
  - reason: ndn-cxx accepts a first SignatureTime at the very start of the grace period.
    symptoms: other accepted
    cases:
      - interop/vectors/ndn-cxx/replay/time-at-grace
  - reason: ndn-cxx lets Data answer for an implicit digest by holding it in its own name.
    symptoms: other matches
    cases:
      - interop/vectors/ndn-cxx/match/digest-written-into-name
  - reason: The Face of ndn-cxx throws on a malformed Interest, and then reads no more.
    symptoms: no answer
    cases:
      - interop/exchanges/ndnspec/ndn-cxx/producer-wrong-digest
      - interop/exchanges/ndnspec/ndn-cxx/producer-critical-element
      - interop/exchanges/ndnspec/ndn-cxx/producer-empty-hop-limit
      - interop/exchanges/ndnspec/ndn-cxx/producer-truncated-element
  - reason: The Face of ndn-cxx throws on an LpPacket with no Fragment.
    symptoms: no answer
    cases:
      - interop/exchanges/ndn-cxx/ndnspec/consumer-idle-packet
