"""A pasted or saved graph becomes a networkx graph, a question, or a refusal."""

import os
from contextlib import suppress

import networkx as nx

from randlib.errors import Ambiguous, InputError, TooLarge, brief
from randlib.reading.graphs import counted, edges, matrices, neighbours, standard
from randlib.reading.graphs.cleaning import cleaned, decoded, unwrapped
from randlib.reading.graphs.draft import Draft, Table, Unlike
from randlib.reading.graphs.table import table

MOST_BYTES = 5_000_000
_FORMS = {  # tried in this order: one that settles the matter shuts out those after it
    "neighbours": (neighbours.read, "neighbour lists"),
    "matrix": (matrices.read, "a matrix"),
    "counted": (counted.read, "edges under their counts"),
    "headed": (edges.read, "edges under a heading"),
    "lines": (edges.read, "one edge on each line"),
    "edges": (edges.read, "a list of edges"),
}
FORMATS = ("edges", "matrix", "counted", "neighbours", "headed", "lines", *standard.READERS)
_ENDINGS = {name: name for name in ("mtx", "graph6", "graphml", "gml", "dimacs", "pajek")}
_ENDINGS |= {"g6": "graph6", "col": "dimacs", "net": "pajek", "adjlist": "neighbours"}


def parse_graph(
    text: str | bytes, *, bipartite: bool = False, format: str | None = None
) -> nx.Graph:
    """The graph in a list of edges or neighbours, a matrix, or the text of a graph file.

    With `bipartite`, an edge list's two columns are the sides, as are a matrix's rows and
    columns. `format` is one of FORMATS; None works it out, and asks if several fit.
    Whatever was skipped, merged or assumed is said in `G.graph["notes"]`.

    >>> G = parse_graph("Ann tea\\nBo jam", bipartite=True)
    >>> list(G.edges), G.nodes["tea"]
    ([('Ann', 'tea'), ('Bo', 'jam')], {'bipartite': 1})
    """
    if not isinstance(text, str | bytes):
        raise InputError(f"parse_graph needs text, not {brief(text)}. read_graph takes a path.")
    if format is not None and format not in FORMATS:
        raise InputError(f"format is {brief(format)}; it must be one of {', '.join(FORMATS)}.")
    if len(text) > MOST_BYTES:
        raise TooLarge(f"The limit for a graph's text or file is {MOST_BYTES // 10**6} MB.")
    draft = Draft(bool(bipartite), [], format or "")
    text = cleaned(text if isinstance(text, str) else decoded(text, draft.notes))
    if (format := format or standard.recognised(text.lstrip())) in standard.READERS:
        standard.read(str(format), text, draft)
    elif (cut := table(*unwrapped(text, draft.notes), draft.bipartite)).rows:
        if format is None:
            return _only_fit(cut, draft).graph()
        _FORMS[format][0](cut, draft)
    return draft.graph()


def _only_fit(cut: Table, blank: Draft) -> Draft:
    """Every form tries the whole text. Fits that differ are a question; no fit is a complaint."""
    fits, complaints = dict[str, Draft](), dict[str, InputError]()
    for name, (read, _) in _FORMS.items():
        try:
            read(cut, draft := Draft(blank.bipartite, blank.notes, name, named=False))
            fits = {name: draft} | {k: d for k, d in fits.items() if d.content != draft.content}
        except Unlike:
            continue
        except InputError as complaint:
            complaints = {name: complaint} if draft.settled else complaints | {name: complaint}
        if draft.settled:
            break
    why = " ".join(dict.fromkeys(str(fit.doubt) for fit in fits.values() if fit.doubt))
    if len(fits) == 1 and not why:
        return fits.popitem()[1]
    if not fits:
        name, first = next(iter(complaints.items()))
        why = f"This looks most like {_FORMS[name][1]}. {first}"
        if other := {"counted": "edges", "edges": "neighbours"}.get(name):  # the next best
            with suppress(InputError):
                _FORMS[other][0](cut, draft := Draft(blank.bipartite, [], other))
                fits = {other: draft} if cut.rows[1:] and not (cut.shape or draft.doubt) else {}
        if not fits or isinstance(first, TooLarge):
            raise type(first)(why)
    forms, names = " or ".join(_FORMS[k][1] for k in fits), " or ".join(f'"{k}"' for k in fits)
    labels = {name: f"{_FORMS[name][1]} ({fit})" for name, fit in fits.items()}
    raise Ambiguous(f"{why} This could be {forms}: set the format to {names}.".lstrip(), labels)


def read_graph(
    path: str | os.PathLike[str], *, bipartite: bool = False, format: str | None = None
) -> nx.Graph:
    """The graph in a file, in any format of `parse_graph` and any usual encoding."""
    try:
        with open(os.fspath(path), "rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, TypeError) as error:
        cause = getattr(error, "strerror", None) or "that is not a path"
        raise InputError(f"Cannot read {brief(str(path))}: {cause}.") from None
    return parse_graph(data, bipartite=bipartite, format=format or format_of(os.fspath(path)))


def format_of(filename: str) -> str | None:
    """The format that a file's ending declares, if it declares one."""
    return _ENDINGS.get(os.path.splitext(filename)[1][1:].lower())
