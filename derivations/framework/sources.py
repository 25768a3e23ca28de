"""The publications whose results are rebuilt."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Source:
    """A publication: a short `label` to stand beside equation numbers, and its full `citation`."""

    label: str
    citation: str


TIMED_TESTS = Source(
    "Timed-test paper",
    "«Оценка надежности системы с резервированием по результатам испытаний ее элементов» "
    "(Estimating the reliability of a redundant system from tests of its units), in Russian",
)
PASS_FAIL_TESTS = Source(
    "Pass/fail paper",
    "A paper in Ukrainian on the lower estimate of the no-failure probability of a monotone "
    "system; our copy lacks its title",
)
SPARE_PARTS = Source(
    "Spare-parts paper",
    "A paper in Russian on availability estimates with spare-part replenishment; our copy lacks "
    "its title",
)
LIFE_DATA = Source(
    "Lukin et al. 2011",
    "Lukin, Sukhoruchenkov and Shved, “Methods of control of indexes of faultlessness of difficult "
    "technical systems from experimental data” (2011)",
)
TEXTBOOK = Source(
    "Andreev et al. 2018",
    "Andreev, Yakovlev and Korotkaya, «Теоретические основы надежности технических систем» "
    "(Theoretical foundations of the reliability of technical systems), 2018, "
    "ISBN 978-5-7422-4550-6",
)
