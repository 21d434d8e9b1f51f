#!/usr/bin/env bash
# One task of the array that slurm/submit starts. Arguments: WORK SHARDS GRADE_ARGUMENT...
set -euo pipefail
work=$1 shards=$2 index=${SLURM_ARRAY_TASK_ID:?}
shift 2
exec "$work/program/lemma" grade "$@" --shard "$index/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}" --out "$work/shard-$index"
