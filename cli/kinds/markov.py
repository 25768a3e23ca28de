"""Markov chains."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any

import relsym
from relsym.cli.kinds import Asked, Kind, Rows, by_name
from relsym.cli.report import sections
from relsym.cli.report.sections import Section, Table, figure
from relsym.loading import MarkovModel

if TYPE_CHECKING:
    from relsym.derivations import Derivation
    from relsym.models.model import Model

_AT_THE_TIME = ("availability", "unavailability")


def _results(model: MarkovModel, time: float | None) -> dict[str, Any]:
    """Without a time there is no reliability, and availability is that of the long run."""
    given = (model.system, model.parameters)
    at = float("inf") if time is None else time
    return {
        "reliability": None if time is None else model.reliability(time),
        "unreliability": None if time is None else model.unreliability(time),
        "availability": model.availability(at),
        "unavailability": model.unavailability(at),
        "steady_availability": model.availability(),
        "steady_unavailability": model.unavailability(),
        "mttf": relsym.markov.mttf(*given),
        "mean_up_time": relsym.markov.mean_up_time(*given),
        "mean_down_time": relsym.markov.mean_down_time(*given),
        "failure_frequency": relsym.markov.failure_frequency(*given),
    }


class MarkovKind(Kind[MarkovModel]):
    name = "a Markov model"
    options = ("mttf", "average")
    method = (
        "The system is a continuous-time Markov chain with constant rates. Reliability is the "
        "probability that no failed state has been entered; availability is the probability of "
        "being in a working state, with repairs. The numbers come from solving the Kolmogorov "
        "equations by methods free of subtraction, so that a small probability keeps its digits.",
    )

    def numbers(self, model: MarkovModel, time: float | None, asked: Asked) -> dict[str, Any]:
        found = _results(model, time)
        if asked.average:
            given = model.system, model.parameters, float("inf") if time is None else time
            found["mean_unavailability"] = relsym.markov.mean_unavailability(*given)
        if time is not None:
            found["probabilities"] = model.probabilities(time)
        return found | {"steady_state": model.probabilities()}

    def summary(self, found: Mapping[str, Any]) -> dict[str, Any]:
        # Without a time these would repeat the figures of the long run.
        repeated = _AT_THE_TIME if found["reliability"] is None else ()
        return {key: x for key, x in super().summary(found).items() if key not in repeated}

    def tables(self, found: Mapping[str, Any]) -> list[Rows]:
        columns = {key: found[key] for key in ("probabilities", "steady_state") if key in found}
        return [by_name("state", list(found["steady_state"]), columns)]

    def derivation(self, description: "Model") -> "Derivation":
        from relsym.derivations.markov import for_model

        return for_model(description)

    def sections(self, model: MarkovModel, time: float | None) -> Iterator[Section]:
        yield sections.summary(self.summary(_results(model, time)), time)
        graph = figure("Failed states are red", lambda: relsym.plots.state_graph(model))
        yield Section("State graph", figures=[graph])

        header, rows = model.inputs()
        tables = [Table(["Parameter", "Value"], list(model.parameters.items()))]
        yield Section("Inputs", tables=[*tables, Table([x.capitalize() for x in header], rows)])

        curve = partial(relsym.plots.availability, model, t=sections.span(time))
        figures = sections.survival_figures(model, time)
        figures.append(figure("Availability", partial(curve, log=False), time))
        figures.append(figure("Unavailability", partial(curve, log=True), time))
        yield Section("Curves", figures=figures)

        columns = {"At the start": model.probabilities(0.0)}
        columns |= {} if time is None else {"At the time": model.probabilities(time)}
        columns["In the long run"] = model.probabilities()
        failed = set(model.system.failed)
        states: list[Sequence[object]] = [
            [state, "failed" if state in failed else "works", *(x[state] for x in columns.values())]
            for state in islice(model.system.states, sections.MAX_ROWS + 1)
        ]
        table = Table(["State", "System", *columns], states, 10)
        yield Section("State probabilities", tables=[table])


KIND = MarkovKind()
