import numpy

_Doubles = numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.float64]]

def parallel_bounds(
    times: _Doubles,
    budgets: _Doubles,
    test_times: _Doubles,
    kept: numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.int64]],
) -> _Doubles: ...
