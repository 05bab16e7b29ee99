# Which Data answers which pending Interest.
format: 1
area: forwarding
cases:
  exact-name-matches:
    says: Data whose name equals that of a pending Interest goes back to the face that asked.
    level: must
    source: [packet-spec#canbeprefix, ndnlpv2#general-ndnlpv2-packet-format]
    transports: [unix, tcp, udp, ws]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, content: hello }
      - A gets: { data: /p/1, content: hello }

  longer-data-name-does-not-match:
    says: Without CanBePrefix, Data with a longer name does not answer the Interest.
    level: must
    source: packet-spec#canbeprefix
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1/more }
      - A gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  shorter-data-name-does-not-match:
    says: Data whose name is a proper prefix of the Interest's answers it neither with CanBePrefix
      nor without.
    level: must
    source: packet-spec#canbeprefix
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1/x }
      - B gets: { interest: /p/1/x }
      - C sends: { interest: /p/1/y, canBePrefix: true }
      - B gets: { interest: /p/1/y }
      - B sends: { data: /p/1 }
      - A gets: nothing
      - C gets: nothing
      - B sends: { data: /p/1/x }
      - A gets: { data: /p/1/x }
      - B sends: { data: /p/1/y }
      - C gets: { data: /p/1/y }

  names-are-compared-octet-by-octet:
    says: Components are compared octet by octet, so letter case and a trailing zero make another
      name.
    level: must
    source: packet-spec#canbeprefix
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/abc }
      - B gets: { interest: /p/abc }
      - B sends: [{ data: /p/abd }, { data: /p/ABC }, { data: /p/abc%00 }]
      - A gets: nothing
      - B sends: { data: /p/abc }
      - A gets: { data: /p/abc }

  can-be-prefix-matches-longer-name:
    says: With CanBePrefix, Data any number of components below the Interest's name answers it.
    level: must
    source: packet-spec#canbeprefix
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, canBePrefix: true }
      - B gets: { interest: /p/1, canBePrefix: true }
      - B sends: { data: /p/1/x }
      - A gets: { data: /p/1/x }
      - A sends: { interest: /p/2, canBePrefix: true }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2/x/v=1/seg=0 }
      - A gets: { data: /p/2/x/v=1/seg=0 }

  can-be-prefix-matches-exact-name:
    says: With CanBePrefix, Data of exactly the Interest's name still answers it.
    level: must
    source: packet-spec#canbeprefix
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, canBePrefix: true }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  can-be-prefix-counts-whole-components:
    says: A prefix consists of whole components, not of the first octets of one.
    level: must
    source: packet-spec#canbeprefix
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/ab, canBePrefix: true }
      - B gets: { interest: /p/ab }
      - B sends: { data: /p/abc }
      - A gets: nothing
      - B sends: { data: /p/ab/c }
      - A gets: { data: /p/ab/c }

  component-type-is-part-of-the-name:
    says: Components with equal values and different types do not match.
    level: must
    source: [packet-spec#canbeprefix, packet-spec#name-tlv-encoding]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/32=x }
      - B gets: { interest: /p/32=x }
      - B sends: [{ data: /p/x }, { data: /p/33=x }, { data: /p/288=x }]
      - A gets: nothing
      - B sends: { data: /p/32=x }
      - A gets: { data: /p/32=x }

  empty-component-is-part-of-the-name:
    says: A component of no octets counts like any other.
    level: must
    source: packet-spec#name-tlv-encoding
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/.../x/... }
      - B gets: { interest: /p/.../x/... }
      - B sends: [{ data: /p/x/... }, { data: /p/.../x }]
      - A gets: nothing
      - B sends: { data: /p/.../x/... }
      - A gets: { data: /p/.../x/... }

  component-boundaries-are-part-of-the-name:
    says: A component whose value looks like a separator or like an encoded component is still one
      component.
    level: must
    source: packet-spec#name-tlv-encoding
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/a/b }
      - B gets: { interest: /p/a/b }
      - B sends: [{ data: /p/a%2Fb }, { data: /p/a%08%01b }]
      - A gets: nothing
      - B sends: { data: /p/a/b }
      - A gets: { data: /p/a/b }

  highest-component-type-matches:
    says: A name may hold a component of the unassigned type 65535.
    level: must
    source: packet-spec#name-tlv-encoding
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/65535=%FF, canBePrefix: true }
      - B gets: { interest: /p/65535=%FF }
      - B sends: { data: /p/65535=%FF/x }
      - A gets: { data: /p/65535=%FF/x }

  deep-names-match-to-the-last-component:
    says: Names of more than 32 components are told apart by their last component too.
    level: must
    source: [packet-spec#canbeprefix, redmine#4262]
    routes: { /p: B }
    steps:
      - A sends: {
          interest: /p/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/a,
        }
      - B gets: { interest: /p/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/a }
      - C sends: {
          interest: /p/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/c,
        }
      - B gets: { interest: /p/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/c }
      - B sends: { data: /p/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/c }
      - C gets: { data: /p/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/c }
      - A gets: nothing
      - B sends: { data: /p/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/a }
      - A gets: { data: /p/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/a }

  long-names-match-to-the-last-component:
    says: Names that fill most of a packet are told apart by what follows their long component.
    level: should
    source: [packet-spec#canbeprefix, devguide#incoming-data-pipeline]
    packets:
      one: { tlv: { Interest: [Name: [/p, 8: { fill: 8000 }, 8: 01], Nonce: 01020304] } }
      two: { tlv: { Interest: [Name: [/p, 8: { fill: 8000 }, 8: 02], Nonce: 05060708] } }
    routes: { /p: B }
    steps:
      - A sends: one
      - B gets: one
      - C sends: two
      - B gets: two
      - B sends: { data: $two }
      - C gets: { data: $two }
      - A gets: nothing
      - B sends: { data: $one }
      - A gets: { data: $one }

  full-name-matches:
    formerly: forwarding/full-name-matches-without-a-pit-token
    says: An Interest that ends in an implicit digest is answered by the Data with that digest.
    level: must
    source: [packet-spec#canbeprefix, packet-spec#implicit-digest-component, redmine#3363]
    packets: { d: { data: /p/1, content: wanted } }
    routes: { /p: B }
    steps:
      - A sends: { interest: $d }
      - B gets: { interest: $d }
      - B sends: d
      - A gets: d

  other-digest-does-not-match:
    says: Data of the right name and other content does not answer an Interest for a full name.
    level: must
    source: [packet-spec#canbeprefix, packet-spec#implicit-digest-component]
    packets: { d: { data: /p/1, content: wanted } }
    routes: { /p: B }
    steps:
      - A sends: { interest: $d }
      - B gets: { interest: $d }
      - B sends: { data: /p/1, content: other }
      - A gets: nothing
      - B sends: d
      - A gets: d

  digest-covers-the-signature:
    says: The implicit digest covers the whole packet, so the same content under another signature
      is other Data.
    level: must
    source: packet-spec#implicit-digest-component
    packets: { d: { data: /p/1, content: same, signed: hmac } }
    routes: { /p: B }
    steps:
      - A sends: { interest: $d }
      - B gets: { interest: $d }
      - B sends: { data: /p/1, content: same, signed: { key: hmac, corrupt: true } }
      - A gets: nothing
      - B sends: d
      - A gets: d

  digest-written-into-name-does-not-match:
    says: Data that merely spells an implicit digest in its own name does not answer the Interest
      for that full name.
    level: should
    source: packet-spec#implicit-digest-component
    packets: { d: { data: /p/1, content: wanted } }
    routes: { /p: B }
    steps:
      - A sends: { interest: $d }
      - B gets: { interest: $d }
      - B sends: { data: $d, content: forged }
      - A gets: nothing
      - B sends: d
      - A gets: d

  can-be-prefix-matches-full-name:
    says: With CanBePrefix, the Interest's name may also be the Data's full name, and the digest
      still counts.
    level: must
    source: packet-spec#canbeprefix
    packets: { d: { data: /p/1, content: wanted } }
    routes: { /p: B }
    steps:
      - A sends: { interest: $d, canBePrefix: true }
      - B gets: { interest: $d }
      - B sends: { data: /p/1, content: other }
      - A gets: nothing
      - B sends: d
      - A gets: d

  pit-token-does-not-replace-name-matching:
    says: Data that returns the PitToken of an Interest answers it only if the names match.
    level: must
    source: [packet-spec#canbeprefix, redmine#4432]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/2, pitTokenOf: /p/1 }
      - A gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  pending-must-be-fresh-takes-any-data:
    says: Data without FreshnessPeriod becomes non-fresh only after it has answered the pending
      Interests, those with MustBeFresh included.
    level: must
    source: [packet-spec#freshnessperiod, redmine#5270]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1, mustBeFresh: true }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2, mustBeFresh: true }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2, freshnessPeriod: 0 }
      - A gets: { data: /p/2 }

  empty-name-is-discarded:
    says: An Interest whose name has no component is discarded, although a default route and cached
      Data would match it.
    level: must
    source: packet-spec#name
    routes: { "ndn:/": B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 10s }
      - A gets: { data: /p/1 }
      - C sends: {
          tlv: { Interest: [Name: "", CanBePrefix: "", MustBeFresh: "", Nonce: 01020304] },
        }
      - B gets: nothing
      - C gets: nothing

  order-of-components-is-part-of-the-name:
    says: >-
      Names with the same components in another order, or with one of them twice more, have routes and
      pending Interests of their own.
    level: must
    source: packet-spec#name
    routes: { /p/a/b: B, /p/b/a: C, /p/x: B, /p/x/y/y: C }
    steps:
      - A sends: [interest: /p/a/b, interest: /p/x]
      - B gets: [interest: /p/a/b, interest: /p/x]
      - D sends: [interest: /p/b/a, interest: /p/x/y/y]
      - C gets: [interest: /p/b/a, interest: /p/x/y/y]
      - C sends: [data: /p/b/a, data: /p/x/y/y]
      - D gets: [data: /p/b/a, data: /p/x/y/y]
      - A gets: nothing
