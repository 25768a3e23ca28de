"""A Markov chain by the numbers of its states, as solvers and generated code take it."""

from dataclasses import dataclass

from relsym.models.markov import MarkovChain, Transition

# The rows of the solver's results.
UP, DOWN, FREQUENCY, MEAN_UP_TIME, MEAN_DOWN_TIME = range(5)
MEAN, VARIANCE = range(2)


@dataclass(frozen=True)
class ChainTable:
    """Lists by transition (`sources`, `targets`, `kinds`) and by state (`initial`, `failed`)."""

    sources: list[int]
    targets: list[int]
    kinds: list[int]
    """Transitions whose rates read alike are of one kind, which is evaluated once."""
    examples: list[Transition]
    """The first transition of each kind."""
    initial: list[float]
    failed: list[bool]

    @property
    def solver_arguments(self) -> tuple[list[int], list[int], list[int], list[float], list[bool]]:
        return self.sources, self.targets, self.kinds, self.initial, self.failed


def tabulate(chain: MarkovChain, until_failure: bool = False) -> ChainTable:
    """With `until_failure` no transition leaves a failed state; the kinds stay the same."""
    number = {state: index for index, state in enumerate(chain.states)}
    down, initial = set(chain.failed), dict(chain.initial)
    examples: dict[str, Transition] = {}
    for each in chain.transitions:
        examples.setdefault(each.rate.text, each)
    kind_of = {text: kind for kind, text in enumerate(examples)}
    kept = [each for each in chain.transitions if not (until_failure and each.source in down)]
    return ChainTable(
        sources=[number[each.source] for each in kept],
        targets=[number[each.target] for each in kept],
        kinds=[kind_of[each.rate.text] for each in kept],
        examples=list(examples.values()),
        initial=[initial.get(each, 0.0) for each in number],
        failed=[each in down for each in number],
    )
