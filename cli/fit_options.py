"""The options with which `relsym fit` and `relsym report` fit life data."""

import argparse
import math
from collections.abc import Callable
from typing import Any


def number(requirement: str, low: float, high: float) -> Callable[[str], float]:
    """A parser of numbers strictly between two ends."""

    def parse(text: str) -> float:
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not low < value < high:
            raise argparse.ArgumentTypeError(f"must be {requirement}; got {text!r}")
        return value

    return parse


TIME = number("a positive time", 0, math.inf)
_SHARE = number("strictly between 0 and 1", 0, 1)


def _assignment(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    try:
        return name.strip().replace("-", "_"), float(value)
    except ValueError:
        raise argparse.ArgumentTypeError(f"must be like shape=3; got {text!r}") from None


def add_fit_options(group: Any) -> None:
    add = group.add_argument
    add(
        "--family",
        default="weibull",
        help="weibull (the default), weibull3, gamma, exponential, lognormal, normal, loglogistic, "
        "or an installed package that `relsym build` made; two joined by + for a mixture; or all, "
        "to rank them by AIC",
    )
    add(
        "--fix",
        type=_assignment,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a parameter that is known, such as shape=3; may be repeated",
    )
    add("--location", action="store_true", help="fit a time before which nothing fails")
    add("--never-failing", action="store_true", help="fit a fraction that never fails")
    add("--require-mttf", type=TIME, metavar="T", help="the least MTTF that is acceptable")
    add("--require-reliability", type=_SHARE, metavar="R", help="the least acceptable R(T)")
    add("--confidence", type=_SHARE, default=0.9, help="of limits and intervals (default 0.9)")
    add("--significance", type=_SHARE, default=0.1, help="of the decision rules (default 0.1)")
    add("--prior", default="log-flat", help="log-flat (the default) or flat")
    add(
        "--box",
        type=float,
        nargs="+",
        metavar="END",
        help="where the prior ends: low and high of the shape, then of the scale or rate",
    )
    add(
        "--approximate",
        action="store_true",
        help="take the MTTF as normal and R(T) as beta in requirements and comparisons",
    )
    add("--all-failed", action="store_true", help="without a status column, every row is a failure")
