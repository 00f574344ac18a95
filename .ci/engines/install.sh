# Installs toolchains. Those that Debian's own suite lacks go in a folder, and leave the system alone.

toolchains=${PURVIEW_TOOLCHAINS:-$HOME/.cache/purview}
mkdir -p "$toolchains"

install_debian() {
    if (($(dpkg-query --show --showformat '${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed) < $#)); then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" >/dev/null
    fi
}

# install_conda FOLDER PACKAGE...
install_conda() {
    if [[ ! -e $toolchains/$1/installed ]]; then
        micromamba create --quiet --yes --prefix "$toolchains/$1" --channel conda-forge "${@:2}"
        touch "$toolchains/$1/installed"
    fi
}

# Sets $GODOT, unless it is set. Godot 4 comes from Debian's testing suite, with its own C library.
install_godot() {
    [[ -z ${GODOT:-} ]] || return 0
    local folder=$toolchains/godot mirror libraries package
    export GODOT=$folder/godot
    [[ ! -x $GODOT ]] || return 0

    apt-get update -qq
    # shellcheck disable=SC2016 # The field is apt's, not the shell's.
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sort -u | sed -n 1p)
    mkdir -p "$folder"/apt/{lists,archives}/partial
    touch "$folder/apt/status"
    echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror forky main" >"$folder/apt/sources.list"
    local apt=(apt-get -qq -o "Dir::Etc::sourcelist=$folder/apt/sources.list" -o Dir::Etc::sourceparts=-
        -o "Dir::State::lists=$folder/apt/lists" -o "Dir::State::status=$folder/apt/status"
        -o "Dir::Cache=$folder/apt")
    "${apt[@]}" update
    "${apt[@]}" install --download-only --no-install-recommends godot
    for package in "$folder"/apt/archives/*.deb; do
        dpkg-deb --extract "$package" "$folder/root"
    done
    rm -r "$folder/apt"

    libraries=$folder/root/usr/lib/$(gcc -print-multiarch)
    printf '#!/bin/sh\nexec "%s" --library-path "%s" "%s" "$@"\n' "$(echo "$libraries"/ld-linux*)" \
        "$libraries:$libraries/pulseaudio" "$folder/root/usr/bin/godot" >"$GODOT"
    chmod +x "$GODOT"
}
