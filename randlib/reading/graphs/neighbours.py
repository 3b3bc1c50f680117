"""Each vertex with its neighbours: `a: b, c`, a dictionary, a list of lists, or `a b c`."""

import re
from collections import Counter

from randlib.reading.graphs.draft import Draft, Row, Table, counts_up, is_count, is_number
from randlib.reading.graphs.edges import END, add, end_columns, keys, stems

_PHRASE = re.compile(r"( [^\W\d]{3,}){2,}| *\w+(/\w+)+").fullmatch  # green tea, or tea/jam
_SCORED = re.compile(r"\b([^\W\d]\w*+) [\d.]++[,;] *+(?!\1 )\w++ \d").search  # tea 3, jam 5
_TITLE = r"(?i)edges|.* lists?|vert(ex|ices)|nodes?|name|student|\w \w|e_?\d+|\w+[ \[(]\d+[\])]?"


def read(table: Table, draft: Draft) -> None:
    draft.expect(table.shape not in ("edges", "matrix", "("))
    rows, draft.settled = table.rows, table.shape == "neighbours"
    if not draft.settled:
        lists = _by_place(rows, draft) if table.shape in ("[", "{") else _by_name(rows, draft)
        rows = [r._replace(cells=[*r.cells[:1], v]) for r in lists for v in ["", *r.cells[1:]]]
    add(table, draft, rows)
    pairs = [tuple(row.cells) for row in rows if any(row.cells[1:])]
    heads, near = {row.cells[0] for row in rows}, {pair[1] for pair in pairs}
    texts, mixed = {row.text for row in rows}, len({not is_number(name) for name in near}) > 1
    phrases = len(near) == len(pairs) and any(map(_PHRASE, texts))
    if len(set(pairs)) < len(pairs) or mixed or phrases or any(map(_SCORED, texts)):
        draft.doubt = "Put commas between names, with no repeats, and write a weight as (tea, 3)."
    if draft.bipartite and near and near <= heads and all(u != v for u, v, *_ in pairs):
        draft.doubt = "Every vertex has a list, so this may be a graph to read without sides."
    titles = (r for r in rows if r.cells[0] not in near and re.fullmatch(_TITLE, r.cells[0]))
    if (title := next(titles, None)) and not (draft.bipartite and title.cells[0][-1].isdigit()):
        draft.doubt = title.problem("does not start with a vertex, as the lists name them.")


def _by_place(rows: list[Row], draft: Draft) -> list[Row]:
    """List number i holds the neighbours of vertex i."""
    pairs = {(i, int(v)) for i, row in enumerate(rows) for v in row.cells if is_count(v)}
    draft.expect(len(pairs) == sum(len(row.cells) for row in rows))
    near, ragged = {j for _, j in pairs}, len({len(row.cells) for row in rows}) > 1
    mutual = [b for b in (0, 1) if all((j - b, i + b) in pairs and j - b != i for i, j in pairs)]
    base = mutual[0] if mutual else int(0 not in near and len(rows) in near)
    vertices = set(range(base, base + len(rows)))
    likely = (ragged or near == vertices) if draft.bipartite else (ragged and near <= vertices)
    draft.expect(mutual or likely)
    draft.settled = ragged and (bool(mutual) or near == vertices)
    draft.notes.append(f"Each list is the neighbours of a vertex, numbered from {base}.")
    return [row._replace(cells=[str(i), *row.cells]) for i, row in enumerate(rows, base)]


def _by_name(rows: list[Row], draft: Draft) -> list[Row]:
    """A line is a vertex and its neighbours, perhaps all in one cell, or under a header."""
    draft.expect(1 < len(rows) == len({row.cells[0] for row in rows if any(row.cells[:1])}))
    if all(len(row.cells) < 3 for row in rows):
        split = re.compile(r" ?[,;] *+(?![^()]{0,20}\))").split
        rows = [row._replace(cells=row.cells[:1] + split("".join(row.cells[1:]))) for row in rows]
    top, below = rows[0].cells, [cell for row in rows[1:] for cell in row.cells[1:] if cell]
    words = len(top) > 1 and all(len(cell) > 2 and not is_number(cell) for cell in top)
    apart = words and below and not stems(top[1:]) & stems(below)
    twins = apart and len(top) > 2 and len(stems(top[1:])) == 1  # Choice A, Choice B
    if twins or apart and (re.fullmatch(END, keys(rows[0])[0]) or all(map(is_number, below))):
        draft.notes.append(f"Line {rows[0].line} was skipped as a header.")
        draft.expect(twins or not (end_columns(rows[0], True) or all(map(is_number, below))))
        rows = rows[1:]
    elif apart and len(rows) > 2 and not rows[0].plain:
        draft.doubt = rows[0].problem("could be a header: if so, put # before it.")
    heads = [cell for row in rows for cell in row.cells[:1]]
    lists = [[cell for cell in row.cells[1:] if cell] for row in rows]
    near = Counter(name for names in lists for name in names)
    kinds = {"count" if is_count(v) else "weight" if is_number(v) else "word" for v in near}
    draft.expect(max(map(len, lists)) > 1 and all(len({*names}) == len(names) for names in lists))
    if near.keys() <= set(heads):
        draft.expect(draft.bipartite or all(set(r.cells[:1]).isdisjoint(r.cells[1:]) for r in rows))
    elif draft.bipartite:
        shared = len(near) <= len(heads) or 2 * sum(n > 1 for n in near.values()) > len(near)
        draft.expect(kinds in ({"count"}, {"word"}) and (twins or shared))
    else:
        draft.expect(kinds == {"word"} and 2 * len(near.keys() & heads) >= len(near))
    draft.expect(not draft.bipartite or counts_up(heads) or not all(map(is_number, heads)))
    return rows
