# A prefix announcement is Data of ContentType 5, whose Content 6d02XXXX is an ExpirationPeriod.
format: 1
area: mgmt
cases:
  announce-makes-a-route-until-it-expires:
    says: rib/announce makes a route to the sender, of origin prefixann, for the announced time.
    level: nfd
    source: [nfd-source#daemon/mgmt/rib-manager.cpp, redmine#4650]
    needs: rib-announce
    alone: true
    packets:
      announcement: { data: /p/32=PA/v=1/seg=0, contentType: 5, content: { hex: 6d0203e8 } }
    margin: 500ms
    steps:
      - B sends:
          interest: /localhost/nfd/rib/announce
          applicationParameters: { packet: announcement }
          signed: { key: hmac, age: 0ms, nonce: a1a2a3a4a5a6a7a8 }
      - B gets:
          status: 200
          name: /p
          faceId: $B
          origin: 129
          cost: 2048
          flags: 1
          expirationPeriod: { min: 500, max: 1000 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A reads: { dataset: rib/list, under: /p, count: 0, within: 1s }

  announce-refuses-what-is-no-announcement:
    says: rib/announce makes no route from other Data, or for a prefix of more than 32 components.
    level: nfd
    source: nfd-source#daemon/mgmt/rib-manager.cpp
    needs: rib-announce
    alone: true
    packets:
      plain: { data: /p/32=PA/v=1/seg=0, content: { hex: 6d02ea60 } }
      long:
        data: /p/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0/1/2/3/32=PA/v=1/seg=0
        contentType: 5
        content: { hex: 6d02ea60 }
    steps:
      - B sends:
          interest: /localhost/nfd/rib/announce
          applicationParameters: { packet: plain }
          signed: { key: hmac, age: 0ms, nonce: a1a2a3a4a5a6a7a8 }
      - B collects: { status: { min: 400 }, times: { max: 1 } }
      - B sends:
          interest: /localhost/nfd/rib/announce
          applicationParameters: { packet: long }
          signed: { key: hmac, ahead: 1s, nonce: b1b2b3b4b5b6b7b8 }
      - B gets: { status: 414 }
      - A reads: { dataset: rib/list, under: /p, count: 0 }

  announce-is-validated:
    says: An announcement that fails the rules of prefix_announcement_validation gets 403.
    level: nfd
    source: [nfd-source#daemon/mgmt/rib-manager.cpp, nfd-docs#nfd.conf.sample.in]
    needs: rib-announce
    config:
      nfdConf:
        rib:
          prefix_announcement_validation:
            trust-anchor: absent
            rule: { id: all, for: data, checker: { type: hierarchical, sig-type: ecdsa-sha256 } }
    packets:
      announcement: { data: /p/32=PA/v=1/seg=0, contentType: 5, content: { hex: 6d02ea60 } }
    steps:
      - B sends:
          interest: /localhost/nfd/rib/announce
          applicationParameters: { packet: announcement }
          signed: { key: hmac, age: 0ms, nonce: a1a2a3a4a5a6a7a8 }
      - B gets: { status: 403, text: { not: authorization rejected } }
      - A reads: { dataset: rib/list, under: /p, count: 0 }
