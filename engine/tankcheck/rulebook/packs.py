"""Finding rule files and set files in the installed rule packs."""

import fnmatch
import os
import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from importlib.metadata import entry_points
from importlib.util import find_spec
from pathlib import Path

from tankcheck.design.text import decode, read_bytes
from tankcheck.errors import InputError, Problem
from tankcheck.rulebook.skimming import Skimmed
from tankcheck.rulebook.snapshots import headers_in, read_archived, snapshot_of, snapshots_in

ENTRY_POINT_GROUP = "tankcheck.rules"

_HEADER = re.compile(r"""\n(id|revision|version|withheld|partial): *["']?([^\s"'#]+)""")

_MOST_REMEMBERED = 4096

Version = tuple[int, ...]

path_of: Callable[[str], Path] = lru_cache(_MOST_REMEMBERED)(Path)
"""Making a path takes as long as reading a rule's file."""


@lru_cache(_MOST_REMEMBERED)
def version_of(text: str) -> Version | None:
    """`1` and `1.0.0` are one version."""
    if not re.fullmatch(r"\d{1,6}(\.\d{1,6}){0,2}", text, re.ASCII):
        return None
    return (*map(int, text.split(".")), 0, 0)[:3]


def read_text(path: Path) -> str:
    """Read afresh each time, because a file can change while its size and times stay the same."""
    archive = snapshot_of(path)
    return _decoded(read_archived(archive, path) if archive else read_bytes(path), str(path))


@lru_cache(_MOST_REMEMBERED)
def _decoded(content: bytes, file: str) -> str:
    return decode(content, file).text


def read_document(path: Path) -> Skimmed:
    return Skimmed(read_text(path), str(path))


@lru_cache(_MOST_REMEMBERED)
def header_of(text: str) -> Mapping[str, str]:
    """Only this is read to find a file, because parsing every rule of every code would slow each start."""
    return dict(_HEADER.findall(f"\n{text}"))


def _yaml_files_in(folder: Path) -> list[Path]:
    files = [(parent, name) for parent, _, names in os.walk(folder) for name in fnmatch.filter(names, "*.y*ml")]
    return list(map(path_of, sorted(map(os.sep.join, files))))


@dataclass
class Index:
    """Files by id, and then by version or revision."""

    sets: dict[str, dict[Version, list[Path]]] = field(default_factory=lambda: defaultdict(dict))
    rules: dict[str, dict[Version, list[Path]]] = field(default_factory=lambda: defaultdict(dict))

    withheld: set[str] = field(default_factory=set)
    """Sets that exist only to say why they give no verdict."""

    partial: set[str] = field(default_factory=set)
    """Sets that exist to be included in others."""

    def usable(self, *, whole_only: bool = False, newest_only: bool = False) -> list[str]:
        """Every version of every set that is not withheld, as `name@version`."""
        names = sorted(self.sets.keys() - self.withheld - (self.partial if whole_only else set()))
        versions = {name: [max(self.sets[name])] if newest_only else sorted(self.sets[name]) for name in names}
        return [f"{name}@{'.'.join(map(str, version))}" for name in names for version in versions[name]]

    def add(self, folder: Path) -> None:
        """Take in a pack. Its snapshots supply the versions and revisions that its folders no longer hold."""
        own = Index()
        for path in _yaml_files_in(folder):
            own._enter(path, header_of(read_text(path)))
        self._take(own, unless_in=Index())
        for archive in reversed(snapshots_in(folder)):
            released = _index_of(archive)
            self._take(released, unless_in=own)
            own._take(released, unless_in=own)

    def rules_seen_from(self, set_file: Path) -> dict[str, dict[Version, list[Path]]]:
        """A set in a snapshot takes the snapshot's own rules, whatever has since happened to the pack's folders."""
        archive = snapshot_of(set_file)
        return {**self.rules, **_index_of(archive).rules} if archive else self.rules

    def _enter(self, path: Path, header: Mapping[str, str]) -> None:
        if "id" not in header:
            return
        name = header["id"]
        if "withheld" in header:
            self.withheld.add(name)
        if header.get("partial") == "true":
            self.partial.add(name)
        shelf, key = (self.sets, "version") if "version" in header else (self.rules, "revision")
        shelf[name].setdefault(version_of(header.get(key, "")) or (0,), []).append(path)

    def _take(self, other: "Index", unless_in: "Index") -> None:
        self.withheld |= other.withheld
        self.partial |= other.partial
        for shelf, theirs, held in (self.sets, other.sets, unless_in.sets), (self.rules, other.rules, unless_in.rules):
            for name, versions in theirs.items():
                for version, paths in versions.items():
                    if version not in held.get(name, ()):
                        shelf[name].setdefault(version, []).extend(paths)


def _index_of(archive: Path) -> Index:
    index = Index()
    for name, header in headers_in(archive).items():
        index._enter(path_of(f"{archive}/{name}"), header)
    return index


def only(paths: list[Path], name: str) -> Path:
    if len(paths) > 1:
        raise InputError(Problem(f"{name} is also defined in {paths[0]}. Rename one, or remove a pack.", str(paths[1])))
    return paths[0]


def installed() -> Index:
    """Every pack is a package named by an entry point. It is located, and its code is not run."""
    index = Index()
    for name in sorted({entry.value for entry in entry_points(group=ENTRY_POINT_GROUP)}):
        spec = find_spec(name)
        for folder in (spec and spec.submodule_search_locations) or ():
            index.add(Path(folder))
    return index
