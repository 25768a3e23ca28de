"""The laws and standby groups of a model file as formulas, for `relsym derive` and `build`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from sympy import Add, Expr, Max, S, Symbol, exp

from relsym.codegen.domain import FINITE, NON_NEGATIVE, POSITIVE, PROBABILITY, Domain
from relsym.codegen.rewriting.forms import ExpDifference
from relsym.codegen.special import exprel, gammainc, gammaincc, ndtr
from relsym.derivations import passage
from relsym.derivations.lifetimes import elementary, relations, special
from relsym.derivations.standby import cold_spares, groups, hot_spares, switches
from relsym.derivations.standby.unlike_units import all_spent, at_work
from relsym.models.errors import InputError
from relsym.models.laws import Law

Pair = tuple[Expr, Expr]

# Longer sums of exponentials are unreadable, and take the generator minutes to rewrite.
_LONGEST_WRITTEN_OUT = 3


@dataclass(frozen=True)
class SymbolicLaw:
    """Survival and failure probability, each accurate when small, and the file's own numbers."""

    survival: Expr
    failure: Expr
    parameters: Mapping[Symbol, float]
    domains: Mapping[Symbol, Domain]


def _stated(law: Any, values: Mapping[Symbol, Expr]) -> Pair:
    survival = exp(-law["cumulative_hazard"].xreplace(values))
    return survival, 1 - survival


def _exponential(t: Symbol, rate: Expr) -> Pair:
    return _stated(elementary.exponential, {relations.t: t, relations.rate: rate})


def _weibull(t: Symbol, shape: Expr, scale: Expr, location: Expr | None = None) -> Pair:
    age = t if location is None else Max(t - location, 0)
    values = {relations.t: age, elementary.shape: shape, elementary.scale: scale}
    return _stated(elementary.weibull, values)


def _rayleigh(t: Symbol, sigma: Expr) -> Pair:
    return _stated(elementary.rayleigh, {relations.t: t, elementary.sigma: sigma})


def _gaussian(score: Expr) -> Callable[..., Pair]:
    def functions(t: Symbol, mu: Expr, sigma: Expr) -> Pair:
        z = score.xreplace({relations.t: t, special.mu: mu, special.sigma: sigma})
        return ndtr(-z), ndtr(z)

    return functions


def _warm(
    t: Symbol, rate: Expr, spares: int, standby_rate: Expr = S.Zero, switch_failure: Expr = S.Zero
) -> Pair:
    fatal, rate = cold_spares.split_rate(rate, switch_failure)
    unbroken, broken = _exponential(t, fatal)
    arguments = (t, rate, standby_rate, spares)
    survival = groups.WARM["sf"](*arguments)
    if spares <= groups.FEW_SPARES:
        wait = t if standby_rate == 0 else t * exprel(-standby_rate * t)
        values = {groups.rate: rate, groups.standby_rate: standby_rate, groups.wait: wait}
        factors = [groups.ratio(k).xreplace(values) for k in range(spares)]
        survival = exp(-rate * t) * groups.nested_sum(factors)
    return unbroken * survival, broken + unbroken * groups.WARM["cdf"](*arguments)


def _hot(t: Symbol, rate: Expr, spares: int) -> Pair:
    failure = _exponential(t, rate)[1] ** (spares + 1)
    return 1 - failure, failure


def _switched(
    t: Symbol, rate: Expr, switch_rate: Expr, spares: int, main_switched: bool = True
) -> Pair:
    if main_switched:
        working, waiting = switches.as_warm(rate, switch_rate)
        return _warm(t, working, spares, waiting)
    arguments = (t, rate, switch_rate, spares)
    return groups.BARE_MAIN["sf"](*arguments), groups.BARE_MAIN["cdf"](*arguments)


def _k_out_of_n(t: Symbol, rate: Expr, needed: int, units: int) -> Pair:
    working, waiting, spares = hot_spares.as_warm(rate, needed, units)
    return _warm(t, working, spares, waiting)


def _sequence(t: Symbol, rates: list[Expr], switch_failure: Expr = S.Zero) -> Pair:
    if len(rates) >= ExpDifference.MOST_NODES:
        raise InputError(
            f"a sequence has a formula for at most {ExpDifference.MOST_NODES - 1} units; got "
            f"{len(rates)}. Its numbers are still available from relsym eval"
        )
    if switch_failure == 0 and len(rates) <= _LONGEST_WRITTEN_OUT:
        return passage.survival(rates, t), passage.distribution(rates, t)
    reached = [cold_spares.reaches(k, switch_failure) for k in range(len(rates))]
    ends = [*(switch_failure * each for each in reached[:-1]), reached[-1]]
    return (
        Add(*(chance * at_work(rates[: k + 1], t) for k, chance in enumerate(reached))),
        Add(*(chance * all_spent(rates[: k + 1], t) for k, chance in enumerate(ends))),
    )


_FORMULAS: Mapping[str, Callable[..., Pair]] = {
    "exponential": _exponential,
    "weibull": _weibull,
    "gamma": lambda t, shape, rate: (gammaincc(shape, rate * t), gammainc(shape, rate * t)),
    "rayleigh": _rayleigh,
    "normal": _gaussian(special.NORMAL_SCORE),
    "lognormal": _gaussian(special.LOGNORMAL_SCORE),
    "hot": _hot,
    "cold": _warm,
    "warm": _warm,
    "switched": _switched,
    "sequence": _sequence,
    "k_out_of_n": _k_out_of_n,
}


def _domain(law: str, key: str, value: float) -> Domain:
    """A range around the file's number, over which a built kernel is compared with mpmath."""
    if key == "switch_failure":
        return Domain(0, 1, PROBABILITY)
    if (law, key) == ("lognormal", "mu"):
        return Domain(value - 2, value + 2, FINITE)
    may_vanish = key in ("location", "mu") or (key.endswith("rate") and law != "gamma")
    spread = 2 if key in ("shape", "sigma") else 10
    return Domain(value / spread, value * spread, NON_NEGATIVE if may_vanish else POSITIVE)


def symbolic(law: Law, prefix: str, t: Symbol) -> SymbolicLaw:
    """The formulas of `law`, with a symbol such as ``pump_rate`` for each number but the counts.

    Examples
    --------
    >>> from relsym.models.laws import read_law
    >>> symbolic(read_law({"law": "exponential", "rate": 1e-4}), "pump", Symbol("t")).survival
    exp(-pump_rate*t)
    """
    numbers: dict[Symbol, float] = {}
    domains: dict[Symbol, Domain] = {}

    def named(key: str, value: Any, suffix: str = "") -> Any:
        if isinstance(value, tuple):
            return [named(key, each, f"_{place}") for place, each in enumerate(value, 1)]
        if isinstance(value, int):
            return value
        domain = _domain(law.name, key, value)
        sign = {POSITIVE: "positive", FINITE: "real"}.get(domain.admits, "nonnegative")
        symbol = Symbol(f"{prefix}_{key}{suffix}", **{sign: True})
        numbers[symbol], domains[symbol] = value, domain
        return symbol

    arguments = {key: named(key, value) for key, value in law.parameters.items()}
    return SymbolicLaw(*_FORMULAS[law.name](t, **arguments), numbers, domains)
