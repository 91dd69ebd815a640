"""Show that the rules' examples bite.

Each number, operator and comparison in each rule is changed, one at a time, and that rule's own examples are run.
A change is caught if an example no longer holds. A change that the dimension check refuses never reaches the
examples, so it is counted apart, and not as caught.

    python tools/mutate_rules.py [SET...] [--only PREFIX] [--survivors]
"""

import argparse
import re
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from typing import Any

from tankcheck.errors import InputError
from tankcheck.rulebook.compiling import compile_rule
from tankcheck.rulebook.examples import rule_problems
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.models import RuleFile
from tankcheck.rulebook.packs import installed

TARGET = 0.90

SWAPS = {"+": "-", "-": "+", "*": "/", "/": "*", "**": "*", "and": "or", "or": "and", "min": "max", "max": "min"}
SWAPS |= {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
TOKEN = re.compile(
    r"""'[^']*'|"[^"]*"|(?P<number>(?<![\w.])\d+\.?\d*)(?:e[-+]?\d+)?"""
    r"""(?: (?!(?:if|else|and|or|not)\b)[A-Za-z%/][\w/-]*)?"""
    r"|(?P<operator>\*\*|[<>=!]=|[-+*/<>]|\b(?:and|or)\b|\b(?:min|max)(?=\())|\w+"
)
NOT_EVALUATED = {"from", "use", "unit", "empirical", "means", "assumed", "evidence", "else", "title", "columns", "keys"}
EVALUATED = ("parameters", "steps", "when", "valid", "require", "cases")

Path = tuple[str | int, ...]


def texts(data: Any, path: Path) -> Iterator[tuple[Path, str]]:
    """Every expression and value below `path`."""
    if isinstance(data, str):
        yield path, data
    elif isinstance(data, list):
        for index, item in enumerate(data):
            yield from texts(item, (*path, index))
    elif isinstance(data, dict) and data.get("unit") != "text":
        for key, item in data.items():
            if key not in NOT_EVALUATED or (len(path) == 1 and path[0] != "valid"):
                yield from texts(item, (*path, key))


def mutations(text: str) -> Iterator[str]:
    """A number grows by a tenth, or from 0 to 1. An operator or comparison becomes its opposite."""
    for match in TOKEN.finditer(text if text != "-" else ""):
        if match["number"]:
            start, end = match.span("number")
            yield f"{text[:start]}{float(match['number']) * 1.1 or 1:.10g}{text[end:]}"
        elif match["operator"]:
            is_sign = not re.search(r"[\w)\]]\s*$", re.sub(r"\b(if|else|and|or)\s*$", "(", text[: match.start()]))
            yield text[: match.start()] + ("" if match[0] == "-" and is_sign else SWAPS[match[0]]) + text[match.end() :]


def replaced(data: Any, path: Path, text: str) -> Any:
    if not path:
        return text
    copy = data.copy()
    copy[path[0]] = replaced(data[path[0]], path[1:], text)
    return copy


loaded = cache(load_rules)


def trial(job: tuple[str, str]) -> tuple[Counter[str], list[str]]:
    rules = loaded(job[0]).as_written
    rule, counts, survivors = rules[job[1]], Counter[str](), []
    if any(rule_problems(rule, rules)):
        raise SystemExit(f"The examples of {rule.id} do not hold as they are. Run: tankcheck rules test")
    data = rule.written.model_dump(by_alias=True, exclude_unset=True)
    for path, text in (each for key in EVALUATED for each in texts(data.get(key), (key,))):
        for changed in mutations(text):
            try:
                written = RuleFile.model_validate(replaced(data, path, changed))
                mutant = compile_rule(written, rule.place, rules.__getitem__, {})
            except InputError:
                counts["refused"] += 1
                continue
            is_caught = any(rule_problems(mutant, rules))
            counts["caught" if is_caught else "survived"] += 1
            survivors += [] if is_caught else [f"{rule.id} {'.'.join(map(str, path))}: {changed}"]
    return counts, survivors


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("sets", nargs="*", help="names or files; by default the newest of each installed set")
    parser.add_argument("--only", default="", help="the start of the ids of the rules to change")
    parser.add_argument("--survivors", action="store_true", help="list the changes that were not caught")
    options = parser.parse_args()
    names = options.sets or installed().usable(newest_only=True)
    jobs = {rule: (name, rule) for name in names for rule in loaded(name).rules if rule.startswith(options.only)}
    by_code: dict[str, Counter[str]] = {}
    with ProcessPoolExecutor() as pool:
        for rule, (counts, survivors) in zip(jobs, pool.map(trial, jobs.values(), chunksize=4), strict=True):
            by_code.setdefault(rule.partition("/")[0], Counter()).update(counts)
            print(*survivors if options.survivors else (), sep="\n", end="\n" * bool(survivors and options.survivors))
    by_code["all"] = sum(by_code.values(), Counter[str]())
    print(f"{'':16}{'refused':>9}{'run':>9}{'caught':>9}{'share':>9}")
    for code, counts in by_code.items():
        run = counts["caught"] + counts["survived"]
        share = counts["caught"] / run if run else 1.0
        print(f"{code:16}{counts['refused']:9}{run:9}{counts['caught']:9}{share:9.1%}")
    return 0 if share >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
