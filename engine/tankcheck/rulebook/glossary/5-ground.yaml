# A foundation is one body on the soil: a base, a raft, a ring, or at each point one pad.

foundation.plan: {is: [rectangular, circular, ring], means: Its shape in plan.}
foundation.length: {unit: m, means: "Overall, or the outside diameter."}
foundation.width: {unit: m, means: "Overall, or the outside diameter. For a ring, across its band."}
foundation.area: {unit: m2, means: In plan.}
foundation.contact:
  unit: ""
  loaded: true
  means: "The share of its area that still presses on the soil, taking it as rigid. Zero if the resultant is outside it."
foundation.vertical_load:
  unit: kN
  loaded: true
  means: "Total downward load at the underside of the base: structure, contents, and what stands on the heel and roof."
foundation.uplift: {unit: kN, loaded: true, means: Upward force of the groundwater on the underside.}
foundation.horizontal_load_along: {unit: kN, loaded: true, means: Net horizontal load in the direction of the length.}
foundation.horizontal_load_across: {unit: kN, loaded: true, means: Net horizontal load in the direction of the width.}
foundation.moment_along: {unit: kNm, loaded: true, means: Moment at the underside that moves the resultant along the length.}
foundation.moment_across: {unit: kNm, loaded: true, means: Moment at the underside that moves the resultant along the width.}
foundation.peak_pressure: {unit: kPa, loaded: true, means: "Greatest pressure between base and soil, less that of the water."}
foundation.allowable_pressure:
  unit: kPa
  loaded: true
  means: >-
    The gross pressure that the design allows in this combination: with any rise for wind or earthquake, and for a net
    pressure with the effective weight of the ground that was dug out.
foundation.has_backfill: {is: truth, loaded: true, means: Whether the backfill is in place in this combination.}
foundation.leans_on_backfill:
  is: truth
  loaded: true
  means: Whether the loads tilt a free-standing wall towards its heel, with the backfill in place there.
foundation.backfill_area: {unit: m2, loaded: true, means: "As `stability.backfill_area`, for the side that has least."}
foundation.backfill_force: {unit: kN, loaded: true, means: "As `stability.backfill_force`, for the side that has least."}
foundation.overburden:
  unit: kPa
  loaded: true
  means: "Total unfactored pressure of the ground beside the base, at its underside. Zero before backfilling, and for a free-standing wall, but for any water."
foundation.water_pressure: {unit: kPa, loaded: true, means: Unfactored groundwater pressure at the underside in this situation.}
foundation.water_depth:
  unit: m
  means: How far the highest groundwater lies below the underside. Zero if it reaches it; infinite if there is none.

# Stability is of the whole structure as a rigid body. Each point is one edge about which it could tip, or towards
# which it could slide. Permanent actions are self-weight, finishes, earth and groundwater. Variable ones are imposed
# load, surcharge, wind and earthquake. Each is times its factor in the combination.

stability.permanent_weight: {unit: kN, loaded: true, means: "Downward force of the permanent actions, less the uplift."}
stability.permanent_thrust: {unit: kN, loaded: true, means: Force of the permanent actions towards this edge. One away from it counts as zero.}
stability.permanent_restoring: {unit: kNm, loaded: true, means: Moment of the weight of the permanent actions about this edge.}
stability.permanent_overturning: {unit: kNm, loaded: true, means: Moment of the thrust and uplift of the permanent actions about this edge.}
stability.groundwater_weight:
  unit: kN
  loaded: true
  means: "The groundwater's part of the permanent weight: what stands on the structure, less the uplift."
stability.uplift_overturning: {unit: kNm, loaded: true, means: "The uplift's part of the permanent overturning moment."}
stability.has_backfill: {is: truth, loaded: true, means: Whether the backfill is in place in this combination.}
stability.backfill_area:
  unit: m2
  loaded: true
  means: "Upright area that bears on the finished backfill beyond this edge. On staging, that of the foundation's narrowest side."
stability.backfill_force:
  unit: kN
  loaded: true
  means: >-
    The backfill's effective vertical stress summed over that area, with the groundwater at its highest and no
    surcharge. Times a coefficient of earth pressure, it is a horizontal force.
stability.liquid_weight: {unit: kN, loaded: true, means: "Downward force of the liquid."}
stability.liquid_thrust: {unit: kN, loaded: true, means: Force of the liquid towards this edge. One away from it counts as zero.}
stability.liquid_restoring: {unit: kNm, loaded: true, means: Moment of the weight of the liquid about this edge.}
stability.liquid_overturning: {unit: kNm, loaded: true, means: Moment of the thrust of the liquid about this edge.}
stability.variable_weight: {unit: kN, loaded: true, means: "Downward force of the variable actions."}
stability.variable_thrust: {unit: kN, loaded: true, means: Force of the variable actions towards this edge. One away from it counts as zero.}
stability.variable_restoring: {unit: kNm, loaded: true, means: Moment of the weight of the variable actions about this edge.}
stability.variable_overturning: {unit: kNm, loaded: true, means: Moment of the thrust of the variable actions about this edge.}

# Punching is of a column through its footing. Each point is one column and one trial perimeter.

punching.effective_depth: {unit: mm, means: Mean of the two directions of the bottom bars.}
punching.steel_ratio_along: {unit: "", means: Of the bottom bars on their own effective depth.}
punching.steel_ratio_across: {unit: "", means: Of the bottom bars on their own effective depth.}
punching.is_round: {is: truth, means: Whether the column is round.}
punching.size_along: {unit: mm, means: "Of the column, or its diameter."}
punching.size_across: {unit: mm, means: "Of the column, or its diameter."}
punching.reach: {unit: "", loaded: true, means: "From the column's face to this perimeter, in effective depths: 0, 0.25, ... 2."}
punching.rounded_perimeter: {unit: mm, loaded: true, means: "Length within the footing, with rounded corners."}
punching.square_perimeter: {unit: mm, loaded: true, means: The same with square corners. Round a round column it is a circle.}
punching.free_sides: {unit: "", loaded: true, means: "How many sides of the perimeter the footing's edges cut off: 0 to 4."}
punching.rounded_force: {unit: kN, loaded: true, means: "The column's thrust, less the net push of the soil inside that perimeter."}
punching.square_force: {unit: kN, loaded: true, means: The same for the square perimeter.}
punching.moment_along: {unit: kNm, loaded: true, means: "Magnitude of the column's moment, in the plane that runs along."}
punching.moment_across: {unit: kNm, loaded: true, means: The same for the other plane.}
