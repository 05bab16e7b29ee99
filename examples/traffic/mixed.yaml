# Both sides in one file. With a private forwarder, the client runs the server too:
#   ndnspec traffic client examples/traffic/mixed.yaml --target nfd
format: 1
seed: 7

client:
  load: { poisson: 2000 }
  duration: 3s
  consumers: 2
  patterns:
    - name: /example/video
      weight: 6
      names: zipf
      population: 10000
      exponent: 0.9
      expectBytes: 1200
    - name: /example/sensor
      weight: 3
      names: sequential
      nameLength: 80
      mustBeFresh: true
      expectContent: "21.5"
    - name: /example/command
      names: random
      parameters: "on"
      signing: ed25519

server:
  patterns:
    - name: /example/video
      contentBytes: 1200
      freshnessPeriod: 10s
    - name: /example/sensor
      content: "21.5"
      freshnessPeriod: 100ms
      delay: 500us
    - name: /example/command
      content: done
