"""The passage time of a pure death process, on which standby groups and spare parts build."""

from relsym.passage._passage import MAX_LEVELS, MAX_ORDER, Passage

__all__ = ["MAX_LEVELS", "MAX_ORDER", "Passage"]
