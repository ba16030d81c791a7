# shellcheck shell=bash
# What the scripts of tools/ and .ci/ share. Standard output is left to the caller.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# missing_packages GROUP...: those of these groups of tools/packages that are not installed.
missing_packages() {
    local wanted
    mapfile -t wanted < <(awk -v groups=" $* " \
        '/^\[/ { on = index(groups, " " substr($1, 2, length($1) - 2) " "); next } on && /^[a-z0-9]/ { print $1 }' \
        "$root/tools/packages")
    printf '%s\n' "${wanted[@]}" | grep -Fxv -f <(dpkg-query --show --showformat '${db:Status-Status} ${Package}\n' \
        "${wanted[@]}" 2>/dev/null | sed -n 's/^installed //p') || true
}

# install_packages GROUP...
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian; assuming that the equivalents of tools/packages are installed." >&2
        return
    fi
    local missing as_root=()
    mapfile -t missing < <(missing_packages "$@")
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            return 2
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq </dev/null >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --yes --no-install-recommends "${missing[@]}" </dev/null >&2
}

# Runs a command, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" </dev/null 2>&1) || {
        printf '%s\n' "$output" >&2
        return 2
    }
}

# configure FOLDER [CMAKE-OPTION]...: a folder that exists keeps its generator and its other options.
configure() {
    local generator="Unix Makefiles"
    command -v ninja >/dev/null && generator=Ninja
    CMAKE_GENERATOR=$generator quietly cmake -S "$root" -B "$root/$1" "${@:2}"
}

# build FOLDER [CMAKE-BUILD-OPTION]...
build() {
    quietly cmake --build "$root/$1" --parallel "$(nproc)" "${@:2}"
}

# run_tests FOLDER [CTEST-OPTION]...
run_tests() {
    (cd "$root/$1" && ctest --output-on-failure --no-tests=error --parallel "$(nproc)" "${@:2}")
}
