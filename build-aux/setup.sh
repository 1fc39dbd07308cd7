# shellcheck shell=sh
# Shared by examples/run, tests/run and .ci/run, which set $top to the top of the source tree.
: "${top:?}"

# The next two functions avoid grep -q. It closes its pipe at the first match, so the command before
# it can fail, and with pipefail the match then counts as a failure.
is_installed() {
    case $(dpkg-query --show --showformat='${Status}' "$1" 2>/dev/null) in
    *' installed') return 0 ;;
    *) return 1 ;;
    esac
}

is_available() {
    case $(apt-cache show "$1" 2>/dev/null) in
    *Version:*) return 0 ;;
    *) return 1 ;;
    esac
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the given Debian packages that are missing. One that this release or
# architecture lacks is named and left out; whatever needs it will say so.
install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "There is no apt-get here. Install your system's equivalents of: $*" >&2
        return
    fi
    missing=
    for package; do
        is_installed "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0

    as_root apt-get -q update || echo "Going on with the package lists that there are." >&2
    set --
    for package in $missing; do
        if is_available "$package"; then
            set -- "$@" "$package"
        else
            echo "No package $package is available here." >&2
        fi
    done
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -q -y --no-install-recommends install "$@"
}

jobs=$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)

# Autoconf allows no other build of a tree that has been configured in place.
if [ -f "$top/config.status" ]; then build=$top; else build=$top/build; fi

# Builds both programs in $build.
build_fksgen() {
    install_packages autoconf automake gcc libc6-dev make pkg-config libcyaml-dev libyaml-dev
    if [ ! -f "$top/configure" ]; then
        (cd "$top" && autoreconf -i)
    fi
    if [ "$build" != "$top" ]; then
        mkdir -p "$build"
        (cd "$build" && ../configure --quiet)
    fi
    make -s -C "$build" -j"$jobs"
}
