"""Proof-tested safety functions."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from relsym import safety
from relsym.cli.kinds import Asked, Kind, Rows
from relsym.cli.report import sections
from relsym.cli.report.sections import Section, Table, figure
from relsym.loading._safety import SafetyModel
from relsym.models.errors import InputError
from relsym.safety._bands import NO_CERTIFICATION

if TYPE_CHECKING:
    from relsym.derivations import Derivation
    from relsym.models.model import Model

_WHOLE = "(whole function)"
_NOTE = "a SIL band is not a certification; the band of the PFH supposes hours"


def _figures(function: safety.SafetyFunction, time: float | None) -> dict[str, Any]:
    """The exact figures, and the simplified ones with their excess or the reason for none."""
    exact = function.figures(time)._asdict()
    try:
        simplified = function.simplified(time)._asdict()
    except InputError as error:
        return exact | {"simplified": None, "difference": None, "not_simplified": error.reason}
    difference = {key: simplified[key] - exact[key] for key in exact}
    return exact | {"simplified": simplified, "difference": difference}


class SafetyKind(Kind[SafetyModel]):
    name = "a safety function"
    labels = {  # noqa: RUF012
        "pfd_average": "average PFD",
        "pfh": "PFH",
        "spurious_trip_rate": "spurious-trip rate",
        "pfd": "PFD at the time",
        "sil_band_low_demand": "SIL band of the average PFD",
        "sil_band_high_demand": "SIL band of the PFH",
        "not_simplified": "not simplified",
    }
    method = (
        "Each voted group is a Markov chain with a jump at every test, and all units are new at "
        "time 0. A unit has one failure at a time, and a repair crew of its own. Groups fail and "
        "are tested independently. The PFD of the function is formed from those of its groups at "
        "each time, and only then averaged. The PFH is the mean frequency with which the function "
        "becomes unable to act. The simplified figures are the leading terms for small rates, "
        "added over groups in series.",
        NO_CERTIFICATION,
    )

    def numbers(self, model: SafetyModel, time: float | None, asked: Asked) -> dict[str, Any]:
        found = _figures(model.function, time)
        finite = time is not None and time < math.inf
        return found | {
            "averaged_over": "the time" if finite else "the long run",
            "pfd": model.pfd(time) if finite else None,
            "sil_band_low_demand": safety.sil_band(found["pfd_average"]),
            "sil_band_high_demand": safety.sil_band(found["pfh"], "high"),
            "note": _NOTE,
            "groups": {name: _figures(each, time) for name, each in model.groups.items()},
        }

    def tables(self, found: Mapping[str, Any]) -> list[Rows]:
        parts = [*found["groups"].items(), *[(_WHOLE, found)] * (len(found["groups"]) > 1)]
        rows: list[Sequence[object]] = [
            [name, self.labels[key], part[key]]
            + [part[each][key] if part[each] else "" for each in ("simplified", "difference")]
            for name, part in parts
            for key in safety.Figures._fields
        ]
        return [(("group", "figure", "exact", "simplified", "difference"), rows)]

    def derivation(self, description: "Model") -> "Derivation":
        from relsym.derivations.safety import for_model

        return for_model(description)

    def sections(self, model: SafetyModel, time: float | None) -> Iterator[Section]:
        from relsym.plots import structure
        from relsym.plots._safety import pfd

        found = self.numbers(model, time, Asked())
        yield sections.summary(self.summary(found), time, labels=self.labels)
        ((header, rows),) = self.tables(found)
        table = Table([each.capitalize() for each in header], rows, 6)
        yield Section("Exact and simplified figures", tables=[table])
        caption = "The function works if a path leads through"
        yield Section(
            "Diagram", figures=[figure(caption, partial(structure, model.system.structure))]
        )
        header, rows = model.inputs()
        yield Section("Inputs", tables=[Table([each.capitalize() for each in header], rows)])
        end = time if time != math.inf else None
        curves = [
            figure("PFD of the function", partial(pfd, model.function, end)),
            figure("PFD of each group", partial(pfd, model.groups, end, log=True)),
        ]
        yield Section("Curves", figures=curves)


KIND = SafetyKind()
