"""A matrix, with or without names for its rows and columns. A nonzero entry is an edge."""

import re

from randlib.errors import InputError, brief
from randlib.reading.graphs.draft import Draft, Row, Table, counts_up, is_number, require_size
from randlib.reading.graphs.edges import WEIGHT, end_columns, keys

Entries = dict[tuple[int, int], float]
Line = list[str]
_BIT = re.compile(r"([01](\.0*)?(e\+00)?)?").fullmatch
_YES, _NO = {*"x×✓✔✅*ty", "✔️", "true", "yes"}, {*"0-–.·✗✘❌fn", "", "false", "no"}


def read(table: Table, draft: Draft) -> None:
    draft.expect(table.shape != "edges" and all(row.cells for row in table.rows))
    rows = _untitled(_unmarked([row for row in table.rows if row.cells]), draft)
    body, names, columns = _grid(rows)
    width, draft.settled = len(columns) or max(len(row.cells) for row in body), True
    if table.shape != "matrix" and not draft.named:
        _weigh(rows[0], [row.cells for row in body], names, columns, table.shape, draft)
    require_size(edges=sum(len(row.cells) - row.cells.count("0") for row in body) // 2)
    entries: Entries = {}
    for i, row in enumerate(body):
        # A short row must end in a separator, or hold marks, whose last tabs get trimmed.
        padded = row.text.rstrip(' "').endswith((",", ";", "\t", "|")) or "\tx" in row.text.lower()
        if len(row.cells) > width or (len(row.cells) < width and not padded):
            raise row.problem(f"has {len(row.cells)} entries, but the matrix has {width} columns.")
        cells = ((j, cell) for j, cell in enumerate(row.cells) if cell not in ("0", "-", ""))
        entries |= {(i, j): v for j, c in cells if (v := 1 if c == "1" else table.number(c, row))}
    if sums := {"total", "totals", "sum", "degree"} & {*map(str.lower, names[-1:] + columns[-1:])}:
        raise InputError(f"{min(sums)!r} looks like a line of totals. Remove or rename it.")
    add(draft, len(body), width, entries, names, columns)


def _untitled(rows: list[Row], draft: Draft) -> list[Row]:
    """Without the titles, or the line of sizes, above the matrix."""
    for k, row in enumerate(rows[:6]):
        below = [other.cells for other in rows[k + 1 : k + 50]] or [[""]]
        height, width, firsts = len(rows) - k - 1, max(map(len, below)), [c[0] for c in below]
        sizes = width > 2 and row.cells * (3 - len(row.cells)) == [str(height), str(width)]
        corner = _has_words(firsts) or counts_up(firsts)  # column names may leave it out
        misfit = not -corner <= len(row.cells) - width <= 1 or len(row.cells) == 1
        wordy = sum(bool(is_number(c)) for c in row.cells) < len(row.cells[:2]) and height > 1
        if not (sizes or wordy and not end_columns(row) and (misfit or _are_names(below[0][1:]))):
            break
    if k:
        draft.notes.append(f"The text above line {rows[k].line} was skipped as a title or a size.")
    return rows[k:]


def _unmarked(rows: list[Row]) -> list[Row]:
    """010 above 101, or a table of marks such as x or TRUE, as cells of 0 and 1."""
    runs = [len(row.cells) == 1 and set(row.text.strip()) <= {"0", "1"} for row in rows]
    if all(runs[len(rows) > 3 :]):
        return rows[: 1 - runs[0]] + [r._replace(cells=[*r.cells[0]]) for r in rows[1 - runs[0] :]]
    inner = {c.lower() for row in rows[1 + (len(rows[0].cells) == 1) :] for c in row.cells[1:]}
    yes = inner - _NO or {"true" for cell in inner if cell == "false"}
    if not (len(yes) == 1 and yes <= _YES and ("true" in yes or any(r.cells[2:] for r in rows))):
        return rows
    bits = dict.fromkeys(inner | {"false", "no"}, "0") | dict.fromkeys(yes, "1")
    top = sum(not set(map(str.lower, row.cells[1:] or row.cells)) <= {*bits} for row in rows[:2])
    left = int(any(row.cells[0].lower() not in bits for row in rows[top:]))
    cells = (r.cells[:left] + [bits.get(c.lower(), c) for c in r.cells[left:]] for r in rows[top:])
    return rows[:top] + [row._replace(cells=next(cells)) for row in rows[top:]]


def _grid(rows: list[Row]) -> tuple[list[Row], Line, Line]:
    """The entries, and the names of the rows and of the columns if there are any."""
    (top, *below), widest = [r.cells for r in rows], max([0, *(len(r.cells) for r in rows[1:])])
    binary = all(map(_BIT, {cell for cells in below for cell in cells[1:]}))
    numbered = binary and any(len(cells) > 2 and counts_up(cells) for cells in (top, top[1:]))
    cornered = top[0].lower() in ("", "name", "id") or len(top) + 1 == widest
    cornered |= top[0].isalpha() and all(map(is_number, top[1:] + [row[0] for row in below]))
    cornered |= binary and widest > 3 and not any(map(_BIT, top + [row[0] for row in below]))
    cornered &= len(set(top) - {""}) >= len(top) - 1 and top[-1] != "0"
    headed = bool(below) and (cornered or numbered or _are_names(top[1:]))
    body, columns = (rows[1:], top) if headed else (rows, [])
    firsts = [row.cells[0] for row in body]
    if not (headed and cornered or _has_words(firsts) or binary and body[2:] and counts_up(firsts)):
        return body, [], columns
    columns = columns[1:] if columns and (not columns[0] or len(columns) >= widest) else columns
    return [row._replace(cells=row.cells[1:]) for row in body], firsts, columns


def _has_words(cells: Line) -> bool:
    return any(cell.strip("-") and not is_number(cell) for cell in cells)


def _are_names(cells: Line) -> bool:
    """A stray word among zeros and ones is a damaged row, not a row of names."""
    return _has_words(cells) and not {"0", "1", "inf", "Inf", "INF", "∞", "NaN"} & {*cells}


def _weigh(top: Row, cells: list[Line], names: Line, columns: Line, shape: str, to: Draft) -> None:
    """Narrow rows of numbers may be edges. Is a matrix unlikely, a rival to them, or certain?"""
    sample = [cell for row in cells[:50] for cell in row[:50] if cell not in ("", "-")]
    width, words = max(len(columns), *map(len, cells)), sum(not is_number(c) for c in sample)
    filled = len(sample) > 1 and not (len(cells) == 1 and len(cells[0]) < width)
    to.expect(width > 1 and words <= len(sample) / 4 * (width > 2) and (filled or not top.cells[0]))
    ends, square = end_columns(top) if columns else (), len(cells) == width
    if ends and names != columns:  # a header that names the ends of edges
        to.expect(not end_columns(top, True) and not WEIGHT.fullmatch(keys(top)[-1]))
        to.expect(width > 2 or 0 not in ends or keys(top)[0] == "name")
    binary = all(map(_BIT, {cell for row in cells for cell in row}))
    cornered = names and (names == columns or not top.cells[0] and _has_words(names))
    if cornered or binary and (width > 2 or columns):
        return
    to.settled = width + bool(names and top.cells[0]) > 3  # a DataFrame's index may look like names
    if width + bool(names) > 3:
        to.expect((len(cells) > 1 or columns) and (not ends or square or _has_words(names)))
    elif not (names and columns):
        to.expect(all(len(row) == width for row in cells) and (binary or not names))
        good = {(*row[:2],) for row in cells if row[-1] != "0" and "".join(row[:2]).isdigit()}
        tall = width > 2 and len(good) <= 0.75 * len(cells) and not columns and shape != "("
        sided = tall or square and (width > 2 or shape != "(")
        mirrored = square and cells == [list(column) for column in zip(*cells, strict=True)]
        hollow = mirrored and (width > 2 or cells[0][0] == cells[1][1] == "0")
        to.expect(binary or sided if to.bipartite else hollow or binary and square)


def add(draft: Draft, m: int, n: int, entries: Entries, rows: Line, columns: Line) -> None:
    """Add a matrix's edges: rows against columns if there are sides, else it must be symmetric."""
    sides = "If its rows and columns are two sides, read it as bipartite."
    if draft.bipartite:
        rows = rows or [f"u{i + 1}" for i in range(m)]
        columns = columns or [f"v{j + 1}" for j in range(n)]
    elif m != n:
        raise InputError(f"The matrix is {m} by {n}, not square. {sides}")
    elif set(rows := rows or columns or [str(i + 1) for i in range(m)]) != set(columns or rows):
        raise InputError(f"The matrix's rows and columns have different names. {sides}")
    for names in rows, columns:
        if "" in names or len(set(names)) < len(names):
            raise InputError(f"Each row and column needs a name of its own: {brief(names)}.")
    left, right = [draft.vertex(v, 0) for v in rows], [draft.vertex(v, 1) for v in columns or rows]
    edges = {(left[i], right[j]): weight for (i, j), weight in entries.items()}
    weighted = any(value != 1 for value in entries.values())
    for (u, v), weight in edges.items():
        if not draft.bipartite and edges.get((v, u)) != weight:
            raise InputError(f"The matrix is not symmetric at row {u[1]}, column {v[1]}. {sides}")
        if u <= v:
            draft.edge(u, v, weight if weighted else None)
