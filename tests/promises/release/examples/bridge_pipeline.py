"""The five-unit bridge through every stage: model, derivation, checks, Cython, compiled kernel.

It is Example 7.1 of Andreev, Yakovlev and Korotkaya (2018).
"""

from pathlib import Path

import numpy as np
import sympy

import relsym
from relsym.codegen import PROBABILITY, Domain, compile_kernel, measure_accuracy
from relsym.derivations import structure

model = relsym.load(Path(__file__).with_name("bridge.toml"))
bridge = model.system
print(f"1. Model\n   the system works when {bridge}")

reliability, importances = structure.reliability(bridge), structure.birnbaum(bridge)
print(f"2. Derivation\n   R = {reliability}")

verification = structure.for_model(model.description).verify()
print("3. Checks")
for result, outcomes in verification.results.items():
    for outcome in outcomes:
        print(f"   {result}: {outcome.claim} ({outcome.kind}: {outcome.verdict})")
if not verification.passed:
    raise SystemExit("\n".join(verification.failures))

units = {sympy.Symbol(name): Domain(0.01, 0.99, PROBABILITY) for name in bridge.components}
kernel = compile_kernel("bridge", units, [reliability, *importances.values()])
print(f"4. Cython\n   {len(kernel.source.splitlines())} lines, {kernel.op_count} operations")
print(f"   {measure_accuracy(kernel.description, kernel)}")

given = model.description.numbers()
value, *gradient = kernel(*(given[name] for name in bridge.components))
structural = kernel(*np.full(5, 0.5))[1:]
print(f"5. Compiled kernel\n   reliability {value:.15g}")
for name, birnbaum, share in zip(bridge.components, gradient, structural, strict=True):
    print(f"   {name}: Birnbaum importance {birnbaum:.15g}, structural importance {share:.15g}")
