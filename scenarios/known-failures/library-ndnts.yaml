# Each cause is explained in docs/findings.md.
format: 1
library: ndnts
failures:
  - reason: NDNts reads a year below 100 as 19xx.
    symptoms: other notBefore
    cases:
      - interop/vectors/ndnts/validity/year-99
  - reason: NDNts does not require the FreshnessPeriod or KeyLocator of a certificate.
    symptoms: accepted
    cases:
      - interop/vectors/ndnts/certificate/no-freshness
      - interop/vectors/ndnts/certificate/no-key-locator
  - reason: NDNts reads the authority of a URI as a component.
    symptoms: other wire
    cases:
      - interop/vectors/ndnts/uri/parse-authority
  - reason: NDNts does not check what some elements must hold.
    symptoms: accepted
    cases:
      - interop/vectors/ndnts/data/final-block-two-components
      - interop/vectors/ndnts/data/key-locator-empty
      - interop/vectors/ndnts/data/key-name-and-digest
      - interop/vectors/ndnts/interest/empty-name
      - interop/vectors/ndnts/interest/hint-empty
      - interop/vectors/ndnts/tlv/type-0
  - reason: NDNts lets Data answer for an implicit digest by holding it in its own name.
    symptoms: other matches
    cases:
      - interop/vectors/ndnts/match/digest-written-into-name
  - reason: The invoke function of NDNts leaves flagChildInherit and flagCapture out of a command.
    symptoms: other flags
    cases:
      - interop/exchanges/ndnspec/ndnts/producer-route-no-flags
      - interop/exchanges/ndnspec/ndnts/producer-route-capture
      - interop/exchanges/ndnspec/ndnts/producer-route-all-fields
