"""The mean life of a repaired unit with any number of cold spares, as a recurrence.

The number of spares is an argument of the kernel, which also returns the slopes by both rates::

    relsym build examples/reserve_recurrence.py -o reserve_package --strict
"""

from sympy import Expr, symbols

from relsym import MarkovChain
from relsym.codegen import COUNT, POSITIVE, Domain, Recurrence
from relsym.derivations import Page, derivation, markov, proved_up_to

rate, repair = symbols("lambda mu", positive=True)
spares, failed = symbols("spares failed", integer=True, nonnegative=True)
climb, total = symbols("climb total", positive=True)


@derivation("A reserve with one repair crew")
def reserve(page: Page) -> None:
    """The system fails when the working unit does, and no spare is back from repair."""
    next_climb = page.premise(
        "next_climb",
        (1 + repair * climb) / rate,
        "The mean time until one more unit is down. It takes 1/λ of work, and each repair that "
        "ends meanwhile means making the climb before it again.",
    )
    _, mean = Recurrence(
        [next_climb, total + next_climb], [climb, total], failed, [1 / rate, 1 / rate], spares
    )

    def against_chain(mean: Expr, count: int) -> tuple[Expr, Expr]:
        chain = MarkovChain.repairable(count + 1, standby="cold")
        return mean.subs(spares, count).doit(), markov.mttf(chain)

    page.result(
        "mean",
        mean,
        "The mean time to failure: the sum of the climbs.",
        checks=lambda mean: proved_up_to(
            "it is that of the state graph", 4, lambda count: against_chain(mean, count), start=0
        ),
    )
    arguments = {
        rate: Domain(1e-6, 1, POSITIVE),
        repair: Domain(1e-3, 10, POSITIVE),
        spares: Domain(0, 20, COUNT),
    }
    page.kernel("mean", arguments, mean, "The mean time to failure.", gradient=[rate, repair])
