"""A sweep over worker processes with Dask, through a built-in kernel and one compiled here.

On a real cluster, point `Client` at its scheduler. Each worker needs relsym, and for a kernel of
your own a shared ``RELSYM_CACHE``. Sent with ``map_blocks``, it is compiled on each worker instead.
"""

import dask.array
import sympy
from distributed import Client, LocalCluster

from relsym import lifetimes
from relsym.codegen import compile_kernel


def main() -> None:
    t, rate = sympy.symbols("t rate")
    pair_failed = compile_kernel("pair_failed", [t, rate], (1 - sympy.exp(-rate * t)) ** 2)
    times = dask.array.linspace(0, 1000, 2_000_001, chunks=250_000)

    # Dask shares out the work, so each worker's kernels keep to one thread.
    options = {"host": "127.0.0.1", "dashboard_address": None, "env": {"RELSYM_THREADS": "1"}}
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster, Client(cluster):
        print("built-in", lifetimes.Exponential(1e-3).sf(times).mean().compute())
        print("compiled", pair_failed(times, 1e-3).mean().compute())
        print("sent", times.map_blocks(pair_failed, 1e-3).mean().compute())


if __name__ == "__main__":
    main()
