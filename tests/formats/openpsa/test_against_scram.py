"""SCRAM's own examples, where it is installed."""

import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from relsym import load, structure

INPUT = Path("/usr/share/scram/input")
TIME = 8760
EXAMPLES = [
    "BSCU/BSCU",
    "Baobab/baobab2 Baobab/baobab2-basic-events",
    "Chinese/chinese Chinese/chinese-basic-events",
    "EventTrees/attack",
    "EventTrees/attack EventTrees/attack_alignment",
    "EventTrees/bcd",
    "EventTrees/gas_leak/gas_leak_reactive",
    "EventTrees/gas_leak/gas_leak EventTrees/gas_leak/gas_leak_reactive",
    "HIPPS/HIPPS",
    "Lift/lift",
    "SmallTree/SmallTree",
    "Theatre/theatre",
    "ThreeMotor/three_motor",
    "ThreeMotor/three_motor ThreeMotor/event_tree",
    "TwoTrain/common_cause",
    "TwoTrain/substitutions",
    "TwoTrain/substitutions TwoTrain/event_tree",
    "TwoTrain/two_train TwoTrain/event_tree",
    "TwoTrain/two_train_alignment",
    "TwoTrain/two_train_alignment TwoTrain/event_tree",
    "ne574/ne574",
]

pytestmark = [
    pytest.mark.skipif(not (shutil.which("scram") and INPUT.exists()), reason="needs SCRAM"),
    pytest.mark.filterwarnings("ignore::UserWarning"),
]


def scram(files, *flags):
    command = ["scram", "--probability", "true", "--ccf", "true", *flags, *files]
    done = subprocess.run(command, capture_output=True, check=True)
    return ElementTree.fromstring(done.stdout).find("results")


@pytest.mark.parametrize("names", EXAMPLES)
def test_top_events_sequences_and_phases(names):
    files = [INPUT / f"{name}.xml" for name in names.split()]
    pairs = []
    for result in scram(files, "--limit-order", "1"):
        is_top = result.tag == "sum-of-products" and "initiating-event" not in result.attrib
        if not is_top and result.tag != "initiating-event":
            continue
        model = load(files, top=result.get("name") if is_top else None)
        if "phase" in result.attrib:
            found = model.phases(TIME)[result.get("alignment")][result.get("phase")]
        elif is_top:
            found = {"unreliability": model.unreliability(TIME)}
        else:
            found = {"sequences": model.sequences(TIME)}
        if is_top:
            pairs.append((found["unreliability"], float(result.get("probability"))))
        else:
            theirs = {each.get("name"): float(each.get("value")) for each in result}
            pairs.append((found["sequences"][result.get("name")], theirs))
    assert pairs
    for ours, theirs in pairs:
        assert ours == pytest.approx(theirs, rel=1e-5, abs=0)


@pytest.mark.parametrize("name", ["substitutions", "nondeclarative_substitutions"])
def test_cut_sets_after_substitutions(name):
    file = INPUT / "TwoTrain" / f"{name}.xml"
    products = scram([file], "--rare-event").iter("product")
    theirs = {frozenset(each.get("name") for each in product) for product in products}
    assert set(structure.minimal_cuts(load(file).system)) == theirs
