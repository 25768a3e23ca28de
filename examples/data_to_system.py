"""From life data to a system: how uncertain is the station's unreliability, given the records?

Two like pumps run in parallel, in series with a valve. Each posterior of a component's
unreliability is a distribution, which `structure.uncertainty` carries to the system.
"""

from pathlib import Path

from relsym import Structure, lifedata, structure

MISSION, SAMPLES = 2000, 20_000
HERE = Path(__file__).parent

pump = lifedata.posterior(lifedata.read(HERE / "life_pumps.csv")).unreliability(MISSION)
valve = lifedata.posterior(lifedata.read(HERE / "life_inspections.csv")).unreliability(MISSION)

# Both pumps have the same unknown law, so they share one array of draws.
# Drawing each apart would understate the chance that both fail.
both = pump.rvs(SAMPLES, random_state=1)
station = Structure.parse("(pump_a | pump_b) & valve")
spread = structure.uncertainty(station, {"pump_a": both, "pump_b": both, "valve": valve}, SAMPLES)

print(f"Q({MISSION}) of a pump: median {pump.median:.4f}, 90 % below {pump.upper_limit():.4f}")
print(f"Q({MISSION}) of the valve: median {valve.median:.4f}, 90 % below {valve.upper_limit():.4f}")
print(f"Q({MISSION}) of the station: mean {spread.mean:.4f}, 90 % below {spread.quantile(0.9):.4f}")
