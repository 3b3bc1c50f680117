"""An edge list, perhaps under a header: two names and perhaps a weight, or a lone vertex."""

import re
from collections import Counter

from randlib.errors import brief
from randlib.reading.graphs.draft import Draft, Row, Table, is_count, is_number, require_size

# Between names, only its words can mark a header; everywhere else its place and shape do.
END = (
    r"(source|target|from|to|src|dst|dest|destination|origin|start|end|tail|head|left|right|row"
    r"|col|column|first|second|student|project|worker|job|task|applicant|person|partner"
    r"|girl|boy|(wo)?m[ae]n|doctor|hospital|teacher|course|employee|machine)s?"
    r"(node|vertex|id|name)?|(node|vertex|endpoint|end|side|name|person)[12abuv]?"
)
WEIGHT = re.compile(r"w|wt|(edge)?(weight|cost|length|value|distance)s?")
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
    k, sure = _heading(rows, draft) if headed or table.shape != "edges" else (None, False)
    draft.expect(not headed or k is not None and not sure and not (table.shape and top.cells[1:]))
    glued = all(len(row.cells) == 1 and _GLUED.fullmatch(row.text.strip()) for row in rows)
    if glued and (len(rows) > 1 or not top.cells[0].isalnum()):
        raise top.problem(f"could be an edge with nothing between its ends. {_HOW}")
    if headed:
        draft.doubt = rows[k or 0].problem("could be a heading or part of the graph.")
    if not draft.bipartite and re.fullmatch(_WHOLE, table.shape + "\n".join(r.text for r in rows)):
        draft.doubt = top.problem("may have whole edges as names, as AB for A B.")
    add(table, draft, _under(rows, k or 0, draft) if headed or sure else rows)


def add(table: Table, draft: Draft, rows: list[Row]) -> None:
    require_size(lines_or_pairs=len(rows))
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
            lists.append((row, name))
    if lists and 4 * len(lists) >= sum(any(row.cells[1:]) for row in rows):
        draft.doubt = lists[0][0].problem(f"has {lists[0][1]!r}, which may be several names.")


def keys(row: Row) -> list[str]:
    return [re.sub(r"\(.*|[\W_]", "", cell[:60]).casefold() for cell in row.cells[:999]]


def stems(cells: list[str]) -> set[str]:
    """Choice A, Choice B and Choice3 have one stem, as have Mentor and Mentee."""
    return {re.sub(r"[ _]?(\d{1,9}|(?<=[a-z _])[A-Z]|(?<=[ _])\w|e[er]|or)$", "", c) for c in cells}


def end_columns(row: Row, stated: bool = False) -> tuple[int, ...]:
    """The columns that a header names as an edge's two ends; if `stated`, beyond all doubt."""
    words, kinds = keys(row), ["source|target", "from|to", END][: 3 - stated]
    named = ([i for i, word in enumerate(words) if re.fullmatch(kind, word)] for kind in kinds)
    letters = not stated and row.cells[:2] in (["u", "v"], ["U", "V"], ["i", "j"])
    ends = (0, 1) if letters else next((tuple(ends[:2]) for ends in named if ends[1:]), ())
    return () if ends and any(map(is_number, row.cells)) else ends


def _names(rows: list[Row], ends: tuple[int, ...] = (0, 1)) -> list[str]:
    return [row.cells[i] for row in rows for i in ends if i < len(row.cells) and row.cells[i]]


def _over_weights(rows: list[Row], k: int) -> bool:
    """A word at the top of a last column of numbers makes a header, whatever the others say."""
    cells, below = rows[k].cells, [row.cells for row in rows[k + 1 : k + 20] if len(row.cells) > 1]
    numbers = below and all(len(row) == len(cells) and is_number(row[-1]) for row in below)
    words = len(cells) - (cells[:1] == [""]) == 3 and not any(map(is_number, cells))
    return bool(numbers and words and (k == 0 or WEIGHT.fullmatch(keys(rows[k])[-1])))


def _heading(rows: list[Row], draft: Draft) -> tuple[int | None, bool]:
    """Which of the first rows may be a header or a title, if any, and whether that is sure."""
    top = rows[0].cells
    if len(top) > 2 and not top[0] and all(is_count("".join(r.cells[:1])) for r in rows[1:]):
        return 0, True  # an empty corner above row numbers, as a DataFrame has
    for k, row in enumerate(rows[:8]):
        if not (ends := end_columns(row) or ((0, 1) if _over_weights(rows, k) else ())):
            continue
        names = set(_names([other for other in rows[k + 1 :] if other.cells != row.cells], ends))
        words, letters = [row.cells[i] for i in ends], len("".join(row.cells)) == 2
        above = _names([r for r in rows[:k] if len(r.cells) == len(row.cells) or names & {*r[1]}])
        if above and (names & {*above, *words} or letters and max(map(len, above)) <= 2):
            continue
        # "u v" above "w x", or "Node1 Node2" above "Node3 Node4", reads as naturally as an edge.
        run_on = letters and all(len(name) == 1 and name.lower() > "o" for name in names)
        doubt = run_on or names & {*words} or stems([*names]) >= stems(words)
        doubt = doubt or bool(above) and not (letters or end_columns(row, True))
        return k, keys(row)[:2] == ["source", "target"] or len(row.cells) > 2 or not doubt
    below, alone = Counter(_names(rows[1:])), all(len(row.cells) < 2 for row in rows[1:])
    lost = len(top) == 2 and len(top[1]) > 2 and WEIGHT.fullmatch(keys(rows[0])[1])  # a column
    if alone or not lost and (below.keys() & top[:2] or any(map(is_number, top)) or not any(top)):
        return None, False
    if (wordy := len(top) > 1 and min(map(len, top)) > 3) and draft.form != "headed":
        draft.notes.append(f"Line {rows[0].line} is an edge. If it is a header, put # before it.")
    linked = 2 * sum(any(below[v] > 1 for v in row.cells) for row in rows[1:]) > len(rows) > 3
    spaced = rows[1].line - rows[0].line > rows[-1].line - rows[-2].line  # by an empty line
    twins = len(stems(top)) == 1 and not stems(top) & stems([*below])
    unlike = twins or wordy and (linked or spaced) or rows[2:] and all(len(v) < 3 for v in below)
    title = max(map(len, top)) > 2 + (len(top) == 1) and (unlike or len(top) == 1)
    numbers = sum(all(map(is_number, _names(rows[1:], (i,)))) for i in (0, 1)) > (len(rows) < 3)
    return (0 if lost or title or len(top) > 1 and numbers else None), False


def _under(rows: list[Row], k: int, draft: Draft) -> list[Row]:
    """The rows below header k, cut down to the two ends and the weight."""
    top, body = rows[k], [row for row in rows[k + 1 :] if row.cells != rows[k].cells]
    what, sure = "a header, with the title above it" if k else "a header", end_columns(top, True)
    draft.notes.append(f"Line {top.line} ({brief(top.text.strip())}) was skipped as {what}.")
    if len(top.cells) < 3:
        draft.notes += ["If it is an edge, put source,target above it."] * (not sure)
        return body
    kept = [*(end_columns(top) or ((0, 1) if top.cells[0] else (1, 2)))]
    others = [i for i, cell in enumerate(top.cells) if cell and i not in kept]
    weights = [i for i, key in enumerate(keys(top)) if i not in kept and WEIGHT.fullmatch(key)]
    kept += weights[:1] or others[-1:] * (_over_weights(rows, k) and others > [max(kept)])
    if ignored := tuple(i for i in others if i not in kept):
        draft.notes.append(f"Columns left out: {brief([top.cells[i] for i in ignored])}.")
        if not sure and {*_names(body, ignored[:9])} >= {*_names(body, (kept[1],))}:
            draft.doubt = top.problem("has more columns of one kind than an edge has ends.")
    if long := next((row for row in body if len(row.cells) > len(top.cells)), None):
        raise long.problem("has more cells than the header.")
    return [row._replace(cells=["".join(row.cells[i : i + 1]) for i in kept]) for row in body]
