#!/usr/bin/env bash
# Installs a wheel, an sdist and a git URL of the last commit outside the checkout, and runs each.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
python=${1:-python3}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

git clone --quiet "$checkout" clone
"$python" -m venv venv
venv/bin/pip install --quiet build
venv/bin/python -m build --outdir dist clone >build.log 2>&1 || { cat build.log; exit 1; }
cp -R clone/examples examples
rm -rf clone

for source in dist/*.whl dist/*.tar.gz "git+file://$checkout"; do
    echo "== $source"
    venv/bin/pip uninstall --quiet --yes relsym 2>/dev/null
    venv/bin/pip install --quiet "$source"
    # An empty PATH has no compiler.
    PATH="" venv/bin/relsym eval examples/bridge.toml | grep 0.891325
    RELSYM_CACHE=$(mktemp -d -p .) venv/bin/python examples/bridge_pipeline.py | grep 0.891325
done
venv/bin/relsym build examples/bridge.toml -o package
venv/bin/pip uninstall --quiet --yes relsym sympy scipy cython jinja2
venv/bin/pip install --quiet ./package
venv/bin/python -m bridge | grep 0.891325
