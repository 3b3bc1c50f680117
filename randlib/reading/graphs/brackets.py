"""Lists, tuples, sets and dictionaries become rows. They are taken apart, never evaluated."""

import re
from typing import Any

from randlib.reading.graphs.draft import NUMBER, Row, Table, require_size

_QUOTED_OR_SIGN = r"""'((?:[^'\\\n]|\\.)*)'|"((?:[^"\\\n]|\\.)*)"|([()\[\]{}:])|"""
_ESCAPE = re.compile(r"""\\(['"\\])|\\u(?!d[89a-f]|00[01])([0-9a-f]{4})""")
_FILLER = ("-", "–", "∅", "none", "None", "null", "and", ">", "|")  # in a list, these are no names
_WEIGHED = re.compile(rf"\)[ \t:]+({NUMBER})(?=[ \t]*(?:$|[,;}}]))")  # (1, 2): 5
_HOW = 'Write each edge as (a, b), and put quotes round a name that holds brackets: "f(x)".'


class Group(list[Any]):
    """What a pair of brackets holds: names, groups, and a tuple for each `key: value`."""

    def __init__(self, bracket: str, row: Row) -> None:
        self.bracket, self.row = bracket, row


def parsed(lines: list[Row], commas: bool) -> Group:
    """With `commas`, spaces are part of a name."""
    stack, gap = [Group("", lines[0])], r"\n" if commas else r"\s"
    tokens = re.compile(rf"{_QUOTED_OR_SIGN}([^\s()\[\]{{}},;:][^{gap}()\[\]{{}},;:]*)")
    for row in lines:
        for token in tokens.finditer(row.text):
            item: Any = token[token.lastindex or 0].strip()
            if token[3] in ("(", "[", "{"):
                stack.append(Group(item, row))
                require_size(nested_brackets=len(stack))
                continue
            if token[3] in (")", "]", "}"):
                if stack[-1].bracket + item not in ("()", "[]", "{}"):
                    raise row.problem("closes a bracket that is not open.")
                item = stack.pop()
            elif token[1] or token[2]:
                item = _ESCAPE.sub(lambda code: code[1] or chr(int(code[2], 16)), item)
            if len(top := stack[-1]) > 1 and top[-1] is None:
                top[-2:] = [(top[-2], item)]
            else:
                top.append(None if token[3] == ":" else item)
    if len(stack) > 1:
        raise stack[-1].row.problem("opens a bracket that is never closed.")
    return stack[0]


def _name(item: Any, row: Row) -> str:
    if isinstance(item, Group) and item.bracket == "(":
        return f"({', '.join(_name(part, row) for part in item)})"
    if not isinstance(item, str) or not item:
        raise row.problem(f"has brackets, a colon or nothing where a name should be. {_HOW}")
    return item


def weight(item: Any, row: Row) -> list[str]:
    """No cell or one, from a weight or from a dictionary of an edge's attributes."""
    if isinstance(item, Group) and all(isinstance(part, tuple) for part in item):
        return [_name(value, row) for key, value in item if key in ("weight", "Weight")]
    return [_name(item, row)]


def listed(entries: list[tuple[Any, Any]], row: Row) -> Table:
    """Each vertex with its neighbours, as rows of a lone vertex and then of its edges."""
    require_size(lines_or_pairs=sum(len(near) for _, near in entries if isinstance(near, Group)))
    rows = []
    for head, near in entries:
        row = getattr(near, "row", row)
        rows.append(row._replace(cells=[name := _name(head, row)]))
        for item in (v for v in (near if isinstance(near, Group) else [near]) if v not in _FILLER):
            if isinstance(item, str) or isinstance(item, Group) and name[0] == "(":
                item = item, Group("{", row)  # no attributes
            if item is None or len(item) != 2:
                raise row.problem("should have a neighbour, or a neighbour and a weight, here.")
            rows.append(row._replace(cells=[name, _name(item[0], row), *weight(item[1], row)]))
    return Table(rows, "neighbours")


def bracketed(lines: list[Row]) -> Table:
    """(1, 2), (2, 3) or [[0, 1], [1, 0]], where each group is a row; or {1: [2, 3]}."""
    lines = [row._replace(text=_WEIGHED.sub(r", \1)", row.text)) for row in lines]
    items = parsed(lines, any(re.search(r"[(\[{][^()\[\]{},;:]*[,;]", row.text) for row in lines))
    if len(items) == 1 and isinstance(items[0], Group) and str not in map(type, items[0]):
        items = items[0]
    if items and all(isinstance(item, tuple) for item in items):
        return listed(items, items.row)
    rows = []
    for group in items:
        if not isinstance(group, Group) or [*map(type, group)] == [Group, str]:
            raise items.row.problem(f"starts like bracketed pairs, but not all of it is. {_HOW}")
        last = weight(group.pop(), group.row) if len(group) == 3 else []
        cells = [_name(item, group.row) for item in group] + last
        rows.append(Row(group.row.line, cells, str(cells)))
    return Table(rows, items[0].bracket if items else "")
