"""The numbers that `relsym fit` reports."""

import argparse
from collections.abc import Callable
from dataclasses import asdict
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules
from types import ModuleType
from typing import Any

from relsym import lifedata
from relsym.lifedata import Estimate, Fit, Posterior
from relsym.models.errors import InputError, suggestion

_APPROXIMATIONS = {"mttf": "normal", "reliability": "beta"}


def analyse(arguments: argparse.Namespace, options: dict[str, Any]) -> dict[str, Any]:
    if arguments.require_reliability is not None and arguments.time is None:
        raise InputError("--require-reliability needs a mission time; add --time")
    if arguments.box and len(arguments.box) not in (2, 4):
        raise InputError("--box takes a low and a high end for each parameter")
    if arguments.prior not in lifedata.PRIORS:
        hint = suggestion(arguments.prior, lifedata.PRIORS)
        raise InputError(f"unknown prior {arguments.prior!r}{hint}")
    family = _family(arguments.family)
    result, estimates = _sample(arguments.data, family, arguments, options)
    if arguments.compare:
        result["other"], rivals = _sample(arguments.compare, family, arguments, options)
        result["comparison"] = {
            name: asdict(lifedata.compare(estimates[name], rivals[name], arguments.significance))
            for name in estimates
        }
    return result


def _family(name: str) -> str | ModuleType:
    """A shipped family, or a built package, which is recognised before it is imported."""
    if name.strip().casefold() in lifedata.FAMILIES:
        return name
    found = find_spec(name) if name.isidentifier() else None
    folders = found.submodule_search_locations if found else None
    if not any(info.name == "_kernels" for info in iter_modules(folders or [])):
        raise InputError(f"unknown family {name!r}{suggestion(name, lifedata.FAMILIES)}")
    return import_module(name)


def _sample(
    path: str, family: str | ModuleType, arguments: argparse.Namespace, options: dict[str, Any]
) -> tuple[dict[str, Any], dict[str, Estimate]]:
    data = lifedata.read(path, all_failed=arguments.all_failed, **options)
    box = arguments.box and list(zip(arguments.box[::2], arguments.box[1::2], strict=True))
    required = {"mttf": arguments.require_mttf, "reliability": arguments.require_reliability}
    required = {name: value for name, value in required.items() if value is not None}
    result: dict[str, Any] = {"file": path, "data": str(data), **data.units}
    result |= {"time": arguments.time, "confidence": arguments.confidence}
    try:
        # Either half of the report may be missing, unless it is all that could answer.
        fit = _attempt(result, "mle", bool(box), lambda: lifedata.mle(data, family=family))
        post = _attempt(
            result,
            "posterior",
            not (box or required or arguments.compare),
            lambda: lifedata.posterior(data, family=family, prior=arguments.prior, box=box),
        )
        result["family"] = (fit or post).family
        if fit:
            result["mle"] = _most_likely(fit, arguments.time, arguments.confidence)
        if not post:
            return result, {}
        result["posterior"] = _posterior(post, arguments.time, arguments.confidence)
        estimates = _indices(post, arguments.time, arguments.approximate)
    except InputError as error:
        raise InputError(error.reason, path) from None
    result["approximate"] = arguments.approximate
    result["requirements"] = {
        name: asdict(lifedata.check_requirement(estimates[name], value, arguments.significance))
        for name, value in required.items()
    }
    return result, estimates


def _attempt(result: dict[str, Any], key: str, optional: bool, work: Callable[[], Any]) -> Any:
    result[key] = None
    try:
        return work()
    except InputError as error:
        if not optional:
            raise
        result[f"no_{key}"] = error.reason
        return None


def _most_likely(fit: Fit, time: float | None, confidence: float) -> dict[str, Any]:
    values: dict[str, Any] = {**fit.parameters, "mttf": fit.mean()}
    intervals = {name: fit.interval(name, confidence) for name in values}
    if time is not None:
        values |= {"reliability": fit.sf(time), "unreliability": fit.cdf(time)}
        intervals["reliability"] = fit.reliability_interval(time, confidence)
        intervals["unreliability"] = fit.unreliability_interval(time, confidence)
    return values | {
        "standard_errors": fit.standard_errors,
        "intervals": intervals,
        "log_likelihood": fit.log_likelihood,
        "aic": fit.aic,
    }


def _posterior(post: Posterior, time: float | None, confidence: float) -> dict[str, Any]:
    estimates = post.summary(time, confidence)
    if time is not None:
        estimates["unreliability"] = post.unreliability(time).summary(confidence)
    box = dict(zip(post.names, post.box, strict=True))
    return {"prior": post.prior, "box": box, "cut_off": post.cut_off, **estimates}


def _indices(post: Posterior, time: float | None, approximate: bool) -> dict[str, Estimate]:
    estimates = {"mttf": post.mttf} | (
        {} if time is None else {"reliability": post.reliability(time)}
    )
    if approximate:
        return {name: each.approximation(_APPROXIMATIONS[name]) for name, each in estimates.items()}
    return estimates
