"""From SymPy expressions to compiled NumPy ufuncs. Nothing here knows of reliability."""

from relsym.codegen.description import Algorithm, Kernel, Module
from relsym.codegen.domain import (
    COUNT,
    FINITE,
    NON_NEGATIVE,
    NUMBER,
    POSITIVE,
    PROBABILITY,
    TIME,
    Domain,
    Limits,
)
from relsym.codegen.errors import CodegenError, CompilerError
from relsym.codegen.routines import Routine

__all__ = [
    "COUNT",
    "FINITE",
    "NON_NEGATIVE",
    "NUMBER",
    "POSITIVE",
    "PROBABILITY",
    "TIME",
    "Algorithm",
    "CodegenError",
    "CompilerError",
    "Domain",
    "Kernel",
    "Limits",
    "Module",
    "Routine",
]
