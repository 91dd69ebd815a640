"""Reading a set file and those that it extends, before any rule is compiled."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import get_args

from tankcheck.design.keys import key_spec
from tankcheck.errors import InputError, Problem, did_you_mean
from tankcheck.rulebook.models import CoverageEntry, CoverageFile, Evidence, RuleFile, SetExample, SetFile
from tankcheck.rulebook.naming import Replacement, located
from tankcheck.rulebook.packs import Index, Version, only, read_document, version_of
from tankcheck.rulebook.rule import Place
from tankcheck.rulebook.ruleset import Default, Superseded
from tankcheck.rulebook.skimming import Skimmed

_SUFFIXES = (".yaml", ".yml", ".json")


@dataclass
class Draft:
    written: SetFile
    documents: list[Skimmed] = field(default_factory=list)
    """Every file that was read for it."""
    rules: dict[str, tuple[RuleFile, Place]] = field(default_factory=dict)
    replacements: dict[str, dict[str, Replacement]] = field(default_factory=dict)
    defaults: dict[str, Default] = field(default_factory=dict)
    analysis: dict[str, tuple[str, Place]] = field(default_factory=dict)
    coverage: dict[tuple[str, str, str], CoverageEntry] = field(default_factory=dict)
    examples: list[tuple[SetExample, Place]] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    """What it, and each set that it takes in, says under `draft`. No set can take one back."""
    superseded: list[Superseded] = field(default_factory=list)
    """Itself, and each set that it takes in, if a later version corrects it."""

    @property
    def caution(self) -> str:
        return " ".join(dict.fromkeys(self.cautions))

    def take(self, other: "Draft") -> None:
        """All but its examples, which hold only under its own parameters."""
        self.documents += other.documents
        self.rules |= other.rules
        for name, replacements in other.replacements.items():
            self.replacements.setdefault(name, {}).update(replacements)
        self.defaults |= other.defaults
        self.analysis |= other.analysis
        self.coverage |= other.coverage
        self.cautions += other.cautions
        self.superseded += other.superseded


def set_path(reference: str, index: Index, folder: Path = Path()) -> Path:
    """The file of `name`, `name@version` or a path. Raises ValueError if there is none."""
    return _find(reference, index.sets, folder, "rule set")


def names_a_file(reference: str) -> bool:
    return reference.lower().endswith(_SUFFIXES)


def _find(reference: str, shelf: dict[str, dict[Version, list[Path]]], folder: Path, what: str) -> Path:
    if names_a_file(reference):
        return folder / reference
    name, at, wanted = reference.partition("@")
    if name not in shelf:
        raise ValueError(f'"{name}" is not an installed {what}. {did_you_mean(name, sorted(shelf))}'.strip())
    version = version_of(wanted) if at else max(shelf[name])
    if version not in shelf[name]:
        known = ", ".join(".".join(map(str, v if what == "rule set" else v[:1])) for v in sorted(shelf[name]))
        raise ValueError(f'{name} has no version "{wanted}". Installed: {known}.')
    return only(shelf[name][version], reference)


def is_draft(path: Path, index: Index) -> bool:
    """Whether a set, or one that it takes in, says `draft`. No rule is read, and any fault is left for loading."""
    pending, seen = [path], set()
    while pending:
        if (path := pending.pop().resolve()) not in seen:
            seen.add(path)
            with suppress(InputError, ValueError):
                written = read_document(path).as_model(SetFile)
                if written.draft:
                    return True
                pending += [set_path(each, index, path.parent) for _, each in _others(written)]
    return False


def draft_of(path: Path, index: Index, within: tuple[Path, ...] = ()) -> Draft:
    place = Place(read_document(path))
    written = place.document.as_model(SetFile)
    if written.withheld:
        raise InputError(Problem(f"{written.id} gives no verdict. {written.withheld}"))
    draft = Draft(written)
    _take_others(draft, place, path, index, (*within, path.resolve()))
    draft.documents.append(place.document)
    _add_caution(draft, place)
    _drop(draft, place)
    _add_known_faults(draft, index)
    _add_rules(draft, place, path, index)
    _weaken_evidence(draft, place)
    _replace_parameters(draft, place)
    _add_defaults(draft, place)
    draft.analysis |= {key: (text, place.below("analysis", key)) for key, text in written.analysis.items()}
    draft.examples += [(example, place.below("examples", i)) for i, example in enumerate(written.examples)]
    _add_coverage(draft, path.parent)
    return draft


def _others(written: SetFile) -> list[tuple[str, str]]:
    """The sets that it takes in, each after the key that names it."""
    return [("extends", written.extends)] * bool(written.extends) + [("include", each) for each in written.include]


def _take_others(draft: Draft, place: Place, path: Path, index: Index, within: tuple[Path, ...]) -> None:
    for key, reference in _others(draft.written):
        with located(place.below(key)):
            other = set_path(reference, index, path.parent)
            if other.resolve() in within:
                raise ValueError("leads back to this set.")
        taken = draft_of(other, index, within)
        if key == "include" and not taken.written.partial:
            raise place.below(key).error(f"{reference} is a whole set. Extend it, or include one that is `partial`.")
        draft.take(taken)


def _add_caution(draft: Draft, place: Place) -> None:
    if "draft" in draft.written.model_fields_set:
        words = draft.written.draft.split()
        # `draft: false` would otherwise mark the set as a draft, with "false" as the reason.
        if len(words) < 2:
            raise place.below("draft").error("needs a sentence that says what is drafted. Or leave the key out.")
        draft.cautions.append(" ".join(words))


def _add_known_faults(draft: Draft, index: Index) -> None:
    """Each later version of the set may say, under `corrects`, what was wrong with this one."""
    name, own = draft.written.id, version_of(draft.written.version) or ()
    later = {version: paths[0] for version, paths in index.sets.get(name, {}).items() if version > own}
    newest, faults = "", []
    for version in sorted(later):
        draft.documents.append(document := read_document(later[version]))
        written = document.as_model(SetFile)
        for corrected, sentences in written.corrects.items():
            if version_of(corrected) == own:
                newest = written.version
                faults += sentences
    if newest:
        draft.superseded.insert(0, Superseded(name, draft.written.version, newest, tuple(faults)))


def _drop(draft: Draft, place: Place) -> None:
    """A dropped check stays in the coverage table, so that every audit says it was not made."""
    for name in draft.written.drop:
        if name not in draft.rules:
            raise place.below("drop").error(
                f"{name} is not in the set extended. {did_you_mean(name, draft.rules)}".strip()
            )
        rule, _ = draft.rules.pop(name)
        draft.replacements.pop(name, None)
        for key, entry in list(draft.coverage.items()):
            if name in entry.rules:
                draft.coverage[key] = entry.model_copy(update={"rules": [each for each in entry.rules if each != name]})
                if not draft.coverage[key].rules:
                    del draft.coverage[key]
        if rule.kind == "check":
            cited, reason = rule.citation, f"The set {draft.written.id} drops {name}."
            gap = CoverageEntry(clause=cited.clause, title=rule.title, status="not encoded", reason=reason)
            draft.coverage[cited.code, cited.clause, rule.title] = gap


def _add_rules(draft: Draft, place: Place, set_file: Path, index: Index) -> None:
    shelf = index.rules_seen_from(set_file)
    problems: list[Problem] = []
    added: set[str] = set()
    for position, entry in enumerate(draft.written.rules):
        listed = where = place.below("rules", position)
        try:
            if isinstance(entry, str):
                with located(listed):
                    where = Place(read_document(_find(entry, shelf, set_file.parent, "rule")))
                draft.documents.append(where.document)
            rule = where.document.as_model(RuleFile, where.path)
            if rule.id in added:
                raise listed.error(f"{rule.id} is listed twice.")
            added.add(rule.id)
            draft.rules[rule.id] = rule, where
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)


def _weaken_evidence(draft: Draft, place: Place) -> None:
    """For a clause that the set borrows from another edition."""
    marks = get_args(Evidence)
    for name, mark in draft.written.evidence.items():
        if name not in draft.rules:
            hint = did_you_mean(name, draft.rules)
            raise place.below("evidence", name).error(f"is not a rule of this set. {hint}".strip())
        rule, where = draft.rules[name]
        if marks.index(mark) < marks.index(rule.citation.evidence):
            raise place.below("evidence", name).error(f"is {rule.citation.evidence}. A set can only weaken a mark.")
        citation = rule.citation.model_copy(update={"evidence": mark})
        draft.rules[name] = rule.model_copy(update={"citation": citation}), where


def _replace_parameters(draft: Draft, place: Place) -> None:
    for name, entries in draft.written.parameters.items():
        here = place.below("parameters", name)
        if name not in draft.rules:
            raise here.error(f"is not a rule of this set. {did_you_mean(name, draft.rules)}".strip())
        known = draft.rules[name][0].parameters
        for parameter, entry in entries.items():
            if parameter not in known:
                raise here.below(parameter).error(
                    f"is not a parameter of {name}. {did_you_mean(parameter, known)}".strip()
                )
            draft.replacements.setdefault(name, {})[parameter] = Replacement(
                entry, here.below(parameter), draft.written.id
            )


def _add_defaults(draft: Draft, place: Place) -> None:
    for key, entry in draft.written.assume.items():
        with located(place.below("assume", key)):
            if (spec := key_spec(key)) is None or key.startswith("members."):
                raise ValueError("is not a key of the design format. Write a member's key without members.<name>.")
            draft.defaults[key] = Default(spec.read(entry.value), entry.value, entry.because)


def _add_coverage(draft: Draft, folder: Path) -> None:
    for name in draft.written.coverage:
        draft.documents.append(document := read_document(folder / name))
        for code, entries in document.as_model(CoverageFile).codes.items():
            draft.coverage |= {(code, entry.clause, entry.title): entry for entry in entries}
