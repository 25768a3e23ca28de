import typing as _typing

class Program:
    """A circuit of sums of products, put in order and given as little memory as it needs."""

    components: int
    slots: int
    steps: int
    def __init__(
        self,
        components: int,
        values: int,
        target: _typing.Any,
        left: _typing.Any,
        right: _typing.Any,
        outputs: _typing.Any,
    ) -> None: ...
    def __call__(
        self,
        p: _typing.Sequence[_typing.Any] | None,
        q: _typing.Sequence[_typing.Any] | None,
        logarithms: bool = False,
    ) -> _typing.Any:
        """The outputs along the first axis, or None if an input is no probability.

        `p` and `q` hold a float or an array for each component; None is one minus the other.
        """
