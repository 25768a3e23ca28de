"""Laws of the time to failure, and the `Lifetime` interface that every system shares."""

from relsym.lifetimes._base import Lifetime
from relsym.lifetimes._scipy import as_lifetime

__all__ = ["Lifetime", "as_lifetime"]
