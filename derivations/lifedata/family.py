"""From one survival function to a checked likelihood, score and Hessian, and their kernels."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import mpmath
import sympy
from sympy import Expr, Integral, Matrix, Piecewise, Rational, Symbol, exp, log, oo

from relsym.derivations import Derivation, Page, numeric, of, proved
from relsym.derivations.framework.checks import Check
from relsym.derivations.lifedata.gamma_loops import GammaFactor, written_out
from relsym.derivations.lifedata.logarithms import log_density, log_tails, logarithm, quickly
from relsym.derivations.lifedata.notation import (
    LOG_TIMES,
    SHAPES,
    SUMMAND,
    a,
    b,
    k,
    named_terms,
    parameters_of,
    standard,
    t,
    with_derivatives,
    x,
)
from relsym.derivations.lifedata.small_sample import (
    SmallSample,
    as_computed,
    in_a_narrow_box,
    in_mpmath,
    in_time,
    value_at,
)
from relsym.derivations.lifedata.sufficient import derive_sums

_ROWS = {
    "density": "a failure, whose logarithm has the density −∂R/∂x",
    "survival": "a unit that was still working",
    "failure": "a unit that was found failed",
}
_POINTS = [{x: Rational(-7, 10), k: Rational(13, 10)}, {x: Rational(11, 10), k: Rational(3, 5)}]
_STEEP = Rational(5, 2)
_REACH = [-130, -10, 0, 3, 8, 100]


def new_family(name: str, survival: Expr) -> Derivation:
    """The derivation of a family of lifetimes, which ``relsym build`` makes ready for fitting.

    Parameters
    ----------
    name
        What results call the family.
    survival
        The probability of outliving `t`. It has one of `scale`, `rate` and `mu`, which must only
        stretch time. It may have `shape`, with which lifetimes draw together, or `sigma`, with
        which they spread.

    Examples
    --------
    >>> from relsym.derivations.lifedata import scale, shape, t
    >>> family = new_family("log-logistic", 1 / (1 + (t / scale) ** shape))
    >>> family["mttf"].subs(shape, 2)
    pi*scale/2
    """

    def write(page: Page) -> None:
        """The likelihood of censored life data, from the survival function alone."""
        derive_family(page, name, survival)

    return Derivation(f"Life data: the {name} family", None, write, {"survival": survival})


def derive_family(
    page: Page, name: str, stated: Expr, equations: tuple[str, str] = ("", "")
) -> None:
    """Fill a page. `equations` are the source's numbers for the law and for its mean."""
    survival = page.premise(
        "survival", stated, "The probability of outliving t.", equation=equations[0]
    )
    parameters = parameters_of(survival)
    unit = page.step(
        standard(survival, parameters),
        "At unit scale, and in the logarithm x of time, the law is this.",
        shown="R(x)",
    )
    _state_law(page, name, survival, parameters, equations[0])
    logs = dict(zip(_ROWS, (log_density(unit), *log_tails(unit)), strict=True))
    exact = dict(zip(_ROWS, (log(-unit.diff(x)), log(unit), log(1 - unit)), strict=True))
    terms = {row: with_derivatives(each) for row, each in logs.items()}
    _state_likelihood(page, name, parameters, exact, terms, equations[0] and "(5)")
    _state_mean(page, name, survival, parameters, equations[1])

    arguments = {x: LOG_TIMES, k: SHAPES}
    for row, says in _ROWS.items():
        options: dict[str, Any] = {"where": lambda x, k: -30 < k * x < 5, "tuned": False}
        # The logarithm of a probability never passes through zero, and must hold its digits there.
        allowance = SUMMAND if row == "density" else {}
        doc = f"The log-likelihood of {says}, at x = log(t / scale) and shape k"
        value = quickly(unit, row, written_out(logs[row]))
        if loops := logs[row].has(GammaFactor):
            options |= {"tuned": True, "rewrite": False}
        page.kernel(
            f"log_{row}",
            arguments,
            value,
            f"{doc}.",
            computes=of("tail_forms", lambda forms, row=row: as_computed(forms[row], x, k)),
            **options,
            **allowance,
        )
        page.kernel(
            f"{row}_terms",
            arguments,
            written_out(terms[row]),
            f"{doc}, with its gradient and Hessian in a = log k and b = log scale.",
            computes=of(
                "tail_forms", lambda forms, row=row: as_computed(with_derivatives(forms[row]), x, k)
            ),
            # The guard's bound on the derivatives of a loop sends most points to its slow rungs.
            **options | {"guard": not loops},
            **SUMMAND,
        )
    page.algorithm(
        "lifedata/family",
        description={
            "name": name if survival == stated else f"varied {name}",
            "parameters": tuple(each.name for each in parameters),
            "stretches_log_time": not unit.subs(x, x / k).has(k),
            **derive_sums(page, logs["density"], logs["survival"]),
        },
    )


def _state_law(
    page: Page, name: str, survival: Expr, parameters: Mapping[Symbol, Expr], place: str
) -> None:
    grid = [{x: at, k: each} for at in (-6, -1, 0, 1, 3) for each in (Rational(1, 2), 3)]

    def checks(stated: Expr) -> list[Check]:
        unit, stretched = standard(stated, parameters), stated.subs(parameters).subs(t, exp(x + b))

        def ends(steep: Any) -> list[Any]:
            return [mpmath.chop(in_mpmath(unit, x, k)(end, steep)) for end in (-400, 400 / steep)]

        return [
            numeric("It falls from 1 to 0", ends, [1, 0], [{k: _STEEP}]),
            proved("The scale only stretches time", stretched, unit, using=_merged),
            numeric("It never rises", unit.diff(x), 0, grid, relation="<="),
        ]

    page.result(
        "reliability",
        survival,
        "R(t) as a function of the parameters. It depends on t and the scale only through x.",
        checks=checks,
        equation=place,
        runtime=in_a_narrow_box(name, parameters, "reliability"),
    )


def _merged(residual: Expr) -> Expr:
    return residual.replace(exp, lambda each: exp(sympy.expand(each))).expand()


@lru_cache(maxsize=16)
def _differences(exact: Expr, at: Any, steep: Any) -> dict[str, Any]:
    """A logarithm and its derivatives in a and b, by central differences at 130 digits."""
    function = in_mpmath(exact, x, k)
    with mpmath.workdps(130):
        h = mpmath.mpf(10) ** -30
        f = {
            (i, j): function(at - j * h, steep * mpmath.exp(i * h))
            for i, j in [(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, -1)]
        }
        d_a, d_b = ((f[i, j] - f[-i, -j]) / (2 * h) for i, j in [(1, 0), (0, 1)])
        d_aa, d_bb, across = (
            (f[i, j] - 2 * f[0, 0] + f[-i, -j]) / h**2 for i, j in [(1, 0), (0, 1), (1, 1)]
        )
        found = [f[0, 0], d_a, d_b, d_aa, (across - d_aa - d_bb) / 2, d_bb]
    return named_terms([mpmath.chop(each, 1e-55) for each in found])


def _against_differences(claim: str, exact: Expr, names: list[str], values: Any) -> Check:
    """`values` gives the terms of these names at (x, k)."""
    return numeric(
        claim, values, lambda *point: [_differences(exact, *point)[name] for name in names], _POINTS
    )


def _shown_at(formulas: Any) -> Any:
    """Formulas in t, a and b, as a function of x and k."""
    return lambda at, steep: [
        mpmath.chop(value_at(each, mpmath.exp(at + 1), mpmath.log(steep), mpmath.mpf(1)), 1e-55)
        for each in formulas
    ]


def _compiled_at(formulas: list[Expr]) -> Any:
    return lambda *point: [in_mpmath(each, x, k)(*point) for each in formulas]


def _state_likelihood(
    page: Page,
    name: str,
    parameters: Mapping[Symbol, Expr],
    exact: dict[str, Expr],
    terms: dict[str, dict[str, Expr]],
    place: str,
) -> None:
    def agree(claim: str, names: list[str], values: Any) -> Any:
        return lambda stated: [
            _against_differences(f"{claim}, for {says}", exact[row], names, values(stated[row]))
            for row, says in _ROWS.items()
        ]

    def in_the_kernels(names: list[str]) -> list[Check]:
        own = {row: [terms[row][name] for name in names] for row in _ROWS}
        return agree("So do the derivatives of the forms for the tails", names, _compiled_at)(own)

    # Shown as SymPy differentiates the plain logarithms; the kernels hold the forms for the tails.
    plain = {**exact, "density": terms["density"]["value"]}
    moved = {row: in_time(each) for row, each in plain.items()}
    score = {row: Matrix([_derivative(each, by) for by in (a, b)]) for row, each in moved.items()}
    hessian = {
        row: Matrix(2, 2, lambda i, j, each=each: _derivative(each, (a, b)[i], (a, b)[j]))
        for row, each in moved.items()
    }
    sample = SmallSample(name, parameters, score, hessian)
    page.result(
        "log_likelihood",
        plain,
        "A sample's log-likelihood is the sum of these over its failures, right-censored and "
        "left-censored rows, with x = log t − b for the log scale b, and k the shape.",
        checks=agree(
            "It is the logarithm of the probability", ["value"], lambda f: _compiled_at([f])
        ),
        equation=place,
        runtime=sample.log_likelihood(),
    )
    page.result(
        "tail_forms",
        {row: each["value"] for row, each in terms.items()},
        "The same in forms that outlast underflow in the tails, from which the kernels are made.",
        checks=agree("It equals the plain logarithm", ["value"], lambda f: _compiled_at([f])),
    )
    first, second = ["d_a", "d_b"], ["d_aa", "d_ab", "d_ab", "d_bb"]
    page.result(
        "score",
        score,
        "Each row's gradient in a = log k and b.",
        checks=[agree("Differences agree", first, _shown_at), *in_the_kernels(first)],
        runtime=sample.estimates(),
    )
    page.result(
        "hessian",
        hessian,
        "Each row's second derivatives. Their sum, negated and inverted, is the covariance.",
        checks=[agree("Second differences agree", second, _shown_at), *in_the_kernels(second)],
        runtime=sample.covariance(),
    )


def _derivative(formula: Expr, *by: Symbol) -> Expr:
    """Worked out, unless that would take a special function through its shape."""
    return sympy.Derivative(formula, *by, evaluate=not formula.has(sympy.uppergamma, sympy.erfc))


def _unit_mean(unit: Expr) -> Expr | None:
    """The mean at unit scale in closed form; infinite where its integral does not converge."""
    density = log_density(unit)
    if density.is_polynomial(x):
        # SymPy finds the two halves of a Gaussian integral, but not that they add up.
        mean = sympy.integrate(exp(x + density), (x, -oo, oo), meijerg=True).rewrite(sympy.erf)
    else:
        in_time = unit.subs(x, log(t)).replace(
            exp, lambda each: t ** (each / log(t)) if not (each / log(t)).has(t) else exp(each)
        )
        moment = sympy.powsimp(-t * in_time.diff(t)) if unit.has(sympy.uppergamma) else in_time
        mean = sympy.integrate(moment, (t, 0, oo), meijerg=True)
    if isinstance(mean, Piecewise) and _diverges_outside(unit, mean.args[0].cond):
        mean = Piecewise(mean.args[0], (oo, True))
    if mean.has(Integral, sympy.meijerg, sympy.hyper):
        return None
    return sympy.gammasimp(mean) if unit.has(sympy.uppergamma) else sympy.expand(mean)


def _diverges_outside(unit: Expr, condition: Any) -> bool:
    """Whether t·R(t) fails to die out at each of some shapes that break SymPy's condition."""
    area = in_mpmath(exp(x) * unit, x, k)
    shapes = [Rational(2) ** power for power in range(-4, 5)]
    outside = [each for each in shapes if condition.subs(k, each) == sympy.false]
    return bool(outside) and all(
        area(200, float(each)) > area(100, float(each)) / 2 for each in outside
    )


def _state_mean(
    page: Page, name: str, survival: Expr, parameters: Mapping[Symbol, Expr], place: str
) -> None:
    unit = standard(survival, parameters)
    mean = _unit_mean(unit)
    if mean is None:
        # The runtime then integrates the density.
        return

    @lru_cache
    def by_quadrature(steep: Any, log_scale: Any) -> Any:
        weighted = in_mpmath(-exp(x) * unit.diff(x), x, k)
        return mpmath.exp(log_scale) * mpmath.quad(lambda at: weighted(at, steep), _REACH)

    back = sympy.solve([each - value for each, value in parameters.items()], [k, b], dict=True)[0]
    page.result(
        "mttf",
        (exp(b) * mean).subs(back),
        "The mean time to failure as a function of the parameters.",
        checks=lambda stated: [
            numeric(
                "Quadrature of t·f(t) agrees",
                stated.subs(parameters),
                by_quadrature,
                [{k: _STEEP, b: 1}],
            )
        ],
        equation=place,
        runtime=in_a_narrow_box(name, parameters, "mttf"),
    )
    pieces = mean.args if isinstance(mean, Piecewise) else [(mean, True)]
    log_mean = Piecewise(*((logarithm(value), where) for value, where in pieces))
    page.kernel(
        "log_mean",
        {k: SHAPES},
        log_mean,
        "The logarithm of the mean at unit scale and shape k.",
        computes=lambda mttf: log(standard(mttf, parameters)),
        tuned=False,
        **SUMMAND,
    )
