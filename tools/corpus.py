"""Renew the frozen corpus: what each design in tests/corpus/designs gets under each built-in set.

    python tools/corpus.py

The corpus shows every change of a result in review. It says nothing about whether a result is right.
"""

import csv
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import tankcheck
from tankcheck.rulebook.packs import installed
from tankcheck.studies.marks import marks_in

FOLDER = Path(__file__).parent.parent / "tests" / "corpus"
COUNTED = ("fail", "undetermined", "advisory", "review", "pass")
HEADINGS = ("design", "verdict", *COUNTED, "sum", "governing")

Row = dict[str, str]


def set_names() -> list[str]:
    return [name.partition("@")[0] for name in installed().usable(whole_only=True, newest_only=True)]


def design_names() -> list[str]:
    return sorted(path.name for path in (FOLDER / "designs").iterdir())


def audited(design: str, rules: str) -> Row:
    """Return the verdict, the count of each status, and under each topic its status and greatest utilisation.

    `sum` adds the utilisations of all findings, so that a change in one that does not govern shows too.
    """
    marks = marks_in(tankcheck.check(tankcheck.load(FOLDER / "designs" / design), rules, fixes=False))
    counts = Counter(mark.status for mark in marks.findings)
    row = {"design": design, "verdict": marks.verdict, **{status: str(counts[status]) for status in COUNTED}}
    row["sum"] = f"{sum(mark.utilisation or 0.0 for mark in marks.findings):.3f}"
    row["governing"] = marks.governing.rule if marks.governing else ""
    for name, topic in marks.topics.items():
        status = "" if topic.status == "pass" and topic.utilisation is not None else topic.status
        row[name] = f"{status} {'' if topic.utilisation is None else f'{topic.utilisation:.3f}'}".strip()
    return row


def frozen(rules: str) -> dict[str, Row]:
    """Return the recorded rows of a set, by design."""
    with (FOLDER / f"{rules}.csv").open(encoding="utf-8", newline="") as file:
        return {row["design"]: {key: cell for key, cell in row.items() if cell} for row in csv.DictReader(file)}


def main() -> int:
    designs = design_names()
    with ProcessPoolExecutor() as pool:
        for rules in set_names():
            rows = list(pool.map(audited, designs, [rules] * len(designs)))
            topics = sorted({key for row in rows for key in row}.difference(HEADINGS))
            with (FOLDER / f"{rules}.csv").open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, [*HEADINGS, *topics], lineterminator="\n")
                writer.writeheader()
                writer.writerows(rows)
            print(rules, dict(Counter(row["verdict"] for row in rows)))
    return 0


if __name__ == "__main__":
    sys.exit(main())
