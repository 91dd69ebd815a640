# A beam has every `strip` fact too, for each unit of its width, so the formulas of a section serve both.
# A column has those that do not vary with the load, for rules on cover and laps.

beam.width: {unit: mm, means: Of the section.}
beam.depth: {unit: mm, means: Of the section.}
beam.span: {unit: m, means: "The longest clear span. For a ring that is carried all round, its circumference."}
beam.steel_area: {unit: mm2, means: "Of this face's bars. Of bars all round the section, half."}
beam.total_steel_area: {unit: mm2, means: Of all the main bars.}
beam.side_steel_area: {unit: mm2, means: "Of the bars on the two sides, between the top and bottom rows."}
beam.has_bars_all_round:
  is: truth
  means: "Whether the design gives bars evenly round the section. By `top` and `bottom` it cannot state side bars."
beam.side_bar_spacing: {unit: mm, means: "Between the bars down a side, corners included, centre to centre."}
beam.closest_spacing: {unit: mm, means: "Between the closest bars of this face, centre to centre."}
beam.link_area: {unit: mm2, means: Of all the legs of one set of links. Zero with none.}
beam.link_leg_area: {unit: mm2, means: Of one leg.}
beam.moment: {unit: kNm, loaded: true, means: Positive stretches this face.}
beam.axial_force: {unit: kN, loaded: true, means: "Tension is positive. In a ring, the hoop force."}
beam.shear: {unit: kN, loaded: true, means: "Magnitude, taken right up to the faces of the supports."}
beam.torsion: {unit: kNm, loaded: true, means: Magnitude.}

column.is_round: {is: truth, means: Whether the section is a circle.}
column.size_along: {unit: mm, means: "The side that runs with the tank's length, or the diameter."}
column.size_across: {unit: mm, means: "The other side, or the diameter."}
column.area: {unit: mm2, means: Of the whole section.}
column.bar_count: {unit: "", means: How many main bars.}
column.bars_along: {unit: "", means: "How many lie in a side that runs along, corners included. Zero in a round column."}
column.bars_across: {unit: "", means: "How many lie in a side that runs across. In a round column, all of them."}
column.bar_area: {unit: mm2, means: Of one bar.}
column.steel_area: {unit: mm2, means: Of all the main bars.}
column.bar_inset: {unit: mm, means: From the surface to the centre of a bar.}
column.closest_spacing: {unit: mm, means: "Between the closest bars, centre to centre. `strip.bar_spacing` is the widest."}
column.link_area: {unit: mm2, means: Of all the legs of one set of links. Zero with none.}
column.longest_length: {unit: m, means: The greatest clear height of a storey.}
column.length: {unit: m, loaded: true, means: Clear height of this storey. Each point is one storey of one column.}
column.axial_force: {unit: kN, loaded: true, means: "Tension is positive, so it is usually negative."}
column.moment_along:
  unit: kNm
  loaded: true
  means: "Magnitude of the larger end moment, for bending in the plane that runs along. It includes the second-order effect of sway."
column.moment_across: {unit: kNm, loaded: true, means: The same for the other plane.}
column.other_moment_along: {unit: kNm, loaded: true, means: The smaller end moment. Positive in single curvature.}
column.other_moment_across: {unit: kNm, loaded: true, means: The same for the other plane.}
column.shear_along: {unit: kN, loaded: true, means: Magnitude.}
column.shear_across: {unit: kN, loaded: true, means: Magnitude.}
column.sway: {unit: mm, loaded: true, means: "Of the top of the staging, with second-order effects."}
column.gross_sway: {unit: mm, loaded: true, means: The same with no lean and every member uncracked.}
column.staging_height: {unit: m, means: From the foundation to the girders.}
column.buckling_ratio:
  unit: ""
  loaded: true
  means: "This combination's vertical load over that at which the frame buckles by sway. From 1 on, the forces are unknown."

shaft.is_round: {is: truth, means: "Whether it is a round tube, as opposed to shear walls."}
shaft.height: {unit: m, means: From the foundation to the container.}
shaft.size: {unit: m, loaded: true, means: "Diameter, or length in the direction of the load, to the middle of the walls."}
shaft.area: {unit: m2, means: Of the concrete in plan.}
shaft.vertical_steel_area: {unit: mm2/m, means: All layers together.}
shaft.horizontal_steel_area: {unit: mm2/m, means: All layers together.}
shaft.axial_force: {unit: kN, loaded: true, means: On the whole tube at this level. Tension is positive.}
shaft.moment: {unit: kNm, loaded: true, means: "Magnitude on the whole tube, with second-order effects."}
shaft.shear: {unit: kN, loaded: true, means: Magnitude on the whole tube.}
shaft.peak_compression: {unit: MPa, loaded: true, means: "Greatest mean stress through the wall, on the whole concrete section."}
shaft.peak_shear: {unit: kN/m, loaded: true, means: Greatest shear in the plane of the wall.}
shaft.wind_pressure: {unit: kPa, loaded: true, means: Factored force of the wind on each unit of projected area at this level.}
shaft.sway: {unit: mm, loaded: true, means: "Of the top, with second-order effects."}
shaft.gross_sway: {unit: mm, loaded: true, means: The same with no lean and the shaft uncracked.}
shaft.buckling_ratio: {unit: "", loaded: true, means: As `column.buckling_ratio`.}
