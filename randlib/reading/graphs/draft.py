"""What every form reads, a table of rows, and what it adds to, a draft of the graph."""

import re
from typing import Any, NamedTuple

import networkx as nx

from randlib.errors import InputError, TooLarge, brief

LIMITS = {"vertices": 20_000, "edges": 500_000, "lines_or_pairs": 500_000, "graph6_vertices": 2000}
LIMITS |= {"characters_in_a_line": 100_000, "characters_in_a_name": 200, "nested_brackets": 50}
NUMBER = r"[-+−]?(?:[0-9]{1,99}(?:[.,][0-9]{0,99})?|[.,][0-9]{1,99})(?:[eE][-+]?[0-9]{1,3})?"
is_number = re.compile(NUMBER).fullmatch
is_count = re.compile("[0-9]{1,18}").fullmatch
Vertex = tuple[int, str | int]  # side and name; the side is 0 throughout if there are no sides


class Unlike(Exception): ...  # the text shows no sign of being in this form


class Row(NamedTuple):
    line: int
    cells: list[str]  # without the empty ones at the end
    text: str
    plain: bool = False  # cut at spaces only, or not at all, so that a name may be in pieces

    def problem(self, why: str) -> InputError:
        return InputError(f"Line {self.line} ({brief(self.text.strip())}) {why}")


class Table(NamedTuple):
    rows: list[Row]
    shape: str = ""  # what the punctuation says: "edges", "matrix", "neighbours", or a bracket
    decimal: str = "."  # the marks that cannot be setting thousands apart
    lines: tuple[Row, ...] = ()  # another way to cut the text, with one edge on each line

    def number(self, cell: str, row: Row, what: str = "number") -> int | float:
        if not is_number(cell):
            raise row.problem(f"has {brief(cell)} where a {what} should be.")
        if re.fullmatch(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}", cell) and cell[-4] not in self.decimal:
            raise row.problem(f"has {cell}, which could be thousands or a fraction. Add a digit.")
        text = re.sub(r"(?<=\d)[.,]0*$", "", cell).replace(",", ".").replace("−", "-")
        return int(text) if text.lstrip("+-").isdigit() else float(text)


def counts_up(cells: list[str]) -> bool:
    return any(all(cell == str(i) for i, cell in enumerate(cells, start)) for start in (0, 1))


def require_size(**sizes: int) -> None:
    for what, size in sizes.items():
        if size > LIMITS[what]:
            raise TooLarge(f"The limit for a graph is {LIMITS[what]:,} {what.replace('_', ' ')}.")


class Draft:
    def __init__(self, bipartite: bool, notes: list[str], form: str, named: bool = True) -> None:
        self.bipartite, self.notes, self.form, self.named = bipartite, list(notes), form, named
        self.settled = False  # the text can hardly be in a later form, even if this one fails
        self.doubt: object = ""  # why this fit is not to be read without asking
        self.vertices: dict[Vertex, dict[str, Any]] = {}
        self.edges: dict[frozenset[Vertex], Any] = {}
        self.content, self.loops, self._repeats = (self.vertices, self.edges), list[Any](), 0

    def expect(self, sign: object) -> None:
        """Give up this form unless the text shows a sign of it, or the user named it."""
        if not (sign or self.named):
            raise Unlike

    def vertex(self, name: str | int, side: int = 0) -> Vertex:
        vertex = (side if self.bipartite else 0, name)
        if vertex not in self.vertices:
            self.vertices[vertex] = {"bipartite": side} if self.bipartite else {}
            require_size(vertices=len(self.vertices), characters_in_a_name=len(str(name)))
        return vertex

    def edge(self, u: Vertex, v: Vertex, weight: Any = None) -> None:
        if not (weight is None or isinstance(weight, int | float) and abs(weight) < float("inf")):
            raise InputError(f"The weight from {u[1]} to {v[1]} is {brief(weight)}: no number.")
        weight = int(weight) if isinstance(weight, float) and weight.is_integer() else weight
        if len(pair := frozenset((u, v))) == 1:
            return self.loops.append(u[1])
        self._repeats += (old := pair in self.edges)
        self.edges[pair] = min({weight, self.edges[pair]} - {None}, default=None) if old else weight

    def __str__(self) -> str:
        n, m = len(self.vertices), len(self.edges)
        return f"{n:,} vertices, {m:,} {'weighted ' * any(self.edges.values())}edge{'s' * (m != 1)}"

    def graph(self) -> nx.Graph:
        """Vertices go by their names, unless the sides share one: then all are (side, name)."""
        require_size(edges=len(self.edges))
        shared = len(names := {name for _, name in self.vertices}) < len(self.vertices)
        spelt = {(side, str(v).casefold().lstrip("0").rstrip(".")): v for side, v in self.vertices}
        alike = names - set(spelt.values())
        remarks = {
            "The text holds no vertices.": not self.vertices,
            "A name in both columns is two vertices. If it is one, read without sides.": shared,
            f"Edges given again were merged ({self._repeats:,}).": self._repeats,
            "Of two weights, the smaller was kept.": self._repeats and any(self.edges.values()),
            f"A self-loop is never matched, so it was left out: {brief(self.loops)}.": self.loops,
            f"Names that differ only in capitals or zeros were kept apart: {brief(alike)}.": alike,
        }
        G = nx.Graph(notes=" ".join([*self.notes, *filter(remarks.get, remarks)]))
        node = {vertex: vertex if shared else vertex[1] for vertex in self.vertices}
        for v in sorted(self.vertices, key=lambda vertex: vertex[0]):
            G.add_node(node[v], **({"label": v[1]} if shared else {}) | self.vertices[v])
        for (u, v), weight in self.edges.items():
            G.add_edge(node[u], node[v], **({} if weight is None else {"weight": weight}))
        return G
