"""Draw overview.png, the picture in the README."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

from relsym import load, plots

HERE = Path(__file__).parent

station = load(HERE.parent / "examples" / "pumping_station.toml")
figure, (left, right) = plt.subplots(1, 2, figsize=(10, 3.4), layout="constrained")
plots.survival(station, np.geomspace(1, 3e4, 200), log=True, ax=left)
plots.importance(station.importance(), "birnbaum", ax=right)
figure.savefig(HERE / "overview.png", dpi=90)
