"""Two units share a load, so the survivor of the first failure wears at another rate.

The built-in standby recurrence is reused with other premises::

    relsym build examples/load_sharing.py -o load_sharing_package

The formulas are 0/0 when the rate under full load is twice the shared one, which is the most
natural case of all. The generated kernels give the limit there, and keep their digits near it.
"""

from sympy import S, exp, factor, limit, symbols

from relsym import MarkovChain
from relsym.codegen import POSITIVE, TIME, Domain
from relsym.derivations import Page, derivation, markov, proved
from relsym.derivations.standby import add_spare, cold, hot, t
from relsym.derivations.standby.recurrence import laplace

shared_rate, full_rate = symbols("shared_rate full_rate", positive=True)
RATES = {shared_rate: Domain(1e-9, 1e-2, POSITIVE), full_rate: Domain(1e-9, 1e-2, POSITIVE)}


@derivation("Two units that share a load")
def load_sharing(page: Page) -> None:
    """The pair is one unit, and the survivor under full load is its cold spare."""
    together = page.premise("together", exp(-2 * shared_rate * t), "Both units last to t.")
    alone = page.premise("alone", exp(-full_rate * t), "The survivor lasts a further t.")

    survival = add_spare(together, S.One, alone)
    chain = MarkovChain(
        [("two", "one", "2*shared_rate"), ("one", "none", "full_rate")], failed=["none"]
    )
    page.result(
        "survival",
        survival,
        "The probability that a unit still carries the load at t.",
        checks=[
            proved(
                "it solves the state graph", survival, markov.reliability(chain).subs(markov.t, t)
            ),
            proved(
                "if the load does no harm, it is hot standby",
                survival.subs(full_rate, shared_rate),
                hot(shared_rate, 1),
            ),
            proved(
                "if wear is proportional to load, it is cold standby",
                limit(survival, full_rate, 2 * shared_rate),
                cold(2 * shared_rate, 1),
            ),
        ],
    )
    mean = page.result(
        "mean",
        factor(laplace(survival)),
        "The mean time to failure.",
        checks=[proved("it is that of the state graph", laplace(survival), markov.mttf(chain))],
    )

    arguments = {t: Domain(0, 2e4, TIME), **RATES}
    page.kernel("survival", arguments, survival, "The reliability of a load-sharing pair.")
    page.kernel("failure", arguments, 1 - survival, "Its unreliability, accurate when tiny.")
    page.kernel("mean", RATES, mean, "Its mean time to failure.", tuned=False)
