"""File formats that announce themselves. networkx reads most, once the limits are seen to hold."""

import json
import re
import warnings

import networkx as nx
import numpy as np

from randlib.errors import InputError, TooLarge, brief
from randlib.graphs.indexed import indexed
from randlib.reading.graphs import counted, matrices
from randlib.reading.graphs.draft import Draft, require_size

_DIMACS = r"(c\b.*\s+)*+(p +[a-z]{2,}\s+\d+\s+\d+ *(\n|\Z)|(e \d+ \d+\s*){2,}+\Z)"
_OTHERS = r"(strict )?(di)?graph( [^\s=]+)?\s*\{(?![}'])|>>\w|[&:][?-~]+\s*\Z|(\d+ .*\n)++#\n\d+ \d"


def recognised(text: str) -> str | None:
    """The format that the text declares or fits exactly, if any."""
    found = [name for name, (*_, opening) in READERS.items() if re.match(opening, text, re.I)]
    if not found and re.match(_OTHERS, text, re.I):
        raise InputError("This format (DOT, TGF, sparse6, digraph6) is not read. Use an edge list.")
    codes = _lines(text, "#")[:20]
    return next(iter(found), "graph6" if codes and all(map(_is_graph6, codes)) else None)


def read(format: str, text: str, draft: Draft) -> None:
    reader, what, _ = READERS[format]
    try:
        with warnings.catch_warnings(action="ignore"):
            if (G := reader(text, draft)) is not None:
                _add(G, draft, what)
    except InputError:
        raise
    except RecursionError:
        raise TooLarge(f"This {what} nests past the limit.") from None
    except Exception as error:  # other people's readers raise many kinds for a damaged file
        raise InputError(f"This is not valid {what}: {str(error)[:200]}") from None


def _lines(text: str, comment: str) -> list[str]:
    return [line for line in map(str.strip, text.split("\n")) if line and line[0] not in comment]


def _matrix_market(text: str, draft: Draft) -> None:
    """Read by numpy, since scipy's reader needs threads, which a browser lacks."""
    layout, field, symmetry = text.lstrip().partition("\n")[0].lower().split()[-3:]
    size, *data = _lines(text, "%")
    height, width, *stated = map(int, size.split())  # only a list of places states its length
    require_size(vertices=max(height, width), edges=sum(stated or [height * width]) // 2)
    values = {"pattern": 0, "complex": 2}.get(field, 1)
    entry = [("at", int, (2 * len(stated),)), ("is", float, (values,))]
    cells = np.loadtxt(data, entry, comments=None, ndmin=1)
    skip = {"general": -width, "symmetric": 0, "hermitian": 0, "skew-symmetric": 1}[symmetry]
    places = cells["at"] - 1 if stated else np.c_[np.triu_indices(width, skip, height)[::-1]]
    inside = height > 0 < width and ((places >= 0) & (places < [height, width])).all()
    complete = {len(data)} == {len(places), *stated} and bool(stated) != (layout == "array")
    if not (inside and complete) or skip >= 0 and height != width:
        raise ValueError("its entries do not fit its size.")
    if values:
        draft.notes.append("Only the pattern counts: a nonzero entry is an edge, with no weight.")
        places = places[np.asarray_chkfinite(cells["is"]).any(axis=1)]
    pairs = places.tolist() + places[:, ::-1].tolist() * (skip >= 0)
    matrices.add(draft, height, width, dict.fromkeys(map(tuple, pairs), 1), [], [])


def _is_graph6(code: str) -> bool:
    """Whether the code has just the length that graph6 gives its number of vertices."""
    head = 4 if code[0] == "~" else 1
    n = sum((ord(c) - 63) * 64**i for i, c in enumerate(code[:head][-3:][::-1]))
    return len(code) == head + (n * (n - 1) + 11) // 12 and bool(re.fullmatch("[?-~]+", code))


def _graph6(text: str, draft: Draft) -> nx.Graph:
    if len(codes := _lines(text.replace(">>graph6<<", ""), "#")) != 1 or not _is_graph6(codes[0]):
        raise ValueError(f'{brief(codes)} is not one graph. For names, set the format to "edges".')
    edges = sum((ord(c) - 63).bit_count() for c in codes[0][4:])
    require_size(graph6_vertices=round((12 * len(codes[0])) ** 0.5), edges=edges)
    draft.notes.append("The text was read as graph6.")
    return nx.from_graph6_bytes(codes[0].encode())


def _graphml(text: str, draft: Draft) -> nx.Graph:
    markup = re.sub(r"(?s)<!--.*?(-->|\Z)|<!\[CDATA\[.*?(\]\]>|\Z)", "", text)
    tags = re.findall(r"<(?:\w+:)?(\w+)", markup)
    require_size(vertices=tags.count("node"), lines_or_pairs=len(tags))
    nameless = r"<node\b(?![^<]*\bid\s*=)|<edge\b(?!(?>[^<]*?\b(source|target)\s*=){2})"
    if tags.count("graph") > 1 or "<!ENTITY" in text or re.search(nameless, markup):
        raise ValueError("it must hold one graph, no XML entities, and no vertex without a name.")
    return nx.parse_graphml(re.sub(r"^\s*<\?xml[^>]*>", "", text), force_multigraph=True)  # decoded


def _gml(text: str, draft: Draft) -> nx.Graph:
    require_size(vertices=len(re.findall(r"\bnode\s*\[", text)))
    text = re.sub(r"\bgraph\s*\[", "graph [ multigraph 1 ", text, count=1)  # edges may repeat
    return nx.parse_gml(text.encode("ascii", "xmlcharrefreplace").decode(), label=None)


def _json(text: str, draft: Draft) -> nx.Graph:
    data = json.loads(text) | {"multigraph": True}
    require_size(vertices=len(data["nodes"]))
    G = nx.node_link_graph(data, edges="links" if "links" in data else "edges")
    if len(G) != len(data["nodes"]) or len(set(map(str, G))) < len(G):
        raise ValueError("each end of an edge must be the id of one node.")
    return G


def _pajek(text: str, draft: Draft) -> nx.Graph:
    """networkx needs a line for every vertex, and reads only one list of edges."""
    head, *lists = re.split(r"(?im)^\*(?:edges|arcs)\b.*", "\n".join(_lines(text, "%")))
    kinds = re.findall(r"(?im)^[ \t]*+\*(?!network|edges\b|arcs\b)(\w+)(.*)", text)
    if [kind.lower() for kind, _ in kinds] != ["vertices"]:
        raise ValueError(f"only one network's vertices and edges are read: {brief(dict(kinds))}.")
    n, *left = map(int, kinds[0][1].split())
    ends = [" ".join(line.split()[:3]) for line in _lines("".join(lists), "%")]
    require_size(vertices=n, edges=len(ends))
    G = nx.parse_pajek([f"*vertices {n}", *(f"{v} {v}" for v in range(1, n + 1)), "*edges", *ends])
    if len(G) != n or G.size() != len(ends):
        raise ValueError("each edge must join two of the numbered vertices.")
    labels = dict(re.findall(r'(?m)^0*(\d+)[ \t]+"?((?<=")[^"\n]*|\S+)', head))
    for v, data in G.nodes(data=True):
        data.update(label=labels.get(v, v), bipartite=int(int(v) > left[0]) if left else None)
    if all(weight == 1 for *_, weight in G.edges(data="weight", default=1)):
        nx.set_edge_attributes(G, None, "weight")
    return G


def _add(G: nx.Graph, draft: Draft, what: str) -> None:
    if G.is_directed():
        draft.notes.append("The file's edges have directions, which were ignored.")
    default = (G.graph.get("node_default", {}) | G.graph.get("edge_default", {})).get
    sides = {v: {"0": 0, "1": 1}.get(s, s) for v, s in G.nodes("bipartite", default("bipartite"))}
    nx.set_node_attributes(G, sides, "bipartite")
    asked, draft.bipartite = draft.bipartite, indexed(G.to_undirected(as_view=True)).bipartite
    if asked and not draft.bipartite and len(G):
        raise InputError(f"This {what} has no sides, and they are never guessed. Read it without.")
    labels = {v: str(name) for v, name in G.nodes(data="label") if name not in (None, "")}
    by_label = what in ("GML", "Pajek") and len(set(labels.values())) == len(G)  # ids are private
    names = labels if by_label else {v: v if what == "graph6" else str(v) for v in G}
    vertex = {v: draft.vertex(names[v], int(sides[v] == 1)) for v in G}
    for v, name in labels.items():
        draft.vertices[vertex[v]]["label"] = name
    for u, v, weight in G.edges(data="weight", default=default("weight")):
        draft.edge(vertex[u], vertex[v], weight)


READERS = {  # each with its name, and how its text opens
    "mtx": (_matrix_market, "Matrix Market", r"%%? ?matrixmarket"),
    "graph6": (_graph6, "graph6", r">>graph6<<"),
    "graphml": (_graphml, "GraphML", r"<(\?xml|graphml|!|gexf)"),
    "gml": (_gml, "GML", r"((#|creator\b|version\b).*\s+)*+graph\s*\["),
    "pajek": (_pajek, "Pajek", r"(%.*\s+)*+\*(network|vertices)\b"),
    "json": (_json, "node-link JSON", r'(?s)\{\s*".*(?<=")(links|edges|adjacency)"\s*:'),
    "dimacs": (counted.dimacs, "DIMACS", _DIMACS),
}
