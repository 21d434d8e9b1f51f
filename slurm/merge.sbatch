#!/usr/bin/env bash
# Joins the shards, or names those that did not finish. Arguments: WORK MERGE_ARGUMENT...
set -euo pipefail
work=$1
shift
exec "$work/program/lemma" merge "$work"/shard-* "$@"
