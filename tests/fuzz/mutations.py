"""Seeded damage to bytes, text, parsed documents and workbooks."""

import copy
import io
import re
import zipfile

ODD_NUMBERS = [
    *("0", "-0", "-1", "1", "0.5", "1e-12", "1e12", "1e-15", "1e15", "1e308", "1e-320", "1e999", "-1e999"),
    *("NaN", "inf", "1,750", "1.750", "1.234,5", "1/0", "0/0", "1-3/8", "3/8", "½", "²", "٣", "１２"),
    *("1_000", "0x10", "4294967296", "18446744073709551616", "1e99999999999999999999"),
    "9" * 400,
    "9" * 5000,
    "0." + "0" * 400 + "1",
]
ODD_TEXTS = [
    *("", " ", "\n", "\0", "\ufeff", "\u202e", "\x1b[31m", "İ", "ß", "😀", "é" * 200, "x" * 201, "x" * 5000),
    *("null", "~", "true", "=1+1", "<b>", "%s", "{0}", "{model", "{bore}", "{model.x}", "{}", "\\", '"', "'"),
    *("*", "?", "[", "[]", "[!]", "[z-a]", "[a-\\]", "[[:alpha:]]", "[a&&b]", "*:*", ":", ",", "<bore>"),
    *(
        "*?" * 40 + "!",
        "*a" * 90,
        "[" * 150,
        "0001-01-01",
        "9999-12-31",
        "2027-02-30",
        "03/04/2027",
        "$",
        "€",
    ),
]
_SYNTAX = [*"{}[]:,;\"'\n\r\t#|>-?!%", "&a ", "*a", "<<: *a", "!!binary ", "---\n", "\\ud800", "[" * 2000]
_NUMBER = re.compile(r"\d+(?:\.\d+)?")


def mutated_bytes(rng, data):
    data = bytearray(data)
    for _ in range(rng.choice((1, 1, 2, 5))):
        at, length = rng.randrange(len(data) + 1), rng.choice((1, 1, 2, 8, 64))
        match rng.randrange(6):
            case 0:
                del data[at : at + length]
            case 1:
                data[at:at] = rng.choice((rng.randbytes(length), b"\xff" * length, data[at : at + length]))
            case 2:
                del data[at:]
            case _:
                data[at : at + 1] = rng.randbytes(1)
    return bytes(data)


def mutated_text(rng, text):
    for _ in range(rng.choice((1, 1, 1, 2, 4))):
        at = rng.randrange(len(text) + 1)
        match rng.randrange(6):
            case 0:
                text = text[:at] + rng.choice(_SYNTAX) + text[at:]
            case 1:
                text = text[:at] + text[at + rng.choice((1, 3, 20)) :]
            case 2:
                lines = text.split("\n")
                lines.insert(rng.randrange(len(lines) + 1), rng.choice(lines))
                text = "\n".join(lines)
            case 3:
                text = _replaced(rng, text, re.compile(r"[\w.-]+"), ODD_TEXTS)
            case _:
                text = _replaced(rng, text, _NUMBER, ODD_NUMBERS)
    return text


def _replaced(rng, text, pattern, choices):
    if not (matches := list(pattern.finditer(text))):
        return text
    match = rng.choice(matches)
    return text[: match.start()] + rng.choice(choices) + text[match.end() :]


def saved(rng, text):
    """Text in one of the encodings that are read, now and then with its bytes damaged."""
    data = text.encode(rng.choice(("utf-8",) * 5 + ("utf-8-sig", "utf-16", "cp1252")), errors="replace")
    return mutated_bytes(rng, data) if rng.random() < 0.15 else data


def places(node):
    """Every container in a parsed document, with each of its keys or indexes."""
    if isinstance(node, dict | list):
        for key in list(node) if isinstance(node, dict) else range(len(node)):
            yield node, key
            yield from places(node[key])


def mutated_document(rng, document):
    """A document that is still well-formed, but has a value, a key or a shape that it should not."""
    document = copy.deepcopy(document)
    for _ in range(rng.choice((1, 1, 2, 3))):
        if not (found := list(places(document))):
            break
        (parent, key), (other, other_key) = rng.choice(found), rng.choice(found)
        value = parent[key]
        match rng.randrange(8):
            case 0:
                del parent[key]
            case 1:
                parent[key] = copy.deepcopy(other[other_key])
            case 2:
                parent[key] = rng.choice((None, True, [], {}, [value], {"value": value}, [None], -1, 1e308))
            case 3 if isinstance(parent, dict):
                parent[rng.choice((str(other_key), rng.choice(ODD_TEXTS)))] = parent.pop(key)
            case 3:
                parent.extend(copy.deepcopy(value) for _ in range(rng.choice((1, 40))))
            case 4:
                parent[key] = rng.choice(ODD_TEXTS)
            case _ if isinstance(value, str):
                parent[key] = _replaced(rng, value, _NUMBER, ODD_NUMBERS)
            case _:
                parent[key] = rng.choice(ODD_NUMBERS)
    return document


def mutated_workbook(rng, data):
    """Mostly a sound archive with one damaged member, since a damaged archive is refused at the door."""
    if rng.random() < 0.2:
        return mutated_bytes(rng, data)
    written = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(written, "w") as target:
        names = source.namelist()
        victim = rng.choice([name for name in names if name.startswith("xl/") and "theme" not in name])
        victim = rng.choice((victim, "xl/worksheets/sheet1.xml"))
        for name in names:
            text = source.read(name).decode()
            if name == victim:
                if rng.random() < 0.05:
                    continue
                values = re.compile(r'(?<==")[^"]*(?=")|(?<=>)[^<]+(?=<)')
                odd = rng.choice((ODD_NUMBERS, ODD_TEXTS, ["s", "b", "e", "d", "str", "XFD1048577", "A0"]))
                text = _replaced(rng, text, values, odd) if rng.random() < 0.8 else mutated_text(rng, text)
            target.writestr(name, text)
    return written.getvalue()
