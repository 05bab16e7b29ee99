format: 1
document: NFD management protocol
statements:
  - says: The admit flag decides whether the cache takes new Data.
    source: nfd-mgmt#CsMgmt
    cases:
      - cs/admit-switch-stops-new-data
      - cs/unsolicited-copy-makes-data-fresh-again
      - cs/unsolicited-data-may-refuse-the-cache
  - says: The serve flag decides whether the cache answers Interests.
    source: nfd-mgmt#CsMgmt
    cases: [cs/serve-switch-stops-hits]
  - says: Erasing takes the Data under a prefix out of the cache.
    source: nfd-mgmt#CsMgmt
    cases: [cs/erased-data-is-fetched-again, cs/erased-data-can-be-cached-again]
