"""The least reliability at which the best outcomes of a plan are still likely."""

from dataclasses import replace

from relsym.confidence._bound import Bracket, Effort
from relsym.confidence._boxes import searched
from relsym.confidence._ranking import Listing, Ranking, Segment
from relsym.generated.confidence.search import Search, TooManyOutcomes

WORK = 1e10
LISTING_STEPS = 2e6
# Outcomes too many to list are rounded to grids with these relative steps, the finest first.
GRAINS = (0.0, 2**-10, 2**-6, 2**-4, 2**-2)


def over_listing(listing: Listing, risk: float, effort: Effort, share: float = 1.0) -> Bracket:
    search = Search(listing.confidence_set(risk), *listing.signature)
    return searched(listing.kinds, search, effort, share * WORK * effort.multiple)


def buehler(
    ranking: Ranking, segment: Segment, risk: float, effort: Effort, finest: float = 0.0
) -> Bracket:
    """Bracket the least reliability at which the segment has probability `risk`."""
    for grain in (each for each in GRAINS if each >= finest):
        try:
            outer = ranking.listing(segment, LISTING_STEPS, grain)
            if not grain:
                return over_listing(ranking.reduced(segment, outer), risk, effort)
            # Too many outcomes give the safe end, and too few a point that is really in the set.
            finer = replace(effort, tolerance=effort.tolerance / 4)
            inner = ranking.listing(segment, LISTING_STEPS, -grain)
            safe = over_listing(outer, risk, finer, 0.8).safe
            return replace(over_listing(inner, risk, finer, 0.2), safe=safe)
        except TooManyOutcomes:
            continue
    raise TooManyOutcomes
