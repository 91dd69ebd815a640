"""A design of each shape, and a table, that state their site in full and fail in many ways under every set."""

from tanks import SOUND, changed, data_of

SETS = (
    "eurocode",
    "eurocode-uk",
    "aci350-01",
    "aci350-06",
    "is3370-1965",
    "is3370-2009",
    "is3370-2009-wsm",
    "is3370-2021",
)

_WEAK_GROUND = {
    "ground.unit_weight": "19 kN/m3",
    "ground.saturated_unit_weight": "20 kN/m3",
    "ground.water_unit_weight": "10 kN/m3",
    "ground.friction_angle": "22 deg",
    "ground.base_friction_angle": "14 deg",
    "ground.cohesion": "2 kPa",
    "ground.surcharge": "30 kPa",
    "ground.allowable_bearing": "40 kPa",
}
_POOR_DETAILS = {
    "materials.concrete": "C25/30",
    "exposure.design_life": "50 years",
    "exposure.humidity": "75 %",
    "members.walls.cover": "25 mm",
    "members.walls.bars.vertical": "8@250",
    "members.walls.bars.horizontal": "8@250",
}


def _template(name, edits):
    return changed(data_of(SOUND.parent / f"{name}.yaml"), _WEAK_GROUND | _POOR_DETAILS | edits)


FAILING = {
    "buried box": _template(
        "rectangular",
        {
            "ground.water_level": "3 m",
            "members.base.heel": "0 mm",
            "members.roof.imposed": "25 kPa",
            "members.roof.imposed_category": "heavy-vehicles",
        },
    ),
    "shaken cylinder": _template(
        "circular",
        {
            "ground.level": "0 m",
            "ground.water_level": "none",
            "ground.allowable_bearing": {"net": "30 kPa", "with_wind_or_earthquake": "35 kPa"},
            "earthquake": {
                "code": "ACI 350.3",
                "short_period_acceleration": 1.0,
                "one_second_acceleration": 0.6,
                "importance": 1.25,
                "reduction": 2,
            },
        },
    ),
    "pool wall": _template(
        "wall",
        {
            "tank.pool_width": "12 m",
            "ground.water_level": "1.5 m",
            "ground.passive_share": 0.3,
            "ground.allowable_bearing": {"gross": "40 kPa"},
            "members.base.toe": "500 mm",
            "members.base.heel": "500 mm",
            "earthquake": {"coefficient": 0.15, "earth_pressure": "10 kPa"},
        },
    ),
    "box on a frame": _template(
        "elevated",
        {
            "members.roof.finishes": "1 kPa",
            "staging.columns.bars": "4x16",
            "staging.braces.link_legs": 3,
            "wind": {"code": "ASCE 7-05", "speed": "65 m/s", "exposure": "D", "importance": 1.15},
            "earthquake": "none",
        },
    ),
    "intze on a shaft": _template(
        "intze",
        {
            "wind": {"code": "IS 875-3", "speed": "55 m/s", "terrain": 1, "risk": 1},
            "earthquake": {"code": "IS 1893-2", "zone": "V", "importance": 1.5, "soil": "medium", "reduction": 1.8},
        },
    ),
}


def for_set(data, rules):
    """The design with its grades written as that set's country writes them."""
    if rules.startswith("is"):
        return changed(data, {"materials.concrete": "M25", "materials.steel": "Fe500"})
    return data


_ROW = {
    "name": "wall foot",
    "kind": "wall",
    "direction": "vertical",
    "thickness [mm]": 300,
    "cover [mm]": 25,
    "inside_bars": "12@200",
    "outside_bars": "12@200",
    "concrete": "C25/30",
    "steel": "B500B",
    "m_uls [kNm/m]": 120,
    "n_uls [kN/m]": 100,
    "v_uls [kN/m]": 260,
    "m_sls [kNm/m]": 85,
    "n_sls [kN/m]": 70,
    "v_sls [kN/m]": 180,
    "liquid_head [m]": 6,
    "tightness_class": 1,
    "exposure_en": "XD2",
    "exposure_aci": "severe",
    "exposure_is": "very-severe",
}
ROWS = [
    _ROW,
    _ROW
    | {
        "name": "hoop",
        "direction": "horizontal",
        "m_uls [kNm/m]": 0,
        "m_sls [kNm/m]": 0,
        "n_uls [kN/m]": 600,
        "n_sls [kN/m]": 420,
    },
]
