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
      ref: ${{ steps.base.outputs.ref }}
    steps:
      - id: passed
        if: github.event_name == 'push'
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          sha=$(gh run list --repo "$GITHUB_REPOSITORY" --workflow ci.yml --branch main --event push --status success \
            --limit 1 --json headSha --jq '.[].headSha')
          echo "sha=$sha" >> "$GITHUB_OUTPUT"
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - id: base
        env:
          WANTED: ${{ github.event.pull_request.base.sha || steps.passed.outputs.sha || github.event.before }}
        run: echo "ref=$(.github/scripts/base.sh "$WANTED")" >> "$GITHUB_OUTPUT"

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

  # With the secret APOLLO_KEY and the variable APOLLO_GRAPH_REF, pull requests are checked and main is published: to the
  # registry that the variable APOLLO_REGISTRY_URL names, or else to GraphOS.
  registry:
    needs: [base, test, schema]
    runs-on: ubuntu-latest
    timeout-minutes: 15
    env:
      # A condition cannot read secrets. A fork's pull request has none.
      TARGET: ${{ secrets.APOLLO_KEY != '' && (vars.APOLLO_REGISTRY_URL != '' && 'registry' || 'graphos') || '' }}
      APOLLO_GRAPH_REF: ${{ vars.APOLLO_GRAPH_REF }}
      BASE_REF: ${{ needs.base.outputs.ref }}
    steps:
      - uses: actions/checkout@v4
        if: env.TARGET != ''
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        if: env.TARGET != ''
        with:
          node-version: 24
      - name: Install, before any step holds the key
        if: env.TARGET != ''
        run: npm run --silent backline -- --version
      - name: Stop a repeated run that main has left behind
        if: env.TARGET != '' && github.event_name == 'push' && github.run_attempt > 1
        run: |
          if [[ $(git ls-remote origin refs/heads/main | cut -f1) != "$GITHUB_SHA" ]]; then
            echo "main has moved on, so this repeated run would publish older schemas over newer ones."
            exit 1
          fi
      - name: Check or publish the subgraphs together, at the registry
        if: env.TARGET == 'registry'
        env:
          APOLLO_REGISTRY_URL: ${{ vars.APOLLO_REGISTRY_URL }}
          APOLLO_KEY: ${{ secrets.APOLLO_KEY }}
        run: |
          if [[ $GITHUB_EVENT_NAME == push ]]; then
            npm run --silent backline -- publish --all
          else
            npm run --silent backline -- check --format markdown | tee -a "$GITHUB_STEP_SUMMARY"
          fi
      - name: Check or publish the subgraphs with Rover, at GraphOS
        if: env.TARGET == 'graphos'
        env:
          APOLLO_KEY: ${{ secrets.APOLLO_KEY }}
        run: |
          if [[ $GITHUB_EVENT_NAME == push ]]; then
            .github/scripts/graphos.sh publish
          else
            .github/scripts/graphos.sh check "$BASE_REF"
          fi
