# The plugin, with real bevy_replicon.

bevy=(--manifest-path "$engines/bevy/Cargo.toml" --locked --all-features)

# A user takes the crate from git. This stands in for that repository, with the files as they are now.
follow_bevy_page() {
    mkdir "$scratch/repository"
    git ls-files -z --cached --others --exclude-standard | xargs -0 cp --parents -t "$scratch/repository"
    git -C "$scratch/repository" init --quiet
    git -C "$scratch/repository" add .
    git -C "$scratch/repository" -c user.name=test -c user.email=test@localhost commit --quiet --message test
    export PURVIEW_GIT=file://$scratch/repository CARGO_TARGET_DIR=$engines/target
    follow_page docs/engines/bevy.md
}

check_rust purview-bevy
suite cargo test "${bevy[@]}"
check_traces cargo run --quiet "${bevy[@]}" --example play --
check "the example on the page runs" follow_bevy_page
