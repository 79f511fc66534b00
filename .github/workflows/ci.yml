name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

# A newer push cancels a pull request's run. None on main is dropped, as each publishes only what its own push changed.
concurrency:
  group: ${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

env:
  APOLLO_TELEMETRY_DISABLED: "true"
  APOLLO_ELV2_LICENSE: accept
  # The first push to a repository has no commit before it.
  BASE_REF: ${{ github.event.pull_request.base.sha || (!github.event.created && github.event.before) || 'HEAD' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run

  schema:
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
    needs: [test, schema]
    runs-on: ubuntu-latest
    timeout-minutes: 15
    env:
      # A condition cannot read secrets. A fork's pull request has none.
      HAS_KEY: ${{ secrets.APOLLO_KEY != '' }}
      APOLLO_GRAPH_REF: ${{ vars.APOLLO_GRAPH_REF }}
    steps:
      - uses: actions/checkout@v4
        if: env.HAS_KEY == 'true'
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        if: env.HAS_KEY == 'true'
        with:
          node-version: 24
      - name: Find the subgraphs that changed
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
          while IFS=$'\t' read -r -u 3 name schema url; do
            e2e/node_modules/.bin/rover subgraph publish "${APOLLO_GRAPH_REF:?}" --name "$name" --schema "$schema" --routing-url "$url"
          done 3< "$RUNNER_TEMP/changed"
