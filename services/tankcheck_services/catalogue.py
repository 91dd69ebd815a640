"""The rule sets that the operator installed, each loaded once for the life of the process."""

import threading
from pathlib import Path

from tankcheck.errors import InputError, Problem
from tankcheck.rulebook.drafting import names_a_file, set_path
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.packs import installed
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck_services.jobs import Fault


class Catalogue:
    def __init__(self) -> None:
        self._index = installed()
        self._loaded: dict[Path, RuleSet] = {}
        self._loading = threading.Lock()

    def get(self, reference: str) -> RuleSet:
        """The set of that `name` or `name@version`. No text from a caller is ever opened as a file."""
        try:
            if names_a_file(reference):
                raise ValueError(
                    f"is a path. Name an installed rule set: {', '.join(self._index.usable(whole_only=True))}."
                )
            path = set_path(reference, self._index)
        except ValueError as error:
            raise InputError(Problem(str(error), key="rules")) from None
        if path not in self._loaded:
            with self._loading:
                self._loaded[path] = load_rules(reference, self._index)
        self._loaded[path].require_whole()
        return self._loaded[path]

    def as_accepted(self, reference: str, sha256: str) -> RuleSet | Fault:
        """For a worker, which must have the very set that its job was accepted under."""
        try:
            rules = self.get(reference)
        except InputError as error:
            return Fault("rule-set", f"The worker cannot load {reference}: {error}")
        if rules.sha256 != sha256:
            return Fault(
                "rule-set", f"The worker's copy of {reference} is not the one that the job was accepted under."
            )
        return rules

    def newest(self) -> list[RuleSet]:
        """The newest version of every set."""
        return [self.get(name) for name in self._index.usable(whole_only=True, newest_only=True)]

    def versions(self, name: str) -> list[str]:
        """The installed versions of a set, the oldest first. None of them is loaded."""
        return [".".join(map(str, version)) for version in sorted(self._index.sets[name])]
