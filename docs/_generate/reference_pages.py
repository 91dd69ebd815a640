"""A Sphinx extension that writes the reference pages from the rule files and the design models."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from rule_pages import markdown_table, rule_pages

from tankcheck.design.fields import Choice, Measure
from tankcheck.design.key_decisions import JUDGED, LEFT_OUT, Decision, column_decisions, key_decisions
from tankcheck.design.keys import Key, format_keys, keys_of
from tankcheck.design.shapes import SHAPES
from tankcheck.rulebook.facts import worked_facts
from tankcheck.rulebook.mechanics import FUNCTIONS


def setup(app: Any) -> dict[str, bool]:
    folder = Path(app.srcdir) / "reference"
    folder.mkdir(exist_ok=True)
    pages = {"keys": _keys(), "facts": _facts(), "functions": _functions(), **rule_pages()}
    for stale in folder.glob("*.md"):
        stale.unlink()
    for name, blocks in pages.items():
        (folder / f"{name}.md").write_text("\n\n".join(blocks) + "\n", encoding="utf-8")
    return {"parallel_read_safe": True}


def _keys() -> Iterator[str]:
    yield "# Design keys"
    yield "Any unit of the right kind may be used. A value outside its range is refused as implausible."
    own = ("tank.", "members.")
    yield "## Every shape"
    yield from _key_tables((key, spec) for key, spec in format_keys().items() if not key.startswith(own))
    for name, shape in SHAPES.items():
        yield f"## Shape `{name}`"
        yield from _key_tables((key, spec) for key, spec in keys_of(shape.model) if key.startswith(own))
    yield from _decisions()


def _decisions() -> Iterator[str]:
    yield "## Keys that are left out, or flatter"
    yield (
        "[Stated values](../stated-values.md) explains these decisions. A member's key is listed once, without its "
        "member. Where several things may follow from leaving a key out, it depends on the member or the rule set."
    )
    yield markdown_table(["Left out", "Means"], [[word, meaning] for word, meaning in LEFT_OUT.items()])
    yield markdown_table(["Judged by", "Means"], [[word, meaning] for word, meaning in JUDGED.items()])
    yield "### In a design file"
    yield _decision_table(key_decisions())
    yield "### In a section table"
    yield "The columns of materials and exposure are decided as in a design file."
    yield _decision_table(column_decisions())


def _decision_table(decisions: dict[str, Decision]) -> str:
    alike: dict[Decision, list[str]] = {}
    for key, decision in decisions.items():
        alike.setdefault(decision, []).append(f"`{key}`")
    rows = [
        [", ".join(keys), " or ".join(decision.left_out), ", ".join(decision.flatters), decision.judged, decision.note]
        for decision, keys in alike.items()
    ]
    return markdown_table(["Key", "Left out", "Flatters", "Judged by", "Note"], rows)


def _key_tables(keys: Iterable[tuple[str, Key]]) -> Iterator[str]:
    sections: dict[str, list[list[str]]] = {}
    for key, spec in keys:
        parts = key.split(".")
        # These repeat keys that are listed elsewhere.
        if {"materials", "exposure", "restraint", "long_walls", "short_walls"} & set(parts[1:-1]):
            continue
        split = min(2, len(parts) - 1)
        row = [f"`{'.'.join(parts[split:])}`", spec.description + " May be by face." * spec.by_face, _allowed(spec)]
        sections.setdefault(".".join(parts[:split]) or "Top level", []).append(row)
    for section, rows in sections.items():
        yield f"### {section}"
        yield markdown_table(["Key", "Meaning", "Values"], rows)


def _allowed(spec: Key) -> str:
    if isinstance(spec.scalar, Choice):
        return ", ".join(f"`{word}`" for word in spec.scalar.words)
    if isinstance(spec.scalar, Measure):
        return f"{spec.scalar.least:g} to {spec.scalar.most:g} {spec.scalar.unit}"
    return "`true`, `false`" if spec.scalar is bool else f"such as `{spec.example}`"


def _facts() -> Iterable[str]:
    rows = [
        [
            f"`{path}`",
            fact.unit or ", ".join(sorted(fact.kind.words or [str(fact.kind)])),
            fact.description + " *Loaded.*" * fact.loaded,
        ]
        for path, fact in worked_facts().items()
    ]
    introduction = (
        "What the engine works out for rules to read. A *loaded* fact varies with the combination, so its rule needs a "
        "`state`. Every [design key](keys.md) that holds a number or a class is a fact too: `design.<key>` from the "
        "top of the file, and `member.<key>` as it stands for the member and face being checked."
    )
    return "# Facts", introduction, markdown_table(["Fact", "Unit or values", "Meaning"], rows)


def _functions() -> Iterable[str]:
    rows = [[f"`{name}({function.parameters})`", function.description] for name, function in FUNCTIONS.items()]
    introduction = (
        "The section functions take a strip as seen from the face being checked. Depths run from the far face, a "
        "positive `M` stretches this face, and a positive `N` is tension. `A_s2` at `d_2` is the other layer."
    )
    return "# Functions", introduction, markdown_table(["Function", "Gives"], rows)
