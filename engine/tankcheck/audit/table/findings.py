"""A table's findings, each made from its rule's arrays when it is asked for."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import accumulate
from typing import Any

import numpy as np

from tankcheck.audit.assessing import Assessment, Site, per_of
from tankcheck.audit.findings import with_figures
from tankcheck.audit.listing import LongList, Unlisted
from tankcheck.audit.result import Finding, Line
from tankcheck.audit.table.judging import Kind, Results, key_of
from tankcheck.design.tables.row import DIRECTION
from tankcheck.design.values import FACES
from tankcheck.rulebook.judging import Outcome
from tankcheck.rulebook.rule import Rule

MOST_LISTED = 20
"""Of each kind of finding in a long table."""


@dataclass(frozen=True, eq=False)
class Rows:
    """What the findings of every rule share."""

    names: Sequence[str]
    kinds: Sequence[Kind]
    working: Callable[[Assessment, str, int], tuple[Line, ...]]
    """Given also the name of the subject, and the row."""

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.names)}


@dataclass(frozen=True, eq=False)
class Run:
    """The findings of one rule."""

    rule: Rule
    results: Results
    rows: Rows

    def __len__(self) -> int:
        return len(self.results.key)

    def assessment(self, at: int) -> Assessment:
        _, row, number, _, rank, demand, capacity, _ = (each.item(at) for each in self.results)
        kind, name = self.rows.kinds[number], self.rows.names[row]
        site = Site(name, DIRECTION, FACES[kind.face]) if kind.subject == "strip" else Site(name)
        scope = Site(name * ("member" in per_of(self.rule)), kind.sample.direction, kind.sample.face)
        is_unknown = kind.outcome == Outcome.UNKNOWN
        return Assessment(
            self.rule, scope, site, (kind.face, 0, 0), kind.outcome, rank, demand, capacity, is_unknown, False
        )

    def finding(self, at: int) -> Finding:
        found, kind = self.assessment(at), self.rows.kinds[self.results.kind[at]]
        own: dict[str, Any] = {"id": found.id, "member": found.scope.member or "tank"}
        own["is_partly_unknown"] = self.results.is_partly_unknown.item(at)
        if not kind.has_working:
            return replace(kind.sample, **own)
        own["working"] = partial(self.rows.working, found, kind.subject, self.results.row.item(at))
        return with_figures(kind.sample, found, **own)

    def place_of(self, finding_id: str) -> int | None:
        """A row's name may hold the colons that part an id, so each way of reading it is tried."""
        rest = finding_id.removeprefix(f"{self.rule.id}:")
        for face, face_name in enumerate(("", *FACES), -1):
            for direction in ("", DIRECTION):
                name = rest.removesuffix("".join(f":{each}" for each in (direction, face_name) if each))
                row = self.rows.numbers.get(name, -1) if "member" in per_of(self.rule) else -1
                at = int(np.searchsorted(self.results.key, np.int32(key_of(row, bool(direction), face))))
                if at < len(self) and self.assessment(at).id == finding_id:
                    return at
        return None

    def ranked(self, status: str, which: slice) -> Iterator[int]:
        """The places of those with a status. Of each kind it takes a slice, counting from the worst."""
        for number in np.unique(self.results.kind).tolist():
            if self.rows.kinds[number].sample.status == status:
                places = np.flatnonzero(self.results.kind == number)
                yield from places[np.argsort(-self.results.rank[places], kind="stable")[which]].tolist()


class Assessments(Mapping[str, Assessment]):
    """By finding id."""

    def __init__(self, runs: Mapping[str, Run]) -> None:
        self.runs = runs

    def __getitem__(self, finding_id: str) -> Assessment:
        run = self.runs.get(finding_id.partition(":")[0])
        if run is None or (at := run.place_of(finding_id)) is None:
            raise KeyError(finding_id)
        return run.assessment(at)

    def __iter__(self) -> Iterator[str]:
        return (run.assessment(at).id for run in self.runs.values() for at in range(len(run)))

    def __len__(self) -> int:
        return sum(map(len, self.runs.values()))


@dataclass(frozen=True, eq=False)
class RowFindings(LongList):
    parts: Sequence[Run | Finding]
    """For each check. A single finding says why one applied to no row."""
    notes: tuple[Callable[[Finding], Finding], ...] = ()
    others: Mapping[tuple[int, int], Finding] = field(default_factory=dict)
    """Those that have been amended, by part and place in it."""

    @cached_property
    def _starts(self) -> list[int]:
        return list(accumulate((len(part) if isinstance(part, Run) else 1 for part in self.parts), initial=0))

    def __len__(self) -> int:
        return self._starts[-1]

    def __getitem__(self, index: Any) -> Any:
        if isinstance(places := range(len(self))[index], range):
            return tuple(self[each] for each in places)
        part = bisect_right(self._starts, places) - 1
        return self._made(part, places - self._starts[part])

    def _made(self, number: int, at: int) -> Finding:
        if (finding := self.others.get((number, at))) is None:
            finding = part.finding(at) if isinstance(part := self.parts[number], Run) else part
            for note in self.notes:
                finding = note(finding)
        return finding

    def _place_of(self, finding_id: str) -> tuple[int, int] | None:
        for number, part in enumerate(self.parts):
            if isinstance(part, Finding):
                if part.id == finding_id:
                    return number, 0
            elif finding_id.startswith(f"{part.rule.id}:") and (at := part.place_of(finding_id)) is not None:
                return number, at
        return None

    def tallied(self) -> list[tuple[Finding, int]]:
        return self._tallies

    @cached_property
    def _tallies(self) -> list[tuple[Finding, int]]:
        tallies = [(each, 1) for each in self.others.values()]
        for number, part in enumerate(self.parts):
            taken = [at for own, at in self.others if own == number]
            if isinstance(part, Run):
                counts = np.bincount(np.delete(part.results.kind, taken)).tolist()
                tallies += [(part.rows.kinds[kind].sample, count) for kind, count in enumerate(counts) if count]
            elif not taken:
                tallies.append((part, 1))
        return tallies

    def foremost(self, status: str) -> list[Finding]:
        places = {place for place, each in self.others.items() if each.status == status}
        for number, part in enumerate(self.parts):
            worst = part.ranked(status, slice(MOST_LISTED)) if isinstance(part, Run) else [0]
            places.update((number, at) for at in worst)
        return [each for place in sorted(places) if (each := self._made(*place)).status == status]

    def unlisted(self, status: str) -> Iterator[Unlisted]:
        for number, part in enumerate(self.parts):
            if isinstance(part, Run):
                for at in part.ranked(status, slice(MOST_LISTED, None)):
                    if (number, at) not in self.others:
                        found, kind = part.assessment(at), part.rows.kinds[part.results.kind[at]]
                        yield Unlisted(kind.sample, found.site.member, found.utilisation)

    def finder(self) -> Callable[[str], Finding | None]:
        return lambda finding_id: self._made(*place) if (place := self._place_of(finding_id)) else None

    def amended(self, others: Mapping[str, Finding]) -> "RowFindings":
        placed = {place: each for key, each in others.items() if (place := self._place_of(key))}
        return replace(self, others={**self.others, **placed})

    def annotated(self, note: Callable[[Finding], Finding]) -> "RowFindings":
        others = {place: note(each) for place, each in self.others.items()}
        return replace(self, notes=(*self.notes, note), others=others)
