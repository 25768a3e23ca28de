"""A Markov chain by the numbers of its states, as solvers and generated code take it."""

from dataclasses import dataclass
from itertools import compress, count, filterfalse
from operator import attrgetter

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
    """With `until_failure` the failed states are one, which nothing leaves. Kinds do not change."""
    down = set(chain.failed)
    if until_failure and down:
        number = dict(zip(filterfalse(down.__contains__, chain.states), count()))
        failed = [False] * len(number) + [True]
        number |= dict.fromkeys(down, len(number))
    else:
        number = dict(zip(chain.states, count()))
        failed = [each in down for each in number]
    initial = [0.0] * len(failed)
    for state, share in chain.initial.items():
        initial[number[state]] += share
    arrows = chain.transitions
    texts = list(map(attrgetter("rate.text"), arrows))
    kind_of = dict(zip(dict.fromkeys(texts), count()))
    first = dict(zip(reversed(texts), reversed(arrows), strict=True))
    if until_failure:
        kept = [each[0] not in down for each in arrows]
        arrows, texts = tuple(compress(arrows, kept)), list(compress(texts, kept))
    return ChainTable(
        sources=[number[each[0]] for each in arrows],
        targets=[number[each[1]] for each in arrows],
        kinds=[kind_of[text] for text in texts],
        examples=[first[text] for text in kind_of],
        initial=initial,
        failed=failed,
    )
