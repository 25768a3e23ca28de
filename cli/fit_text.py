"""The results of `relsym fit` as text."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from relsym.cli.output import cell, print_table

_ESTIMATE = ("median", "lower", "upper", "mean", "std")
_FIX_THE_SHAPE = " If a Weibull shape is known, --fix shape=K gives classical limits that hold."


class Block(NamedTuple):
    """A table under a heading, for a terminal or a report. `detail` continues the title."""

    title: str
    detail: str
    header: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    remarks: Sequence[str] = ()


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
    for place, sample in enumerate([result, *filter(None, [result.get("other")])]):
        print("\n" * place + cell(heading(sample)), *map(cell, sample["reading"]), sep="\n")
        for block in blocks(sample):
            _print(block)
    if "other" in result:
        _print(_comparison(result))
    if "plot" in result:
        print(f"\nwrote {cell(result['plot'])}")


def _print(block: Block) -> None:
    print(f"\n{cell(block.title + block.detail)}")
    print_table(block.rows, block.header)
    for remark in block.remarks:
        print(cell(remark))


def _family(result: dict[str, Any]) -> str:
    name, *more = result["family"].split()
    return " ".join([name, "family", *more])


def heading(result: dict[str, Any]) -> str:
    known = "".join(f", {name} fixed at {value:g}" for name, value in result["fixed"].items())
    pooled = ", with the modes pooled" * ("modes" in result)
    return f"{result['file']}: {result['data']}; {_family(result)}{known}{pooled}"


def blocks(result: dict[str, Any]) -> Iterator[Block]:
    """All that is said of one sample."""
    time, percent = result["time"], f"{100 * result['confidence']:g} %"
    if "ranking" in result:
        yield _ranking(result["ranking"])
    if result["classical"]:
        yield _classical(result["classical"], time, percent)
    if result["posterior"]:
        advice = " Use the classical limits." if result["classical"] else _FIX_THE_SHAPE
        yield _posterior("Posterior", result["posterior"], time, percent, advice)
    else:
        yield Block("No posterior", f": {result['no_posterior']}")
    if result["mle"]:
        yield _most_likely("Maximum likelihood", result["mle"], time, percent, result["fixed"])
    else:
        yield Block("No most likely law", f": {result['no_mle']}")
    if result.get("requirements"):
        yield _requirements(result)
    for name, each in (result.get("modes") or {}).items():
        title = f"Mode {name}: {each['data']}; {_family(each)}"
        yield _most_likely(title, each, time, percent, result["fixed"])
        if each["posterior"]:
            yield _posterior(f"Mode {name}: posterior", each["posterior"], time, percent)
        else:
            yield Block(f"Mode {name}: no posterior", f": {each['no_posterior']}")
    if "series" in result:
        yield _most_likely("All modes in series", result["series"], time, percent, {})
    if "no_modes" in result:
        yield Block("No fit for each mode", f": {result['no_modes']}")


def _approximated(result: dict[str, Any]) -> str:
    return ", from the normal and beta approximations" if result["approximate"] else ""


def _comparison(result: dict[str, Any]) -> Block:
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
    header = ("", "P(first is greater)", "P(second is greater)", f"at α = {level:g}")
    return Block("Comparison", _approximated(result), header, rows)


def _ranking(ranking: list[dict[str, Any]]) -> Block:
    fitted = [each for each in ranking if each["aic"] is not None]
    rows = [
        (
            each["family"],
            f"{each['aic']:.8g}",
            f"{each['aic'] - fitted[0]['aic']:.2f}",
            ", ".join(f"{name} {value:.6g}" for name, value in each["parameters"].items()),
        )
        for each in fitted
    ]
    remarks = [f"No {x['family']} fit: {x['no_mle']}." for x in ranking if x["aic"] is None]
    remarks.append(
        "What follows is for the first. The data do not tell it from one within about 2, whose "
        "tails may differ greatly."
    )
    return Block("Families by AIC", "", ("", "AIC", "above the best", "parameters"), rows, remarks)


def _classical(limits: dict[str, Any], time: float | None, percent: str) -> Block:
    def verdict(name: str) -> str:
        if (each := limits["requirements"].get(name)) is None:
            return ""
        return f"≥ {each['required']:.15g} is {'not ' * (not each['demonstrated'])}demonstrated"

    rows = [
        (
            f"{_label(name, time)} {'≤' if name == 'unreliability' else '≥'}",
            _number(x),
            verdict(name),
        )
        for name, x in limits.items()
        if name not in ("shape", "requirements")
    ]
    detail = (
        f" at {percent}, if the shape is {limits['shape']:g}; these hold for a test of fixed length"
    )
    return Block("Classical limits", detail, (), rows)


def _posterior(
    title: str, posterior: dict[str, Any], time: float | None, percent: str, advice: str = ""
) -> Block:
    box = ", ".join(
        f"{name} {low:.4g} to {high:.4g}" for name, (low, high) in posterior["box"].items()
    )
    extent = "cut off at" if posterior["cut_off"] else "no cut-off, mass within"
    rows = [
        (_label(name, time), *(_number(each[key]) for key in _ESTIMATE), each["note"])
        for name, each in posterior.items()
        if isinstance(each, dict) and "median" in each
    ]
    header = (
        "",
        "median",
        f"{percent} lower limit",
        f"{percent} upper limit",
        "mean",
        "deviation",
        "",
    )
    remarks = [f"Warning: {posterior['caution']}.{advice}"] if posterior["caution"] else []
    return Block(title, f", {posterior['prior']} prior; {extent} {box}", header, rows, remarks)


def _most_likely(
    title: str, fit: dict[str, Any], time: float | None, percent: str, fixed: dict[str, float]
) -> Block:
    def spread(name: str, ends: Sequence[float]) -> Sequence[str]:
        if name in fixed:
            return "fixed", "", ""
        return [_number(each) for each in (fit["standard_errors"].get(name), *ends)]

    rows = [
        (_label(name, time), _number(fit[name]), *spread(name, ends))
        for name, ends in fit["intervals"].items()
    ]
    return Block(
        title,
        f"; log-likelihood {fit['log_likelihood']:.8g}, AIC {fit['aic']:.8g}",
        ("", "estimate", "standard error", f"{percent} interval from", "to"),
        rows,
        [f"Note: {each}." for each in fit["notes"]],
    )


def _requirements(result: dict[str, Any]) -> Block:
    def verdict(each: dict[str, Any]) -> str:
        if not each["accepted"]:
            return "rejected"
        if each["probability"] < 1 - each["significance"]:
            return "accepted, but not demonstrated"
        hopeful = result["posterior"]["caution"]
        return "accepted; see the warning above" if hopeful else "accepted, and demonstrated"

    rows = [
        (
            f"{_label(name, result['time'])} ≥ {each['hypothesis'].rpartition(' ')[2]}",
            _number(each["probability"]),
            verdict(each),
        )
        for name, each in result["requirements"].items()
    ]
    level = next(iter(result["requirements"].values()))["significance"]
    return Block(
        "Requirements", _approximated(result), ("", "probability", f"at α = {level:g}"), rows
    )
