"""Text becomes rows of cells, whether set apart or in brackets. Nothing is evaluated."""

import csv
import re
from typing import Any

from randlib.reading.graphs.draft import NUMBER, Row, Table, is_number, require_size

_ATTRIBUTES = re.compile(r"[ \t,;](\{(?:'[^{}]*)?\})\s*$")  # as networkx writes them
_DASH, _WIDE_DASH, _STOP = " *+(?:--?|[–—−↔]|<->) *+", " (?:--?|[–—↔]) ", r" *+(?:[,;\t]|$)"
_PAIR = re.compile(
    rf"\b(\w++){_DASH}(\w++)(?::? ++([0-9.]++))?(?={_STOP}| ++\w++{_DASH})"  # 1-2 or 1-2: 5
    rf"|(?:^(?=.*[,;\t])|[,;\t]) *+(\w\w?) (\w\w?)(?={_STOP})"  # 1 2, 2 3
    rf'|^(?!.*[",;\t]|(?:.*{_WIDE_DASH}){{2}}) *+(.+?){_WIDE_DASH} *+(.*\S)'  # Mary Lee - Ann
    r"|^ *+(\w++)[ ,;\t]*+$"  # a lone vertex
)
_LEADS_TO = r":(?!//|(?<=\d:)[0-5]\d\b)|(?:--?|=)>|→|=(?= |[\[{])"  # not a link or a time
_LIST = re.compile(rf'(?>([^:,;\t"{{]+?)(?:{_LEADS_TO}))((?:(?!->|→).)*+)')
_QUOTED_OR_SIGN = r"""'((?:[^'\\\n]|\\.)*)'|"((?:[^"\\\n]|\\.)*)"|([()\[\]{}:])|"""
_ESCAPE = re.compile(r"""\\(['"\\])|\\u(?!d[89a-f]|00[01])([0-9a-f]{4})""")
_FILLER = ("-", "–", "∅", "none", "None", "null", "and", ">", "|")  # in a list, these are no names
_WEIGHED = re.compile(rf"\)[ \t:]+({NUMBER})(?=[ \t]*(?:$|[,;}}]))")  # (1, 2): 5
_HOW = 'Write each edge as (a, b), and put quotes round a name that holds brackets: "f(x)".'


def table(text: str, shape: str, sides: bool) -> Table:
    """The rows that hold anything. `shape` is what they must be, if that is known already."""
    flat = re.fullmatch(r"(\s*+)[\[{]([^()\[\]{}:'\"]*+)[\]}][;\s]*", text)  # [0 1; 1 0] or {a-b}
    if flat and (re.search("[;\n]", flat[2].strip()) or _dashed(_lines(flat[2]))):
        text = flat[1] + re.sub(";[ \t]*\n?", "\n", flat[2].replace("<->", "-"))
    if not re.match(r"""\s*+([(\[{]|['"][^'"]*['"]: *[\[{])""", text):
        cut = _unbracketed(_lines(text))
    elif ") (" in text and not re.search(r"\),|\[", text):
        cut = _spaced_tuples(text, sides)
    else:
        cut = bracketed(_lines(text))
    return cut._replace(shape=shape or cut.shape)


def _lines(text: str) -> list[Row]:
    return [Row(n, [], s) for n, s in enumerate(text.split("\n"), 1) if s.strip(' \t,;"|-=:+')]


def _spaced_tuples(text: str, sides: bool) -> Table:
    """In (0, 0) (0, 1) the tuples are names, as networkx writes them, if they make poor edges."""
    named = _separated(_lines(re.sub(r"\([^()\"\n]*\)", r'"\g<0>"', text)))
    tuples, several = re.findall(r"\([^()]*\)", text), named.rows[1:]
    loops = not sides and len(tuples) == 2 * len(named.rows) and re.search(r"\((\w+), ?\1\)", text)
    repeats = several and len(set(tuples)) < len(tuples)
    if loops or repeats or re.search(r"\) \([^()]*\) [^(\n]", text):
        return named
    return bracketed(_lines(text))._replace(lines=tuple(named.rows) if several else ())


def _unbracketed(lines: list[Row]) -> Table:
    require_size(characters_in_a_line=max((len(row.text) for row in lines), default=0))
    if rows := _dashed(lines):
        named = lines[1:] or re.search(r"\w{4}|^\w+ \w", lines[0].text)  # 1-2, 2-3 is plain enough
        whole = _separated(lines).rows if named and len(rows) == 2 * len(lines) else []
        return Table(rows, "edges", lines=tuple(whole))
    lists = [(match[1].strip(), match[2], r) for r in lines if (match := _LIST.fullmatch(r.text))]
    weighed = all(re.search(rf"(->|→) *\w+:? +{NUMBER} *$", row.text) for *_, row in lists)
    if weighed or 2 * len(lists) < len(lines) or re.match(r"\s*+[^:>→=]*[,;\t]", lines[0].text):
        return _separated(lines)
    if odd := next((row for row in lines if not _LIST.fullmatch(row.text)), None):
        raise odd.problem("is not a vertex and its neighbours, as most lines are.")
    commas = any(re.search(r"[,;\t]|^[A-Z][a-z]{2,} \d+$", near.strip()) for _, near, _ in lists)
    bare = (r._replace(text=re.sub(r"^ *[\[{]|[\]}.],? *$|\t", ",", near)) for _, near, r in lists)
    return listed([(head, parsed([next(bare)], commas)) for head, _, _ in lists], lines[0])


def _dashed(lines: list[Row]) -> list[Row]:
    """1-2, 2-3 or a -- b or 1 2, 2 3: nothing but such pairs and lone vertices."""
    whole = not any(_PAIR.sub("", row.text).strip(" ,;\t") for row in lines)
    found = ((row.line, match) for row in lines if whole for match in _PAIR.finditer(row.text))
    rows = [Row(n, [*filter(None, match.groups())], match[0]) for n, match in found]
    return rows if any(len(row.cells) > 1 for row in rows) else []


def _separated(lines: list[Row]) -> Table:
    """Cut at whichever of tab, semicolon, comma, bar and space divides the most lines."""
    bare = [re.sub('"[^"]*"', "q", _ATTRIBUTES.sub("", row.text)).strip() for row in lines[:200]]
    counts = {mark: sum(mark in line for line in bare) for mark in "\t;,|"}
    counts[" "] = sum(" " in line and not re.search("[\t;,|]", line) for line in bare)
    mark = max(counts, key=counts.__getitem__) if any(counts.values()) else " "
    rows = [cut for row in lines if (cut := _cut(row, mark)).cells]
    # Empty columns on the left are a margin, unless all they leave is lone vertices of side 1.
    margin = min((next(i for i, cell in enumerate(row.cells) if cell) for row in rows), default=0)
    if margin and any(len(row.cells) > margin + 1 for row in rows):
        rows = [row._replace(cells=row.cells[margin:]) for row in rows]
    top, *below = rows or [Row(0, [], "")]
    if mark == " " and below and all(len(row.cells) == len(top.cells) + 1 for row in below):
        aligned = top.text.startswith(" ") and all(row.cells[0].isdigit() for row in below)
        if aligned or (below[0].text.startswith("0  ") and not any(map(is_number, top.cells))):
            rows[0] = top._replace(cells=["", *top.cells])  # a DataFrame's index has no heading
    numbers = (cell for row in rows for cell in row.cells if not cell.isdigit() and is_number(cell))
    marks = re.findall(r"(?:\b0|\d{4})([.,])|([.,])(?!\d{3}\b)", " ".join(numbers))
    shape = "edges" if _ATTRIBUTES.search(top.text) else ""
    return Table(rows, shape, "".join(set(map("".join, marks))) + "." * bool(mark == "," or shape))


def _cut(row: Row, mark: str) -> Row:
    line, attributes, *_ = *_ATTRIBUTES.split(row.text), ""
    text = line.replace("\t", " ").strip() if mark == " " else line.removeprefix("|")
    if line.count('"') % 2:
        raise row.problem("opens a quote that it does not close.")
    cells = [c.strip() for c in next(csv.reader([text], delimiter=mark, skipinitialspace=True))]
    while cells and not cells[-1]:
        cells.pop()
    if attributes and len(cells) != 2:
        raise row.problem("should have two names before its attributes.")
    cells += weight(parsed([row._replace(text=attributes)], True)[0], row) if attributes else []
    return Row(row.line, cells, row.text, '"' not in line and (mark == " " or mark not in text))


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
