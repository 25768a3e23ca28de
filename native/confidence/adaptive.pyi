import numpy

_Doubles = numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.float64]]

_Rows = numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.int32]]

def discounted_failure(
    variable: _Rows, high: _Rows, low: _Rows, failing: _Doubles, discount: _Doubles
) -> float: ...
