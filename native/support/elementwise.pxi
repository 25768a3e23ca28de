# Plain Python throughout, so that a module may include this file more than once.
import numpy as _numpy


class _Elementwise:
    """Gives a function of broadcast arrays the manners of a ufunc.

    pandas, xarray and Dask get the call first, to align it or to put it off. Masks carry over, and
    the function never sees what lies under one.
    """

    signature = None

    def __init__(self, compute, name, module, nin, nout, doc=None):
        self._compute, self.nin, self.nout, self.nargs = compute, nin, nout, nin + nout
        self.__name__, self.__module__, self.__doc__ = name, module, doc

    def __reduce__(self):
        return self.__name__

    def __repr__(self):
        return f"<elementwise function {self.__name__!r}>"

    def __call__(self, *arguments, out=None):
        if len(arguments) != self.nin:
            raise TypeError(f"{self.__name__}() takes {self.nin} arguments, not {len(arguments)}")
        targets = () if out is None else out if isinstance(out, tuple) else (out,)
        if out is not None and len(targets) != self.nout:
            raise ValueError(f"out must hold {self.nout} arrays")
        plain, special = _numpy.ndarray, {}
        for each in arguments + targets:
            if type(each) is not float and type(each) is not plain:
                special.setdefault(type(each), each)
        if not special and not targets:
            return self._compute(*arguments)

        usual = plain.__array_ufunc__
        others = [each for each in special if getattr(each, "__array_ufunc__", usual) is not usual]
        if others:
            return self._hand_over([special[each] for each in others], arguments, targets)
        if any([issubclass(each, _numpy.ma.MaskedArray) for each in special]):
            results = self._masked(arguments)
        else:
            results = self._results(arguments)
        for place, target in enumerate(targets):
            if target is not None:
                _numpy.copyto(target, results[place])
                if isinstance(target, _numpy.ma.MaskedArray):
                    target.mask = _numpy.ma.getmask(results[place])
                results[place] = target
        return results[0] if self.nout == 1 else tuple(results)

    def _results(self, arguments):
        results = self._compute(*arguments)
        return list(results) if isinstance(results, tuple) else [results]

    def _hand_over(self, others, arguments, targets):
        """NumPy's protocol: subclasses go before their bases, and otherwise left before right."""
        options = {"out": targets} if any([each is not None for each in targets]) else {}
        ordered = []
        for each in others:
            bases = [place for place, other in enumerate(ordered) if isinstance(each, type(other))]
            ordered.insert(bases[0] if bases else len(ordered), each)
        if all([type(each).__array_ufunc__ is not None for each in ordered]):
            for each in ordered:
                result = each.__array_ufunc__(self, "__call__", *arguments, **options)
                if result is not NotImplemented:
                    return result
        names = ", ".join([type(each).__name__ for each in ordered])
        raise TypeError(f"{self.__name__}() cannot be applied to operands of the types {names}")

    def _masked(self, arguments):
        data = [_numpy.ma.getdata(each, subok=False) for each in arguments]
        hidden = _numpy.zeros(_numpy.broadcast_shapes(*{each.shape for each in data}), bool)
        for each in arguments:
            hidden |= _numpy.ma.getmask(each)
        results = _numpy.full((self.nout, *hidden.shape), _numpy.nan)
        if not hidden.all():
            shown = ~hidden
            for place, each in enumerate(data):
                if each.ndim:
                    data[place] = _numpy.broadcast_to(each, hidden.shape)[shown]
            for place, values in enumerate(self._results(data)):
                results[place, ...][shown] = values
        return [_numpy.ma.MaskedArray(each, hidden.copy())[()] for each in results]


def _elementwise(nin, nout):
    """A decorator for a function of this module."""
    return lambda compute: _Elementwise(compute, compute.__name__, __name__, nin, nout)
