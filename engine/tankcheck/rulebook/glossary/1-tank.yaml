# What the engine works out for rules to read. `loaded` facts vary with the combination, so a rule that reads
# one needs a `state`. Keys of the design file are facts too: `design.<key>` and `member.<key>`.

tank.shape: {is: [rectangular, circular, intze, wall], means: The kind of structure.}
tank.support: {is: [ground, frame, shaft], means: What the container stands on.}
tank.has_wind: {is: truth, means: "Whether wind is analysed: where the design states it, and on staging unless it states `none`."}
tank.has_earthquake: {is: truth, means: "Whether the design states an earthquake, other than as `none`."}
tank.wind_statement: {is: [stated, none], means: What the design says about wind. Unknown if it says nothing.}
tank.earthquake_statement: {is: [stated, none], means: What the design says about earthquake. Unknown if it says nothing.}
tank.capacity: {unit: m3, means: Volume of the liquid at its working depth.}
tank.base_area: {unit: m2, means: Plan area of all that rests on the soil.}
tank.base_thickness: {unit: mm, means: Of what rests on the soil.}
tank.roof_thickness: {unit: mm, means: Zero for an open tank.}
tank.heel: {unit: mm, means: Projection of the base beyond the outside of the walls. Zero with none.}
tank.has_roof: {is: truth, means: Whether the tank has a roof.}
tank.is_backfilled: {is: truth, means: Whether the ground stands above the top of the base.}
tank.volume: {unit: m3, means: Inside volume to the top of the walls.}
tank.base_length: {unit: m, means: "Overall length of the base, heel included. A round base gives its diameter."}
tank.base_width: {unit: m, means: "Overall width of the base, heel included."}
tank.heel_area: {unit: m2, means: Plan area of the heel.}
tank.roof_weight: {unit: kN, means: Weight of the roof slab without finishes. Zero for an open tank.}
tank.wall_weight: {unit: kN, means: "Weight of the walls and rings. On staging, of all between the roof and the foundation."}
tank.base_weight: {unit: kN, means: "Weight of what rests on the soil: the base with its heel, or the foundation."}
tank.soil_weight:
  unit: kN
  means: Total weight of the soil and water that stand on the heel and roof, with the groundwater at its highest.
tank.overburden:
  unit: kPa
  means: >-
    Effective pressure of the ground beside the underside of the base, with the groundwater at its highest. Zero for a
    free-standing wall. `design.ground.allowable_bearing` is always gross, and adds this to a net pressure.
tank.groundwater_head: {unit: m, means: Height of the highest groundwater above the underside of the base. Zero if it is lower.}
tank.analysis_method: {is: [shell, panels, hand, table], means: "How the forces of this audit were found. `table` is a section table's own."}

load.has_wind: {is: truth, loaded: true, means: Whether this combination has wind.}
load.has_earthquake: {is: truth, loaded: true, means: Whether this combination has earthquake.}
