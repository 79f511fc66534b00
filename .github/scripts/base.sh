#!/usr/bin/env bash
# `base.sh [COMMIT]` prints the commit to compare schemas with: COMMIT, or where HEAD's history left it.
# After a force-push no branch has COMMIT, so a clone lacks it, and it may be gone for good. HEAD then stands in.
set -euo pipefail
wanted=${1:-HEAD}

git cat-file -e "$wanted^{commit}" 2>/dev/null || git fetch --quiet origin "$wanted" 2>/dev/null || true
git merge-base HEAD "$wanted" 2>/dev/null || git rev-parse HEAD
