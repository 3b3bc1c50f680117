"""An edge list: two names on a line, and perhaps a weight; or one name, for a lone vertex."""

import re

from randlib.reading.graphs.draft import Draft, Row, Table
from randlib.reading.graphs.headers import heading, under

_GLUED = re.compile(r"([A-Za-z]_?[0-9]*){2}|[0-9]{2}|[YN]+|\w*+[^\w\s\",;]\S*|[\w ]+ \w+[,;]")
_WHOLE = r"(([A-Z]{2}|[a-z]{2}|\w\d*-\w\d*)[ ,;\t]+[\d.]+\n?){2,}+|\{\[('(\d\d|[a-z]{2})',? ?)+\]"
_SYNTAX = re.compile(r"[\s,;|]|:$|^[(\[{&]|^(=|=>|\.\.+|…|--?)$")  # in a line cut at spaces
_SCRAP = re.compile(r"->|→|^\.\.\.$|^<\w+$")  # in any line
_HOW = "Set all cells apart in one way, and quote a name that holds spaces or punctuation."


def read(table: Table, draft: Draft) -> None:
    """Also "headed", which skips a line that could be an edge, and "lines": a-b,c-d is one edge."""
    if draft.form == "lines":
        draft.expect({len(row.cells) for row in table.lines} == {2})
        table = Table(list(table.lines or table.rows))
    rows, top, headed = table.rows, table.rows[0], draft.form == "headed"
    k, sure = heading(rows, [] if headed or table.shape == "edges" else draft.notes)
    draft.expect(not headed or k is not None and not sure and not (table.shape and top.cells[1:]))
    glued = all(len(row.cells) == 1 and _GLUED.fullmatch(row.text.strip()) for row in rows)
    if glued and (len(rows) > 1 or not top.cells[0].isalnum()):
        raise top.problem(f"could be an edge with nothing between its ends. {_HOW}")
    if headed:
        draft.doubt = rows[k or 0].problem("could be a heading or part of the graph.")
    if not draft.bipartite and re.fullmatch(_WHOLE, table.shape + "\n".join(r.text for r in rows)):
        draft.doubt = top.problem("may have whole edges as names, as AB for A B.")
    skip = headed or sure and table.shape != "edges"
    add(table, draft, under(rows, k or 0, draft) if skip else rows)


def add(table: Table, draft: Draft, rows: list[Row]) -> None:
    _vet(rows, draft)
    for row in rows:
        u, v, weight, *more = row.cells + [""] * (3 - len(row.cells))
        if more:
            raise row.problem(f"has {len(row.cells)} cells, too many for an edge. {_HOW}")
        if u and v:
            value = table.number(weight, row, "weight") if weight else None
            draft.edge(draft.vertex(u, 0), draft.vertex(v, 1), value)
        elif weight or not (u or v):
            raise row.problem("lacks an end of its edge.")
        else:
            draft.vertex(u or v, side=0 if u else 1)
    kinds = {any(row.cells[2:]): row for row in reversed(rows) if all([*row.cells, ""][:2])}
    if len(kinds) == 2:
        raise kinds[False].problem(f"has no weight, but line {kinds[True].line} has one.")


def _vet(rows: list[Row], draft: Draft) -> None:
    """A name must be no piece of another notation. Several that look like lists are a doubt."""
    names, lists = {name for row in rows for name in row.cells[:2]}, []
    for row, name in ((r, v) for r in rows for v in r.cells[:2] if v and not v.isalnum()):
        if name.endswith(".0") and name[:-2] in names:
            raise row.problem(f"has {name}, which may be one vertex with {name[:-2]}.")
        if re.search("[\"']", text := row.text[:999]) and not row.plain:
            continue
        unpaired = sum(map(name.count, "([{")) != sum(map(name.count, ")]}"))
        if unpaired or _SCRAP.search(name) or row.plain and _SYNTAX.search(name):
            raise row.problem(f"is not set out like an edge or like the other lines. {_HOW}")
        first, *_, last = (name.rstrip(".").split() or [name]) * 2
        known = last.isalpha() and last in names and (first in names or not name.istitle())
        if known or re.search(r"^\d+( +\d+)+$", name) or ", " in text and re.search(" [-–] ", name):
            lists.append(row.problem(f"has {name!r}, which may be several names."))
    if lists and 4 * len(lists) >= sum(any(row.cells[1:]) for row in rows):
        draft.doubt = lists[0]
