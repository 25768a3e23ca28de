"""The derivation of a safety model file, and the functions of its built package."""

import json
import math
from contextlib import suppress
from functools import partial
from importlib.resources import files
from typing import Any

from relsym.derivations.framework.derivation import Derivation
from relsym.derivations.framework.page import Page
from relsym.derivations.markov.exports import in_lines
from relsym.derivations.safety.exact import exact_average, is_average
from relsym.derivations.safety.expectations import expect_figures
from relsym.derivations.safety.formulas import simplified_figures
from relsym.derivations.safety.leading import are_leading
from relsym.models.errors import InputError
from relsym.models.model import Model
from relsym.models.safety import NEUTRAL, Group, SafetySystem
from relsym.models.safety_chain import GroupChain

MOST_UNITS = 5
MOST_SLOTS = 400

_FUNCTIONS = {
    "pfd": "The probability of failing on a demand at time t. At a test, that just before it.",
    "pfd_average": "The mean PFD up to the mission time; for an infinite one, in the long run.",
    "pfh": "The mean number of dangerous failures of the function in a unit of time.",
    "spurious_trip_rate": "The mean number of trips without a demand in a unit of time.",
}
# The package runs relsym's own solver of phased chains, which needs only NumPy.
_CARRIED = (
    *("models/errors", "models/safety", "markov/_cycle", "markov/_schedule"),
    *("safety/_quadrature", "safety/_combination", "safety/_built"),
)


def _source(path: str) -> str:
    folder, name = path.split("/")
    home = files("relsym.models") if folder == "models" else files("relsym") / folder
    return (home / f"{name}.py").read_text(encoding="utf-8")


def _as_data(group: Group) -> dict[str, Any]:
    layout = {key: value for key, value in vars(group).items() if key != "numbers"}
    table = GroupChain(group, adjustable=True).table()
    return {"layout": layout, "keys": list(group.numbers), "table": table}


def _export(page: Page, model: Model) -> None:
    system: Any = model.system
    numbers = {
        f"{name}_{key}": value
        for name, group in system.groups.items()
        for key, value in group.numbers.items()
    }
    if len(numbers) < sum(len(group.numbers) for group in system.groups.values()):
        raise model.error("two groups' names make one argument name with their keys; rename one")
    groups = {name: _as_data(group) for name, group in system.groups.items()}
    page.algorithm(
        "safety/model",
        model=in_lines(json.dumps({"groups": groups, "works": hex(system.works)})),
        functions=list(_FUNCTIONS),
        arguments=1 + len(numbers),
        carried={f"relsym.{path.replace('/', '.')}": _source(path) for path in _CARRIED},
    )
    times = {} if model.mission_time is None else {"t": model.mission_time}
    with suppress(InputError):
        # No default for an average that the file's numbers do not define.
        for group in system.groups.values():
            group.require_horizon(times.get("t", math.inf))
        times["mission_time"] = times.get("t", math.inf)
    for name, doc in _FUNCTIONS.items():
        page.export(name, ["t" if name == "pfd" else "mission_time", *numbers], doc)
        page.default(name, numbers | times)


def _why_no_formula(group: Group, intervals: int | None) -> str:
    if group["miss_probability"]:
        return "there is no simplified formula for tests with a miss_probability"
    if group["test_coverage"] < 1 and intervals is None:
        return "with a test_coverage below 1, a formula needs a mission of whole test intervals"
    if group.units > MOST_UNITS or group.slots * (intervals or 2) > MOST_SLOTS:
        return f"formulas are printed for up to {MOST_UNITS} units and {MOST_SLOTS} tests"
    return ""


def _of_group(page: Page, name: str, group: Group, mission_time: float | None) -> None:
    intervals = None
    if group["test_coverage"] < 1 and mission_time and mission_time % group["test_interval"] == 0:
        intervals = round(mission_time / group["test_interval"])
    if reason := _why_no_formula(group, intervals):
        says = f"The figures of {name!r}: computed numerically, by relsym eval or a built package."
        page.describe(f"{name}_numeric", reason, says)
        return
    effects = {key for key, neutral in NEUTRAL.items() if group[key] != neutral}
    plain = {"undetected_rate", "test_interval", "beta", "detected_beta", "safe_beta"}
    if group.slots == 1 and effects <= plain:
        says = f"The exact average PFD of {name!r}, {group}, over whole test intervals."
        checks = partial(is_average, group=group)
        page.result(f"{name}_pfd_average", exact_average(group), says, checks=checks)
    span = f"over {intervals} test intervals" if intervals else "in the long run"
    page.result(
        f"{name}_simplified",
        simplified_figures(group, intervals),
        f"The simplified figures of {name!r}, {group}, {span}. They hold for small rates.",
        checks=partial(are_leading, group=group, intervals=intervals),
    )


def for_model(model: Model) -> Derivation:
    """The formulas of each group with their checks, and the functions of the built package."""
    system: SafetySystem = model.system  # type: ignore[assignment]

    def write(page: Page) -> None:
        """Each group's figures. Those of the whole function come from the groups' chains."""
        for name, group in system.groups.items():
            _of_group(page, name, group, model.mission_time)
        _export(page, model)
        expect_figures(page, system)

    return Derivation(model.title, None, write)
