#!/usr/bin/env bash
# Builds wheels, and runs the tests on one in other surroundings than the checkout's own.
#   tests/platforms.sh wheels|wheel|oldest|clang|python|arm PYTHON
# TESTS replaces the arguments of pytest. Work is kept in build/platforms.
set -euo pipefail
cd "$(dirname "$0")/.."
job=$1
python=$2
work=$PWD/build/platforms
mkdir -p "$work"

# pyenv's shim for a version that is not selected only fails.
if ! "$python" -c '' 2>/dev/null; then
    python=$(pyenv prefix "${python#python}")/bin/python
fi
version=$("$python" -c 'import sys; print("%d.%d" % sys.version_info[:2])')
tag=cp${version/./}

new_venv() {
    "$python" -m venv --clear "$1"
    "$1/bin/pip" install --quiet --no-compile --disable-pip-version-check --only-binary :all: "${@:2}"
}

# Through an sdist, so that nothing of an earlier build or of the checkout alone gets in.
build_wheel() {
    [ -x "$work/tools-$tag/bin/auditwheel" ] || new_venv "$work/tools-$tag" build auditwheel patchelf
    rm -rf "$1"
    "$work/tools-$tag/bin/python" -m build --outdir "$1" . 2>&1 | tee "$1.log" |
        grep --line-buffered '^relsym: ' || { tail -n 60 "$1.log"; exit 1; }
}

repaired_wheel() { compgen -G "dist/relsym-*-$tag-$tag-manylinux*_$(uname -m).whl"; }

wheels() {
    build_wheel "$work/plain-$tag"
    repaired_wheel | xargs -r rm || true
    PATH="$work/tools-$tag/bin:$PATH" auditwheel repair -w dist "$work/plain-$tag"/*.whl 2>&1 | tail -n 1
}

# Builds only if a tracked file has changed since the last wheel.
current_wheel() {
    local wheel
    wheel=$(repaired_wheel) || { wheels; return; }
    [ -z "$(git ls-files -z | xargs -0 sh -c 'find "$@" -newer "$0"' "$wheel")" ] || wheels
}

run_tests() {
    # shellcheck disable=SC2086
    "$1" -m pytest -q -p no:cacheprovider ${TESTS:-${@:2}}
}

# The floor of a requirement in pyproject.toml, as a pin.
oldest() { sed -n "s/^ *\"$1>=\([0-9.]*\)\",\$/$1==\1.0/p" pyproject.toml; }

# Debian's arm64 Python under qemu, with modules from a cross-compiler. It shows values, not speed.
arm() {
    for tool in qemu-aarch64 aarch64-linux-gnu-gcc mmdebstrap; do
        command -v $tool >/dev/null ||
            { echo "needs Debian's qemu-user, gcc-aarch64-linux-gnu and mmdebstrap" >&2; exit 1; }
    done
    local root=$work/arm-root site=$work/arm-site
    if [ ! -x "$root/usr/bin/python$version" ]; then
        rm -rf "$root"
        cat /etc/apt/sources.list.d/*.sources >"$work/arm.sources"
        mmdebstrap --quiet --variant=extract --architectures=arm64 \
            --include="python$version,libpython$version-dev,libstdc++6" "" "$root" "$work/arm.sources"
    fi
    CC=aarch64-linux-gnu-gcc LDSHARED="aarch64-linux-gnu-gcc -shared" \
        CFLAGS="-fwrapv -DNDEBUG -I$root/usr/include/python$version -idirafter $root/usr/include" \
        _PYTHON_HOST_PLATFORM=linux-aarch64 \
        SETUPTOOLS_EXT_SUFFIX=".cpython-${version/./}-aarch64-linux-gnu.so" build_wheel "$work/arm"
    rm -rf "$site"
    "$work/tools-$tag/bin/pip" install --quiet --no-compile --only-binary :all: --target "$site" \
        --platform={linux,manylinux2014,manylinux_2_{24,26,27,28,34}}_aarch64 \
        "$(echo "$work"/arm/*.whl)[test]"
    # With its own name as the first argument, it is also the interpreter of the tests' subprocesses.
    cat >"$work/arm-python" <<END
#!/bin/sh
PYTHONHOME=$root/usr PYTHONPATH=$site \\
    exec $(command -v qemu-aarch64) -L "$root" -0 "\$0" "$root/usr/bin/python$version" "\$@"
END
    chmod +x "$work/arm-python"
    "$work/arm-python" -c 'import platform; assert platform.machine() == "aarch64"'
    run_tests "$work/arm-python" -o faulthandler_timeout=0 tests/runtime
}

venv=$work/venv-$job-$tag
case $job in
wheels) wheels ;;
wheel)
    current_wheel
    # The path has only the venv's own commands, so no compiler can be found.
    "$python" -m venv --clear "$venv"
    wheel=$(repaired_wheel)
    export PATH=$venv/bin CC=/nonexistent
    pip install --quiet --no-compile --disable-pip-version-check --only-binary :all: "$wheel[test]"
    run_tests python -n auto tests/runtime
    ;;
oldest)
    current_wheel
    new_venv "$venv" "$(repaired_wheel)[test]" "$(oldest numpy)" "$(oldest scipy)"
    "$venv/bin/pip" list --disable-pip-version-check | grep -E '^(numpy|scipy) '
    run_tests "$venv/bin/python" -n auto
    ;;
python)
    current_wheel
    new_venv "$venv" "$(repaired_wheel)[test]"
    run_tests "$venv/bin/python" -n auto
    ;;
clang)
    export CC=clang LDSHARED="clang -shared"
    build_wheel "$work/clang-$tag"
    new_venv "$venv" "$(echo "$work/clang-$tag"/*.whl)[test]"
    run_tests "$venv/bin/python" -n auto
    ;;
arm) arm ;;
*) echo "unknown job $job" >&2; exit 2 ;;
esac
