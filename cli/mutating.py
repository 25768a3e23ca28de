"""Plants slips in derivations, each in a forked process, and finds those that nothing notices."""

import builtins
import multiprocessing
import os
import random
import sys
import time
import warnings
from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any

import relsym.derivations
from relsym.cli.derivation_file import read_derivations
from relsym.derivations import Derivation, Page, proved
from relsym.derivations.framework import registry, slips
from relsym.derivations.framework.links.kernels import same_values
from relsym.derivations.framework.slips import Slip
from relsym.derivations.framework.time_limit import OutOfTime, time_limit
from relsym.derivations.framework.values import items, rounding
from relsym.derivations.framework.verification import Verification
from relsym.models.errors import InputError

# A page that takes this many times as long to write, and some seconds more, is given up.
SLOWDOWN, SECONDS_TO_SPARE = 5, 4
POINTS_TO_CALL_HARMLESS = 40
# The kernel ends a process that uses this much, as in a power that no timer can interrupt.
SECONDS_IN_ALL = 300

Key = tuple[str, int]
"""A file of derivations, and a place among them."""
Codes = Mapping[Path, CodeType]


@dataclass(frozen=True)
class Survivor:
    slip: Slip
    changes: str
    harmless: bool
    """Whether what it changes has the same value as before at every point tried."""


@dataclass
class Hunt:
    """What became of the slips that were planted."""

    caught: int = 0
    survivors: list[Survivor] = field(default_factory=list)
    broke: int = 0
    """Slips after which the page could not be written, which nobody could miss."""
    idle: int = 0
    """Slips that changed no premise, result or kernel."""

    @property
    def planted(self) -> int:
        return self.caught + len(self.survivors)


class _Finder:
    """Imports these files from the given code."""

    def __init__(self, codes: Codes) -> None:
        self.codes = codes

    def find_spec(self, name: str, path: Any, target: Any = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name.startswith(registry.PACKAGE) else None
        if spec is None or (code := self.codes.get(Path(spec.origin or ""))) is None:
            return None
        spec.loader = SourceFileLoader(name, spec.origin or "")
        spec.loader.get_code = lambda _: code  # type: ignore[method-assign, assignment]
        return spec


@contextmanager
def _imported_afresh(codes: Codes) -> Iterator[None]:
    """Within the block the subjects are imported anew, and after it they are as they were."""
    prefixes = tuple(f"{registry.PACKAGE}.{each}." for each in registry.subjects())

    def forget() -> dict[str, Any]:
        names = [each for each in sys.modules if f"{each}.".startswith(prefixes)]
        for subject in registry.subjects():
            vars(relsym.derivations).pop(subject, None)
        return {each: sys.modules.pop(each) for each in names}

    attributes, modules, finder = dict(vars(relsym.derivations)), forget(), _Finder(codes)
    sys.meta_path.insert(0, finder)
    try:
        yield
    finally:
        sys.meta_path.remove(finder)
        forget()
        sys.modules.update(modules)
        vars(relsym.derivations).update(attributes)


def _load(file: str, codes: Codes) -> list[Derivation]:
    if file.endswith(".py"):
        return read_derivations(Path(file), codes.get(Path(file)))
    return registry.derivations_in(import_module(f"{registry.PACKAGE}.{file}"))


def _complaints(verification: Verification) -> set[str]:
    """Without their details, which a slip may change while it leaves an old gap as it is."""
    gaps = verification.gaps if verification.passed else []
    return {line.partition(": ")[0] for line in gaps} | set(verification.failures)


def _noticed_at_once(derivation: Derivation, changed: Sequence[tuple[str, str]]) -> bool:
    """By the checks of what has changed, which is where most slips are caught."""
    page, verification = derivation.page, Verification(derivation)
    kernels = {each.name: each for each in page.kernels}
    for kind, name in changed:
        if kind == "result" and name in page.results:
            verification.check_result(page.results[name])
        elif kind == "kernel" and name in kernels:
            verification.check_kernel(kernels[name])
        if not verification.passed:
            return True
    return False


class _Baseline:
    """The derivations as they stand, and which of them pass the place of each slip."""

    def __init__(self, files: Sequence[str], paths: Sequence[Path]) -> None:
        self.derivations: dict[Key, Derivation] = {}
        self.reached: dict[tuple[str, int], dict[Key | None, None]] = defaultdict(dict)
        self._known: dict[Key, set[str]] = {}
        self._writing: Key | None = None
        codes = {path: slips.watched(path) for path in paths}
        setattr(builtins, slips.REACHED, self._reach)
        with _imported_afresh(codes):
            for file in files:
                self.derivations |= {(file, k): x for k, x in enumerate(_load(file, codes))}
            self.prints, self.seconds = {}, {}
            for key, derivation in self.derivations.items():
                self._writing, start = key, time.process_time()
                # A copy, since another derivation may have had this page written already.
                self.derivations[key] = replace(derivation)
                self.prints[key] = slips.fingerprints(self.derivations[key].page)
                self.seconds[key] = time.process_time() - start
        self.reached = dict(self.reached)
        setattr(builtins, slips.REACHED, lambda _path, _number, value: value)

    def _reach(self, path: str, number: int, value: Any) -> Any:
        self.reached[path, number][self._writing] = None
        return value

    def beside(self, slip: Slip) -> list[Key]:
        """The derivations of its own file."""
        return [key for key, each in self.derivations.items() if _file_of(each) == str(slip.path)]

    def affected(self, slip: Slip) -> list[Key]:
        """The derivations that a slip may change. One that acts on import may change any."""
        keys = self.reached.get((str(slip.path), slip.number), {})
        if None not in keys:
            return sorted(filter(None, keys), key=lambda each: each not in self.beside(slip))
        users = (
            x for (path, _), seen in self.reached.items() if path == str(slip.path) for x in seen
        )
        return list(dict.fromkeys([*self.beside(slip), *filter(None, users)]))

    def known(self, key: Key) -> set[str]:
        """The gaps that it has without any slip."""
        if key not in self._known:
            verification = self.derivations[key].verify()
            if not verification.passed:
                raise InputError(f"mend this before planting slips: {verification.failures[0]}")
            self._known[key] = _complaints(verification)
        return self._known[key]


def _file_of(derivation: Derivation) -> str:
    return derivation.write.__code__.co_filename


def _is_same(one: Any, other: Any) -> bool:
    if rounding(one) and rounding(other):
        return bool(abs(one - other) <= max(rounding(one), rounding(other)) * abs(other))
    return one == other or proved("", one, other).run().passed


def _has_same_values(page: Page, before: Page, kind: str, name: str) -> bool:
    if kind == "kernel":
        pair = [x for each in (page, before) for x in each.kernels if x.name == name]
        return len(pair) == 2 and same_values(pair[0], pair[1], POINTS_TO_CALL_HARMLESS)
    stated: list[Any] = [{**each.premises, **each.results}.get(name) for each in (page, before)]
    if not all(stated) or len(items(stated[0].formula)) != len(items(stated[1].formula)):
        return False
    return all(map(_is_same, *(items(each.formula) for each in stated)))


def _fate(slip: Slip, baseline: _Baseline) -> tuple[str, Any]:
    """Runs in a process of its own. A change comes with the complaints of each derivation."""
    codes = {slip.path: slips.planted(slip)}
    written: dict[Key, Derivation] = {}
    changed: list[tuple[Key, tuple[str, str]]] = []

    def write(key: Key) -> Page:
        with time_limit(SLOWDOWN * baseline.seconds[key] + SECONDS_TO_SPARE):
            if key not in written:
                written[key] = _load(key[0], codes)[key[1]]
            return written[key].page

    with _imported_afresh(codes):
        try:
            for key in baseline.affected(slip):
                before, after = baseline.prints[key], slips.fingerprints(write(key))
                names = [each for each in before | after if before.get(each) != after.get(each)]
                if _noticed_at_once(written[key], names):
                    return "changed", ({key: {"a check failed"}}, None)
                changed += [(key, each) for each in names]
            if not changed:
                return "idle", None
            # A step may be checked on the page of its own file, and compiled on another.
            judges = dict.fromkeys([*(key for key, _ in changed), *baseline.beside(slip)])
            for key in judges:
                write(key)
        except (Exception, OutOfTime):
            return "broke", None
        complaints = {key: _complaints(written[key].verify()) for key in judges}
        harmless = all(
            _has_same_values(written[key].page, baseline.derivations[key].page, *statement)
            for key, statement in changed
        )
    statements = ", ".join(" ".join(statement) for _, statement in changed)
    return "changed", (complaints, Survivor(slip, statements, harmless))


def _fates(
    chosen: Sequence[Slip], baseline: _Baseline, jobs: int
) -> Iterator[tuple[Slip, str, Any]]:
    import resource

    def work(slip: Slip, pipe: Any) -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (SECONDS_IN_ALL, SECONDS_IN_ALL))
        warnings.simplefilter("ignore")
        with open(os.devnull, "w") as sys.stdout:
            pipe.send(_fate(slip, baseline))
        os._exit(0)

    context, waiting = multiprocessing.get_context("fork"), deque(chosen)
    running: deque[tuple[Slip, Any, Any]] = deque()
    try:
        while waiting or running:
            while waiting and len(running) < jobs:
                ours, theirs = context.Pipe(duplex=False)
                process = context.Process(target=work, args=(waiting[0], theirs))
                process.start()
                running.append((waiting.popleft(), process, ours))
                theirs.close()
            slip, process, pipe = running[0]
            try:
                fate, detail = pipe.recv()
            except EOFError:
                fate, detail = "broke", None
            process.join()
            running.popleft()
            yield slip, fate, detail
    finally:
        for _, process, _ in running:
            process.kill()
            process.join()


def hunt(
    names: Sequence[str],
    sample: int | None,
    seed: int,
    jobs: int,
    progress: Callable[[str], None],
) -> Hunt:
    """Plant every slip in these subjects or files, or a `sample` of those that change something."""
    if not hasattr(os, "fork"):
        raise InputError("--mutate needs a system that can fork a process, such as Linux or macOS")
    own = [each for each in names if each.endswith(".py")]
    subjects = [each for each in names if each not in own]
    files, paths = list(own), [Path(each) for each in own]
    for path in paths:
        read_derivations(path)
    if subjects or not own:
        files += registry.discover(subjects)
        paths += registry.source_files(subjects)
    progress("writing the pages")
    baseline, found = _Baseline(files, paths), Hunt()
    chosen = [each for path in paths for each in slips.slips_in(path) if baseline.affected(each)]
    if sample is not None:
        random.Random(seed).shuffle(chosen)
    for done, (_, fate, detail) in enumerate(_fates(chosen, baseline, jobs), 1):
        if fate == "changed":
            complaints, survivor = detail
            if any(each - baseline.known(key) for key, each in complaints.items()):
                found.caught += 1
            else:
                found.survivors.append(survivor)
        found.broke += fate == "broke"
        found.idle += fate == "idle"
        progress(f"slip {done} of {len(chosen)}: {found.caught} caught of {found.planted}")
        if found.planted == sample:
            break
    found.survivors.sort(key=lambda each: (each.slip.path, each.slip.number))
    return found
