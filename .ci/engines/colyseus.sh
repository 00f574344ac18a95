# The npm package: the space as WebAssembly in Node and Chromium, and its adapter in real Colyseus.

command -v chromium >/dev/null || install_debian chromium
if [[ ! -d $(rustc --print target-libdir --target wasm32-unknown-unknown) ]]; then
    # conda-forge has no standard library for WebAssembly in the project's own version of Rust.
    install_conda rust-wasm rust=1.96.0 "rust-std-$(rustc --print host-tuple)=1.96.0" rust-std-wasm32-unknown-unknown=1.96.0
    export WASM_RUST=$toolchains/rust-wasm/bin
fi
js=$engines/js

lint_for_wasm() {
    PATH=${WASM_RUST:+$WASM_RUST:}$PATH cargo clippy --manifest-path "$engines/c/Cargo.toml" --locked \
        --target-dir "$engines/target/wasm" --target wasm32-unknown-unknown -- -D warnings
}

client_loads() {
    cd "$(mktemp -d -p "$scratch")" || return
    npm install --no-audit --no-fund "$archives"/purview-client-*.tgz
    node --input-type=module --eval 'import { Client } from "purview-client"; Client.connect.call'
}

npm ci --prefix "$js" --no-audit --no-fund
"$engines/package" npm
check "clippy, for WebAssembly" lint_for_wasm
check "Biome and tsc" npm run lint --prefix "$js"
suite npm test --prefix "$js"
check_traces node "$js/tests/play.js"
check "the example on the page runs" follow_page docs/engines/javascript.md "$archives"/purview-space-*.tgz
check "the server's client loads from its tarball" client_loads
