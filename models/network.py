"""A network that must join a source to a target."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from relsym.models.errors import InputError, suggestion


@dataclass(frozen=True)
class Network:
    """Nodes and links. Its *elements* are the links, then the nodes that can fail.

    Every field but `nodes` refers to a node by its position in `nodes`.
    """

    nodes: tuple[Hashable, ...]
    links: tuple[tuple[int, int], ...]
    source: int
    target: int
    directed: bool
    failing_nodes: tuple[int, ...]

    def connects(self, working: Sequence[bool]) -> bool:
        """Whether the target is reached, given which elements work."""
        node_states = zip(self.failing_nodes, working[len(self.links) :], strict=True)
        barred = {node for node, works in node_states if not works}
        onward = defaultdict(list)
        for (start, end), works in zip(self.links, working, strict=False):
            if works:
                onward[start].append(end)
                if not self.directed:
                    onward[end].append(start)
        pending = [self.source]
        while pending:
            node = pending.pop()
            if node not in barred:
                if node == self.target:
                    return True
                barred.add(node)
                pending += onward[node]
        return False


def _graph_links(graph: Any) -> list[tuple[str | None, Any]]:
    several = graph.is_multigraph()
    links = []
    for *ends, data in graph.edges(data=True, **({"keys": True} if several else {})):
        links.append((data.get("name", "-".join(map(str, ends))), ends[:2], "name" in data))
    for name, ends, _ in links:
        if not isinstance(name, str | None):
            raise InputError(f"the name of the edge {tuple(ends)!r} must be text; got {name!r}")
    invented = [name for name, _, given in links if not given]
    given_names = {name for name, _, given in links if given}
    if len(set(invented) - given_names) < len(invented):
        raise InputError("two edges would get the same name; give each a 'name' attribute")
    return [(name, ends) for name, ends, _ in links]


def read_network(
    edges: Any, source: Hashable, target: Hashable, directed: bool | None, nodes: Any
) -> tuple[Network, list[str | None]]:
    """The network, and the component of each element, from `Structure.from_network`'s arguments."""
    position: dict[Hashable, int] = {}
    if hasattr(edges, "is_multigraph"):
        named = _graph_links(edges)
        position = {node: index for index, node in enumerate(edges.nodes)}
        directed = edges.is_directed() if directed is None else directed
        if directed and not edges.is_directed():
            raise InputError("directed=True needs a directed graph: these edges have no direction")
    elif isinstance(edges, Mapping):
        named = list(edges.items())
    else:
        raise InputError("edges must map each link's name to its two ends, or be a networkx graph")
    if not isinstance(directed, Hashable) or directed not in (None, True, False):
        raise InputError(f"directed must be True or False; got {directed!r}")

    links = []
    for name, ends in named:
        try:
            if isinstance(ends, str | set | Mapping):
                raise TypeError
            start, end = ends
            first = position.setdefault(start, len(position))
            links.append((first, position.setdefault(end, len(position))))
        except (TypeError, ValueError):
            raise InputError(f"link {name!r} needs a pair of nodes; got {ends!r}") from None

    def locate(node: Any, role: str) -> int:
        try:
            return position[node]
        except (KeyError, TypeError):
            hint = suggestion(node, position)
            raise InputError(f"{role} {node!r} is not in the network{hint}") from None

    terminals = locate(source, "the source"), locate(target, "the target")
    if terminals[0] == terminals[1]:
        raise InputError(f"the source and the target must differ; both are {source!r}")
    if isinstance(nodes, str) or not isinstance(nodes, Iterable):
        raise InputError(f"nodes must be a list of nodes, or a mapping to names; got {nodes!r}")
    if isinstance(nodes, Mapping):
        failing = {locate(node, "node"): name for node, name in nodes.items()}
    else:
        failing = dict(sorted((locate(node, "node"), str(node)) for node in nodes))
        if len(set(failing.values())) < len(failing):
            raise InputError("two nodes would get the same name; map each node to its name")
        for name in sorted(set(failing.values()) & {name for name, _ in named}):
            raise InputError(f"{name!r} names a link and a node; map the node to another name")
    network = Network(tuple(position), tuple(links), *terminals, bool(directed), tuple(failing))
    return network, [name for name, _ in named] + list(failing.values())
