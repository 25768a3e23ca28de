"""The rules of docs/dynamic.md, played out on histories. It shares no code with the explorer."""

import copy
import math
import random
from itertools import pairwise

import pytest

from relsym import InputError
from relsym.dynamic import DynamicTree, Event, Gate

SPARES = ("spare", "csp", "wsp", "hsp")
DEPENDENCIES = ("fdep", "pdep")


def number(rate, default=1.0):
    return default if rate is None else rate.evaluate({}, float)


class History:
    """When each element has failed, counted in steps, and what follows from that."""

    def __init__(self, tree):
        self.tree, self.step = tree, 0
        self.when, self.own, self.phase = {}, set(), {}
        self.gates = {k: g for k, g in tree.gates.items() if g.kind not in (*DEPENDENCIES, "mutex")}
        self.uses = {k: g.inputs[0] for k, g in self.gates.items() if g.kind in SPARES}
        self.contests = []
        # (trigger, dependents, chance) until it is drawn; the dependents are then due.
        self.undrawn = [
            (gate.inputs[0], gate.inputs[1:], number(gate.probability))
            for gate in tree.gates.values()
            if gate.kind in DEPENDENCIES
        ]
        self.undrawn += [
            (None, [k], number(x.probability)) for k, x in tree.events.items() if x.probability
        ]
        self.due = frozenset()
        held = set()
        for name in self.uses:
            self.collect(held, self.gates[name].inputs)
        self.roots = [tree.top, *(name for name in self.uses if name not in held)]
        self.active = {*tree.events, *tree.gates} - held
        self.wake(self.roots)

    def inputs(self, name):
        given = self.gates[name].inputs if name in self.gates else ()
        return [each for each in given if each in self.gates or each in self.tree.events]

    def collect(self, found, names):
        for name in names:
            found.add(name)
            self.collect(found, self.inputs(name))

    def wake(self, names):
        for name in names:
            self.active.add(name)
            if name not in self.uses:
                self.wake(self.inputs(name))
            elif name not in self.own:
                self.wake([self.uses[name]])

    def copy(self):
        other = copy.copy(self)
        for key in ("when", "own", "phase", "uses", "active"):
            setattr(other, key, getattr(self, key).copy())
        return other

    def has_failed(self, name, claimed):
        gate, times = self.gates[name], [self.when.get(x, math.inf) for x in self.inputs(name)]
        count = sum(each < math.inf for each in times)
        if name in self.uses:
            if self.uses[name] not in self.when:
                return False
            for each in gate.inputs:
                self.contests += [each] * (each in claimed)
                if each not in self.when and each not in self.uses.values():
                    self.uses[name] = each
                    claimed.append(each)
                    if name in self.active:
                        self.roots = [*self.roots, name]
                    return False
            return True
        before = (lambda a, b: a < b) if gate.kind.endswith("excl") else (lambda a, b: a <= b)
        if gate.kind.startswith("pand"):
            return count == len(times) and all(before(*pair) for pair in pairwise(times))
        if gate.kind.startswith("por"):
            return times[0] < math.inf and all(before(times[0], each) for each in times[1:])
        return count >= {"or": 1, "vote": gate.needed}.get(gate.kind, len(times))

    def after(self, name):
        """The history in which this fails next, or None if a restriction forbids that."""
        new, claimed = self.copy(), []
        new.step += 1
        new.when[name] = new.step
        for each in self.gates:
            if each not in new.own and new.has_failed(each, claimed):
                new.own.add(each)
                new.when.setdefault(each, new.step)
        for gate in self.tree.gates.values():
            failed = [each in new.when for each in gate.inputs]
            if gate.kind == "seq" and failed != sorted(failed, reverse=True):
                return None
            if gate.kind == "mutex" and sum(failed) > 1:
                return None
        new.wake(new.roots)
        return new

    def draws(self):
        """The two outcomes of the next draw with their chances, if one is to be made."""
        for place, (trigger, dependents, chance) in enumerate(self.undrawn):
            if trigger is None or trigger in self.when:
                hit, miss = self.copy(), self.copy()
                hit.undrawn = miss.undrawn = self.undrawn[:place] + self.undrawn[place + 1 :]
                hit.due = self.due.union(dependents)
                return [(p, x) for p, x in ((chance, hit), (1 - chance, miss)) if p]
        return []

    def choices(self):
        return [x for x in map(self.after, sorted(self.due - self.when.keys())) if x]

    def pace(self, name):
        return 1.0 if name in self.active else number(self.tree.events[name].dormancy)

    def aged(self, name):
        """After one more phase of an event."""
        if self.phase.get(name, 0) + 1 == self.tree.events[name].phases:
            return self.after(name)
        new = self.copy()
        new.phase[name] = new.phase.get(name, 0) + 1
        return new

    def arrows(self):
        rates = {k: number(x.rate, 0) * self.pace(k) for k, x in self.tree.events.items()}
        steps = ((r, self.aged(k)) for k, r in rates.items() if r and k not in self.when)
        return [(rate, each) for rate, each in steps if each]

    def mean(self):
        """The least and the greatest mean time to failure, over every path."""
        if self.tree.top in self.when:
            return 0.0, 0.0
        if outcomes := [(p, each.mean()) for p, each in self.draws()]:
            return tuple(sum(p * each[side] for p, each in outcomes) for side in (0, 1))
        if outcomes := [each.mean() for each in self.choices()]:
            return min(each[0] for each in outcomes), max(each[1] for each in outcomes)
        if not (outcomes := [(rate, each.mean()) for rate, each in self.arrows()]):
            return math.inf, math.inf
        total = sum(rate for rate, _ in outcomes)
        return tuple((1 + sum(r * x[side] for r, x in outcomes)) / total for side in (0, 1))

    def simulated(self, source):
        """One time to failure. Each event uses up a life, drawn beforehand, at its pace."""

        def life(event):
            if event.law is not None:
                return float(event.law.ppf(source.random()))
            rate = number(event.rate, 0)
            return source.expovariate(rate) if rate else math.inf

        events, now, time = self.tree.events, self, 0.0
        left = {name: life(event) for name, event in events.items()}
        while self.tree.top not in now.when:
            if outcomes := now.draws():
                now = outcomes[-1 if source.random() > outcomes[0][0] else 0][1]
            elif outcomes := now.choices():
                now = source.choice(outcomes)
            else:
                paces = {k: p for k in events if k not in now.when and (p := now.pace(k))}
                waits = sorted((left[name] / pace, name) for name, pace in paces.items())
                steps = ((wait, k, now.aged(k)) for wait, k in waits if wait < math.inf)
                wait, name, now = next((each for each in steps if each[2]), (math.inf, "", None))
                if now is None:
                    return math.inf
                time += wait
                for each, pace in paces.items():
                    left[each] -= wait * pace
                    # A failure that was held back is forgotten.
                    if each == name or left[each] <= 0:
                        left[each] = life(events[each]) if events[each].rate else math.inf
        return time


def random_elements(source, size, copies):
    """Gates over shared inputs. With `copies`, twins over some common events, for symmetry."""
    elements = {}
    for place in range(size):
        rate = source.choice([1, 1, 1, 2, 0.5, 0.5, 0])
        elements[f"e{place}"] = source.choices(
            [
                Event(rate, source.choice([0, 0, 0.5, 1])),
                Event(rate, source.choice([0, 0.5]), phases=2),
                Event(probability=0.3),
            ],
            [14, 1, 1],
        )[0]
    events = list(elements)
    kinds = ["and", "or", "or", "vot2", "pand", "por", "spare", "spare", "spare"]
    unused = list(events)
    for place in range(source.randint(2, size)):
        kind = source.choice([*kinds * 2, "pand-excl", "por-excl"])
        inputs = source.sample(list(elements), min(source.choice([2, 2, 3]), len(elements)))
        if unused and unused[-1] not in inputs:
            inputs[source.randrange(len(inputs))] = unused[-1]
        elements[f"g{place}"] = Gate(kind, *inputs)
        unused = [each for each in unused if each not in inputs]
        unused.insert(source.randint(0, len(unused)), f"g{place}")
    top = f"g{place}"
    if unused[1:] and source.random() < 0.8:
        elements[top := "all"] = Gate(source.choice(["and", "or", "vot2"]), *unused)
    names = list(elements)
    for place in range(source.choice([0, 0, 1, 1, 2, 3])):
        kind = source.choice(["fdep", "fdep", "fdep", "pdep", "seq", "mutex"])
        inputs = source.sample(events if source.random() < 0.7 else names, source.choice([2, 2, 3]))
        if kind in DEPENDENCIES and (trigger := source.choice(names)) not in inputs:
            inputs[0] = trigger
        elements[f"x{place}"] = Gate(kind, *inputs, probability=0.4 if kind == "pdep" else None)
    if copies:
        common = source.sample(events, source.randint(0, 2))

        def twin(name):
            return name if name in common else f"{name}'"

        for name, each in list(elements.items()):
            if isinstance(each, Gate):
                kind = each.spelling.partition("=")[0]
                each = Gate(kind, *map(twin, each.inputs), probability=each.probability)
            elements[twin(name)] = each
        elements["both"] = Gate(source.choice(["and", "or"]), top, twin(top))
        top = "both"
    # This keeps the mean finite, and makes it the Laplace transform of the rest.
    return elements | {"end": Event(0.7), "system": Gate("or", top, "end")}


@pytest.fixture
def history():
    return History


@pytest.fixture
def random_trees():
    def trees(count, size, seed, copies=False):
        source = random.Random(seed)
        for _ in range(count):
            try:
                yield DynamicTree("system", random_elements(source, size, copies))
            except InputError as error:
                raise AssertionError("the generator made a bad tree") from error

    return trees
