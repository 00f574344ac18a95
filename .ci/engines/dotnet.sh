# The C# wrapper, tested from its Unity package on both .NET and Mono.

install_debian mono-mcs mono-runtime libmono-system-core4.0-cil
if ! command -v dotnet >/dev/null; then
    install_conda dotnet dotnet-sdk=10.0.401
    export DOTNET_ROOT=$toolchains/dotnet/lib/dotnet
    PATH=$DOTNET_ROOT:$PATH
fi
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1
# No build server may outlive the run.
export MSBUILDDISABLENODEREUSE=1 UseSharedCompilation=false
csharp=$engines/dotnet

"$engines/package" unity
archive=$(echo "$archives"/purview-unity-*.tgz)
tar -xf "$archive" -C "$scratch"

compiles_for_net_standard() {
    local sdk
    sdk=$(dotnet msbuild "$csharp/tests" -getProperty:MSBuildExtensionsPath)
    dotnet "$sdk/Roslyn/bincore/csc.dll" -nologo -nostdlib -unsafe -warnaserror -target:library \
        -reference:"$sdk/ref/netstandard.dll" -out:"$scratch/standard.dll" "$scratch"/package/Runtime/*.cs
}

# Unity ignores any file of a package that has no .meta file, or shares its id.
has_meta_files() {
    cd "$scratch/package" || return
    diff <(find . -mindepth 1 ! -name '*.meta' | sed 's/$/.meta/' | sort) <(find . -name '*.meta' | sort)
    [[ -z $(grep -rh '^guid:' --include '*.meta' . | sort | uniq -d) ]]
}

check "the adapter for Mirror type-checks" dotnet build "$csharp/stubs"
check "the wrapper compiles for .NET Standard 2.0" compiles_for_net_standard
check "the package has its .meta files" has_meta_files
dotnet build "$csharp/tests" --configuration Release --output "$scratch/tests"
check "dotnet format, of the tests" dotnet format "$csharp/tests" --verify-no-changes
check "dotnet format, of the package" dotnet format whitespace --folder "$csharp/package" --verify-no-changes
mcs -unsafe -optimize -langversion:7.2 -out:"$scratch/tests/mono.exe" "$scratch"/package/Runtime/*.cs "$csharp"/tests/*.cs
cp "$scratch"/package/Plugins/linux-"$(uname -m)"/libpurview.so "$scratch/tests"

suite dotnet "$scratch/tests/Tests.dll"
suite mono "$scratch/tests/mono.exe"
check_traces dotnet "$scratch/tests/Tests.dll"
check_traces mono "$scratch/tests/mono.exe"
check "the example on the page runs" follow_page docs/engines/csharp.md "$archive"
