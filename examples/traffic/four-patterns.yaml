# The example from the design of the original tools (Redmine 1143). Three of its patterns use
# Selectors or Scope, which a forwarder of packet format 0.3 drops: there they time out. Its shares
# add up to 90, and its pseudocode gives the rest to the third pattern, as this file does.
format: 1

client:
  load: { rate: 100 }
  count: 200
  patterns:
    - name: /example
      weight: 10
      names: random
      randomBytes: 4
      selectors: { minSuffixComponents: 2 }
    - name: /example/A
      weight: 30
      mustBeFresh: true
      duplicateNoncePercent: 10
    - name: /example
      weight: 55
      selectors:
        exclude: { to: { randomBytes: 4 } }
    - name: /example/B
      weight: 5
      names: decimal
      first: 1
      scope: 2

server:
  patterns:
    - name: /example/A
      content: A
      freshnessPeriod: 1s
    - name: /example/B
      content: B
    # A longer name than the Interest's, and one that no bound of four octets excludes.
    - name: /example
      suffix: /latest
      content: C
