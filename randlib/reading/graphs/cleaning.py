"""What is saved or pasted becomes plain text, without comments or what is printed round it."""

import re
import unicodedata
from contextlib import suppress

from randlib.errors import InputError
from randlib.reading.graphs.draft import require_size

_MARKED = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8")
_NOT_TEXT = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"%PDF", b"{\\rtf")
_PLAIN = str.maketrans("\u00a0\u202f\u2009\u3000", "    ", "\ufeff\u200b\u200e\u200f\u2060\xad\x1a")
_TITLE = r"(?i:(?:sample )?input:?|(?:edges|edge list|adjacency \w+):) *$|END\Z"
_PRINTED = r">>> \w+$|\d+×.*array$|\[\d+ rows x \d+ columns\]$"  # by Python, MATLAB and pandas
_COMMENT = rf'^[ \t]*+(?:#|"# |%[% ]|%$|//|```|"?sep=.|{_PRINTED}|{_TITLE}).*'
_BEFORE_HASH = r"""((?>"[^"\n]*"|(?<=[\s(\[{])'[^'\n]*'|[^"\n])*?) # """  # one outside quotes
_REMARK = rf"(?!.*[,;\t]){_BEFORE_HASH}|{_BEFORE_HASH}(?!(\d\w*|\w) *($|[,;\t#]))"  # not Lab # 1
_NAMING = r"(?:[\w \[\]]{1,40}|\w\(G\) ?)=(?= *[\w.]*[(\[{])|\w+ *=(?![^=]*=)|edges: *(?=[(\[{])"
_REWRITES = {  # in this order
    r"[⎛-⎦]|\[ {4,}\]|\[,\d+\]|\[\d+,\]|\\(?:left|right|hline|displaystyle)\b|\\(?=[{}])": "",
    r"\bnp\.\w+\(([^()\[]*)\)|\\(?:begin|end)\{equation\*?\}|(?<=: )set(?=\(\))": r"\1",
    r"(?m)^ *(?:[-*•]|\d+[.)]) +(?!x [-x*])(?=[^\W\d]|\(|\d+-)|^ *\|([\d. ]+)\| *$": r"\1",
    r"\A(\s*+)\$++(?=[^$]*[\\{(])([^$]*+)\$++\Z": r"\1\2",
    r"(?im)^(?:N|adj)[(\[](\w+)[)\]] *[=:]": r"\1:",
    r"(?m)\A(?:n ?= ?(\d+),? m ?= ?(\d+)|(\d+) (?:vertices|nodes)(?:, (\d+) \w+)?)$": r"\1\3 \2\4",
    rf"(?i)\A(\s*+)(?:>>>? )?(?:{_NAMING}|out\[\d+\]:)|(?<=[)\]}}])\.\Z": r"\1",
    r"\A\d+(?:,| \d+ )[\d., ]++; ?\d+[, ][\d.,; ]++\Z": r"[\g<0>]",  # MATLAB, without brackets
}
_CALL = re.compile(r"(?s)(\s*+)([\w.]+)\((?:<class '\w+'>,)?(\s*[\[{].*[\]}])(?:,\s*dtype=\S+)?\)")
_LATEX = r"(?s)\\begin\{(\w*matrix|array|tabular)\}(?:\{[clr| ]*\})?(.*?)(\\end\{\1\}|\Z)"


def decoded(data: bytes, notes: list[str]) -> str:
    """By its byte-order mark or XML declaration; else as UTF-8; else as Windows-1252."""
    if data.startswith(_NOT_TEXT):  # zip or Office, old Office, gzip, PDF, rich text
        raise InputError("This file is not plain text. Save it as CSV or text, or unpack it.")
    signs = [name for name in _MARKED if data.startswith("\ufeff".encode(name))]
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)  # UTF-16 may lack its mark
    signs += [f"utf-16-{'le' if odd > even else 'be'}"] * (abs(even - odd) > len(data[:400]) / 8)
    signs += re.findall(r"""^<\?xml[^>]*encoding=["']([\w-]+)""", data[:200].decode("latin-1"))
    with suppress(UnicodeError, LookupError):
        return data.decode(signs[0] if signs else "utf-8")
    if signs or re.search("[^\0-\x7f]", data.decode("utf-8", "ignore")):
        raise InputError("The file mixes encodings, has a rare one or is cut. Save it as UTF-8.")
    notes.append("The file is not UTF-8, so it was read as Windows-1252: check accented names.")
    return data.decode("cp1252", "replace")


def cleaned(text: str) -> str:
    """One kind of line end, space and accent, and nothing invisible."""
    text = re.sub("\r+\n|[\r\f\x85\u2028\u2029]", "\n", re.sub("\r+", "\r", text.translate(_PLAIN)))
    if stray := re.search("[\0-\x08\x0e-\x1f\ud800-\udfff\ufffd]", text):
        line = text.count("\n", 0, stray.start()) + 1
        raise InputError(f"Line {line} holds {stray[0]!r}, which is not text. Save it as UTF-8.")
    return unicodedata.normalize("NFC", text)


def unwrapped(text: str, notes: list[str]) -> tuple[str, str]:
    """The text inside what Python, numpy, sympy, MATLAB and LaTeX print, and what it must be."""
    require_size(lines_or_pairs=len(re.findall(r"(?m)^[ \t,;]*+[^#\n]|[)\]}],? ?[(\[{]", text)))
    whole = re.sub("[“”]", '"', text).rstrip("\n ")
    if (text := re.sub(rf"(?m){_COMMENT}|^(?=.* # )(?:{_REMARK}).*", r"\1\2", whole)) != whole:
        notes.append("Comments were skipped.")
    for pattern, plain in _REWRITES.items():
        text = re.sub(pattern, plain, text.rstrip("\n "))
    text, called = (call[1] + call[3], call[2]) if (call := _CALL.fullmatch(text)) else (text, "")
    if not (latex := re.search(_LATEX, text)):
        return text, "matrix" if "Matrix" in called else "edges" if "Edge" in called else ""
    if not latex[3] or re.search(r"\w\w|&", text.replace(latex[0], "", 1)):
        raise InputError("The text should hold one whole LaTeX matrix, and no more.")
    rows = " ".join(latex[2].split()).replace("\\\\", "\n").replace("&", "\t")
    return rows, "matrix" if "matrix" in latex[1] else ""
