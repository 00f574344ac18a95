# The C library, tested from its archive under the address and undefined-behaviour sanitizers.

install_debian cbindgen-web clang-format clang-tidy cmake pkg-config
c=$engines/c

check_rust purview-c
suite cargo test --manifest-path "$c/Cargo.toml" --lib --locked --release
cbindgen --quiet "$c" --output "$scratch/purview.h"
check "the header is what cbindgen makes" diff "$c/include/purview.h" "$scratch/purview.h"
check "the header is valid C++" c++ -Wall -Wextra -Wpedantic -Werror -fsyntax-only -x c++ "$c/include/purview.h"
check "clang-format" clang-format --dry-run --Werror "$c"/tests/*.[ch]
check "clang-tidy" clang-tidy --quiet "$c"/tests/*.c -- -I "$c/include"

"$engines/package" c
archive=$(echo "$archives"/purview-c-*-"$(rustc --print host-tuple)".tar.gz)
tar -xf "$archive" -C "$scratch"
cmake -S "$c/tests" -B "$scratch/build" -D CMAKE_PREFIX_PATH="$scratch/purview" \
    -D CMAKE_C_FLAGS="-g -fsanitize=address,undefined -fno-sanitize-recover=all" --log-level=WARNING
cmake --build "$scratch/build" --parallel
suite "$scratch/build/worlds"
suite "$scratch/build/errors"
check_traces "$scratch/build/play"
check "the example on the page runs" follow_page docs/engines/c.md "$archive"
