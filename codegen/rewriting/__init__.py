"""Rewrites that keep a formula's value and stop its floating-point form from cancelling."""

from relsym.codegen.rewriting.rewriter import rewrite

__all__ = ["rewrite"]
