"""Plots and drawings. They need matplotlib, which the ``plot`` extra installs.

Each function draws on the axes `ax`, or on a new figure, and returns the axes.
"""

from importlib.util import find_spec

if find_spec("matplotlib") is None:
    raise ModuleNotFoundError("plots need matplotlib: pip install matplotlib", name="matplotlib")

from relsym.plots._blocks import structure
from relsym.plots._curves import availability, bound, hazard, survival
from relsym.plots._dynamic_tree import dynamic_tree
from relsym.plots._event_tree import event_tree
from relsym.plots._fault_tree import fault_tree
from relsym.plots._graphs import state_graph
from relsym.plots._importance import importance
from relsym.plots._life_data import posterior, probability_plot
from relsym.plots._safety import pfd

__all__ = [
    "availability",
    "bound",
    "dynamic_tree",
    "event_tree",
    "fault_tree",
    "hazard",
    "importance",
    "pfd",
    "posterior",
    "probability_plot",
    "state_graph",
    "structure",
    "survival",
]
