"""The results of `relsym fit` as text."""

import math
from typing import Any

from relsym.cli.output import cell, print_table

_ESTIMATE = ("median", "lower", "upper", "mean", "std")


def _number(value: float | None) -> str:
    if value is None:
        return ""
    if not math.isfinite(value):
        return "undefined" if math.isnan(value) else "infinite"
    # A probability near 1 keeps six digits of what it lacks.
    nines = -math.log10(1 - value) if 0.99 < value < 1 else 0
    return f"{value:.{min(6 + int(nines), 16)}g}"


def _label(name: str, time: float | None) -> str:
    letters = {"reliability": "R", "unreliability": "Q"}
    return f"{letters[name]}({time:g})" if name in letters else name.replace("mttf", "MTTF")


def show(result: dict[str, Any]) -> None:
    _sample(result)
    if "other" not in result:
        return
    print()
    _sample(result["other"])
    print(f"\nComparison{_approximated(result)}")
    rows = [
        (
            _label(name, result["time"]),
            _number(each["probability"]),
            _number(1 - each["probability"]),
            "no difference shown" if each["accepted"] else "they differ",
        )
        for name, each in result["comparison"].items()
    ]
    level = next(iter(result["comparison"].values()))["significance"]
    print_table(rows, ("", "P(first is greater)", "P(second is greater)", f"at α = {level:g}"))


def _approximated(result: dict[str, Any]) -> str:
    return ", from the normal and beta approximations" if result["approximate"] else ""


def _sample(result: dict[str, Any]) -> None:
    print(cell(f"{result['file']}: {result['data']}; {result['family']} family"))
    percent = f"{100 * result['confidence']:g} %"
    if result["posterior"]:
        _posterior(result["posterior"], result["time"], percent)
    else:
        print(f"\nNo posterior: {result['no_posterior']}")
    if result["mle"]:
        _most_likely(result["mle"], result["time"], percent)
    else:
        print(f"\nNo most likely law: {result['no_mle']}")
    if result.get("requirements"):
        print(f"\nRequirements{_approximated(result)}")
        _requirements(result["requirements"], result["time"])


def _posterior(posterior: dict[str, Any], time: float | None, percent: str) -> None:
    box = ", ".join(
        f"{name} {low:.4g} to {high:.4g}" for name, (low, high) in posterior["box"].items()
    )
    extent = "cut off at" if posterior["cut_off"] else "no cut-off, mass within"
    print(f"\nPosterior, {posterior['prior']} prior; {extent} {box}")
    rows = [
        (_label(name, time), *(_number(each[key]) for key in _ESTIMATE), each["note"])
        for name, each in posterior.items()
        if isinstance(each, dict) and "median" in each
    ]
    limits = (f"{percent} lower limit", f"{percent} upper limit")
    print_table(rows, ("", "median", *limits, "mean", "deviation", ""))


def _most_likely(fit: dict[str, Any], time: float | None, percent: str) -> None:
    print(f"\nMaximum likelihood; log-likelihood {fit['log_likelihood']:.8g}, AIC {fit['aic']:.8g}")
    rows = [
        (_label(name, time), *map(_number, (fit[name], fit["standard_errors"].get(name), *ends)))
        for name, ends in fit["intervals"].items()
    ]
    print_table(rows, ("", "estimate", "standard error", f"{percent} interval from", "to"))


def _requirements(requirements: dict[str, Any], time: float | None) -> None:
    def verdict(each: dict[str, Any]) -> str:
        if not each["accepted"]:
            return "rejected"
        shown = each["probability"] >= 1 - each["significance"]
        return "accepted, and demonstrated" if shown else "accepted, but not demonstrated"

    rows = [
        (
            f"{_label(name, time)} ≥ {each['hypothesis'].rpartition(' ')[2]}",
            _number(each["probability"]),
            verdict(each),
        )
        for name, each in requirements.items()
    ]
    level = next(iter(requirements.values()))["significance"]
    print_table(rows, ("", "probability", f"at α = {level:g}"))
