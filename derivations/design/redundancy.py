"""How many spares a target takes, and where they do most good."""

from collections.abc import Callable
from fractions import Fraction
from itertools import count, product
from math import prod

from sympy import Rational, S, Symbol, ceiling, exp, factorial, log, solve, symbols

from relsym.derivations import (
    TEXTBOOK,
    Page,
    derivation,
    matches_print,
    numeric,
    proved,
    proved_sign,
)
from relsym.derivations.standby.cold_spares import enough

q, spare_q, allowed, units = symbols("q spare_q allowed units", positive=True)
m = Symbol("m", positive=True)


def _first(holds: Callable[[int], bool]) -> int:
    return next(spares for spares in count() if holds(spares))


@derivation("The fewest spares for a target", TEXTBOOK)
def fewest_spares(page: Page) -> None:
    """Failure grows less likely with each spare, so the fewest is where it meets the target."""
    failure = page.premise(
        "failure",
        q * spare_q**m,
        "Hot standby fails if the main unit does, and each spare or its switch.",
        equation="(4.6)",
    )
    (exact,) = solve(log(failure).expand() - log(allowed), m)

    def fewest(reliability: str, target: str) -> tuple[int, int]:
        unit, most = 1 - Rational(reliability), 1 - Rational(target)
        found = exact.subs({q: unit, spare_q: unit, allowed: most})
        return ceiling(found), _first(lambda spares: unit ** (spares + 1) <= most)

    table = [fewest(f"0.{tenths}", target) for target in ("0.99", "0.95") for tenths in range(1, 9)]
    by_formula, by_search = map(list, zip(*table, strict=True))
    printed = [43, 20, 12, 9, 6, 5, 3, 2, 28, 13, 8, 5, 4, 3, 2, 1]
    page.result(
        "hot",
        exact,
        "The number of hot spares, to be rounded up, that brings failure down to `allowed`.",
        checks=[
            proved("Like units give (4.7)", exact.subs(spare_q, q), log(allowed) / log(q) - 1),
            proved("Counting up one spare at a time agrees", by_formula, by_search),
            proved("Table 4.1", by_formula, printed),
        ],
        equation="(4.7), Example 4.1, Problem П2.11",
        runtime="design.fewest_parallel_spares",
    )
    page.erratum(
        "Problem П2.10",
        "3.401 spares must be rounded up: three fall short of 0.995.",
        printed=S(3),
        derived=fewest("0.7", "0.995")[0],
        check=numeric(
            "Three spares reach the target",
            failure,
            Rational("0.005"),
            [{q: 0.3, spare_q: 0.3, m: 3}],
            relation="<=",
        ),
    )

    target = Rational("0.95")
    needed = _first(lambda spares: enough(spares, 4) >= target)
    page.result(
        "cold",
        S(needed),
        "The cold spares that last eight years at 0.5 failures a year, with probability 0.95.",
        checks=[
            matches_print("The printed reliability of that many", enough(needed, 4), "0.9786"),
        ],
        equation="Example 8.2",
        runtime="design.fewest_spares",
    )
    page.erratum(
        "Example 8.2",
        "Seven spares give 0.9489, short of 0.95.",
        printed=S(7),
        derived=S(needed),
        check=numeric("Seven spares reach the target", enough(7, 4), target, relation=">="),
    )


@derivation("Spares for several types of unit", TEXTBOOK)
def allocation(page: Page) -> None:
    """Stages in series multiply their reliabilities, so the losses −log R add.

    Choosing a size for each stage under a limit is then a knapsack problem.
    """
    first, second = symbols("a_1 a_2", positive=True)
    kit = enough(1, first) * enough(2, second)
    streams = product(range(2), range(3))
    page.result(
        "kit",
        kit.factor(),
        "A kit of one and two spares for two types, with the expected numbers of failures a.",
        checks=[
            proved(
                "It is the sum over the numbers of failures that the kit covers",
                kit,
                sum(
                    first**i * second**j / (factorial(i) * factorial(j)) * exp(-first - second)
                    for i, j in streams
                ),
            )
        ],
        equation="(8.5), (8.6)",
        runtime="design.spare_kit",
    )

    # In hundredths and halves, so that the search is in whole numbers.
    failures, weights, limit = (3, 10, 4, 2), (5, 4, 7, 3), 50

    def reliability(sizes: tuple[int, ...]) -> Fraction:
        stages = zip(failures, sizes, strict=True)
        return Fraction(prod(1 - Fraction(f, 100) ** n for f, n in stages))

    def weight(sizes: tuple[int, ...]) -> int:
        return sum(w * n for w, n in zip(weights, sizes, strict=True))

    choices = product(*(range(1, (limit - sum(weights)) // w + 2) for w in weights))
    best = max((each for each in choices if weight(each) <= limit), key=reliability)
    page.result(
        "best_sizes",
        list(map(S, best)),
        "The units in each of four stages that make the most of a weight of 25, by enumeration.",
        checks=[
            proved("The printed sizes", list(best), [2, 3, 3, 2]),
            matches_print(
                "The reliabilities with and without spares, and the weight",
                [S(reliability(best)), S(reliability((1, 1, 1, 1))), S(weight(best)) / 2],
                ["0.9976", "0.8213", "24.5"],
            ),
        ],
        equation="Example 4.3",
        runtime="design.allocate_redundancy",
    )


@derivation("Duplicating units or the system", TEXTBOOK)
def duplication(page: Page) -> None:
    """A second set of n units can stand beside each unit, or form a second chain."""
    p = page.premise("unit", 1 - q, "The reliability of each unit.")
    each_unit, whole = (1 - (1 - p) ** 2) ** units, 1 - (1 - p**units) ** 2

    # The advantage over pⁿ is aₙ + bₙ − 2, with aₙ = (1 + q)ⁿ and bₙ = (1 − q)ⁿ.
    a, b, gap = symbols("a b gap", positive=True)
    grown = ((1 + q) * a + (1 - q) * b, (1 + q) * a - (1 - q) * b)
    growth = [
        (new - old).subs(a, b + gap).expand()
        for new, old in zip(grown, (a + b, a - b), strict=True)
    ]
    page.result(
        "reliabilities",
        [each_unit, whole],
        "Duplicating each unit, and duplicating the system. The first is better for every n > 1.",
        checks=[
            proved(
                "With a = (1 + q)ⁿ and b = (1 − q)ⁿ, the first exceeds the second by b·(a + b − 2)",
                [((1 - (1 - p) ** 2) / p).cancel(), a * b - whole.subs(p**units, b)],
                [1 + q, b * (a + b - 2)],
            ),
            proved(
                "For one unit they are the same", each_unit.subs(units, 1), whole.subs(units, 1)
            ),
            proved_sign(
                "Induction: while a > b, one more unit raises a + b and a − b", growth, "positive"
            ),
        ],
        equation="Problem П2.12",
        runtime="design.duplication",
    )
