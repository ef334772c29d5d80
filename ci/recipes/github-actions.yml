# Cross-checks your library with irred. Copy this file to .github/workflows/irred.yml, and fill in
# `env`. The job fails on a new finding, and on a run that checked too little to pass.
name: irred

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # The git URL that you got irred from, and a tag, a branch or a commit's full hash there.
  IRRED_URL: ""
  IRRED_REF: main
  # The shell command that starts your adapter. It can import irred_adapter.
  ADAPTER: python3 tests/adapter.py
  # To accept a fault, commit its file from the report's findings/ to this folder.
  KNOWN: tests/known-faults
  TIME_SECONDS: "60"

jobs:
  crosscheck:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false

      - name: Fetch irred and its system packages
        id: fetch
        run: |
          git init --quiet "$RUNNER_TEMP/irred-source"
          cd "$RUNNER_TEMP/irred-source"
          git fetch --quiet --depth 1 -- "${IRRED_URL:?is not set in this workflow}" "$IRRED_REF"
          git checkout --quiet FETCH_HEAD
          echo "commit=$(git rev-parse HEAD)" >>"$GITHUB_OUTPUT"
          bash -ec 'source ci/common.sh; install_packages build wheel'

      # Compiling takes minutes, so a job that passes keeps the wheel for the next.
      - uses: actions/cache@v5
        with:
          path: ${{ runner.temp }}/irred-wheel
          key: irred-ubuntu-24.04-${{ runner.arch }}-${{ steps.fetch.outputs.commit }}

      - name: Install irred
        run: |
          cd "$RUNNER_TEMP"
          if [ ! -d irred-wheel ]; then
            /usr/bin/python3 -m pip wheel --no-build-isolation --no-deps -w irred-wheel ./irred-source
          fi
          python3 -m venv --system-site-packages irred-venv
          irred-venv/bin/pip install --no-index irred-wheel/*.whl
          echo "$PWD/irred-venv/bin" >>"$GITHUB_PATH"

      # Build or install your library here. From now on, pip and python3 are those that have irred.

      # The run's number is the seed: new for each push, and the same when a job is run again.
      - name: Cross-check
        run: |
          known=()
          if [ -e "$KNOWN" ]; then known=(--known "$KNOWN"); fi
          irred crosscheck --adapter "$ADAPTER" "${known[@]}" --time "$TIME_SECONDS" \
            --seed "$GITHUB_RUN_NUMBER" --report irred-report

      - name: Upload the report
        uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: irred-report
          path: irred-report
          overwrite: true
