"""Stage 2: rewrites that keep a formula's value and stop it from cancelling."""

from relsym.codegen.rewriting.rewriter import rewrite

__all__ = ["rewrite"]
