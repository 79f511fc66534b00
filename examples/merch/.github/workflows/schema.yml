name: Schema

on:
  pull_request:
  push:
    branches: [main]

env:
  APOLLO_REGISTRY_URL: ${{ vars.APOLLO_REGISTRY_URL }}
  APOLLO_KEY: ${{ secrets.APOLLO_KEY }}
  APOLLO_TELEMETRY_DISABLED: "1"
  APOLLO_ROVER_SKIP_UPDATE: "1"
  MERCH_URL: ${{ vars.MERCH_URL }}

jobs:
  schema:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: npx --yes @apollo/rover@0.41.0 subgraph check backline@current --name merch --schema schema.graphql
      # Deploy the server before this step, so that it can answer what is published.
      - if: github.event_name == 'push'
        run: npx --yes @apollo/rover@0.41.0 subgraph publish backline@current --name merch --schema schema.graphql --routing-url "$MERCH_URL"
