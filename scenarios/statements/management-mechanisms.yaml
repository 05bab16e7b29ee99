format: 1
document: NFD management protocol
statements:
  - says: >-
      A command's name is a management prefix, a module, a verb, and ControlParameters in one
      component.
    source: nfd-mgmt#ControlCommand
    cases:
      - mgmt/command-answer-has-the-name-of-the-request
      - mgmt/command-unknown-verb
      - mgmt/command-unknown-module
      - mgmt/command-name-ends-*
      - mgmt/command-with-long-parameters
      - mgmt/command-too-long-to-answer
  - says: Commands use the prefix /localhost/nfd, unless a command names a further one.
    source: nfd-mgmt#ControlCommand
    cases:
      - mgmt/localhop-serves-only-the-rib
      - mgmt/localhost-command-from-a-neighbour-is-not-obeyed
      - mgmt/command-over-each-local-transport
  - says: A command may be signed in four further name components.
    source: nfd-mgmt#ControlCommand
    cases: [mgmt/command-signed-in-the-name, mgmt/auth-checks-a-signature-in-the-name]
  - says: ControlParameters is a TLV element whose numbers are NonNegativeIntegers.
    source: nfd-mgmt#ControlCommand
    cases:
      - mgmt/command-unreadable-parameters
      - mgmt/command-number-of-a-wrong-length
      - mgmt/fib-largest-cost
      - mgmt/*-large-cost-is-kept-or-refused
  - says: Uri and LocalUri hold a URI.
    source: nfd-mgmt#ControlCommand
    cases: [mgmt/faces-create-unreadable-uri]
  - says: The answer is Data that matches the command, with a StatusCode and a StatusText.
    source: nfd-mgmt#ControlCommand
    cases: ["mgmt/command-answer-*"]
  - says: The table of common status codes, and the rules of authentication.
    source: nfd-mgmt#ControlCommand
    unseen: >-
      Not worked through: only the opening of the page was to hand. Any code from 400 up counts as a
      refusal, and an unknown command may be refused or ignored. NFD's own codes have the level nfd.
  - says: >-
      A dataset is its entries' TLV elements, joined and cut into segments that fit in a packet.
    source: nfd-mgmt#StatusDataset
    cases:
      - mgmt/dataset-segments-join-up
      - mgmt/dataset-may-be-empty
      - mgmt/dataset-request-too-long-to-answer
  - says: Each segment is named by the dataset's prefix, a version and a segment number from 0.
    source: nfd-mgmt#StatusDataset
    cases: [mgmt/dataset-name-has-version-and-segment]
  - says: The version and segment components begin with marker octets.
    source: nfd-mgmt#StatusDataset
    unseen: >-
      Not required: NFD and ndnd both use typed components, and the cases expect those.
  - says: Versions increase for as long as the forwarder runs.
    source: nfd-mgmt#StatusDataset
    cases: [mgmt/dataset-versions-increase, mgmt/dataset-of-a-changed-table-has-a-higher-version]
  - says: The last segment must have FinalBlockId, and the others may.
    source: nfd-mgmt#StatusDataset
    cases: [mgmt/dataset-last-segment-has-final-block-id, mgmt/dataset-segments-join-up]
  - says: >-
      A consumer asks for the prefix with CanBePrefix and MustBeFresh, then for each further segment
      by name.
    source: nfd-mgmt#StatusDataset
    cases:
      - mgmt/dataset-segments-*
      - mgmt/dataset-segment-past-the-end
      - mgmt/dataset-first-segment-can-be-fetched-again
  - says: A notification is one Data packet, named by the stream's prefix and a sequence number.
    source: nfd-mgmt#Notification
    cases: ["mgmt/events-announce-*", mgmt/events-can-be-fetched-later]
  - says: Sequence numbers in a stream should be consecutive and increasing.
    source: nfd-mgmt#Notification
    cases: [mgmt/events-are-numbered-in-sequence]
  - says: The forwarder signs its notifications.
    source: nfd-mgmt#Notification
    unseen: No management dataset gives the forwarder's key, so the signature cannot be checked.
  - says: A notification's FreshnessPeriod should be minimal.
    source: nfd-mgmt#Notification
    unseen: No bound is stated. mgmt/events-announce-a-new-face reports the value.
  - says: The forwarder keeps notifications for subscribers to fetch.
    source: nfd-mgmt#Notification
    cases: [mgmt/events-can-be-fetched-later]
  - says: A subscriber first asks for the stream's prefix with CanBePrefix and MustBeFresh.
    source: nfd-mgmt#Notification
    cases: ["mgmt/events-announce-*"]
  - says: A subscriber then asks for the next number, and starts again after a timeout.
    source: nfd-mgmt#Notification
    unseen: This binds the subscriber, not the forwarder.
  - says: General status is a dataset at /localhost/nfd/status/general.
    source: nfd-mgmt#ForwarderStatus
    cases: [mgmt/status-states-version-and-times, mgmt/dataset-is-not-served-to-a-neighbour]
  - says: NfdVersion is text, and may be empty.
    source: nfd-mgmt#ForwarderStatus
    cases: [mgmt/status-states-version-and-times]
  - says: >-
      StartTimestamp and CurrentTimestamp are the start and the present, in milliseconds since 1970.
    source: nfd-mgmt#ForwarderStatus
    cases: [mgmt/status-states-version-and-times, mgmt/status-clock-advances]
  - says: NFibEntries, NPitEntries and NCsEntries are the sizes of those tables.
    source: nfd-mgmt#ForwarderStatus
    cases: ["mgmt/status-counts-*-entries"]
  - says: NNameTreeEntries and NMeasurementsEntries are the sizes of those tables.
    source: nfd-mgmt#ForwarderStatus
    cases: [forwarding/*-leave-no-name-behind, mgmt/status-counts-measurements]
  - says: >-
      The packet counters count incoming and outgoing Interests, Data and Nacks since the start.
    source: nfd-mgmt#ForwarderStatus
    cases: [mgmt/status-counts-interests-and-data, mgmt/status-counts-nacks]
  - says: General status counts satisfied and unsatisfied Interests.
    source: nfd-mgmt#ForwarderStatus
    cases: [mgmt/status-counts-interests-and-data, mgmt/status-counts-unsatisfied-interests]
