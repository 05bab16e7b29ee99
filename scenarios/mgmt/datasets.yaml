format: 1
area: mgmt
# A forwarder may answer a dataset's plain name from another client's copy, so a case that looks at
# the packets themselves runs alone.
cases:
  dataset-last-segment-has-final-block-id:
    says: The only segment of a small dataset states FinalBlockId.
    level: must
    source: nfd-mgmt#StatusDataset
    alone: true
    steps:
      - A sends: { interest: /localhost/nfd/rib/list, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: { startsWith: /localhost/nfd/rib/list }, finalBlockId: present }

  dataset-name-has-version-and-segment:
    says: A dataset's Data is named by its prefix, a version and a segment, the first being 0.
    level: must
    source: nfd-mgmt#StatusDataset
    alone: true
    steps:
      - A sends: { interest: /localhost/nfd/rib/list, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: { startsWith: /localhost/nfd/rib/list }, version: present, segment: 0 }

  dataset-first-segment-can-be-fetched-again:
    says: A segment that has been sent can be fetched again by its name.
    level: nfd
    source: nfd-source#ndn-cxx/mgmt/dispatcher.cpp
    needs: mgmt:status
    alone: true
    steps:
      - A sends: { interest: /localhost/nfd/status/general, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: present, version: { save: version }, segment: 0, as: first }
      - A sends: { interest: /localhost/nfd/status/general/v=$version/seg=0 }
      - A gets: first

  dataset-of-a-changed-table-has-a-higher-version:
    says: Five seconds after a table has changed, its dataset comes under a higher version.
    level: should
    source: [nfd-mgmt#StatusDataset, redmine#2438]
    alone: true
    steps:
      - A sends: { interest: /localhost/nfd/rib/list, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: present, version: { save: old } }
      - B commands: { command: rib/register, name: /p }
      - wait: 5100ms
      - A sends: { interest: /localhost/nfd/rib/list, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: present, version: { min: $old, plus: 1 } }

  dataset-versions-increase:
    says: After a second a dataset is made anew, under a higher version.
    level: nfd
    source:
      - nfd-mgmt#StatusDataset
      - devguide#forwarder-status
      - nfd-source#ndn-cxx/mgmt/dispatcher.cpp
    needs: mgmt:status
    alone: true
    steps:
      - A sends: { interest: /localhost/nfd/status/general, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: present, version: { save: old }, freshnessPeriod: { observe: freshness } }
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/status/general, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: present, version: { min: $old, plus: 1 } }

  dataset-segments-join-up:
    says: A dataset too large for one packet comes in segments that join into every entry.
    level: must
    source: nfd-mgmt#StatusDataset
    alone: true
    # No timer of the forwarder bears on it.
    margin: 30s
    steps:
      - repeat:
          times: 150
          steps:
            - B sends:
                command: rib/register
                name: /p/$i/a-long-component-so-that-the-entries/need-more-than-two/segments-of-the-largest-size
            - B gets: { status: 200 }
      - A reads:
          dataset: rib/list
          under: /p
          count: 150
          every: { routes: [{ faceId: $B }] }

  dataset-segments-outlive-a-change:
    says: The later segments of a version can be fetched after the table has shrunk.
    level: should
    source: nfd-mgmt#StatusDataset
    alone: true
    steps:
      - repeat:
          times: 80
          steps:
            - B commands:
                command: rib/register
                name: /p/$i/a-long-component-so-that-the-entries/need-more-than-one/segment-of-the-largest-size
      - B commands: { command: rib/register, name: /q }
      # A copy from before the routes would have one segment.
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/rib/list, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: present, version: { save: version }, segment: 0, size: { max: 8800 } }
      - B commands: { command: rib/unregister, name: /q }
      - A sends: { interest: /localhost/nfd/rib/list/v=$version/seg=1 }
      - A gets: { data: present, version: $version, segment: 1 }

  dataset-segment-past-the-end:
    says: A request for a segment or a version that was never made gets no Data.
    level: nfd
    source: nfd-source#ndn-cxx/mgmt/dispatcher.cpp
    needs: mgmt:status
    alone: true
    steps:
      - A sends: { interest: /localhost/nfd/status/general, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: present, version: { save: version }, finalBlockId: seg=0 }
      - A sends:
          - { interest: /localhost/nfd/status/general/v=$version/seg=1 }
          - { interest: /localhost/nfd/status/general/v=1/seg=0 }
          - { interest: /localhost/nfd/status/general/v=1, canBePrefix: true }
      - A gets: nothing

  dataset-may-be-empty:
    says: A dataset with no entry is one segment with no content.
    level: must
    source: [nfd-mgmt#StatusDataset, redmine#1662]
    needs: mgmt:faces
    steps:
      # The filter asks for FaceId 4294967295.
      - A sends:
          interest: /localhost/nfd/faces/query/%96%06%69%04%FF%FF%FF%FF
          canBePrefix: true
          mustBeFresh: true
      - A gets: { data: present, segment: 0, finalBlockId: seg=0, contentSize: 0 }

  dataset-is-not-served-to-a-neighbour:
    says: A non-local face gets no dataset from under /localhost/nfd, not even a fresh copy.
    level: must
    source: [nfd-mgmt#ScopeControl, devguide#incoming-interest-pipeline]
    needs: localhost-scope
    faces: { R: remote }
    steps:
      - A sends: { interest: /localhost/nfd/rib/list, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: { startsWith: /localhost/nfd/rib/list } }
      - R sends: { interest: /localhost/nfd/rib/list, canBePrefix: true }
      - R may get: { nack: present }
      - R gets: nothing

  dataset-request-too-long-to-answer:
    says: A dataset request whose name leaves no room for the answer does the forwarder no harm.
    level: must
    source: [nfd-mgmt#StatusDataset, nfd-source#ndn-cxx/mgmt/dispatcher.cpp]
    needs: mgmt:status
    alone: true
    steps:
      - A sends:
          tlv:
            Interest:
              - Name: [/localhost/nfd/status/general, 8: { fill: 8700 }]
              - CanBePrefix: ""
              - Nonce: 01020304
      - A may get: { data: present, size: { max: 8800 }, observe: answered }
      - A may get: { nack: present }
      - B reads: { dataset: status/general, count: 1 }
