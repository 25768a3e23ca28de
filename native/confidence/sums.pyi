import numpy

_Doubles = numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.float64]]

_Cells = numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.int64]]

class Pairing:
    cells: _Cells
    ends: _Doubles
    error: _Doubles
    def __init__(self, left: object, right: object, cells: _Cells) -> None: ...
    def slacks(self, slack: _Doubles) -> tuple[_Doubles, _Doubles]: ...
    def source(self, cell: int, end: int) -> tuple[tuple[int, int], tuple[int, int]]: ...
