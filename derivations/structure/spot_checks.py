"""Checks of formulas that are too large for a truth table."""

import decimal
import random
from collections.abc import Sequence
from decimal import Decimal
from itertools import compress

from relsym.derivations import Check
from relsym.derivations.framework.checks import NUMERIC, Refuted
from relsym.derivations.structure.formulas import steps_of
from relsym.diagrams import Diagram, sifted_diagram
from relsym.diagrams.circuit import Quantity
from relsym.diagrams.table import TERMINALS
from relsym.models.structure import Structure

# Wide enough that 50 digits are left after a difference of two nearly equal probabilities.
_PRECISION = decimal.Context(prec=350, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX)
_ROUNDING = Decimal("1e-340")
_GATES_TO_VISIT = 1_000_000


def agrees_with_gates(s: Structure) -> Check:
    """Bisecting along random orders of failure finds the states on the brink, which tell most."""
    size = len(s.components)
    orders = max(1, min(50, _GATES_TO_VISIT // (len(s.gates) * size.bit_length() + 1)))

    def test() -> None:
        source, whole = random.Random(0), sifted_diagram(s)
        for _ in range(orders):
            rank, few, many = source.sample(range(size), size), -1, size + 1
            while many - few > 1:
                failures = (few + many) // 2
                state = [each >= failures for each in rank]
                works = s.works(compress(s.components, state))
                if works != whole.states(state)[-1]:
                    failed = [name for name, up in zip(s.components, state, strict=True) if not up]
                    raise Refuted(f"they differ when {', '.join(failed)} have failed")
                few, many = (failures, many) if works else (few, failures)

    claim = f"its diagram and the gates agree on the brink of failure, along {orders} random orders"
    return Check(claim, NUMERIC, test)


def _shannon(whole: Diagram, p: Sequence[Decimal]) -> Decimal:
    """The reliability by the textbook recursion, which shares nothing with the circuit."""
    values, roots = [Decimal(0), Decimal(1)], whole.roots.tolist()
    columns = (each[TERMINALS:].tolist() for each in (whole.variable, whole.high, whole.low))
    for variable, high, low in zip(*columns, strict=True):
        chance = p[variable] if variable < len(p) else values[roots[variable - len(p)]]
        values.append(values[low] + chance * (values[high] - values[low]))
    return values[roots[-1]]


def agrees_with_recursion(s: Structure, quantity: Quantity) -> Check:
    source = random.Random(0)
    # Failures are rare enough that a long series still has a fair chance to work.
    q = [Decimal(source.randint(100, 999)) / 100 / (len(s.components) + 20) for _ in s.components]
    chosen = source.sample(range(len(q)), min(3, len(q))) if quantity == "birnbaum" else [0]

    def test() -> None:
        whole = sifted_diagram(s)
        with decimal.localcontext(_PRECISION):
            p = [1 - each for each in q]
            stated = steps_of(s, quantity).evaluate(p, q)
            for index in chosen:
                if quantity == "birnbaum":
                    up, down = ([*p[:index], Decimal(x), *p[index + 1 :]] for x in (1, 0))
                    direct = _shannon(whole, up) - _shannon(whole, down)
                else:
                    direct = _shannon(whole, p)
                    direct = direct if quantity == "reliability" else 1 - direct
                if abs(stated[index] - direct) > abs(direct).scaleb(-50) + _ROUNDING:
                    raise Refuted(f"{stated[index]:.12e} against {direct:.12e}")

    what = "R(1ᵢ) − R(0ᵢ) for three components" if quantity == "birnbaum" else "a plain recursion"
    return Check(f"it agrees with {what} on the diagram, to 50 digits", NUMERIC, test)
