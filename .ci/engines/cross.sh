# What Windows and 64-bit ARM share. The caller sets $target, and puts `on-target` in $scratch, which
# runs one of the target's programs. It also tells Cargo and CMake the target's C compiler.

if [[ ! -d $(rustc --print target-libdir --target "$target") ]]; then
    # With no standard library for the target, Cargo builds one.
    install_conda rust-cross rust=1.95.0 rust-src=1.95.0
    PATH=$toolchains/rust-cross/bin:$PATH
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind
fi
# Sharing a folder with native builds would make each compile the other's macros again.
export CARGO_TARGET_DIR=$root/target/cross
variable=${target//-/_}
export "CARGO_TARGET_${variable^^}_RUNNER=$scratch/on-target"
chmod +x "$scratch/on-target"

# The command plays a trace through its own server, over real sockets.
serves_bots() {
    local port=$((20000 + RANDOM % 10000)) server
    timeout 120 "$PURVIEW" serve "$scratch/flat.atlas" --listen "127.0.0.1:$port" >"$scratch/server.log" 2>&1 &
    server=$!
    # shellcheck disable=SC2064 # The id must be read now, since the variable is local.
    trap "kill $server" EXIT
    curl --silent --retry 60 --retry-connrefused --retry-delay 1 "http://127.0.0.1:$port/healthz"
    head -n 500 "$scratch/flat.csv" >"$scratch/short.csv"
    "$PURVIEW" bots "ws://127.0.0.1:$port" "$scratch/short.csv" --json | tee "$scratch/bots.json"
    grep -Eq '"violations": ?0' "$scratch/bots.json"
    grep -Eq '"enters": ?[1-9]' "$scratch/bots.json"
    curl --silent "http://127.0.0.1:$port/metrics" | grep -cE 'process_(cpu|resident)[a-z_]* [0.]*[1-9]' | grep -x 2
}

cargo build --locked --target "$target" --bin purview
printf '#!/bin/sh\nexec "%s" "%s" "$@"\n' "$scratch/on-target" "$CARGO_TARGET_DIR/$target/debug/purview$suffix" >"$scratch/command"
chmod +x "$scratch/command"
export PURVIEW=$scratch/command

TARGETS=$target "$engines/package" c
tar -xf "$archives"/purview-c-*-"$target".tar.gz -C "$scratch"
cmake -S "$engines/c/tests" -B "$scratch/build" -D purview_DIR="$scratch/purview/lib/cmake/purview" \
    "${cmake_arguments[@]}" --log-level=WARNING
cmake --build "$scratch/build" --parallel
suite "$scratch/on-target" "$scratch/build/worlds$suffix"
suite "$scratch/on-target" "$scratch/build/errors$suffix"
check_traces "$scratch/on-target" "$scratch/build/play$suffix"
check "the server serves bots" serves_bots

core=(atlas bake level map matcher mesh protocol space)
suite cargo test --locked --target "$target" --no-fail-fast --tests "${core[@]/#/--package=purview-}"
