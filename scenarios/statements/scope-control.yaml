format: 1
document: Scope control
statements:
  - says: Interests under /localhost come from local faces only.
    source: nfd-mgmt#ScopeControl
    cases:
      - forwarding/localhost-interest-does-not-enter
      - forwarding/localhost-interest-does-not-join-an-entry
      - forwarding/only-the-first-component-sets-a-scope
  - says: Interests under /localhost go to local faces only.
    source: nfd-mgmt#ScopeControl
    cases:
      - forwarding/localhost-interest-does-not-leave
      - forwarding/localhost-hint-does-not-carry-it-out
      - strategy/multicast-respects-scope
      - strategy/random-respects-scope
      - strategy/asf-respects-scope
      - strategy/self-learning-respects-scope
      - strategy/access-keeps-localhost-local
      - strategy/best-route-passes-over-a-next-hop-out-of-scope
  - says: Data under /localhost comes from local faces only.
    source: nfd-mgmt#ScopeControl
    cases: [forwarding/localhost-data-does-not-enter*]
  - says: Data under /localhost goes to local faces only.
    source: nfd-mgmt#ScopeControl
    cases: [forwarding/localhost-data-does-not-leave-the-cache]
  - says: Unix faces are local, and so are TCP and WebSocket faces to a loopback address.
    source: nfd-mgmt#ScopeControl
    cases:
      - forwarding/localhost-works-between-local-faces
      - forwarding/loopback-faces-are-local
  - says: A TCP or WebSocket face to another address of the host is non-local.
    source: nfd-mgmt#ScopeControl
    cases:
      - transport/stream-from-another-address-is-non-local
      - transport/local-*
  - says: An Interest under /localhop from a local face may go to a non-local one.
    source: nfd-mgmt#ScopeControl
    cases: [forwarding/localhop-leaves-from-an-application]
  - says: An Interest under /localhop from a non-local face does not go to a non-local one.
    source: nfd-mgmt#ScopeControl
    cases:
      - forwarding/localhop-does-not-pass-*
      - strategy/*-keeps-localhop-within-one-hop
      - strategy/access-respects-scope
      - topology/localhop-goes-one-hop
  - says: An Interest under /localhop may always go to a local face.
    source: nfd-mgmt#ScopeControl
    cases: [forwarding/localhop-reaches-an-application]
  - says: Data under /localhop may come from any face and go to any, and so travel several hops.
    source: nfd-mgmt#ScopeControl
    cases:
      - forwarding/localhop-data-is-served-onwards
      - forwarding/localhop-data-answers-a-neighbour-that-joined
      - topology/localhop-data-travels-further
