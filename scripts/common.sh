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

# A script of many steps calls start_steps, then `step COMMAND...` for each, and end_steps, which lists what was skipped.
start_steps() {
  export CI=true LINEAGE_SKIPPED
  LINEAGE_SKIPPED=$(mktemp)
  trap 'rm -f "$LINEAGE_SKIPPED"' EXIT
}

step() {
  heading "$* (at $((SECONDS / 60)) min $((SECONDS % 60)) s)"
  "$@"
}

end_steps() {
  heading "Passed in $((SECONDS / 60)) min $((SECONDS % 60)) s"
  if [ -s "$LINEAGE_SKIPPED" ]; then cat "$LINEAGE_SKIPPED"; else echo "Nothing was skipped."; fi
}

# Notes a check that cannot run on this machine.
skip() { echo "Skipped: $*" | tee -a "${LINEAGE_SKIPPED:-/dev/null}"; }

# The answers of real Lisp, Pop-11 and Python are kept beside the project, and not in it.
check_conformance() {
  local check=../shared/conformance/check
  if [ -x $check ]; then $check "$@"; else skip "conformance $*, which needs $check"; fi
}

# from_conda NAME PACKAGE...: sets `prefix` to a folder that has those packages of conda-forge, and installs them the
# first time. Fails without micromamba.
from_conda() {
  prefix=${XDG_CACHE_HOME:-$HOME/.cache}/lineage-$1
  shift
  [ -f "$prefix/conda-meta/history" ] && [ -d "$prefix/bin" ] && return
  command -v micromamba >/dev/null && micromamba create -q -y -p "$prefix" -c conda-forge "$@" >/dev/null
}

has_new_cmake() { from_conda cmake cmake ninja; }
has_gcc16() { has_new_cmake && from_conda gcc16 gxx=16 libboost-headers; }

# Runs a command with a CMake that can build modules, and knows C++26.
with_new_cmake() (
  has_new_cmake || exit
  PATH=$prefix/bin:$PATH "$@"
)

# Runs a command with that CMake, GCC 16 as g++, and a Boost that has OpenMethod.
with_gcc16() (
  has_gcc16 || exit
  export PATH=$prefix/bin:$PATH CXX=$prefix/bin/g++ BOOST_ROOT=$prefix/include CPLUS_INCLUDE_PATH=$prefix/include
  LD_LIBRARY_PATH=$prefix/lib with_new_cmake "$@"
)

# only_headers FOLDER...: the flag with which another system's compiler finds those folders of the host's headers, and no
# others.
only_headers() {
  local folder=$PWD/build/only-$(IFS=-; echo "$*")
  mkdir -p "$folder"
  for name in "$@"; do ln -sfn "/usr/include/$name" "$folder/$name"; done
  echo "-isystem $folder"
}

# A CMake argument that keeps the rest of the host's headers from such a compiler.
without_host_headers() {
  mkdir -p build
  echo 'list(APPEND CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES /usr/include)' >build/no-host-headers.cmake
  echo "-DCMAKE_PROJECT_INCLUDE=$PWD/build/no-host-headers.cmake"
}

# FOLDER, and more arguments for CMake
configure_with_gcc16() {
  with_gcc16 cmake -S . -B "$1" -DLINEAGE_WARNINGS_AS_ERRORS=ON -DCMAKE_CXX_FLAGS="$(only_headers catch2)" \
    "$(without_host_headers)" "${@:2}"
}

# Puts nvcc and its disassembler on the path, from conda-forge if need be.
has_nvcc() {
  command -v nvcc >/dev/null || { from_conda nvcc cuda-nvcc-tools cuda-nvcc-impl cuda-cudart-static && PATH=$PATH:$prefix/bin; } || return
  command -v nvdisasm >/dev/null || { from_conda sass cuda-nvdisasm && PATH=$PATH:$prefix/bin; }
}
