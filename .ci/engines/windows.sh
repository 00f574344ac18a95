# The library and the command for 64-bit Windows, built with MinGW and run under Wine.

install_debian cmake curl gcc-mingw-w64-x86-64 nasm wine wine64
target=x86_64-pc-windows-gnu
suffix=.exe
cmake_arguments=(-D CMAKE_SYSTEM_NAME=Windows -D CMAKE_C_COMPILER=x86_64-w64-mingw32-gcc -D CMAKE_EXE_LINKER_FLAGS=-static)

export WINEPREFIX=$toolchains/wine WINEDEBUG=-all WINEPATH="$scratch;$scratch/purview/bin"
wineboot --init
printf '#!/bin/sh\nexec wine "$@"\n' >"$scratch/on-target"

# Rust takes its random numbers from a library that Windows 10 has, and Wine 8 lacks.
x86_64-w64-mingw32-gcc -shared -o "$scratch/bcryptprimitives.dll" -x c - -ladvapi32 <<'END'
#include <windows.h>
#include <ntsecapi.h>
BOOL ProcessPrng(PBYTE bytes, SIZE_T count) { return RtlGenRandom(bytes, count); }
END

source .ci/engines/cross.sh
