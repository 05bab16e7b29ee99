format: 1
name: ndnts
setup:
  # Deno runs no TypeScript from node_modules, where ndnspec itself may be installed.
  - [sh, -c, 'mkdir -p "$0" && cp *.ts deno.json "$0"', "{cache}/source"]
  - [
      "{deno}",
      install,
      --quiet,
      "--config={cache}/source/deno.json",
      --entrypoint,
      "{cache}/source/main.ts",
    ]
run:
  - "{deno}"
  - run
  - --cached-only
  - --config={cache}/source/deno.json
  - --allow-read
  - --allow-write
  - --allow-net
  - --allow-env
  - --allow-sys
  - "{cache}/source/main.ts"
env:
  DENO_DIR: "{cache}/deno"
  # Not UTC, so that local time in a certificate shows.
  TZ: Asia/Kolkata
