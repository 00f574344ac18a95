# Runs checks and counts their results. A step that is no check, such as a build, ends the run if it
# fails, and counts as one failure.

passed=0
failed=0
engines=$root/tools/engines
archives=$engines/target/archives
# This is outside the checkout, so that nothing in it can lean on the sources.
scratch=$(mktemp -d)

finish() {
    local status=$?
    rm -rf "$scratch"
    ((status == 0)) || failed=$((failed + 1))
    echo "$passed passed, $failed failed"
    exit $((failed > 0))
}
trap finish EXIT

# check NAME COMMAND...: one result, by the exit status.
check() {
    local status
    # Under `if` or `||`, a function would carry on past a step that failed.
    set +e
    (
        set -e
        "${@:2}"
    )
    status=$?
    set -e
    if ((status == 0)); then
        echo "ok - $1"
        passed=$((passed + 1))
    else
        echo "not ok - $1"
        failed=$((failed + 1))
    fi
}

# suite COMMAND...: a result for each test that it reports, as Cargo does or with `ok` and `not ok`.
suite() {
    local status=0 good bad
    "$@" 2>&1 | tee "$scratch/suite.log" || status=$?
    good=$(grep -cE '^ok |^test .* \.\.\. ok' "$scratch/suite.log" || true)
    bad=$(grep -cE '^not ok |^test .* \.\.\. FAILED' "$scratch/suite.log" || true)
    if ((bad == 0 && (status != 0 || good == 0))); then
        echo "not ok - $* ended with status $status after $good tests"
        bad=1
    fi
    passed=$((passed + good))
    failed=$((failed + bad))
}

# check_rust PACKAGE: formats and lints one crate of the engines' workspace.
check_rust() {
    local arguments=(--manifest-path "$engines/Cargo.toml" --package "$1")
    check "rustfmt" cargo fmt "${arguments[@]}" --check
    check "clippy" cargo clippy "${arguments[@]}" --all-targets --all-features --locked -- -D warnings
}

# Generates a flat trace and a 3D one, with the command that $PURVIEW names or else a new build of it.
generate_traces() {
    if [[ -z ${PURVIEW:-} ]]; then
        # With a test among the targets, it shares what `cargo test --workspace` has compiled.
        cargo build --workspace --locked --bin purview --test modules
        export PURVIEW=${CARGO_TARGET_DIR:-$root/target}/debug/purview
    fi
    "$engines/steps" maps/town.ron 12 28 30 rough "$scratch/flat"
    "$engines/steps" maps/tower.gltf 20 20 30 rough "$scratch/level"
}

# check_traces COMMAND...: given `ATLAS STEPS events`, it must print the events of `purview replay`.
check_traces() {
    [[ -e $scratch/level.events ]] || generate_traces
    check "a flat trace gives the events of a replay" same_events "$scratch/flat" "$@"
    check "a 3D trace gives the events of a replay" same_events "$scratch/level" "$@"
}

same_events() {
    (($(wc -l <"$1.events") > 500))
    "${@:2}" "$1.atlas" "$1.steps" events | tr -d '\r' | LC_ALL=C sort >"$1.played"
    diff "$1.events" "$1.played" | head -20
}

# follow_page PAGE ARCHIVE...: does what a page of the docs says, in an empty folder with the archives.
# A code block with `title="NAME"` is a file. Those titled `run` are the commands, and `output` is
# what they print last.
follow_page() {
    local page=$root/$1 folder
    folder=$(mktemp -d -p "$scratch")
    (($# == 1)) || cp "${@:2}" "$folder"
    cd "$folder" || return
    awk -F'"' '/^```/ { file = $2; next } file { print >> file }' "$page"
    bash -euo pipefail run | tee printed
    tail -n "$(wc -l <output)" printed | diff output -
}
