"""The numbers that `relsym fit` reports."""

import argparse
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules
from types import ModuleType
from typing import Any

from relsym import lifedata
from relsym.cli.table_options import table_options
from relsym.lifedata import Estimate, Fit, LifeData, Posterior
from relsym.models.errors import InputError, suggestion

_APPROXIMATIONS = {"mttf": "normal", "reliability": "beta"}
_ALL = "all"
# The time for an interval of a series grows with the square of its modes.
_MOST_MODES_WITH_INTERVALS = 8
_NO_FAILURES = (
    "; without a failure, the classical lower limit needs the shape: add --fix shape=K, or "
    "--family exponential for a constant rate"
)


@dataclass
class Analysis:
    """`result` is what ``--json`` prints. The rest is what it was taken from."""

    result: dict[str, Any]
    family: Any
    fit: Fit | None = None
    by_mode: lifedata.ModesFit | None = None
    posterior: Posterior | None = None
    estimates: dict[str, Estimate] = field(default_factory=dict)

    @property
    def band(self) -> float | None:
        """The confidence of the intervals of the law that is drawn, if it gets any."""
        many = self.by_mode and len(self.by_mode.modes) > _MOST_MODES_WITH_INTERVALS
        return None if many else self.result["confidence"]


def analyse(arguments: argparse.Namespace, path: str, other: str | None = None) -> Analysis:
    if arguments.require_reliability is not None and arguments.time is None:
        raise InputError("--require-reliability needs a mission time; add --time")
    if arguments.box and len(arguments.box) not in (2, 4):
        raise InputError("--box takes a low and a high end for each parameter")
    if arguments.prior not in lifedata.PRIORS:
        hint = suggestion(arguments.prior, lifedata.PRIORS)
        raise InputError(f"unknown prior {arguments.prior!r}{hint}")
    if len(dict(arguments.fix)) < len(arguments.fix):
        raise InputError("--fix gives one parameter twice")
    family: Any = _ALL
    if arguments.family.strip().casefold() != _ALL:
        family = [_family(each.strip()) for each in arguments.family.split("+")]
    elif arguments.fix or arguments.box or arguments.location:
        raise InputError("--fix, --box and --location are for one family; name it with --family")
    first = _sample(path, family, arguments, bool(other))
    if other:
        second = _sample(other, first.family, arguments, True, first.result["time_unit"])
        first.result["other"] = second.result
        first.result["comparison"] = {
            name: asdict(lifedata.compare(each, second.estimates[name], arguments.significance))
            for name, each in first.estimates.items()
        }
    return first


def _family(name: str) -> str | ModuleType:
    """A shipped family, or a built package, which is recognised before it is imported."""
    shipped = [*lifedata.FAMILIES, "weibull3"]
    if name.casefold().replace("log-", "log") in shipped:
        return name
    found = find_spec(name) if name.isidentifier() else None
    folders = found.submodule_search_locations if found else None
    if not any(info.name == "_kernels" for info in iter_modules(folders or [])):
        raise InputError(f"unknown family {name!r}{suggestion(name, [*shipped, _ALL])}")
    return import_module(name)


def _sample(
    path: str, family: Any, arguments: argparse.Namespace, compared: bool, unit: str | None = None
) -> Analysis:
    options = {"unit": unit, **table_options(arguments)}
    data = lifedata.read(path, all_failed=arguments.all_failed, **options)
    result: dict[str, Any] = {"file": path, "data": str(data), **data.units}
    result |= {**data.reading.as_json(), "reading": data.reading.lines()}
    result |= {"entered_late": data.entered_late, "fixed": dict(arguments.fix)}
    result |= {"time": arguments.time, "confidence": arguments.confidence}
    analysis = Analysis(result, family)
    try:
        if family == _ALL:
            result["ranking"], analysis.family = _ranking(data.pooled(), arguments)
        _estimate(analysis, data.pooled(), arguments, compared)
    except InputError as error:
        reason = error.reason
        if "weibayes" in reason or "no failures" in reason:
            reason = reason.partition("; weibayes")[0] + _NO_FAILURES
        raise InputError(reason, path) from None
    if len(data.modes) > 1:
        analysis.by_mode = _attempt(
            result, "modes", True, lambda: _by_mode(data, family, arguments)
        )
    if analysis.by_mode:
        modes = analysis.by_mode.modes.items()
        result["modes"] = {name: _mode(each, family, arguments) for name, each in modes}
        result["series"] = _most_likely(analysis.by_mode, arguments.time, analysis.band, False)
    return analysis


def _model(arguments: argparse.Namespace) -> dict[str, Any]:
    flags = {"location": arguments.location, "never_failing": arguments.never_failing}
    return {"fixed": dict(arguments.fix), **flags}


def _ranking(data: LifeData, arguments: argparse.Namespace) -> tuple[list[dict[str, Any]], str]:
    """A row for each family, and the name of the best."""
    ranking = lifedata.rank(data, never_failing=arguments.never_failing)
    rows = [
        {
            "family": each.family.split()[0],
            "aic": each.aic,
            "log_likelihood": each.log_likelihood,
            "parameters": each.parameters,
        }
        for each in ranking.fits
    ]
    rows += [{"family": name, "aic": None, "no_mle": why} for name, why in ranking.refused.items()]
    return rows, ranking.best.family.split()[0]


def _by_mode(data: LifeData, family: Any, arguments: argparse.Namespace) -> Fit:
    if family == _ALL:
        family = {mode: _ranking(data.of_mode(mode), arguments)[1] for mode in data.modes}
    return lifedata.mle(data, family=family, by_mode=True, **_model(arguments))


def _mode(fit: Fit, family: Any, arguments: argparse.Namespace) -> dict[str, Any]:
    """One mode's fit, and its posterior. A box is meant for the pooled law, so it has none."""
    levels = (arguments.time, arguments.confidence)
    found = {"family": fit.family, "data": str(fit.data), **_most_likely(fit, *levels)}
    model = {"family": fit.family.split()[0] if family == _ALL else family, **_model(arguments)}
    post = _attempt(
        found,
        "posterior",
        True,
        lambda: lifedata.posterior(fit.data, prior=arguments.prior, **model),
    )
    return found | {"posterior": post and _posterior(post, *levels)}


def _estimate(
    analysis: Analysis, data: LifeData, arguments: argparse.Namespace, compared: bool
) -> None:
    result, model = analysis.result, {"family": analysis.family, **_model(arguments)}
    box = arguments.box and list(zip(arguments.box[::2], arguments.box[1::2], strict=True))
    required = {"mttf": arguments.require_mttf, "reliability": arguments.require_reliability}
    required = {name: value for name, value in required.items() if value is not None}
    classical = _attempt(
        result, "classical", True, lambda: _classical(data, analysis.family, arguments, required)
    )
    only_classical = bool(classical) and data.units["censored"] == sum(data.units.values())
    # Any part of the report may be missing, unless it is all that could answer.
    analysis.fit = fit = _attempt(
        result, "mle", bool(box) or only_classical, lambda: lifedata.mle(data, **model)
    )
    analysis.posterior = post = _attempt(
        result,
        "posterior",
        not (box or compared or (required and not classical)),
        lambda: lifedata.posterior(data, prior=arguments.prior, box=box, **model),
    )
    result["family"] = (fit or post).family if fit or post else analysis.family[0].casefold()
    result["classical"] = classical
    if fit:
        result["mle"] = _most_likely(fit, arguments.time, arguments.confidence)
    if post:
        result["posterior"] = _posterior(post, arguments.time, arguments.confidence)
        analysis.estimates = estimates = _indices(post, arguments.time, arguments.approximate)
        result["approximate"] = arguments.approximate
        result["requirements"] = {
            name: asdict(lifedata.check_requirement(estimates[name], value, arguments.significance))
            for name, value in required.items()
        }


def _attempt(result: dict[str, Any], key: str, optional: bool, work: Callable[[], Any]) -> Any:
    result[key] = None
    try:
        return work()
    except InputError as error:
        if not optional:
            raise
        result[f"no_{key}"] = error.reason.partition("; weibayes")[0]
        return None


def _classical(
    data: LifeData, family: Any, arguments: argparse.Namespace, required: dict[str, float]
) -> dict[str, Any] | None:
    """The classical lower limits, if the law is Weibull and its scale is all that is unknown."""
    fixed, (name, *others) = dict(arguments.fix), [family] if isinstance(family, str) else family
    known = {"exponential": set(), "weibull": {"shape"}}.get(str(name).casefold())
    if others or known != fixed.keys() or arguments.location or arguments.never_failing:
        return None
    shape, time = fixed.get("shape", 1.0), arguments.time
    law = lifedata.weibayes(data, shape=shape, confidence=arguments.confidence)
    found: dict[str, Any] = {"shape": shape, "scale": law.scale, "mttf": law.mean()}
    if time is not None:
        found |= {"reliability": law.sf(time), "unreliability": law.cdf(time)}
    found["requirements"] = {
        name: {"required": value, "demonstrated": bool(found[name] >= value)}
        for name, value in required.items()
    }
    return found


def _most_likely(
    fit: Fit, time: float | None, confidence: float | None, parameters: bool = True
) -> dict[str, Any]:
    values: dict[str, Any] = {**(fit.parameters if parameters else {}), "mttf": fit.mean()}
    finders = {name: partial(fit.interval, name) for name in values}
    if time is not None:
        values |= {"reliability": fit.sf(time), "unreliability": fit.cdf(time)}
        finders["reliability"] = partial(fit.reliability_interval, time)
        finders["unreliability"] = partial(fit.unreliability_interval, time)
    intervals = {x: find(confidence) if confidence else (None, None) for x, find in finders.items()}
    left_out = f"intervals are left out for more than {_MOST_MODES_WITH_INTERVALS} modes"
    return values | {
        "standard_errors": fit.standard_errors if parameters else {},
        "intervals": intervals,
        "log_likelihood": fit.log_likelihood,
        "aic": fit.aic,
        "notes": [*fit.notes, *[left_out] * (not confidence)],
    }


def _posterior(post: Posterior, time: float | None, confidence: float) -> dict[str, Any]:
    estimates = post.summary(time, confidence)
    if time is not None:
        estimates["unreliability"] = post.unreliability(time).summary(confidence)
    box = dict(zip(post.names, post.box, strict=True))
    about = {"prior": post.prior, "box": box, "cut_off": post.cut_off, "caution": post.caution}
    return about | estimates


def _indices(post: Posterior, time: float | None, approximate: bool) -> dict[str, Estimate]:
    estimates = {"mttf": post.mttf} | (
        {} if time is None else {"reliability": post.reliability(time)}
    )
    if approximate:
        return {name: each.approximation(_APPROXIMATIONS[name]) for name, each in estimates.items()}
    return estimates
