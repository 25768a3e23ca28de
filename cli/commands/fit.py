"""Fit a lifetime to failures and failure-free periods.

DATA has the columns time and status, and if wanted count, last_working, an age at entry and a
failure mode. The result is the most likely law, and the posterior of its parameters, its MTTF and
its reliability over a mission. With a known shape it has the classical lower limits too.
"""

import argparse

from relsym.cli.fit_options import TIME, add_fit_options
from relsym.cli.output import add_json_flag, print_json
from relsym.cli.table_options import add_table_options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("data", metavar="DATA", help="a CSV, TSV or .xlsx file")
    add("--time", "--mission-time", type=TIME, metavar="T", help="a mission time, for R(T)")
    add_fit_options(parser)
    add("--compare", metavar="OTHER", help="a second sample, fitted in the same way")
    add("--plot", metavar="FILE", help="draw the probability plot, as .png, .svg or .pdf")
    add_json_flag(parser)
    add_table_options(parser)


def run(arguments: argparse.Namespace) -> int:
    from relsym.cli import fit_plot, fit_results, fit_text

    if arguments.plot:
        fit_plot.require_drawable(arguments.plot, [arguments.data, arguments.compare])
    analysis = fit_results.analyse(arguments, arguments.data, arguments.compare)
    if arguments.plot:
        fit_plot.write(analysis, arguments.plot)
    if arguments.json:
        print_json(analysis.result)
    else:
        fit_text.show(analysis.result)
    return 0
