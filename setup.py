"""Maps the project's folders under one import name and compiles the committed kernels."""

import os
import runpy
from itertools import count
from pathlib import Path

import numpy
from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

SUBPACKAGES = "derivations codegen templates native generated models formats diagrams cli".split()  # noqa: SIM905
FOLDERS = {"relsym": "runtime"} | {f"relsym.{folder}": folder for folder in SUBPACKAGES}
# Read as a file: the package is not importable until it is built.
FLAGS = runpy.run_path("codegen/compiling/flags.py")
NATIVE = [each.as_posix() for each in runpy.run_path("native/__init__.py")["SEARCHED"]]
HEADERS = sorted([*Path("generated").rglob("*.h"), *Path("native").rglob("*.h")])


def packages() -> list[str]:
    nested = [f"{name}.{sub}" for name, path in FOLDERS.items() for sub in find_packages(path)]
    return [*FOLDERS, *nested]


def extension(source: Path) -> Extension:
    return Extension(
        ".".join(("relsym", *source.with_suffix("").parts)),
        [source.as_posix()],
        include_dirs=["generated", *NATIVE, numpy.get_include()],
        depends=[header.as_posix() for header in HEADERS],
        extra_compile_args=FLAGS["compile_flags"](),
        extra_link_args=FLAGS["link_flags"](),
    )


class BuildKernels(build_ext):
    """Compiles the code that every module shares just once, and says how far it is."""

    def build_extensions(self) -> None:
        # Not as this file is read, which an sdist or a question about metadata does too.
        for place, each in enumerate(self.extensions, 1):
            (in_c,) = cythonize([each], build_dir="build/cython", include_path=NATIVE, quiet=True)
            each.sources = in_c.sources
            print(f"relsym: translated {place} of {len(self.extensions)} modules", flush=True)
        self.done = count(1)
        # The modules share its variables through weak symbols, which MSVC does not have.
        if self.compiler.compiler_type == "unix":
            apart, first = [("RS_SUPPORT_APART", None)], self.extensions[0]
            source = Path(self.build_temp, "support.c")
            source.parent.mkdir(parents=True, exist_ok=True)
            source.write_text('#include "relsym_support.h"\n')
            support = self.compiler.compile(
                [str(source)],
                self.build_temp,
                apart,
                first.include_dirs,
                extra_postargs=first.extra_compile_args,
            )
            for each in self.extensions:
                each.define_macros, each.extra_objects = apart, support
        # Not as an option, which an editable install drops.
        self.parallel = os.cpu_count() or 1
        super().build_extensions()

    def build_extension(self, ext: Extension) -> None:
        super().build_extension(ext)
        print(f"relsym: compiled {next(self.done)} of {len(self.extensions)} modules", flush=True)


setup(
    package_dir=FOLDERS,
    packages=packages(),
    package_data={
        "relsym": ["py.typed"],
        "relsym.derivations": ["*/glossary.toml"],
        "relsym.templates": ["**/*.j2"],
        "relsym.generated": ["**/*.pyx", "**/*.pyi", "**/*.h"],
        "relsym.native": ["**/*.pxi", "**/*.pyi", "**/*.h", "package/*.py"],
    },
    ext_modules=[extension(source) for source in sorted(Path("generated").rglob("*.pyx"))],
    cmdclass={"build_ext": BuildKernels},
)
