# shellcheck shell=bash
# What the journeys share. They start in a scratch folder; $course is the checkout.
set -euo pipefail
course=$(readlink -f "$(dirname "$0")/..")
scratch=$(mktemp -d)
export XDG_CACHE_HOME=$scratch/cache
as_user=()

# Every path here has a space, so Bazel runs in the launcher's folders of links.
clean_up() {
  for workspace in "$XDG_CACHE_HOME"/lemma/workspace-*; do
    (cd "$workspace" && "${as_user[@]}" bazel clean --expunge) >/dev/null 2>&1 || true
  done
  rm -rf "$scratch"
}
trap clean_up EXIT
cd "$scratch"

# Runs a command that must end with this status and print these words.
expect() {
  local status=$1 words=$2 actual=0
  shift 2
  "$@" >"$scratch/log" 2>&1 </dev/null || actual=$?
  ((actual == status)) && [[ $(<"$scratch/log") == *"$words"* ]] && return
  cat "$scratch/log"
  echo "${0##*/}: expected status $status and \"$words\" from: $*" >&2
  exit 1
}

# Clones the checkout as it is now, committed or not, through a git URL.
clone_to() {
  local origin=(git --git-dir="$scratch/origin.git" --work-tree="$course" -c user.name=sample -c user.email=sample@example.invalid)
  git init --quiet --bare "$scratch/origin.git"
  "${origin[@]}" add --all
  "${origin[@]}" commit --quiet --message "The course"
  git clone --quiet "file://$scratch/origin.git" "$1"
}
