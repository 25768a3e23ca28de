"""The diagram library ends the process when it gets no memory, so these run in one of their own."""

import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")

UNDER_A_LIMIT = """
import os, random, resource
from relsym import Structure, structure
used = int(open("/proc/self/statm").read().split()[{field}]) * resource.getpagesize()
resource.setrlimit(resource.{limit}, (used + ({room} << 20),) * 2)
source = random.Random(0)
cuts = [[f"x{{i}}" for i in source.sample(range({size}), 3)] for _ in range(3 * {size})]
try:
    print(0 < structure.unreliability(Structure.from_cuts(cuts), 0.1) < 1)
except structure.TooLargeError as error:
    print(error)
assert "OXIDD_STACK_SIZE" not in os.environ
"""


@pytest.mark.parametrize(("limit", "field"), [("RLIMIT_AS", 0), ("RLIMIT_DATA", 5)])
def test_a_diagram_runs_or_is_refused_under_a_limit(run_python, monkeypatch, limit, field):
    monkeypatch.delenv("OXIDD_STACK_SIZE", raising=False)

    def outcome(room, size):
        return run_python(UNDER_A_LIMIT.format(limit=limit, field=field, room=room, size=size))

    assert outcome(700, 30) == "True"
    assert "needs more memory than this process may have" in outcome(380, 200)
    assert "needs more memory than this process may have" in outcome(10, 30)
