import pytest

from relsym.codegen import Module
from relsym.codegen.compiling.cache import build


@pytest.fixture(scope="session")
def compile_together():
    """Many kernels as one module, with little optimisation: that changes no bit, and is quick."""

    def compiled(kernels):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("RELSYM_CFLAGS", "-O1")
            return build(Module("together", "the tests", list(kernels))).module

    return compiled
