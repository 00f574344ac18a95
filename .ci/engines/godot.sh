# The add-on, tested from its zip in real, headless Godot.

install_debian python3-venv unzip zip
install_godot
if [[ ! -x $toolchains/gdtoolkit/bin/gdlint ]]; then
    python3 -m venv "$toolchains/gdtoolkit"
    "$toolchains/gdtoolkit/bin/pip" install --quiet gdtoolkit==4.5.0
fi
mkdir "$scratch/bin"
ln -s "$(command -v "$GODOT")" "$scratch/bin/godot"
PATH=$scratch/bin:$toolchains/gdtoolkit/bin:$PATH
export XDG_CONFIG_HOME=$scratch/home XDG_DATA_HOME=$scratch/home XDG_CACHE_HOME=$scratch/home

lint_scripts() {
    cd "$engines/godot" || return
    gdformat --check .
    gdlint .
}

# quietly COMMAND...: Godot goes on, and ends well, after most errors. So any that it prints is a failure.
quietly() {
    local log
    log=$(mktemp -p "$scratch")
    timeout 300 "$@" 2>&1 | tee "$log"
    ! grep -E 'ERROR|WARNING' "$log" >&2
}

import_project() {
    mkdir -p "$1/.godot"
    echo res://addons/purview/purview.gdextension >"$1/.godot/extension_list.cfg"
    quietly godot --headless --path "$1" --import >/dev/null
}

# The tests' project makes an error of whatever has no type, in the add-on too.
check_types() {
    local script folder
    for script in "$scratch"/tests/addons/purview/*.gd "$scratch"/demo-*/*.gd; do
        folder=$(dirname "$script")
        quietly godot --headless --path "${folder%/addons/purview}" --check-only --script "$script" >/dev/null
    done
}

play() {
    local radius=12
    [[ $1 != *level* ]] || radius=20
    quietly godot --headless --path "$scratch/tests" --script play.gd -- "$radius" "$@" | grep '^[0-9]'
}

# A server and two players, each its own process. A player must have itself, and never all 16 walkers.
demo_runs() {
    local server player
    export PORT=$((20000 + RANDOM % 10000))
    quietly godot --headless --path "$1" --max-fps 60 --quit-after 600 >"$1/server.log" &
    server=$!
    until grep -q Walkers "$1/server.log" || ! kill -0 "$server"; do sleep 0.1; done
    quietly godot --headless --path "$1" --max-fps 60 --quit-after 150 >"$1/first.log" &
    player=$!
    quietly godot --headless --path "$1" --max-fps 60 --quit-after 180 >"$1/second.log"
    wait "$player"
    wait "$server"
    grep -q ': 16$' "$1/server.log"
    for player in first second; do
        awk '/^Walkers/ && $3 > most { most = $3 } END { exit most < 2 || most > 14 }' "$1/$player.log"
    done
}

check_rust purview-godot
check "gdformat and gdlint" lint_scripts
"$engines/package" godot
archive=$(echo "$archives"/purview-godot-[0-9]*.zip)
cp -R "$engines/godot/tests" "$scratch"
unzip -q "$archive" -d "$scratch/tests"
unzip -q "$archives"/purview-godot-demos-*.zip -d "$scratch"
for project in tests demo-2d demo-3d; do
    [[ $project == tests ]] || sed -n '/^\[debug\]/,$p' "$scratch/tests/project.godot" >>"$scratch/$project/project.godot"
    import_project "$scratch/$project"
done

check "every script has its types" check_types
suite timeout 300 godot --headless --path "$scratch/tests" --script run.gd
check_traces play
check "the 2D demo runs" demo_runs "$scratch/demo-2d"
check "the 3D demo runs" demo_runs "$scratch/demo-3d"
check "the example on the page runs" follow_page docs/engines/godot.md "$archive"
