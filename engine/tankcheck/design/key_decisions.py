"""What leaving out each key does, which way it flatters a design, and what judges it."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from tankcheck.design.keys import general_form

LEFT_OUT = {
    "required": "The file is refused.",
    "undetermined": "The checks that need it are undetermined.",
    "assumed": "A value is assumed, and the audit lists it.",
    "tried": "The audit takes none, and also tries an ordinary value.",
    "absent": "The thing is not there, or no credit is taken for it.",
    "drawings": "A review item asks for it to be checked on the drawings.",
    "no-effect": "No finding changes.",
}
DIRECTIONS = ("higher", "lower", "both", "neither")
JUDGED = {
    "rule": "A rule judges the stated value.",
    "design": "It is the design itself, or its brief, which every check judges.",
    "checker": "It is a fact that only the checker can confirm.",
    "nothing": "It makes no claim.",
}


@dataclass(frozen=True)
class Decision:
    left_out: tuple[str, ...]
    """Words of LEFT_OUT. There are several where it depends on the member or the rule set."""
    flatters: tuple[str, ...]
    """One of DIRECTIONS, or those of the key's own words that make a design look better."""
    judged: str
    """A word of JUDGED."""
    note: str = ""


def decision_for(key: str) -> Decision:
    """Return the decision for a key of a design file. Raises KeyError if none has been made."""
    return key_decisions()[general_form(key)]


def key_decisions() -> dict[str, Decision]:
    """Return the decisions for design files, by each key's general form."""
    return _sections()["keys"]


def column_decisions() -> dict[str, Decision]:
    """Return the decisions for a section table, by heading. Materials and exposure are decided as in a design file."""
    return _sections()["columns"]


@cache
def _sections() -> dict[str, dict[str, Decision]]:
    written = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
    sections: dict[str, dict[str, Decision]] = {}
    for name, entries in written.items():
        decided = sections[name] = {}
        for entry in entries:
            for key in entry["keys"]:
                if key in decided:
                    raise ValueError(f"{key} is decided twice under {name}. Remove one of its entries.")
                left_out, flatters = _words(entry["left_out"]), _words(entry["flatters"])
                decided[key] = Decision(left_out, flatters, entry["judged"], entry.get("note", ""))
    return sections


def _words(written: Any) -> tuple[str, ...]:
    """YAML reads true and false as truths, but here they are a key's words."""
    items = written if isinstance(written, list) else [written]
    return tuple(str(item).lower() if isinstance(item, bool) else str(item) for item in items)
