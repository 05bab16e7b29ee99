format: 1
name: ndn-cxx
requires:
  - check: [c++, --version]
    install: a C++17 compiler
  - check: [pkg-config, --atleast-version=0.9.0, libndn-cxx]
    install: ndn-cxx 0.9.0 or later with its headers, where pkg-config finds it (see PKG_CONFIG_PATH)
  # Another copy or version of the library gets a build of its own.
  - check: [sh, -c, "pkg-config --modversion libndn-cxx && pkg-config --libs libndn-cxx"]
    install: pkg-config
setup:
  - - sh
    - -c
    - >-
        c++ -std=c++17 main.cpp -o "$0" $(pkg-config --cflags --libs libndn-cxx)
        -Wl,-rpath,"$(pkg-config --variable=libdir libndn-cxx)"
    - "{cache}/driver"
run: ["{cache}/driver"]
env:
  HOME: "{cache}"
  NDN_CLIENT_PIB: "pib-memory:"
  NDN_CLIENT_TPM: "tpm-memory:"
  # Not UTC, so that local time in a certificate shows.
  TZ: Asia/Kolkata
