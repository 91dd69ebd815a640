"""What a table's own forces leave in doubt. The engine raises these findings itself, under every set."""

import ast
from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from tankcheck.audit.result import Citation, Finding, StatedValue
from tankcheck.audit.stated_values import HOW_TO_SIGN
from tankcheck.audit.table.findings import Run
from tankcheck.design.tables.table import SectionTable
from tankcheck.language.values import Value
from tankcheck.rulebook.judging import Outcome
from tankcheck.rulebook.mechanics import FUNCTIONS
from tankcheck.rulebook.rule import Borrowed, Rule, Step

TOPIC = "table-forces"

_CITATION = Citation("The section table", "as loaded", "forces", "text")
_NEGLIGIBLE = 0.02
"""MPa on the gross section. An analysis leaves stresses this small, of either sign, where there should be none."""
_LEAST_COMPRESSION = 0.8
"""Of the service compression. A weight that helps is factored down, but not by this much."""
_SLIGHT_COMPRESSION = 1.0
"""MPa on the gross section. Up to this a compression only helps, so the factored one may leave out the imposed load."""
_LEAST_SLIGHT_COMPRESSION = 0.6
"""Of such a service compression."""

_ADVICE = "Correct the slip, or give each load case a row of its own."
_ALL_NIL = "Every force of the row is nil, as where forces were lost in copying. Enter them, or delete the row."
_UNSURE = "It fails under the service forces as given, but those exceed the factored ones, and may be the slip."
_REVERSAL = (
    "Each row has one service case, so whether its moment reverses is unknown. Where it does, the cracks from the two "
    "faces may join, and leave no compression zone. Confirm that no row's moment reverses, or check the whole tank "
    "from a design file."
)


def slips(table: SectionTable) -> Iterator[Finding]:
    """Yield a finding for each factored force that is below its service one, and for each row that has no force."""
    h = _column(table, "thickness")
    forces = {f"{force}_{state}": _column(table, f"{force}_{state}") for force in "mnv" for state in ("uls", "sls")}
    title = "A factored force below its service one"
    kinds = (("m", "moment", h**2 / 6), ("n", "axial force", h), ("v", "shear", h))
    for symbol, name, section in kinds:
        column, factored, service = f"{symbol}_uls", forces[f"{symbol}_uls"], forces[f"{symbol}_sls"]
        along = np.abs(factored) if symbol == "v" else factored * np.sign(service)
        relieved = np.where(-service <= _SLIGHT_COMPRESSION * section, _LEAST_SLIGHT_COMPRESSION, _LEAST_COMPRESSION)
        least = np.abs(service) * np.where((service < 0) & (symbol == "n"), relieved, 1.0)
        for row in np.flatnonzero((along < least * (1 - 1e-6)) & (np.abs(service) > _NEGLIGIBLE * section)).tolist():
            fault = "is of the opposite sign to" if along[row] < 0 else "is less than"
            message = f"The factored {name}, {column}, {fault} the service one, {symbol}_sls. {_ADVICE}"
            yield _doubt("factored-below-service", title, message, table, row, (column, f"{symbol}_sls"))
    stated = [each for name, each in forces.items() if name != "v_sls"]
    for row in np.flatnonzero(~np.any(stated, axis=0) & ~(np.abs(forces["v_sls"]) > 0)).tolist():
        yield _doubt("no-forces", "A row with no forces", _ALL_NIL, table, row, ("m_uls",))


def unsure_failures(table: SectionTable, runs: Collection[Run], found: Collection[Finding]) -> dict[str, Finding]:
    """Return, by id and as undetermined, the failures under service forces that may themselves be the slip.

    `found` are the table's slips. A factored force of nil was plainly left unfilled, so it casts no such doubt.
    """
    keys, is_unsure = {each.key for each in found}, np.zeros(len(table.members), bool)
    for column in ("m_uls", "n_uls") if found else ():
        is_unsure |= np.array([f"{row.name}.{column}" in keys for row in table.members]) & (_column(table, column) != 0)
    unsure = {}
    for run in (run for run in runs if run.rule.state not in ("", "ultimate")):
        for at in np.flatnonzero(is_unsure[run.results.row] & (run.results.outcome == Outcome.UNMET)).tolist():
            if (finding := run.finding(at)).status == "fail":
                message = f"{finding.message} {_UNSURE}".strip()
                unsure[finding.id] = replace(finding, status="undetermined", message=message)
    return unsure


def _column(table: SectionTable, key: str) -> Value:
    """An empty cell is NaN."""
    return np.array(table.column(key), float)


def _doubt(name: str, title: str, message: str, table: SectionTable, row: int, columns: tuple[str, ...]) -> Finding:
    """The finding names the first of these cells. A checker may sign for them all as true."""
    rule, member = f"tankcheck/{name}", table.members[row]
    identity = f"{rule}:{member.name}" + f":{columns[0]}" * (name != "no-forces")
    cells = tuple(
        StatedValue(f"{member.name}.{column}", table.values.written(f"{member.entry}.{column}") or "0", "")
        for column in columns
    )
    finding = Finding(identity, rule, 1, title, TOPIC, _CITATION, "undetermined", member.name, key=cells[0].key)
    return replace(finding, message=f"{message} {HOW_TO_SIGN}", rests_on=cells, is_judge=True)


def reversal(table: SectionTable, runs: Collection[Run]) -> Iterator[Finding]:
    """Yield one review item if a check that compares the moments of load cases is made on a bent row with no liner."""
    is_exposed = (np.abs(_column(table, "m_sls")) > 0) & (_column(table, "exposure.lined") != 1)
    rows = (run.results.row[is_exposed[run.results.row]] for run in runs if _compares_moments(run.rule))
    if firsts := [int(each.min()) for each in rows if each.size]:
        rule, title, key = "tankcheck/reversal", "Moments that may reverse", f"{table.members[min(firsts)].name}.m_sls"
        yield Finding(f"{rule}:tank", rule, 1, title, TOPIC, _CITATION, "review", "tank", message=_REVERSAL, key=key)


def _compares_moments(rule: Rule, names: tuple[str, ...] | None = None) -> bool:
    """Whether the rule, or these values of it, take an envelope of something that follows from the bending moment."""
    pending, seen = list(rule.names if names is None else names), set[str]()
    while pending:
        if (name := pending.pop()) in seen:
            continue
        seen.add(name)
        match rule.names.get(name):
            case Step() as step:
                if _is_envelope(step) and "strip.bending_moment" in rule.reads((name,)):
                    return True
                pending += step.expression.names
            case Borrowed() as borrowed if _compares_moments(borrowed.formula, (borrowed.name,)):
                return True
    return False


def _is_envelope(step: Step) -> bool:
    calls = (node.func for node in ast.walk(step.expression.tree) if isinstance(node, ast.Call))
    return any(isinstance(each, ast.Name) and FUNCTIONS[each.id].across_combinations for each in calls)
