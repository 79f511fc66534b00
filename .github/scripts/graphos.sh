#!/usr/bin/env bash
# `graphos.sh check BASE` checks the subgraphs that differ from BASE against APOLLO_GRAPH_REF, and `graphos.sh publish`
# publishes them all. GraphOS takes one subgraph at a time, and this makes up for that.
set -euo pipefail
home=$(cd "$(dirname "$0")/../.." && pwd)
ref=${APOLLO_GRAPH_REF:?}
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

run() { node "$home/scripts/run.js" "$@"; }
rover() { "${ROVER:-$home/e2e/node_modules/.bin/rover}" "$@"; }

run "$home/e2e/rover/changed.ts" "${2:-}" > "$scratch/subgraphs"

check() {
  local alone=true names=()
  while IFS=$'\t' read -r -u 3 name schema _; do
    names+=("$name")
    rover subgraph check "$ref" --name "$name" --schema "$schema" 2>&1 | tee "$scratch/log" && continue
    # E029 is a composition error, which another subgraph's change may mend. Any other failure stands.
    grep -q E029 "$scratch/log"
    alone=false
  done 3< "$scratch/subgraphs"
  if $alone; then return; fi

  echo "Some subgraphs do not compose alone, so all that changed are checked together."
  rover supergraph fetch "$ref" > "$scratch/live.graphql"
  run backline check "${names[@]}" --supergraph "$scratch/live.graphql"
}

publish() {
  while IFS=$'\t' read -r -u 3 name schema url; do
    rover subgraph publish "$ref" --name "$name" --schema "$schema" --routing-url "$url"
  done 3< "$scratch/subgraphs"

  # GraphOS keeps a schema that does not compose, and Rover exits 0. That is right half way through, and not at the end.
  IFS=$'\t' read -r name schema _ < "$scratch/subgraphs"
  rover subgraph check "$ref" --name "$name" --schema "$schema"
}

case $1 in
  check | publish) "$1" ;;
  *) echo "Say check or publish." >&2 && exit 2 ;;
esac
