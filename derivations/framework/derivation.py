"""A derivation: a function that fills a page, with its title and source."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from relsym.derivations.framework.page import Page
from relsym.derivations.framework.presentation import as_markdown
from relsym.derivations.framework.sources import Source
from relsym.derivations.framework.verification import Verification, verify
from relsym.models.errors import InputError, suggestion


@dataclass(frozen=True, eq=False)
class Derivation:
    """Mathematics that is worked out on first use. ``derivation[name]`` is a stated formula."""

    title: str
    source: Source | None
    write: Callable[[Page], None]
    replacements: Mapping[str, Any] = field(default_factory=dict)

    @cached_property
    def page(self) -> Page:
        page = Page(self.replacements)
        self.write(page)
        premises = [name for name, each in page.premises.items() if each.replaceable]
        for name in sorted(self.replacements.keys() - premises):
            hint = suggestion(name, premises)
            raise InputError(f"{self.title} has no premise {name!r}{hint}")
        if self.replacements:
            # The source's mistakes are mistakes about the source's model.
            page.errata.clear()
        return page

    @property
    def summary(self) -> str:
        return inspect.getdoc(self.write) or ""

    def __getitem__(self, name: str) -> Any:
        stated: dict[str, Any] = {**self.page.premises, **self.page.results}
        if name not in stated:
            raise InputError(f"{self.title} states no {name!r}{suggestion(name, stated)}")
        return stated[name].formula

    def replacing(self, **premises: Any) -> "Derivation":
        """The same steps and checks from other premises."""
        return replace(self, replacements={**self.replacements, **premises})

    def verify(
        self,
        progress: Callable[[str], None] | None = None,
        *,
        strict: bool = False,
        runtime: bool = True,
    ) -> Verification:
        """Run every check, and compare each kernel and runtime function with its result.

        If `strict`, a premise, result or kernel that nothing holds is a failure too. Without
        `runtime` no public function is called, as is right before its kernels are compiled.
        """
        return verify(self, progress, strict, runtime)

    def __repr__(self) -> str:
        return f"<derivation {self.title!r}>"

    def _repr_markdown_(self) -> str:
        return as_markdown(self)


def derivation(
    title: str, source: Source | None = None
) -> Callable[[Callable[[Page], None]], Derivation]:
    """Make a `Derivation` of a function that takes a `Page`. Its docstring is the summary."""
    return lambda write: Derivation(title, source, write)
