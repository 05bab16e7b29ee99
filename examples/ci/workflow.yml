# Steps for a GitHub Actions job, to follow those that build build/bin/nfd. Copy grade.sh and your
# baseline into ci/, and set the variable NDNSPEC_URL to a git URL that ends in #COMMIT.
- name: Install ndnspec
  run: npm install --global "$NDNSPEC_URL"
  env:
    NDNSPEC_URL: ${{ vars.NDNSPEC_URL }}
# Ubuntu 24.04 refuses the network namespace without which some cases are skipped.
- name: Allow user namespaces
  run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
- name: Grade NFD
  run: ci/grade.sh build/bin/nfd ci/baseline.json --out results
- name: Show what changed
  if: ${{ !cancelled() && hashFiles('results/report.md') != '' }}
  run: cat results/report.md >> "$GITHUB_STEP_SUMMARY"
