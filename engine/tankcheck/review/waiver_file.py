"""The checker's file of waivers and sign-offs. It stands apart from the design, which the designer controls."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path, PurePath
from typing import Annotated

from tankcheck import units
from tankcheck.audit.result import Acceptance, Stamp
from tankcheck.design.document import Document, parse
from tankcheck.design.fields import Choice, Measure, Notation, Part, about, required
from tankcheck.design.text import MAX_BYTES, decode, read_bytes, within
from tankcheck.design.validation import validated
from tankcheck.errors import InputError, Problem

_NO_RATIO = 0.0


def _words(text: str) -> str:
    if not text.strip():
        raise ValueError("is empty. Give it a value.")
    return text.strip()


Words = Annotated[str, Notation(_words)]


class _Shared(Part):
    """Stated at the top of the file, each holds for every entry that does not state its own."""

    design: Words | None = about("The design's name, its file's name, or its hash.", "Fire-water tank")
    by: Words | None = about("The person who accepts it.", "A. Checker")
    date: Words | None = about("When they did.", "2026-03-02")


class _SignOff(_Shared):
    finding: Words = required("The finding's id.", "en1997-1/uplift:tank")
    reason: Words = required("Why it is accepted.", "Seen on drawing 104")
    value: Annotated[units.Quantity, Notation(units.quantity)] | None = about(
        "The finding's value, where it has one and no utilisation.", "640 mm"
    )


class _Waiver(_SignOff):
    utilisation: Annotated[float, Measure("", 1, 1e12, none=_NO_RATIO)] = required(
        "The most that is accepted, or none for a finding that has no utilisation.", "1.02"
    )


class _StatedValue(_Shared):
    key: Words = required("The design's key, as the finding names it.", "restraint.early_factor")
    value: Words = required("The value that the design states, and that is signed for.", "0.25")
    reason: Words = required("The evidence for it.", "Measured on the first pour")


class _File(_Shared):
    format: Annotated[str, Choice("1")] = required("Version of this file format.", "1")
    waivers: list[_Waiver] | None = about("Failures and advisories that are accepted.")
    sign_offs: list[_SignOff] | None = about("Review items that have been looked at.")
    stated_values: list[_StatedValue] | None = about("Hopeful values of the design for which there is evidence.")


@dataclass(frozen=True)
class Entry:
    design: str
    finding: str
    is_sign_off: bool
    acceptance: Acceptance
    value: units.Quantity | None
    line: int


@dataclass(frozen=True)
class SignedValue:
    design: str
    key: str
    value: str
    acceptance: Acceptance
    line: int


@dataclass(frozen=True)
class Waivers:
    stamp: Stamp
    entries: tuple[Entry, ...]
    notices: tuple[str, ...] = ()
    stated_values: tuple[SignedValue, ...] = ()


def load_waivers(path: str | PathLike[str]) -> Waivers:
    return read_waivers(read_bytes(Path(path)), str(path))


def read_waivers(content: bytes, file: str) -> Waivers:
    """Raises InputError, which lists every fault."""
    saved = decode(within(MAX_BYTES, content, file), file)
    document = parse(saved.text, file)
    if document.root.child("tank"):
        raise InputError(Problem("is a design. Waivers are kept in a file of their own.", file))
    # A draft has its headings, and perhaps nothing yet under one.
    assert isinstance(document.root.value, dict)
    for heading in ("waivers", "sign_offs", "stated_values"):
        if (node := document.root.child(heading)) and node.value is None:
            del document.root.value[heading]
    found = list(_entries(validated(_File, document), document))
    if problems := [each for each in found if isinstance(each, Problem)]:
        raise InputError(*problems)
    stamp = Stamp(PurePath(file).name, hashlib.sha256(saved.text.encode()).hexdigest())
    notices = (*saved.notices, *document.cut_texts("design", "by", "reason"))
    entries = tuple(each for each in found if isinstance(each, Entry))
    return Waivers(stamp, entries, notices, tuple(each for each in found if isinstance(each, SignedValue)))


def _entries(whole: _File, document: Document) -> Iterator[Entry | SignedValue | Problem]:
    lines: dict[tuple[str, ...], int] = {}
    headings: dict[str, Sequence[_SignOff | _StatedValue] | None] = {
        "waivers": whole.waivers,
        "sign_offs": whole.sign_offs,
        "stated_values": whole.stated_values,
    }
    for heading, items in headings.items():
        for number, item in enumerate(items or ()):
            design, by, line = item.design or whole.design, item.by or whole.by, document.line_of((heading, number))
            for key in [key for key, text in (("design", design), ("by", by)) if not text]:
                what = _Shared.model_fields[key].description
                yield document.problem((heading, number, key), f"is missing. Give it here or at the top. {what}")
            if not design or not by:
                continue
            field, name = ("key", item.key) if isinstance(item, _StatedValue) else ("finding", item.finding)
            if earlier := lines.get((design, field, name)):
                yield document.problem((heading, number, field), f"is also named on line {earlier}. Keep one.")
            lines[design, field, name] = line
            most = item.utilisation if isinstance(item, _Waiver) and item.utilisation != _NO_RATIO else None
            acceptance = Acceptance(by, item.reason, item.date or whole.date or "", most)
            if isinstance(item, _StatedValue):
                yield SignedValue(design, item.key, item.value, acceptance, line)
            else:
                yield Entry(design, item.finding, heading == "sign_offs", acceptance, item.value, line)
