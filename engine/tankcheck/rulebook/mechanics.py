"""Section mechanics, offered to rules as functions. The rule passes in every number that a code lays down."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from tankcheck.language import functions
from tankcheck.language.functions import Function, taking
from tankcheck.language.syntax import ExpressionError
from tankcheck.language.values import Kind, Value
from tankcheck.sections import columns, curved_steel, elastic, ultimate
from tankcheck.sections.section import Section

_SECTION, _SECTION_UNITS = "h, A_s, d, A_s2, d_2", ("mm", "mm2/m", "mm", "mm2/m", "mm")
_ELASTIC, _ELASTIC_UNITS = f"{_SECTION}, alpha_e, M, N", (*_SECTION_UNITS, "", "kNm/m", "kN/m")
_ULTIMATE = f"{_SECTION}, N, f_block, lam, eps_cu, eps_c, f_y, E_s"
_ULTIMATE_UNITS = (*_SECTION_UNITS, "kN/m", "MPa", "", "", "", "MPa", "MPa")
_PILLAR, _PILLAR_UNITS = "h, b, n_h, n_b, A_bar, a", ("mm", "mm", "", "", "mm2", "mm")
_MATERIALS, _MATERIAL_UNITS = "N, f_block, lam, eps_cu, eps_c, f_y, E_s", ("kN", *_ULTIMATE_UNITS[-6:])


class _Remembering:
    """A solver that keeps its last answer, because a rule asks several things of one solution."""

    def __init__(self, solve: Callable[..., Any]) -> None:
        self.solve = solve
        self.last: tuple[tuple[Value, ...], Any] = ((), None)

    def __call__(self, *arguments: Value) -> Any:
        before, answer = self.last
        if len(before) != len(arguments) or any(a is not b for a, b in zip(before, arguments, strict=True)):
            answer = self.solve(*arguments)
            self.last = arguments, answer
        return answer


def _of_section(solve: Callable[..., Any]) -> _Remembering:
    return _Remembering(lambda *arguments: solve(Section(*arguments[:5]), *arguments[5:]))


def _of_pillar(solve: Callable[..., Any], unknown: Any) -> _Remembering:
    def solved(*arguments: Value) -> Any:
        sizes = [float(np.ravel(each)[0]) for each in arguments[:6]]
        is_sound = all(np.all(each == size) for each, size in zip(arguments, sizes, strict=False)) and sizes[3] >= 2
        return solve(columns.Pillar(*sizes), *arguments[6:]) if is_sound else unknown

    return _Remembering(solved)


_cracked, _uncracked = _of_section(elastic.cracked), _of_section(elastic.uncracked)
_ultimate = _of_section(lambda section, force, *rest: ultimate.resistance(section, ultimate.Materials(*rest), force))
_crushed = _of_pillar(
    lambda pillar, force, *rest: columns.resistance(pillar, ultimate.Materials(*rest), force),
    ultimate.Resistance(np.nan, np.nan),
)
_strained, _tube = _of_pillar(columns.cracked, (np.nan, np.nan)), _Remembering(columns.cracked_tube)


def _taking_a_curve(*parameters: str, gives: str) -> Callable[[Sequence[Kind]], Kind]:
    """The signature of a function whose last two arguments are the lists that describe the curve of the bars."""

    def kind(kinds: Sequence[Kind]) -> Kind:
        lists = kinds[len(parameters) :]
        items = [each.item for each in lists if each.form == "list" and each.item]
        if len(lists) != 2 or len(items) != 2 or lists[0].length != lists[1].length:
            raise ExpressionError(f"needs {len(parameters)} values, and then two lists of one length")
        return taking(*parameters, "", "", gives=gives)([*kinds[: len(parameters)], *items])

    return kind


def _on_curve(solve: Callable[..., Value]) -> Callable[..., Value]:
    def solved(shape: object, force: Value, *rest: Any) -> Value:
        *materials, shares, offsets = rest
        return solve(shape, ultimate.Materials(*materials), curved_steel.Curve(shares, offsets), force)

    return solved


def _between(faces: tuple[Value, Value], share: Value) -> Value:
    return faces[0] + (faces[1] - faces[0]) * share


FUNCTIONS = functions.FUNCTIONS | {
    "cracked_stress": Function(
        f"y, {_ELASTIC}",
        "Strain at depth `y` of the cracked section, times the concrete's modulus. Tension is positive. "
        "A bar's stress is `alpha_e` times this.",
        taking("mm", *_ELASTIC_UNITS, gives="MPa"),
        lambda depth, *state: _cracked(*state).at(depth),
    ),
    "compression_depth": Function(
        _ELASTIC,
        "How far compression reaches in from the far face of the cracked section: 0 if that face is in tension.",
        taking(*_ELASTIC_UNITS, gives="mm"),
        lambda *state: _cracked(*state).compression_depth,
    ),
    "uncracked_stress": Function(
        f"y, {_ELASTIC}",
        "Concrete stress at depth `y` of the whole transformed section. Tension is positive.",
        taking("mm", *_ELASTIC_UNITS, gives="MPa"),
        lambda depth, *state: _uncracked(*state).at(depth),
    ),
    "moment_resistance": Function(
        _ULTIMATE,
        "The largest moment that can stretch this face together with `N`. The stress block is `f_block` over "
        "`lam` times the neutral-axis depth; `eps_cu` and `eps_c` are the strain limits in bending and in uniform "
        "compression. It is 0 where `N` alone is too great, and may be negative where the faces are unequal.",
        taking(*_ULTIMATE_UNITS, gives="kNm/m"),
        lambda *state: _ultimate(*state).moment,
    ),
    "ultimate_neutral_axis": Function(
        _ULTIMATE,
        "The neutral-axis depth that goes with `moment_resistance`.",
        taking(*_ULTIMATE_UNITS, gives="mm"),
        lambda *state: _ultimate(*state).neutral_axis,
    ),
    "column_resistance": Function(
        f"{_PILLAR}, {_MATERIALS}",
        "As `moment_resistance`, for a column bent in the plane of its side `h`. `n_h` and `n_b` are the bars in a "
        "side of each size, and `a` is from the surface to their centres. A round column has `n_h` = 0 and `n_b` bars.",
        taking(*_PILLAR_UNITS, *_MATERIAL_UNITS, gives="kNm"),
        lambda *state: _crushed(*state).moment,
    ),
    "column_neutral_axis": Function(
        f"{_PILLAR}, {_MATERIALS}",
        "The neutral-axis depth that goes with `column_resistance`.",
        taking(*_PILLAR_UNITS, *_MATERIAL_UNITS, gives="mm"),
        lambda *state: _crushed(*state).neutral_axis,
    ),
    "curved_moment_resistance": Function(
        f"{_ULTIMATE}, shares, offsets",
        "As `moment_resistance`, for bars that yield gradually. Their curve is elastic up to its first point and level "
        "after its last. `shares` lists each point's stress over `f_y`, and `offsets` its inelastic strain.",
        _taking_a_curve(*_ULTIMATE_UNITS, gives="kNm/m"),
        _of_section(_on_curve(curved_steel.strip_resistance)),
    ),
    "curved_column_resistance": Function(
        f"{_PILLAR}, {_MATERIALS}, shares, offsets",
        "As `column_resistance`, with the bars of `curved_moment_resistance`.",
        _taking_a_curve(*_PILLAR_UNITS, *_MATERIAL_UNITS, gives="kNm"),
        _of_pillar(_on_curve(curved_steel.column_resistance), np.nan),
    ),
    "column_stress": Function(
        f"y, {_PILLAR}, alpha_e, M, N",
        "As `cracked_stress`, at depth `y` below a column's more compressed face.",
        taking("mm", *_PILLAR_UNITS, "", "kNm", "kN", gives="MPa"),
        lambda depth, *state: _between(_strained(*state), depth / state[0]),
    ),
    "tube_stress": Function(
        "y, r, t, A_s, alpha_e, M, N",
        "The same for a thin round tube of mean radius `r`, with `y` from 0 to twice that.",
        taking("mm", "mm", "mm", "mm2/m", "", "kNm", "kN", gives="MPa"),
        lambda depth, *state: _between(_tube(*state), depth / (2 * state[0])),
    ),
}
