"""The keys that every design file has, whatever its shape."""

from typing import TYPE_CHECKING, Annotated, TypeAlias

from tankcheck.design.claims import Figures
from tankcheck.design.demand import Capacity
from tankcheck.design.fields import Choice, Part, about, none_or, required
from tankcheck.design.foundation import Foundation
from tankcheck.design.hazards import Earthquake, Wind
from tankcheck.design.site import Exposure, Ground, Liquid, Materials, Restraint
from tankcheck.design.staging import Staging

if TYPE_CHECKING:
    WindOrNone: TypeAlias = Wind | str
    EarthquakeOrNone: TypeAlias = Earthquake | str
else:
    WindOrNone, EarthquakeOrNone = none_or(Wind), none_or(Earthquake)


class Project(Part):
    """Each is any text, and is printed on the first page of a report."""

    title: str | None = about("The project's name.", "Riverside depot")
    number: str | None = about("The job or project number.", "J-2041")
    client: str | None = about("Whom it is for.")
    site: str | None = about("Where it is.")
    designer: str | None = about("The person or firm that made the design.")
    revision: str | None = about("Of the design.", "B")
    date: str | None = about("Of that revision.", "2026-03-02")


class Whole(Part):
    """Each shape adds `tank` and `members`."""

    format: Annotated[str, Choice("1")] = required("Version of this file format.", "1")
    name: str = required("What the audit calls the design.", "Fire-water tank")
    project: Project | None = about("Details for the first page of a report. No finding depends on them.")
    liquid: Liquid = required("What is stored, and how deep.", "{depth: 4 m}")
    materials: Materials | None = about("For every member.")
    exposure: Exposure | None = about("For every member. It holds each code's own class.")
    ground: Ground | None = about("The soil and groundwater.")
    restraint: Restraint | None = about("What stops the walls from shortening as they cool and dry.")
    wind: WindOrNone | None = about(
        "Or `none`, on the ground. Left out, it is undetermined on staging and on a light or slender structure, "
        "and not analysed elsewhere."
    )
    earthquake: EarthquakeOrNone | None = about(
        "Or `none`. Left out, it is undetermined on staging and under the IS sets, and not analysed elsewhere."
    )
    claims: list[Figures] | None = about("What the author calculated, to be set beside the audit's own figures.")


class WholeTank(Whole):
    capacity: Capacity | None = about("What the tank must hold.")
    staging: Staging | None = about("What an elevated tank stands on.")
    foundation: Foundation | None = about("What the staging stands on.")
