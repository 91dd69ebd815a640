"""What every kind of structure shares: its liquid, materials, exposure, restraint and ground."""

import math
from typing import TYPE_CHECKING, Annotated

from tankcheck.design.fields import ByFace, Celsius, Choice, Measure, Notation, Part, about, one_or, required
from tankcheck.design.grades import Concrete, Steel, read_concrete, read_steel

NO_GROUNDWATER = -math.inf

Level = Annotated[float, Measure("m", 0, 40)]
Pressure = Annotated[float, Measure("kPa", 0, 500)]
SoilWeight = Annotated[float, Measure("kN/m3", 10, 26)]
Bearing = Annotated[float, Measure("kPa", 10, 10000)]
Angle = Annotated[float, Measure("deg", 0, 50)]
TemperatureFall = Annotated[float, Measure("K", 0, 90)]
Factor = Annotated[float, Measure("", 0, 1)]
LoadCategory = Annotated[str, Choice("storage", "light-vehicles", "heavy-vehicles", "maintenance", "snow")]
EnClass = Annotated[str, Choice("X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3")]


class Liquid(Part):
    depth: Annotated[float, Measure("m", 0.05, 40)] = required("Working depth above the top of the base.", "4 m")
    overflow: Level | None = about("Highest level that the liquid can reach.", "4.2 m")
    unit_weight: Annotated[float, Measure("kN/m3", 5, 25)] | None = about("Of the liquid.", "10 kN/m3")
    temperature: Annotated[float, Celsius("degC", -200, 400)] | None = about("Of the liquid, in service.", "20 degC")
    kind: Annotated[str, Choice("aqueous", "non-aqueous", "hazardous")] | None = about("What is stored.", "aqueous")


class Materials(Part):
    concrete: Annotated[Concrete, Notation(read_concrete)] | None = about(
        'Grade: C30/37, M30, "4000 psi", "28 MPa cylinder" or "35 MPa cube".', "C30/37"
    )
    steel: Annotated[Steel, Notation(read_steel)] | None = about(
        'Grade: B500B, Fe415, "Grade 60" or "420 MPa".', "B500B"
    )
    concrete_weight: Annotated[float, Measure("kN/m3", 20, 30)] | None = about(
        "Unit weight of the reinforced concrete. Normal-weight concrete only.", "25 kN/m3"
    )
    cement_content: Annotated[float, Measure("kg/m3", 150, 700)] | None = about("Of the mix.", "340 kg/m3")
    water_cement_ratio: Annotated[float, Measure("", 0.2, 0.9)] | None = about("Free water over binder.", "0.45")
    air_content: Annotated[float, Measure("%", 0, 12)] | None = about("Entrained air, by volume.", "5 %")
    cement_class: Annotated[str, Choice("S", "N", "R")] | None = about("Slow, normal or rapid hardening.", "N")
    aggregate: Annotated[str, Choice("quartzite", "flint", "granite", "basalt", "limestone", "sandstone")] | None = (
        about("Rock type of the coarse aggregate.", "limestone")
    )
    aggregate_size: Annotated[float, Measure("mm", 4, 80)] | None = about("Largest size.", "20 mm")
    bar_surface: Annotated[str, Choice("ribbed", "plain")] | None = about("Of the reinforcement.", "ribbed")
    bar_coating: Annotated[str, Choice("none", "epoxy")] | None = about("Of the reinforcement.", "none")


class Exposure(Part):
    tightness_class: Annotated[str, Choice("0", "1", "2", "3")] | None = about(
        "Leakage that the client accepts, from 0 (some) to 3 (none).", "1"
    )
    en: ByFace[EnClass] | None = about("Eurocode exposure class for corrosion.", "XC4")
    aci: ByFace[Annotated[str, Choice("normal", "severe")]] | None = about("ACI 350 exposure.", "normal")
    indian: ByFace[Annotated[str, Choice("mild", "moderate", "severe", "very-severe", "extreme")]] | None = about(
        "IS 456 exposure.", "severe", alias="is"
    )
    structural_class: Annotated[str, Choice("S1", "S2", "S3", "S4", "S5", "S6")] | None = about(
        "Eurocode structural class, in place of the one worked from design life and grade.", "S4"
    )
    design_life: Annotated[float, Measure("years", 1, 200)] | None = about("Design working life.", "50 years")
    humidity: Annotated[float, Measure("%", 20, 100)] | None = about("Mean relative humidity of the air.", "80 %")
    abrasion: ByFace[Annotated[str, Choice("none", "XM1", "XM2", "XM3")]] | None = about("Abrasion class.", "XM1")
    frost: Annotated[str, Choice("none", "moderate", "severe")] | None = about(
        "Freezing while saturated, or de-icing salts.", "none"
    )
    sulfate: Annotated[str, Choice("negligible", "moderate", "severe", "very-severe")] | None = about(
        "ACI 350 class of the sulfates in the soil or water.", "negligible"
    )
    chlorides: bool | None = about("Whether sea water, coastal air or other chlorides reach the concrete.", "false")
    corrosive: bool | None = about("Whether the liquid, ground or air is otherwise aggressive, as sewage is.", "false")
    chlorinated: bool | None = about("Whether the stored water is chlorinated.", "false")
    uneven_finish: ByFace[bool] | None = about("Whether the surface is ribbed or has exposed aggregate.", "false")
    cover_measured: bool | None = about("Whether cover is measured on site under a quality system.", "false")
    special_quality_control: bool | None = about("Whether concrete production has special quality control.", "false")
    lined: bool | None = about("Whether a liner, not the concrete, holds the liquid back.", "false")


class Restraint(Part):
    kind: Annotated[str, Choice("edge", "end", "none")] | None = about(
        "Held along one edge, held at its ends, or free to shorten.", "edge"
    )
    method: Annotated[str, Choice("annex-m", "ciria-c660", "ciria-c766")] | None = about(
        "How restraint cracking is calculated under the Eurocodes.", "annex-m"
    )
    early_temperature_fall: TemperatureFall | None = about("T1: from the hydration peak to ambient.", "30 K")
    seasonal_temperature_fall: TemperatureFall | None = about("T2: from casting to the coldest season.", "20 K")
    thermal_expansion: Annotated[float, Measure("/K", 4e-6, 16e-6)] | None = about("Of the concrete.", "12e-6 /K")
    drying_shrinkage: Annotated[float, Measure("", 0, 1500e-6)] | None = about(
        "Long-term strain, in place of the one worked from the humidity.", "150e-6"
    )
    early_factor: Factor | None = about("Restraint factor at early age, before creep.", "0.7")
    long_term_factor: Factor | None = about("Restraint factor in the long term, before creep.", "0.6")
    bond: Annotated[str, Choice("good", "poor")] | None = about("Bond of the bars in the young concrete.", "poor")
    joint_spacing: Annotated[float, Measure("m", 1, 200)] | None = about(
        "Distance between movement joints, where there are any.", "5 m"
    )
    joint_kind: Annotated[str, Choice("full", "alternating", "partial")] | None = about(
        "Whether the bars stop at those joints, pass through in part, or do each in turn.", "full"
    )


class AllowableBearing(Part):
    gross: Bearing | None = about("The whole pressure that is allowed under service loads.", "150 kPa")
    net: Bearing | None = about(
        "In place of `gross`: what is allowed on top of the ground that was dug out.", "18 t/m2"
    )
    with_wind_or_earthquake: Bearing | None = about(
        "What is allowed while either acts. It is gross or net, as the value beside it is.", "200 kPa"
    )


if TYPE_CHECKING:
    StatedBearing = float | AllowableBearing
else:
    StatedBearing = one_or(Bearing, AllowableBearing)


class Ground(Part):
    level: Annotated[float, Measure("m", -5, 60)] | None = about(
        "Finished ground level, above the top of the base.", "0 m"
    )
    water_level: Annotated[float, Measure("m", -200, 60, none=NO_GROUNDWATER)] | None = about(
        "Highest groundwater level, above the top of the base, or `none`.", "none"
    )
    water_unit_weight: Annotated[float, Measure("kN/m3", 9.5, 11)] | None = about("Of groundwater.", "10 kN/m3")
    unit_weight: SoilWeight | None = about("Of the soil above the groundwater.", "19 kN/m3")
    saturated_unit_weight: Annotated[float, Measure("kN/m3", 12, 26)] | None = about(
        "Total unit weight of the soil below the groundwater.", "20 kN/m3"
    )
    friction_angle: Angle | None = about("Characteristic, of the backfill and the founding soil.", "30 deg")
    base_friction_angle: Angle | None = about("Characteristic, between the base and the soil.", "28 deg")
    passive_share: Annotated[float, Measure("%", 0, 100)] | None = about(
        "How much of the backfill's full passive resistance may count against sliding. None counts without it.", "50 %"
    )
    cohesion: Pressure | None = about(
        "Effective cohesion. It counts in bearing, and never lowers earth pressure.", "0 kPa"
    )
    undrained_strength: Annotated[float, Measure("kPa", 1, 1000)] | None = about("Of the founding soil.", "60 kPa")
    overconsolidation_ratio: Annotated[float, Measure("", 1, 10)] | None = about("Of the soil at the walls.", "1")
    surcharge: Pressure | None = about("Variable load on the ground surface.", "10 kPa")
    surcharge_category: LoadCategory | None = about("What the surcharge comes from.", "heavy-vehicles")
    earth_pressure: Annotated[str, Choice("active", "at-rest")] | None = about("What the designer took.", "at-rest")
    subgrade_modulus: Annotated[float, Measure("MN/m3", 0.5, 2000)] | None = about(
        "Stiffness of the soil under the base.", "30 MN/m3"
    )
    allowable_bearing: StatedBearing | None = about(
        "Gross pressure allowed under service loads, or `{gross | net, with_wind_or_earthquake}`.", "150 kPa"
    )
    design_approach: Annotated[str, Choice("1", "2", "3")] | None = about("Of Eurocode 7.", "1")
    seepage_gradient: Annotated[float, Measure("", 0, 5)] | None = about(
        "Upward hydraulic gradient in the soil at formation level.", "0.3"
    )
    settlement: Annotated[float, Measure("mm", 0, 1000)] | None = about("As the ground report predicts it.", "15 mm")
    settlement_limit: Annotated[float, Measure("mm", 1, 1000)] | None = about("What the project accepts.", "25 mm")
