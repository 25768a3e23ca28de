"""How many spares a target takes, and where they do most good."""

from collections.abc import Callable
from fractions import Fraction
from itertools import count, product
from math import prod

from sympy import (
    Expr,
    Rational,
    S,
    Symbol,
    ceiling,
    exp,
    factorial,
    log,
    solve,
    symbols,
    uppergamma,
)

from relsym.derivations import (
    CHANGES_A_RESULT,
    TEXTBOOK,
    Page,
    calls,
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

    def fewest(exact: Expr, reliability: str, target: str) -> tuple[int, int]:
        unit, most = 1 - Rational(reliability), 1 - Rational(target)
        found = exact.subs({q: unit, spare_q: unit, allowed: most})
        return ceiling(found), _first(lambda spares: unit ** (spares + 1) <= most)

    table = [
        fewest(exact, f"0.{tenths}", target)
        for target in ("0.99", "0.95")
        for tenths in range(1, 9)
    ]
    by_formula, by_search = map(list, zip(*table, strict=True))
    printed = [43, 20, 12, 9, 6, 5, 3, 2, 28, 13, 8, 5, 4, 3, 2, 1]
    page.step(
        log(failure).expand(),
        "Its logarithm is linear in m. Set that to the logarithm of what is allowed.",
        shown="log Q",
    )
    page.result(
        "hot",
        exact,
        "The number of hot spares, to be rounded up, that brings failure down to `allowed`.",
        checks=[
            lambda exact: proved(
                "Like units give (4.7)", exact.subs(spare_q, q), log(allowed) / log(q) - 1
            ),
            proved("Counting up one spare at a time agrees", by_formula, by_search),
            proved("Table 4.1", by_formula, printed),
        ],
        equation="(4.7), Example 4.1, Problem П2.11",
        runtime=calls(
            "design.fewest_parallel_spares",
            lambda relsym, q, allowed: relsym.design.fewest_parallel_spares(
                1 - q, unreliability=allowed
            ),
            {q: [0.3, 0.75], allowed: [0.005, 1e-9]},
            expect=lambda exact: ceiling(exact.subs(spare_q, q)),
        ),
    )
    page.erratum(
        "Problem П2.10",
        "3.401 spares must be rounded up: three fall short of 0.995.",
        printed=S(3),
        derived=fewest(exact, "0.7", "0.995")[0],
        check=numeric(
            "Three spares reach the target",
            failure,
            Rational("0.005"),
            [{q: 0.3, spare_q: 0.3, m: 3}],
            relation="<=",
        ),
        kind=CHANGES_A_RESULT,
    )

    target = Rational("0.95")
    needed = _first(lambda spares: enough(spares, 4) >= target)
    page.result(
        "cold",
        S(needed),
        "The cold spares that last eight years at 0.5 failures a year, with probability 0.95.",
        checks=[
            proved(
                "It is the first whole number that the Poisson law allows",
                needed,
                lambda: _first(lambda n: uppergamma(n + 1, 4) / factorial(n) >= target),
            ),
            matches_print("The printed reliability of that many", enough(needed, 4), "0.9786"),
        ],
        equation="Example 8.2",
        runtime=calls(
            "design.fewest_spares", lambda relsym: relsym.design.fewest_spares(0.5, 8, 0.95)
        ),
    )
    printed_row = ["0.6288", "0.7851", "0.8893", "0.9488", "0.9786", "0.9919"]
    by_units = [enough(units - 1, 4) for units in range(4, 10)]
    page.erratum(
        "Table 8.2, Example 8.2",
        "The heading counts units, m + 1 from 4 to 9, but the figures are for that many spares. So "
        "the example answers seven spares, which give 0.9489; it takes eight to reach 0.95.",
        kind=CHANGES_A_RESULT,
        printed=", ".join(printed_row),
        derived=[each.evalf(4) for each in by_units],
        check=[
            matches_print("The printed table", by_units, printed_row),
            numeric("Seven spares reach the target", enough(7, 4), target, relation=">="),
        ],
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
        kit,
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
        runtime=calls(
            "design.spare_kit",
            lambda relsym, *rates: relsym.design.spare_kit(rates, [1, 2]).sf(1),
            {first: 0.4, second: 3},
        ),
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
        runtime=calls(
            "design.allocate_redundancy",
            lambda relsym: (
                relsym.design.allocate_redundancy(
                    [each / 100 for each in failures], weights, limit
                ).spares
            ),
            expect=lambda sizes: [each - 1 for each in sizes],
        ),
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
        checks=lambda both: [
            proved(
                "With a = (1 + q)ⁿ and b = (1 − q)ⁿ, the first exceeds the second by b·(a + b − 2)",
                [(both[0].subs(units, 1) / p).cancel(), a * b - both[1].subs(p**units, b)],
                [1 + q, b * (a + b - 2)],
            ),
            proved(
                "For one unit they are the same", both[0].subs(units, 1), both[1].subs(units, 1)
            ),
            proved(
                "The first is that pair to the power n", both[0], both[0].subs(units, 1) ** units
            ),
            proved_sign(
                "Induction: while a > b, one more unit raises a + b and a − b", growth, "positive"
            ),
        ],
        equation="Problem П2.12",
        runtime=calls(
            "design.duplication",
            at={q: [1e-9, 0.3], units: [3, 12]},
            expect=lambda both: [1 - each for each in both],
        ),
    )
