"""Edges between numbered vertices, under `n m`, `n`, or with sides `L R M`."""

import re

from randlib.reading.graphs import edges
from randlib.reading.graphs.draft import Draft, Row, Table, is_count


def read(table: Table, draft: Draft) -> None:
    rows, top = table.rows, table.rows[0]
    k = max(i + 1 for i, r in enumerate(rows[: 2 + draft.bipartite]) if not i or not r.cells[1:])
    body, cells = rows[k:], [cell for row in rows[:k] for cell in row.cells]
    if rows[-1].cells == ["0" if cells[1:] == [str(len(body) - 1)] else "-1"] * 2:
        body = body[:-1]  # its last line marks the end
    counts, widths = [int(c) for c in cells if is_count(c)], {len(row.cells) for row in body}
    fit = 0 < len(counts) == len(cells) <= 2 + draft.bipartite and widths <= {2, 3}
    draft.expect(fit and not table.shape and (body or counts[1:] == [0] and not draft.bipartite))
    if not fit:
        raise top.problem("should give n m (with sides, L R M), above one edge on each line.")
    sizes, m = (counts[:-1], counts[-1]) if len(counts) > 1 else (counts, len(body))
    left, right = ({row.cells[i] for row in body} for i in (0, 1))
    named = sum(map(len, columns := [left, right] if draft.bipartite else [left | right]))
    if len(sizes) < len(columns):  # n counts each side, unless the two columns share it out
        sizes = [len(left), len(right)] if named == len(left | right) == sizes[0] else sizes * 2
    sides, n = _numbered(columns, sizes), sum(sizes)
    apart = len(counts) > 1 and bool(body) and len(top.cells) not in widths  # so it is no edge
    past = m - max((side.stop - 1 for side in sides), default=m) if len(counts) > 1 else 0
    idle = len(cells) == 1 and cells[0] in columns[0]  # as a lone vertex, it would say nothing
    draft.settled = apart or past > 0 or idle
    if m != len(body) and not m == len(body) / 2 == len({frozenset(r.cells[:2]) for r in body}):
        draft.expect(apart and k == 1 or len(body) > 2 and named >= n - 1 and (apart or past > 1))
        raise top.problem(f"promises {m:,} edges, but {len(body):,} follow.")
    draft.expect(sides or named == n or apart and k == 1 or idle)
    if not sides and named != n:
        raise top.problem("counts vertices, but the edges do not number them so, from 0 or 1.")
    if named < n and (counts == [m] or len(counts) < 3 and draft.bipartite and not left & right):
        draft.doubt = top.problem(f"would make {n - named:,} vertices without edges.")
    for side, number in ((i, number) for i, numbers in enumerate(sides) for number in numbers):
        draft.vertex(str(number), side)
    edges.add(table, draft, body)
    how = f", numbered from {sides[0].start}" if sides else ""
    draft.notes.append(f"The counts at the top give {n:,} vertices{how}.")


def dimacs(text: str, draft: Draft) -> None:
    """Counted edges, with a letter before each line: p edge n m, then e u v."""
    bare = re.sub(r"(?im)^[ \t]*+([cn]\b.*|p +\w+|[ea]\b)", "", text).split("\n")
    if draft.bipartite or not re.search(r"(?im)^[ \t]*+p +(?!cnf)", text):
        raise ValueError("it must open with p edge n m, and be read without sides.")
    read(Table([Row(n, s.split(), s) for n, s in enumerate(bare, 1) if s.strip()]), draft)


def _numbered(columns: list[set[str]], sizes: list[int]) -> list[range]:
    """Each side's numbers. A second side may start again, or go on from the first."""
    ends = [(i, name) for i, names in enumerate(columns) for name in names]
    for base, shift in (1, 0), (0, 0), (1, sizes[0]), (0, sizes[0]):
        sides = [range(base + shift * i, base + shift * i + n) for i, n in enumerate(sizes)]
        if all(is_count(v) and v == str(int(v)) and int(v) in sides[i] for i, v in ends):
            return sides
    return []
