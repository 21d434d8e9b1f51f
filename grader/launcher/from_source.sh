#!/usr/bin/env bash
# Installs what is missing, builds the lemma program if it is stale, and runs it.
set -euo pipefail

root=$LEMMA_ROOT
program=grader/app/cli/lemma
# shellcheck source=grader/launcher/packages.sh
source "$root/grader/launcher/packages.sh"

# Changes whenever a file that the grader is built from does. Students' files are not among them.
fingerprint() {
  cd "$root"
  {
    echo "$PWD ${HOME:-} ${PKG_CONFIG_PATH:-}" # these decide where Bazel builds, and with what
    find -L grader third_party exercises solutions/*/*/*.cc WORKSPACE MODULE.bazel .bazelrc user.bazelrc \
      /var/lib/dpkg/status "$(command -v g++ || echo g++)" -type f \
      \( ! -path 'exercises/*/*/*' -o -name '*.h' -o -name BUILD \) -printf '%p %s %C@\n' 2>/dev/null || true
  } | md5sum | cut -c1-32
}

# Bazel refuses a path with spaces and writes beside WORKSPACE, so it may have to run in a folder of links.
link_workspace() {
  mkdir -p "$LEMMA_WORKSPACE" && find "$LEMMA_WORKSPACE" -maxdepth 1 -type l -delete &&
    find "$root" -mindepth 1 -maxdepth 1 ! -name 'bazel-*' ! -name machine.bazelrc ! -name MODULE.bazel.lock \
      -exec ln -sf -t "$LEMMA_WORKSPACE" {} +
}

# Bazel's options for what differs from the machine that Lemma is developed on.
machine_options() {
  local compiler
  compiler=$(command -v g++)
  echo "# Written by ./lemma. Options of your own go in user.bazelrc."
  has_system_compiler || echo "build --repo_env=CXX=$compiler --repo_env=CC=${compiler%g++}gcc"
  # Every release of g++ has warnings of its own, which must not stop a user's build.
  [[ $(g++ -dumpversion) == 12* ]] || echo "build --copt=-w"
  # The judges compute as they do on x86-64.
  [[ $(g++ -dumpmachine) == x86_64-* ]] || echo "build --copt=-fsigned-char --copt=-ffp-contract=off"
  # Bazel 7 would read both WORKSPACE, which is for Debian's packages, and MODULE.bazel, which downloads.
  if [[ $(cd "$LEMMA_WORKSPACE" && "$LEMMA_BAZEL" --version 2>/dev/null) == "bazel 7."* ]]; then
    if is_present own=bazel; then echo "common --noenable_workspace"; else echo "common --noenable_bzlmod"; fi
  fi
}

# The name under which packages.txt lists what the command needs.
name=${1:-}
name=${name//[^a-z-]/}
if [[ $name == handout ]]; then
  for word in "$@"; do
    [[ $word != --portable && ! -d $word/toolchain ]] || name=portable
  done
fi

export LEMMA_STAMPS=$root/.lemma/build LEMMA_WORKSPACE=$root LEMMA_BAZEL LEMMA_TOOLCHAIN=
cache=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/lemma
[[ -w $root ]] || LEMMA_STAMPS=$cache/build
[[ -w $root && $root != *" "* ]] || LEMMA_WORKSPACE=$cache/workspace-$(md5sum <<<"$root" | cut -c1-16)
LEMMA_BAZEL=$(command -v bazel || command -v bazelisk || echo bazel)
LEMMA_FINGERPRINT=$(fingerprint)
stamp=$LEMMA_STAMPS/launch-${name:0:20}

built=
LEMMA_BIN=
[[ -f $stamp ]] && read -r built LEMMA_BIN <"$stamp"
if [[ $built != "$LEMMA_FINGERPRINT" || ! -x $LEMMA_BIN/$program || ! -d $LEMMA_WORKSPACE ]]; then
  require_packages "$root/third_party/packages.txt" "$name"
  [[ $LEMMA_WORKSPACE == "$root" ]] || link_workspace || fault "cannot write to $LEMMA_WORKSPACE"
  machine_options >"$LEMMA_WORKSPACE/machine.bazelrc"
  LEMMA_FINGERPRINT=$(fingerprint)
  mkdir -p "$LEMMA_STAMPS" || fault "cannot write to $LEMMA_STAMPS"
  built=
  [[ -f $LEMMA_STAMPS/program ]] && read -r built LEMMA_BIN <"$LEMMA_STAMPS/program"
  if [[ $built != "$LEMMA_FINGERPRINT" || ! -x $LEMMA_BIN/$program ]]; then
    echo "lemma: building the grader" >&2
    # A check's judge joins this call, and goes first, so that no core waits for a last large file.
    judge=
    for folder in "$root"/exercises/*/"${2:-}"; do
      [[ $name == check && ${2:-} =~ ^[a-z0-9_]+$ && -f $folder/BUILD ]] && judge=${folder#"$root"/}
    done
    (cd "$LEMMA_WORKSPACE" && "$LEMMA_BAZEL" build --show_result=0 --ui_event_filters=-info \
      ${judge:+"//$judge:judge"} "//${program%/*}:${program##*/}") >&2 </dev/null ||
      fault "the grader did not build"
    [[ -z $judge ]] || { mkdir -p "$LEMMA_STAMPS/$judge" && printf %s "$LEMMA_FINGERPRINT" >"$LEMMA_STAMPS/$judge/judge"; }
    LEMMA_BIN=$(cd "$LEMMA_WORKSPACE" && "$LEMMA_BAZEL" info bazel-bin 2>/dev/null)
  fi
  echo "$LEMMA_FINGERPRINT $LEMMA_BIN" | tee "$LEMMA_STAMPS/program" >"$stamp"
fi

export LEMMA_BIN LEMMA_FINGERPRINT
exec "$LEMMA_BIN/$program" "$@"
