import pytest

from relsym.derivations.framework.checks import PRINTED
from relsym.derivations.markov.textbook import birth_death, pairs, state_graphs, units


@pytest.mark.parametrize(
    ("derivation", "places"),
    [
        (state_graphs.state_graphs, ["After (3.43)"]),
        (state_graphs.stepwise_failure, ["(3.45)"]),
        (units.one_unit, ["(П1.48)"]),
        (units.series, ["Table 8.4, year 6"]),
        (birth_death.crews_of_repair, ["Tables 8.5 and 8.6, two crews"]),
        (pairs.repairable_pair, ["(8.44), Example 8.3, (8.48)"]),
        (pairs.one_repairable, ["Example 8.4, the equations"]),
    ],
    ids=lambda each: getattr(each, "title", ""),
)
def test_the_printed_mistakes_fail_their_checks(derivation, places):
    verdicts = {each.place: each.check.run().verdict for each in derivation.page.errata}
    assert set(verdicts.values()) == {"refuted"}
    assert set(places) <= set(verdicts)


@pytest.mark.parametrize(
    "derivation",
    [units.series, birth_death.crews_of_repair, pairs.repairable_pair, pairs.without_repair],
    ids=lambda each: each.title,
)
def test_the_printed_tables_come_out(derivation):
    checks = [each for result in derivation.page.results.values() for each in result.checks]
    assert {each.run().verdict for each in checks if each.kind == PRINTED} == {"holds"}
