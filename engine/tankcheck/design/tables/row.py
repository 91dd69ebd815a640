"""One row of a section table, in the form that a member of a design has."""

from typing import Annotated

from tankcheck.design.fields import Choice, Measure, Part, about, required
from tankcheck.design.members import Layer, Layers
from tankcheck.design.site import Exposure, Materials
from tankcheck.design.values import Member

DIRECTION = "main"
"""A row describes the bars of one direction."""

DIRECTIONS = {"wall": ("vertical", "horizontal"), "slab": ("along", "across")}
"""Which way those bars may run, by the kind of row."""

FORCES = ("m_uls", "n_uls", "v_uls", "m_sls", "n_sls", "v_sls")

Moment = Annotated[float, Measure("kNm/m", -20_000, 20_000)]
Force = Annotated[float, Measure("kN/m", -50_000, 50_000)]


class RowBars(Part):
    main: Layers = required("The bars listed.")


class Row(Part):
    name: str = required("What the audit calls this strip. No two rows may share it.", "north wall, foot")
    kind: Annotated[str, Choice("wall", "slab")] = required("What the strip is part of.", "wall")
    direction: Annotated[str, Choice("vertical", "horizontal", "along", "across")] | None = about(
        "Of the bars. Without it, a check that fails one way is undetermined.", "vertical"
    )
    thickness: Annotated[float, Measure("mm", 50, 3000)] = required("Overall.", "300")
    cover: Annotated[float, Measure("mm", 5, 200)] = required("To the bars listed, or to any links.", "50")
    bars: RowBars = required("The bars listed.")
    links: Layer = about("Shear links: single legs on a square grid.", "10@200")
    materials: Materials = required("The grades.")
    exposure: Exposure | None = about("Each code's own class.")
    m_uls: Moment | None = about("Factored moment. Positive stretches the inside face.", "45")
    n_uls: Force | None = about("Factored axial force. Positive is tension.", "0")
    v_uls: Force | None = about("Factored shear.", "100")
    m_sls: Moment | None = about("Service moment.", "30")
    n_sls: Force | None = about("Service axial force.", "0")
    v_sls: Force | None = about("Service shear. If it is left out, the factored shear is used.", "70")
    liquid_head: Annotated[float, Measure("m", 0, 100)] | None = about("At the section.", "4")


def member_of(row: int, name: str, kind: str) -> Member:
    return Member(name, kind, (DIRECTION,), key=f"members.{row}")
