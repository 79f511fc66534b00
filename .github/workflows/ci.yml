name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  actions: read

# A newer push cancels a pull request's run. Runs on main take turns, so that schemas are published in order.
concurrency:
  group: ${{ github.event.pull_request.number || github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

defaults:
  run:
    shell: bash

env:
  APOLLO_TELEMETRY_DISABLED: "true"
  APOLLO_ELV2_LICENSE: accept

jobs:
  # On main, schemas are compared with the last run that passed: the push before this one may have failed or been skipped.
  base:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    outputs:
      ref: ${{ github.event.pull_request.base.sha || steps.passed.outputs.sha || (!github.event.created && github.event.before) || 'HEAD' }}
    steps:
      - id: passed
        if: github.event_name == 'push' && !github.event.forced
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          sha=$(gh run list --repo "$GITHUB_REPOSITORY" --workflow ci.yml --branch main --event push --status success \
            --limit 1 --json headSha --jq '.[].headSha')
          echo "sha=$sha" >> "$GITHUB_OUTPUT"

  test:
    needs: base
    env:
      BASE_REF: ${{ needs.base.outputs.ref }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run

  schema:
    needs: base
    env:
      BASE_REF: ${{ needs.base.outputs.ref }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Check the schemas, and put the report in the run's summary
        run: npm run --silent check -- --base "$BASE_REF" --format markdown | tee -a "$GITHUB_STEP_SUMMARY"
      - name: Compose with Rover
        run: e2e/node_modules/.bin/rover supergraph compose --config supergraph.yaml --output "$RUNNER_TEMP/supergraph.graphql"

  graphos:
    needs: [base, test, schema]
    runs-on: ubuntu-latest
    timeout-minutes: 15
    env:
      # A condition cannot read secrets. A fork's pull request has none.
      HAS_KEY: ${{ secrets.APOLLO_KEY != '' }}
      APOLLO_GRAPH_REF: ${{ vars.APOLLO_GRAPH_REF }}
      # On main it is empty, which lists every subgraph. Publishing one that has not changed does nothing.
      BASE_REF: ${{ github.event.pull_request.base.sha }}
    steps:
      - uses: actions/checkout@v4
        if: env.HAS_KEY == 'true'
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        if: env.HAS_KEY == 'true'
        with:
          node-version: 24
      - name: List the subgraphs, in the order of their changes
        if: env.HAS_KEY == 'true'
        run: node scripts/run.js e2e/rover/changed.ts "$BASE_REF" | tee "$RUNNER_TEMP/changed"
      - name: Check them against GraphOS
        if: env.HAS_KEY == 'true' && github.event_name == 'pull_request'
        env:
          APOLLO_KEY: ${{ secrets.APOLLO_KEY }}
        run: |
          while IFS=$'\t' read -r -u 3 name schema _; do
            e2e/node_modules/.bin/rover subgraph check "${APOLLO_GRAPH_REF:?}" --name "$name" --schema "$schema"
          done 3< "$RUNNER_TEMP/changed"
      - name: Publish them to GraphOS
        if: env.HAS_KEY == 'true' && github.event_name == 'push'
        env:
          APOLLO_KEY: ${{ secrets.APOLLO_KEY }}
        run: |
          if ((GITHUB_RUN_ATTEMPT > 1)) && [[ $(git ls-remote origin refs/heads/main | cut -f1) != "$GITHUB_SHA" ]]; then
            echo "main has moved on, so this repeated run would publish older schemas over newer ones."
            exit 1
          fi
          while IFS=$'\t' read -r -u 3 name schema url; do
            e2e/node_modules/.bin/rover subgraph publish "${APOLLO_GRAPH_REF:?}" --name "$name" --schema "$schema" --routing-url "$url"
          done 3< "$RUNNER_TEMP/changed"
