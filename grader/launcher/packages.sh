# shellcheck shell=bash
# Finds what a command lacks, by the list in third_party/packages.txt, and installs it where apt can.

fault() {
  echo "lemma: $1" >&2
  exit 3
}

# False for a g++ from conda or a module, which need not see the system's libraries.
has_system_compiler() {
  local compiler
  compiler=$(command -v g++) || return 0
  [[ $compiler -ef /usr/bin/g++ || $compiler == */ccache/* ]]
}

# Whether a sign such as "program=dot" is to be found, whoever installed it.
is_present() {
  local what=${1#*=} bazel
  case ${1%%=*} in
    program) command -v "$what" ;;
    library) pkg-config --exists "$what" ;;
    header) printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$what" | g++ -E -xc++ - ;;
    layout) dot "-K$what" </dev/null ;;
    file) [[ -e $(compgen -G "$what" | head -n1) ]] ;;
    # Debian's Bazel needs its other packages, and any other Bazel needs none.
    own) bazel=$(command -v bazel || command -v bazelisk) && ! dpkg-query --search "$(readlink -f "$bazel")" ;;
    *) false ;;
  esac >/dev/null 2>&1
}

describe() {
  case ${1%%=*} in
    program | own) echo "the program ${1#*=}" ;;
    library) echo "the library that pkg-config calls ${1#*=}" ;;
    layout) echo "Graphviz's layout ${1#*=}" ;;
    *) echo "the ${1%%=*} ${1#*=}" ;;
  esac
}

# Those of the packages that this release has. One that it lacks would make apt refuse them all.
known_to_apt() {
  apt-cache show --no-all-versions "$@" 2>/dev/null | sed -n 's/^Package: //p'
}

install_with_apt() {
  local answer as_root=()
  echo "lemma: these packages are missing: $*" >&2
  if ((EUID != 0)); then
    [[ -t 0 ]] && command -v sudo >/dev/null && read -rp "Install them with sudo? [y/N] " answer
    [[ ${answer:-} == [yY]* ]] || {
      echo "lemma: install them first: sudo apt-get install $*" >&2
      return 1
    }
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2 || true
  local known
  mapfile -t known < <(known_to_apt "$@")
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -yq --no-install-recommends "${known[@]}" >&2 </dev/null
}

# Sets the caller's `missing` to packages, and `lacks` to a line about each.
find_missing() {
  local list=$1 command=$2 package commands sign installed=
  missing=() lacks=
  if command -v dpkg-query >/dev/null && has_system_compiler; then
    installed=$(dpkg-query --show --showformat='${db:Status-Status}=${Package} ')
  fi
  while read -r package commands; do
    sign=
    [[ ${commands%% *} != *=* ]] || read -r sign commands <<<"$commands"
    [[ $package == [a-z]* && (-z $commands || " $commands " == *" $command "*) ]] || continue
    [[ " $installed" != *" installed=$package "* && (-n $sign || -n $installed) ]] || continue
    ! is_present "$sign" || continue
    missing+=("$package")
    [[ -z $sign ]] || sign=$(describe "$sign")
    [[ -n $sign && $lacks == *"  $sign ("* ]] || lacks+="  ${sign:-a package} ($package in Debian)"$'\n'
  done <"$list"
}

# Takes the list and a command's name. Ends the launcher if something stays missing.
require_packages() {
  local missing lacks
  find_missing "$@"
  if ((${#missing[@]})) && command -v apt-get >/dev/null && has_system_compiler; then
    install_with_apt "${missing[@]}" || true
    find_missing "$@"
  fi
  ((${#missing[@]} == 0)) || fault "this machine lacks:
${lacks}Install these with its package manager. Without root, use conda and environment.yml, or a portable handout."
}
