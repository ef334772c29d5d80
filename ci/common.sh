# shellcheck shell=bash
# What the scripts in this folder share: the root of the checkout, and installing packages.

root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd -P)
cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$cores}

is_installed() {
  [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null) =~ (^|$'\n')installed ]]
}

# quietly COMMAND... shows its output, on standard error, only if it fails.
quietly() {
  local output status=0
  output=$("$@" 2>&1 </dev/null) || status=$?
  if ((status != 0)); then printf '%s\n' "$output" >&2; fi
  return "$status"
}

# without_progress COMMAND... sends CMake's output to standard error. A terminal redraws the lines of
# progress in place; anywhere else they are left out, and every warning and error is kept.
without_progress() {
  local line progress='^(\[[0-9]+/[0-9]+\] |\[ *[0-9]+%\] |ninja: no work to do'
  progress+='|-- (Configuring done|Generating done|Build files have been written))'
  if [[ -t 2 ]]; then
    "$@" >&2
    return
  fi
  "$@" 2>&1 | while IFS= read -r line || [[ -n $line ]]; do
    [[ $line =~ $progress ]] || printf '%s\n' "$line" >&2
  done
  return "${PIPESTATUS[0]}"
}

# install_packages GROUP... installs what is missing of those groups of packages.txt. Where it
# cannot, it lists them and returns: they may be there under other names, or in another prefix.
install_packages() {
  local group package description missing=() listing='' as_root=()
  while read -r group package description; do
    if [[ " $* " == *" $group "* ]] && ! is_installed "$package"; then
      missing+=("$package")
      listing+=$(printf '\n  %-20s %s' "$package" "$description")
    fi
  done <"$root/ci/packages.txt"
  if ((${#missing[@]} == 0)) || [[ -n ${IRRED_SKIP_INSTALL:-} ]]; then return; fi

  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This system does not use Debian's packages. Install its equivalents of:$listing" >&2
    return
  fi
  if (($(id -u) != 0)); then
    if ! command -v sudo >/dev/null || ! { sudo -n true 2>/dev/null || sudo -v; }; then
      echo "Installing needs root. These packages are missing:$listing" >&2
      return
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  # One unreachable source fails the update, and need not hold these packages.
  ${as_root[@]+"${as_root[@]}"} apt-get update -qq >&2 || true
  quietly ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --yes --no-install-recommends "${missing[@]}"
}

# configure prepares the folder build.
configure() {
  local command=(cmake -S "$root" -B "$root/build" --log-level=NOTICE)
  if [[ ! -e $root/build/CMakeCache.txt ]] && command -v ninja >/dev/null; then
    command+=(-G Ninja)
  fi
  if [[ -n ${IRRED_WARNINGS_AS_ERRORS:-} ]]; then
    command+=("-DIRRED_WARNINGS_AS_ERRORS=$IRRED_WARNINGS_AS_ERRORS")
  fi
  without_progress "${command[@]}"
}

# build [TARGET...] runs ci/build for a script that has seen to the packages itself.
build() {
  IRRED_SKIP_INSTALL=1 "$root/ci/build" "$@"
}

# check_syntax runs each of the build's compilations with warnings as errors, and generates no code.
check_syntax() {
  install_packages build crosscheck headers
  IRRED_WARNINGS_AS_ERRORS=ON configure
  ninja -C "$root/build" -t commands all | grep -e ' -c [^ ]*\.c[px][px]$' |
    sed 's/$/ -fsyntax-only/' | (cd "$root/build" && xargs -d '\n' -n 1 -P "$cores" sh -c)
}

# build_instrumented FOLDER FLAGS TARGET... builds them there with Clang and those flags.
build_instrumented() {
  install_packages build sanitize
  without_progress cmake -S "$root" -B "$1" -G Ninja --log-level=NOTICE \
    -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Sanitize \
    "-DCMAKE_CXX_FLAGS=-gline-tables-only -fno-omit-frame-pointer $2" \
    "-DIRRED_LIBFUZZER=$([[ $2 == *fuzzer* ]] && echo ON)" \
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
  without_progress cmake --build "$1" --target "${@:3}"
}

# build_sanitized TARGET... builds them in $sanitized with ASan and UBSan, and with the coverage
# counters that libFuzzer needs, so that the fuzzers and the tests share their objects.
sanitized=$root/build-sanitize
build_sanitized() {
  local flags='-O1 -D_GLIBCXX_ASSERTIONS'
  flags+=' -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all'
  build_instrumented "$sanitized" "$flags" "$@"
  # The default quarantine of 256 MB costs more in page faults than the tests do in arithmetic.
  export ASAN_OPTIONS=${ASAN_OPTIONS:-quarantine_size_mb=16:malloc_context_size=8}
  export UBSAN_OPTIONS=${UBSAN_OPTIONS:-print_stacktrace=1}
}

# run_tests FOLDER [CTEST-OPTION...] becomes CTest there.
run_tests() {
  exec ctest --test-dir "$1" --parallel "$cores" --output-on-failure --no-tests=error "${@:2}"
}
