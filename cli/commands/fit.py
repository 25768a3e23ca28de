"""Fit a lifetime to failures and failure-free periods.

DATA has the columns time and status, and if wanted count and last_working. The result is the most
likely law, and the posterior of its parameters, its MTTF and its reliability over a mission.
"""

import argparse
import math
from collections.abc import Callable

from relsym.cli.output import add_json_flag, print_json
from relsym.cli.table_options import add_table_options, table_options


def _number(requirement: str, low: float, high: float) -> Callable[[str], float]:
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


def add_arguments(parser: argparse.ArgumentParser) -> None:
    time = _number("a positive time", 0, math.inf)
    share = _number("strictly between 0 and 1", 0, 1)
    add = parser.add_argument
    add("data", metavar="DATA", help="a CSV, TSV or .xlsx file")
    add(
        "--family",
        default="weibull",
        help="weibull (the default), gamma, exponential, lognormal, or the name of an installed "
        "package that `relsym build` made",
    )
    add("--time", "--mission-time", type=time, metavar="T", help="a mission time, for R(T)")
    add("--require-mttf", type=time, metavar="T", help="the least MTTF that is acceptable")
    add("--require-reliability", type=share, metavar="R", help="the least R(T) that is acceptable")
    add("--compare", metavar="OTHER", help="a second sample, fitted in the same way")
    add("--confidence", type=share, default=0.9, help="of limits and intervals (default 0.9)")
    add("--significance", type=share, default=0.1, help="of the decision rules (default 0.1)")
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
    add_json_flag(parser)
    add_table_options(parser)


def run(arguments: argparse.Namespace) -> int:
    from relsym.cli import fit_results, fit_text

    result = fit_results.analyse(arguments, table_options(arguments))
    if arguments.json:
        print_json(result)
    else:
        fit_text.show(result)
    return 0
