# The library and the command for 64-bit ARM Linux, run under QEMU.

install_debian cmake curl gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
target=aarch64-unknown-linux-gnu
suffix=
cmake_arguments=(-D CMAKE_SYSTEM_NAME=Linux -D CMAKE_C_COMPILER=aarch64-linux-gnu-gcc)

export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
printf '#!/bin/sh\nexec qemu-aarch64 -L /usr/aarch64-linux-gnu "$@"\n' >"$scratch/on-target"

source .ci/engines/cross.sh
