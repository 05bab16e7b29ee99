format: 1
name: ndnd
requires:
  - check: [go, version]
    install: Go 1.24 or later
setup:
  - [go, build, -buildvcs=false, -o, "{cache}/driver", .]
run: ["{cache}/driver"]
env:
  GOWORK: "off"
  # Not UTC, so that local time in a certificate shows.
  TZ: Asia/Kolkata
