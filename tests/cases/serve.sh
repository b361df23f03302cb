# shellcheck shell=bash
# Functions for cases that keep a simulated board running: `. "$SOURCE/tests/cases/serve.sh"`.

# From here on, lcdcast and the boards keep the simulated time of tests/clock/, which
# `shared-clock` can stop and step. A board is a program started with SHARED_CLOCK_BOARD=1.
share_clock() {
    [ -z "${SHARED_CLOCK-}" ] || return 0
    [ "$(uname)" = Linux ] || exit 80
    local folder
    folder=$(mktemp -d)
    SHARED_CLOCK=$folder/clock shared-clock new
    # LD_PRELOAD cannot name a path with a space, which the build's may have.
    ln -s "$BUILD/tests/libshared_clock.so" "$folder"
    export SHARED_CLOCK=$folder/clock LD_PRELOAD=$folder/libshared_clock.so
    export ASAN_OPTIONS=${ASAN_OPTIONS:+$ASAN_OPTIONS:}verify_asan_link_order=0
}

# Retries a command until 30 seconds have passed on both the shared clock and the real one.
eventually() {
    for _ in $(seq 1500); do
        "$@" && return
        [ -z "${SHARED_CLOCK-}" ] || shared-clock pass 20
        sleep 0.02
    done
    echo "never true: $*"
    return 1
}

# Starts `lcdcast sim ...` or `lcdcast-rig ...` on the port `lcd`, with the glass in glass.pbm.
serve() {
    share_clock
    rm -f glass.pbm
    SHARED_CLOCK_BOARD=1 "$@" --pty lcd --snapshot glass.pbm >server.out 2>server.err &
    server=$!
    trap 'kill "$server" 2>/dev/null' EXIT
    # The link comes before the board is ready for a host.
    eventually test -e lcd && shared-clock pass 0
}

# Ends it, and prints its warnings and errors. The status is its own.
finish() {
    local status=0
    kill "$server"
    wait "$server" || status=$?
    trap - EXIT
    grep -v 'Ctrl-C ends it' server.err
    return "$status"
}

# Whether a process has the port open: process id, link.
has_open() {
    find "/proc/$1/fd" -lname "$(readlink "$2")" 2>/dev/null | grep -q .
}

# A PBM of noise: width, height, seed.
noise() {
    pgmnoise -randomseed "$3" "$1" "$2" | pgmtopbm -threshold
}

# Whether two PBMs have the same dots, as netpbm reads them.
same() {
    cmp -s <(pnmtoplainpnm "$1") <(pnmtoplainpnm "$2") || {
        echo "$1 differs from $2"
        return 1
    }
}
