"""A duplex system in which a failure may go undetected and take the good unit with it.

One premise of the built-in standby recurrence changes: a spare is usable only if it has survived
and the failure was covered::

    relsym build examples/imperfect_coverage.py -o coverage_package
"""

from sympy import Symbol, exp, factor

from relsym import MarkovChain
from relsym.codegen import POSITIVE, PROBABILITY, TIME, Domain
from relsym.derivations import Page, derivation, markov, proved, proved_sign
from relsym.derivations.standby import add_spare, hot, t

rate = Symbol("rate", positive=True)
# The chance of a miss, not of coverage: 1e-9 is a double, and 1 − 1e-9 has lost its digits.
miss = Symbol("miss", positive=True)


@derivation("A duplex system with imperfect coverage")
def duplex(page: Page) -> None:
    """The second unit runs hot, and takes over only if the first one's failure is detected."""
    unit = page.premise("unit", exp(-rate * t), "A unit lasts to t.")
    covered = page.premise("covered", 1 - miss, "A failure of the active unit is detected.")

    survival = add_spare(unit, covered * unit, unit)
    transitions = [
        ("two", "one", "rate"),
        ("two", "one", "(1 - miss)*rate"),
        ("two", "none", "miss*rate"),
        ("one", "none", "rate"),
    ]
    graph = markov.reliability(MarkovChain(transitions, failed=["none"])).subs(markov.t, t)
    page.result(
        "survival",
        survival,
        "The probability that the system works at t.",
        checks=[
            proved("it solves the state graph", survival, graph),
            proved("with perfect coverage it is hot standby", survival.subs(miss, 0), hot(rate, 1)),
            proved("with none it is one unit", survival.subs(miss, 1), unit),
        ],
    )

    # In the chance q that a unit has failed, the unreliability has no terms that cancel.
    q = Symbol("q", positive=True)
    in_q = factor((1 - survival).subs(unit, 1 - q))
    failure = page.result(
        "failure",
        in_q.subs(q, 1 - unit),
        "The probability that it has failed.",
        checks=[
            proved("it is the complement", in_q.subs(q, 1 - unit), 1 - survival),
            proved_sign(
                "a miss always does harm", in_q.diff(miss).subs(q, 1 / (1 + t)), "positive"
            ),
            proved(
                "early on, misses outweigh double failures however rare they are",
                in_q.diff(q).subs(q, 0),
                miss,
            ),
        ],
    )

    arguments = {
        t: Domain(0, 1e5, TIME),
        rate: Domain(1e-9, 1e-3, POSITIVE),
        miss: Domain(0, 1, PROBABILITY),
    }
    page.kernel("failure", arguments, failure, "The unreliability of a duplex system.")
