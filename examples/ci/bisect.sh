#!/bin/sh
# For `git bisect run`: builds a commit, and judges it by one case. See docs/releases.md.
# Usage: bisect.sh [--fix] CASE TARGET BUILD-COMMAND...
set -u

held=0 failed=1 untestable=125 abort=255
if [ "${1-}" = --fix ]; then
  held=1 failed=0
  shift
fi
if [ $# -lt 3 ]; then
  echo "usage: $0 [--fix] CASE TARGET BUILD-COMMAND..." >&2
  exit $abort
fi
id=$1 target=$2
shift 2

# A mistyped id must end the search, and not make every commit untestable.
ndnspec conformance --target embedded --filter "$id" --list > /dev/null || exit $abort
"$@" || exit $untestable

out=$(mktemp -d) || exit $abort
trap 'rm -rf "$out"' EXIT
# Without --strict, a known failure would count as good.
ndnspec conformance --target "$target" --filter "$id" --strict --out "$out"
code=$?
[ $code -eq 0 ] && exit $held
[ $code -gt 128 ] && exit $abort
# 1 is also the code for a case that was skipped, or could not be judged.
grep -qs '<failure' "$out/report.xml" && exit $failed
exit $untestable
