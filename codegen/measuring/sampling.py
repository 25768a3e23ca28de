"""Seeded points of a kernel's domain: corners, every scale, and arguments that nearly coincide."""

import math
import random
from itertools import islice, product
from typing import Any

from relsym.codegen.describing.description import Kernel
from relsym.codegen.domain import Domain

MOST_CORNERS = 32
LENGTHS = (1, 2, 3, 5, 9)


def _log_uniform(source: random.Random, low: float, high: float) -> float:
    return math.exp(source.uniform(math.log(low), math.log(high)))


def _draw(domain: Domain, source: random.Random) -> float:
    low, high, choice = float(domain.low), float(domain.high), source.random()
    if choice < 0.1 or low == high:
        value = source.choice([low, high])
    elif choice < 0.3:
        value = source.uniform(low, high)
    elif choice < 0.4:
        value = high - (high - low) * _log_uniform(source, 1e-16, 1)
    else:
        negative = high <= 0 or (low < 0 and source.random() < 0.5)
        near, far = (-high, -low) if negative else (low, high)
        least = near if near > 0 else 0.4 if domain.admits.whole else min(domain.smallest, far)
        # Most of what happens in a formula happens within a few decades of one.
        if choice < 0.6 and least < 1e-2 < far:
            least = 1e-2
        value = _log_uniform(source, least, far) * (-1 if negative else 1)
    return min(max(round(value) if domain.admits.whole else value, low), high)


def sample_points(kernel: Kernel, count: int) -> list[tuple[Any, ...]]:
    """The kernel's own points, the corners of its domain, and `count` more."""
    source = random.Random(kernel.name)
    domains = list(kernel.domains.values())

    def allowed(point: tuple[Any, ...]) -> bool:
        return kernel.where is None or bool(kernel.where(*point))

    def draw() -> tuple[Any, ...]:
        values = [float(_draw(each, source)) for each in domains]
        if len(values) > 1 and source.random() < 0.25:
            anchor, *followers = source.sample(range(len(values)), min(len(values), 3))
            for place in followers:
                offset = source.choice([0, -1, 1]) * _log_uniform(source, 1e-15, 1e-1)
                near, domain = values[anchor] * (1 + offset), domains[place]
                if domain.low <= near <= domain.high and not domain.admits.whole:
                    values[place] = near
        return with_arrays(values, lambda domain, _: float(_draw(domain, source)))

    def with_arrays(values: Any, element: Any = lambda _, value: value) -> tuple[Any, ...]:
        lengths = {n: int(n) if n.is_Integer else source.choice(LENGTHS) for n in kernel.sizes}
        return tuple(
            tuple(element(domain, value) for _ in range(lengths[x.shape[0]]))
            if x in kernel.arrays
            else value
            for x, domain, value in zip(kernel.symbols, domains, values, strict=True)
        )

    ends = [(float(each.low), float(each.high)) for each in domains]
    corners = [*islice(product(*ends), MOST_CORNERS), tuple(high for _, high in ends)]
    corners = list(map(with_arrays, corners))
    drawn = islice(filter(allowed, (draw() for _ in range(200 * count))), count)
    stated = [
        tuple(tuple(map(float, x)) if isinstance(x, list | tuple) else float(x) for x in each)
        for each in kernel.points
    ]
    return list(dict.fromkeys([*stated, *filter(allowed, corners), *drawn]))
