# Sourced by the other scripts: moves to the project's root, and installs what is missing.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

jobs=$(getconf _NPROCESSORS_ONLN)
missing=()

heading() { printf '\n== %s\n' "$*"; }

# want PACKAGE COMMAND...: the package is missing unless the command succeeds.
want() {
  local package=$1
  shift
  "$@" >/dev/null 2>&1 || missing+=("$package")
}

want_program() { want "${2:-$1}" command -v "$1"; }

want_package() { want "$1" test "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed; }

# Asks the compiler, so that a copy from anywhere counts, and a newer Boost is never displaced.
has_header() { echo "#include <$1>" | "${CXX:-c++}" ${BOOST_ROOT:+-I"$BOOST_ROOT" -I"$BOOST_ROOT/include"} -x c++ -E -; }

has_catch() { has_header catch2/catch_test_macros.hpp || has_header catch2/catch.hpp; }

install_missing() {
  [ ${#missing[@]} -gt 0 ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Please install these, or what your system calls them: ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing with apt-get: ${missing[*]}"
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
  missing=()
}

# Wants what every build needs. The compiler must be there before it can be asked about headers.
want_basics() {
  [ -n "${CXX:-}" ] || want_program c++ g++
  want_program cmake
  want_program make
  if command -v apt-get >/dev/null; then install_missing; fi
  want libboost-dev has_header boost/mp11/list.hpp
}
