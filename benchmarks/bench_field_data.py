"""Life data as the field has it.

Samples of 100 units, some of them suspended. Each fit is raced against every peer that has the
model, with plots and printing off, and the fastest counts. relsym's side includes the standard
errors. A peer must agree on the reliability at the median time; for the mixture, where the peers
may stop at another peak, relsym's likelihood must be at least theirs.
"""

import warnings
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from harness import Options, Row, race, speedup, timings

from relsym import lifedata

SIZE = 100
QUIET = {"show_probability_plot": False, "print_results": False}

Peers = dict[str, Callable[[], Callable[[Any], Any]]]
"""Each makes a fit and returns its survival function."""


class Sample:
    def __init__(self, lives: Any, entries: Any = 0.0) -> None:
        ends = np.random.default_rng(1).uniform(6, 14, len(lives))
        seen = lives > entries
        self.times, self.failed = np.minimum(lives, ends)[seen], (lives < ends)[seen]
        self.entries = (entries + 0 * ends)[seen]
        self.split = (self.times[self.failed], self.times[~self.failed])
        self.flagged = (self.times, (~self.failed).astype(int))


def compared(case: str, sample: Sample, options: dict[str, Any], peers: Peers) -> Row:
    def by_relsym() -> Any:
        fit = lifedata.mle(*sample.split, **options)
        return fit if fit.standard_errors else None

    fit, middle = by_relsym(), np.median(sample.times, keepdims=True)
    for peer in peers.values():
        survival = peer()
        if "weight_1" in fit.parameters:
            failures, survivors = sample.split
            density = (survival(failures - 1e-6) - survival(failures + 1e-6)) / 2e-6
            reached = np.log(density).sum() + np.log(survival(survivors)).sum()
            np.testing.assert_array_less(reached, fit.log_likelihood + 1e-4)
        else:
            np.testing.assert_allclose(survival(middle), fit.sf(middle), rtol=2e-3)
    rounds = 2 if "weight_1" in fit.parameters else 4
    return speedup(case, race({"relsym": by_relsym, **peers}, rounds), at_least=10)


def fits() -> Iterator[Row]:
    import lifelines
    import surpyval
    from reliability import Fitters
    from scipy import stats

    source = np.random.default_rng(0)
    lives = 6 * source.weibull(2.2, SIZE)
    plain, late = Sample(lives), Sample(lives, source.uniform(0, 3, SIZE))
    shifted = Sample(3 + 0.7 * lives)
    limited = Sample(np.where(source.random(SIZE) < 0.4, np.inf, lives / 2))
    mixed = Sample(np.where(source.random(SIZE) < 0.4, lives / 4, 9 * source.weibull(6, SIZE)))

    def by_surpyval(law: str, sample: Sample, **options: Any) -> Any:
        return lambda: getattr(surpyval, law).fit(*sample.flagged, **options).sf

    def by_reliability(law: str, sample: Sample, **options: Any) -> Any:
        def fitted() -> Any:
            found = getattr(Fitters, f"Fit_{law}")(*sample.split, **QUIET, **options).distribution
            return lambda t: found.SF(t, show_plot=False)

        return fitted

    def by_lifelines(law: str, sample: Sample, **options: Any) -> Any:
        def fitted() -> Any:
            found = getattr(lifelines, f"{law}Fitter")().fit(sample.times, sample.failed, **options)
            return lambda t: found.survival_function_at_times(t).to_numpy()

        return fitted

    def by_scipy(law: Any, sample: Sample, **options: Any) -> Any:
        data = stats.CensoredData(sample.split[0], right=sample.split[1])
        return lambda: law(*law.fit(data, **options)).sf

    def surpyval_mixture() -> Any:
        model = surpyval.MixtureModel(dist=surpyval.Weibull, m=2)
        model.fit(*mixed.flagged)
        return model.sf

    entries = {
        "failure_entries": late.entries[late.failed],
        "censored_entries": late.entries[~late.failed],
    }
    for name, law in (("weibull", "Weibull"), ("lognormal", "LogNormal")):
        peers = {
            "surpyval": by_surpyval(law, late, tl=late.entries),
            "lifelines": by_lifelines(law, late, entry=late.entries),
        }
        yield compared(f"Late entry, {name}", late, {"family": name, **entries}, peers)
    peers = {
        "surpyval": by_surpyval("Weibull", plain, fixed={"beta": 2}),
        "reliability": by_reliability("Weibull_2P", plain, force_beta=2),
        "SciPy": by_scipy(stats.weibull_min, plain, f0=2, floc=0),
    }
    yield compared("Weibull with a fixed shape", plain, {"fixed": {"shape": 2}}, peers)
    peers = {
        "surpyval": by_surpyval("Weibull", shifted, offset=True),
        "reliability": by_reliability("Weibull_3P", shifted),
    }
    yield compared("Weibull with a location", shifted, {"family": "weibull3"}, peers)
    peers = {
        "surpyval": by_surpyval("Normal", plain),
        "reliability": by_reliability("Normal_2P", plain),
        "SciPy": by_scipy(stats.norm, plain),
    }
    yield compared("Normal", plain, {"family": "normal"}, peers)
    peers = {
        "surpyval": by_surpyval("LogLogistic", plain),
        "reliability": by_reliability("Loglogistic_2P", plain),
        "lifelines": by_lifelines("LogLogistic", plain),
        "SciPy": by_scipy(stats.fisk, plain, floc=0),
    }
    yield compared("Log-logistic", plain, {"family": "loglogistic"}, peers)
    peers = {
        "surpyval": by_surpyval("Weibull", limited, lfp=True),
        "reliability": by_reliability("Weibull_DS", limited),
    }
    yield compared("A fraction that never fails", limited, {"never_failing": True}, peers)
    peers = {"surpyval": surpyval_mixture, "reliability": by_reliability("Weibull_Mixture", mixed)}
    yield compared("A mixture of two Weibull laws", mixed, {"family": "weibull+weibull"}, peers)

    seal = source.random(len(plain.times)) < 0.4

    def each_mode() -> Any:
        laws = [surpyval.Weibull.fit(plain.times, 1 - (plain.failed & x)) for x in (seal, ~seal)]
        return lambda t: laws[0].sf(t) * laws[1].sf(t)

    modes = {"failure_modes": np.where(seal, "seal", "shaft")[plain.failed]}
    yield compared("Two failure modes", plain, modes, {"surpyval": each_mode})


def many_intervals() -> Row:
    source = np.random.default_rng(1)
    pairs = 5 * source.weibull(1.6, (300, 1)) * source.uniform([0.6, 1.05], [0.95, 1.5], (300, 2))
    seconds = race(
        {
            name: lambda name=name: lifedata.posterior(intervals=pairs, family=name).summary(t=2)
            for name in ("gamma", "weibull")
        },
        rounds=3,
    )
    case = "Gamma posterior with summaries against Weibull's, 300 distinct intervals"
    return Row(
        case, timings(seconds), seconds["gamma"] / seconds["weibull"], "× the time", at_most=3
    )


def measure(options: Options) -> Iterator[Row]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        rows = list(fits())
    yield from rows
    yield many_intervals()
