"""Written by relsym. Lets a compiled function take its arguments by name, with defaults."""

from collections.abc import Callable, Mapping, Sequence
from difflib import get_close_matches
from typing import Any


class Function:
    """`arguments` are the model's own names, and `keywords` their spellings in Python."""

    def __init__(
        self,
        module: str,
        name: str,
        *,
        call: Callable[..., Any],
        ufunc: Any,
        arguments: Sequence[str],
        keywords: Sequence[str],
        defaults: Mapping[str, float],
        outputs: Sequence[str] | None,
        doc: str,
    ) -> None:
        self.__module__, self.__name__, self.__doc__ = module, name, doc
        self.ufunc, self.arguments, self.defaults, self.outputs = (
            ufunc,
            arguments,
            defaults,
            outputs,
        )
        self._call = call
        self._places = {each: place for place, each in enumerate(keywords)}
        self._places.update({each: place for place, each in enumerate(arguments)})

    def __call__(self, /, *values: Any, out: Any = None, **named: Any) -> Any:
        if len(values) == 1 and isinstance(values[0], Mapping):
            values = self._complete((), [*values[0].items(), *named.items()])
        elif named or len(values) != len(self.arguments):
            values = self._complete(values, list(named.items()))
        result = self._call(*values) if out is None else self._call(*values, out=out)
        if self.outputs is None:
            return result
        results = result if isinstance(result, tuple) else [result]
        return dict(zip(self.outputs, results, strict=True))

    def enclosure(self, /, *values: Any, **named: Any) -> Any:
        """(low, high) around the true value of each output. It needs python-flint."""
        found = self._kernel().enclosure(*self._complete(values, list(named.items())))
        if self.outputs is None:
            return found
        return dict(zip(self.outputs, found if self.outputs[1:] else [found], strict=True))

    def rungs(self, /, *values: Any, **named: Any) -> dict[str, float]:
        """The share of these points that each arithmetic settles."""
        return self._kernel().rungs(*self._complete(values, list(named.items())))

    def _kernel(self) -> Any:
        if self.ufunc is None:
            raise TypeError(f"{self.__name__} runs a solver, and is not a single formula")
        return self.ufunc

    def _complete(self, values: Sequence[Any], named: list[tuple[str, Any]]) -> tuple[Any, ...]:
        if len(values) > len(self.arguments):
            raise TypeError(f"{self.__name__} takes {len(self.arguments)} arguments at most")
        given = dict(enumerate(values))
        for name, value in named:
            if name not in self._places:
                nearest = get_close_matches(str(name), list(self._places), n=1)
                hint = f"; did you mean {nearest[0]!r}?" if nearest else ""
                raise ValueError(f"{self.__name__} has no argument {name!r}{hint}")
            if self._places[name] in given:
                raise ValueError(f"{self.__name__} was given {name!r} twice")
            given[self._places[name]] = value
        for place, name in enumerate(self.arguments):
            if place not in given and name not in self.defaults:
                raise ValueError(f"{self.__name__} needs a value for {name!r}")
        return tuple(
            given[place] if place in given else self.defaults[name]
            for place, name in enumerate(self.arguments)
        )

    def __reduce__(self) -> str:
        return self.__name__

    def __repr__(self) -> str:
        return f"<function {self.__name__}({', '.join(self.arguments)})>"
