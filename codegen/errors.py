"""What the code generator raises."""


class CodegenError(ValueError):
    """A kernel that cannot be generated as described."""


class CompilerError(CodegenError):
    """The C compiler is missing, or Cython or the compiler refused the generated code."""
