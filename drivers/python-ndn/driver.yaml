format: 1
name: python-ndn
requires:
  - check: [
      python3,
      -c,
      "import ensurepip, sys; print(sys.version); sys.exit(sys.version_info < (3, 11))",
    ]
    install: Python 3.11 or later, with its venv module
setup:
  - [python3, -m, venv, --clear, "{cache}/venv"]
  - ["{cache}/venv/bin/python", -m, pip, install, --quiet, --requirement, requirements.txt]
run: ["{cache}/venv/bin/python", -B, main.py]
env:
  # Not UTC, so that local time in a certificate shows.
  TZ: Asia/Kolkata
