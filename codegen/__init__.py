"""From SymPy expressions to compiled NumPy ufuncs. Nothing here knows of reliability."""

from relsym.codegen.compiling.compiled import CompiledKernel, compile_kernel
from relsym.codegen.describing.constructs import Along, Recurrence, Root
from relsym.codegen.describing.description import Algorithm, Kernel, Module
from relsym.codegen.describing.routines import Routine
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
from relsym.codegen.measuring.accuracy import Accuracy, measure_accuracy

__all__ = [
    "COUNT",
    "FINITE",
    "NON_NEGATIVE",
    "NUMBER",
    "POSITIVE",
    "PROBABILITY",
    "TIME",
    "Accuracy",
    "Algorithm",
    "Along",
    "CodegenError",
    "CompiledKernel",
    "CompilerError",
    "Domain",
    "Kernel",
    "Limits",
    "Module",
    "Recurrence",
    "Root",
    "Routine",
    "compile_kernel",
    "measure_accuracy",
]
