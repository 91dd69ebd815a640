# What leaving out each key does, which way it flatters a design, and what judges it.
# key_decisions.py gives the meaning of each word. A member's key is written once, without its member.

keys:
  # The file
  - {keys: [format, name], left_out: required, flatters: neither, judged: nothing}
  - keys: [project.title, project.number, project.client, project.site, project.designer, project.revision, project.date]
    left_out: no-effect
    flatters: neither
    judged: nothing
  - keys: [claims.member, claims.direction, claims.face, claims.zone, claims.state, claims.action, claims.topic,
           claims.source, claims.moment, claims.shear, claims.tension, claims.compression, claims.crack_width,
           claims.weight, claims.soil_weight, claims.uplift, claims.bearing_pressure, claims.factor_of_safety,
           claims.demand, claims.capacity]
    left_out: no-effect
    flatters: neither
    judged: nothing
    note: The author's figures are set beside the audit's own. No rule can read them.

  # The brief
  - keys: [capacity.volume, capacity.freeboard]
    left_out: absent
    flatters: lower
    judged: design
    note: The brief's own requirement. With none there is nothing to meet.
  - keys: [capacity.residents, capacity.daily_use, capacity.fire_flow, capacity.fire_duration]
    left_out: [absent, required]
    flatters: lower
    judged: design
    note: The brief's own requirement. Each needs the other of its pair.
  - {keys: [capacity.storage], left_out: assumed, flatters: lower, judged: design, note: One day is assumed.}

  # Geometry
  - {keys: [tank.shape, kind], left_out: required, flatters: neither, judged: design}
  - keys: [tank.length, tank.width, tank.height, tank.diameter, tank.cone_rise, tank.floor_diameter, tank.floor_rise,
           thickness, width, depth, diameter, length, height, levels, at, count, circle, projection, cover]
    left_out: required
    flatters: both
    judged: design
    note: Each is needed wherever the shape of the tank or member has it.
  - keys: [tank.cells, tank.roof_rise]
    left_out: [absent, required]
    flatters: both
    judged: design
    note: Without them the tank has one cell, and its roof is flat.
  - keys: [heel, toe]
    left_out: [absent, required]
    flatters: both
    judged: design
    note: A free-standing wall needs one of the two.
  - {keys: [between], left_out: assumed, flatters: neither, judged: design, note: Beams join neighbouring columns.}
  - keys: [top]
    left_out: [required, assumed]
    flatters: both
    judged: design
    note: It is free with no roof, and fixed where a ring or cone shows that the shells are cast in one.
  - keys: [base]
    left_out: [required, assumed]
    flatters: [pinned, sliding]
    judged: design
    note: It is fixed on a cone or a free-standing wall's base. A foot that turns or slides is put to review.
  - keys: [tank.pool_width]
    left_out: [undetermined, no-effect]
    flatters: both
    judged: rule
    note: Only an earthquake needs it.

  # Reinforcement and workmanship
  - keys: [bars, bars.vertical, bars.horizontal, bars.along, bars.across, bars.radial, bars.meridional, bars.hoop]
    left_out: required
    flatters: higher
    judged: design
    note: Both directions that the member has are needed. A face that is not named is bare.
  - keys: [bars.first_layer]
    left_out: assumed
    flatters: both
    judged: design
    note: Each check takes the order that is worse for it.
  - keys: [links]
    left_out: [required, absent]
    flatters: higher
    judged: design
    note: A beam or column must state them, if only as `none`.
  - {keys: [link_legs], left_out: assumed, flatters: higher, judged: rule, note: "Two, which is the fewest."}
  - keys: [lap, laps.vertical, laps.horizontal, laps.along, laps.across, laps.radial, laps.meridional, laps.hoop,
           anchorage.vertical, anchorage.horizontal, anchorage.along, anchorage.across, anchorage.radial,
           anchorage.meridional, anchorage.hoop]
    left_out: drawings
    flatters: higher
    judged: design
    note: The review item gives the length that is needed.
  - {keys: [lapped_share], left_out: assumed, flatters: lower, judged: rule, note: All the bars are lapped together.}
  - keys: [joint_surface]
    left_out: assumed
    flatters: [rough, indented]
    judged: design
    note: Smooth is assumed. The Eurocode sets also try an indented joint as rough.
  - {keys: [slip_formed], left_out: assumed, flatters: [false], judged: design, note: Fixed formwork is assumed.}
  - {keys: [cast_on], left_out: assumed, flatters: [blinding], judged: design, note: Soil is assumed.}

  # Loads
  - {keys: [liquid.depth], left_out: required, flatters: lower, judged: rule}
  - {keys: [liquid.overflow], left_out: assumed, flatters: lower, judged: rule, note: The top of the wall is assumed.}
  - {keys: [liquid.unit_weight], left_out: assumed, flatters: both, judged: rule, note: Water is assumed.}
  - keys: [liquid.kind]
    left_out: assumed
    flatters: [aqueous]
    judged: checker
    note: Water is both the assumption and the ordinary value. Any other kind leaves the audit incomplete.
  - keys: [liquid.temperature]
    left_out: assumed
    flatters: both
    judged: checker
    note: Ambient is both the assumption and the ordinary value. Beyond a code's range the audit is incomplete.
  - keys: [materials.concrete_weight]
    left_out: assumed
    flatters: both
    judged: rule
    note: The code's value is assumed.
  - {keys: [imposed], left_out: undetermined, flatters: lower, judged: rule}
  - keys: [imposed_category, ground.surcharge_category]
    left_out: assumed
    flatters: [maintenance, snow, heavy-vehicles, light-vehicles]
    judged: rule
    note: Storage is assumed, since most of it lasts.
  - keys: [finishes, railing, stair_weight]
    left_out: tried
    flatters: both
    judged: rule
    note: Write 0 for none. A light one eases the members, and a heavy one holds the tank down.

  # Materials
  - {keys: [materials.concrete, materials.steel], left_out: required, flatters: both, judged: design}
  - keys: [materials.cement_content]
    left_out: drawings
    flatters: both
    judged: design
    note: The specified mix. Without it, a review item gives the limits for the specification.
  - {keys: [materials.water_cement_ratio], left_out: drawings, flatters: lower, judged: design, note: The specified mix.}
  - {keys: [materials.air_content], left_out: drawings, flatters: higher, judged: design, note: The specified mix.}
  - {keys: [materials.cement_class], left_out: assumed, flatters: both, judged: design, note: The specified mix.}
  - keys: [materials.aggregate]
    left_out: assumed
    flatters: [limestone, basalt, granite]
    judged: design
    note: The specified mix. Quartzite is assumed, which expands most.
  - {keys: [materials.aggregate_size], left_out: assumed, flatters: both, judged: design, note: The specified mix.}
  - keys: [materials.bar_surface]
    left_out: assumed
    flatters: [ribbed]
    judged: rule
    note: Mild steel is taken as plain, and any other as ribbed.
  - {keys: [materials.bar_coating], left_out: assumed, flatters: [none], judged: design, note: Bare bars are assumed.}

  # Exposure
  - {keys: [exposure.tightness_class], left_out: [undetermined, assumed], flatters: lower, judged: rule}
  - {keys: [exposure.en, exposure.is], left_out: undetermined, flatters: lower, judged: rule}
  - {keys: [exposure.aci], left_out: undetermined, flatters: [normal], judged: rule}
  - keys: [exposure.structural_class]
    left_out: assumed
    flatters: lower
    judged: rule
    note: It is worked out by the code's own method.
  - {keys: [exposure.design_life], left_out: assumed, flatters: lower, judged: rule, note: The code's 50 years.}
  - {keys: [exposure.humidity], left_out: assumed, flatters: higher, judged: rule, note: Dry air is assumed.}
  - keys: [exposure.cover_measured, exposure.special_quality_control, exposure.lined]
    left_out: assumed
    flatters: [true]
    judged: rule
    note: No credit is taken.
  - keys: [exposure.frost, exposure.abrasion]
    left_out: [assumed, drawings]
    flatters: [none]
    judged: checker
    note: Most sites have none, and nothing else in the file can show that this one has.
  - keys: [exposure.sulfate]
    left_out: [assumed, drawings]
    flatters: [negligible]
    judged: checker
    note: Only the ground report can show them.
  - keys: [exposure.chlorides, exposure.corrosive, exposure.chlorinated]
    left_out: [assumed, drawings]
    flatters: [false]
    judged: checker
    note: Only the brief and the site can show them. Stated as true, they must agree with the exposure class.
  - {keys: [exposure.uneven_finish], left_out: assumed, flatters: [false], judged: design}

  # Restraint
  - {keys: [restraint.kind], left_out: [undetermined, assumed], flatters: [none, edge], judged: rule}
  - keys: [restraint.method]
    left_out: assumed
    flatters: both
    judged: design
    note: The designer may choose any of them. The code's own is assumed.
  - keys: [restraint.early_temperature_fall, restraint.seasonal_temperature_fall, restraint.thermal_expansion,
           restraint.drying_shrinkage]
    left_out: [undetermined, assumed]
    flatters: lower
    judged: rule
    note: Each is assumed only where the method gives a value.
  - keys: [restraint.early_factor, restraint.long_term_factor]
    left_out: assumed
    flatters: lower
    judged: rule
    note: They are worked out from the joint.
  - {keys: [restraint.bond], left_out: assumed, flatters: [good], judged: rule}
  - {keys: [restraint.joint_spacing], left_out: absent, flatters: lower, judged: design}
  - {keys: [restraint.joint_kind], left_out: [assumed, undetermined], flatters: [full], judged: design}

  # The ground
  - keys: [ground.level]
    left_out: [undetermined, assumed]
    flatters: both
    judged: checker
    note: Only the site's drawings show it. The foundation of a staging is taken to have no soil on it.
  - keys: [ground.water_level]
    left_out: undetermined
    flatters: lower
    judged: checker
    note: It has no ordinary value. Only the ground report shows it.
  - keys: [ground.surcharge]
    left_out: undetermined
    flatters: lower
    judged: checker
    note: It depends on what may stand beside the tank, and may be nil.
  - {keys: [ground.water_unit_weight], left_out: assumed, flatters: lower, judged: rule, note: Fresh water is assumed.}
  - {keys: [ground.unit_weight, ground.saturated_unit_weight], left_out: undetermined, flatters: both, judged: rule}
  - {keys: [ground.friction_angle], left_out: undetermined, flatters: higher, judged: rule}
  - {keys: [ground.base_friction_angle], left_out: [undetermined, assumed], flatters: higher, judged: rule}
  - {keys: [ground.cohesion, ground.passive_share], left_out: absent, flatters: higher, judged: rule}
  - keys: [ground.undrained_strength]
    left_out: absent
    flatters: higher
    judged: rule
    note: Without it the soil is taken to drain, and is checked by its friction.
  - keys: [ground.overconsolidation_ratio]
    left_out: assumed
    flatters: lower
    judged: checker
    note: Backfill has the least value, which is assumed. Only the ground report can show more.
  - {keys: [ground.earth_pressure], left_out: assumed, flatters: [active], judged: rule, note: At rest is assumed.}
  - keys: [ground.subgrade_modulus]
    left_out: assumed
    flatters: both
    judged: rule
    note: Soft and stiff ground are both analysed.
  - keys: [ground.allowable_bearing]
    left_out: [undetermined, absent]
    flatters: higher
    judged: rule
    note: The Eurocode sets work out the resistance from the soil's strength instead.
  - keys: [ground.allowable_bearing.gross, ground.allowable_bearing.net]
    left_out: required
    flatters: higher
    judged: rule
    note: One of the two is needed where the pressure is given by its parts.
  - {keys: [ground.allowable_bearing.with_wind_or_earthquake], left_out: absent, flatters: higher, judged: rule}
  - keys: [ground.design_approach]
    left_out: assumed
    flatters: both
    judged: checker
    note: The national annex chooses it. The first is assumed.
  - keys: [ground.seepage_gradient]
    left_out: absent
    flatters: lower
    judged: checker
    note: Only the ground report shows whether water flows upwards.
  - keys: [ground.settlement]
    left_out: [drawings, undetermined]
    flatters: lower
    judged: checker
    note: It is the ground report's prediction, which the audit does not work out.
  - {keys: [ground.settlement_limit], left_out: [drawings, undetermined], flatters: higher, judged: rule}

  # Wind
  - keys: [wind.code, earthquake.code]
    left_out: required
    flatters: both
    judged: checker
    note: The law of the site chooses it. A stated pressure or coefficient may stand in its place.
  - keys: [wind.pressure, earthquake.coefficient]
    left_out: required
    flatters: lower
    judged: rule
    note: A loading code may stand in its place.
  - {keys: [wind.speed], left_out: undetermined, flatters: lower, judged: rule}
  - keys: [wind.exposure]
    left_out: undetermined
    flatters: [B]
    judged: checker
    note: Every category is ordinary. Only the surroundings show which holds.
  - {keys: [wind.terrain], left_out: undetermined, flatters: higher, judged: rule}
  - {keys: [wind.importance, wind.risk], left_out: assumed, flatters: lower, judged: rule}
  - keys: [wind.topography, wind.cyclone]
    left_out: assumed
    flatters: lower
    judged: checker
    note: The least value is the code's for level ground inland, and is assumed. Only a map can show more.
  - {keys: [wind.surface], left_out: assumed, flatters: [smooth], judged: rule}
  - {keys: [wind.damping], left_out: assumed, flatters: higher, judged: rule}

  # Earthquake
  - keys: [earthquake.zone, earthquake.short_period_acceleration, earthquake.one_second_acceleration]
    left_out: undetermined
    flatters: lower
    judged: rule
    note: The rule doubts only what no map gives. The checker confirms the rest from the map.
  - keys: [earthquake.importance, earthquake.spectral_acceleration_empty, earthquake.soil_factor]
    left_out: assumed
    flatters: lower
    judged: rule
  - {keys: [earthquake.spectral_acceleration], left_out: [undetermined, assumed], flatters: lower, judged: rule}
  - {keys: [earthquake.soil], left_out: assumed, flatters: [hard, medium], judged: rule, note: Soft soil is assumed.}
  - {keys: [earthquake.reduction], left_out: [undetermined, assumed], flatters: higher, judged: rule}
  - {keys: [earthquake.earth_pressure], left_out: undetermined, flatters: lower, judged: rule}
  - {keys: [earthquake.sliding_joint], left_out: assumed, flatters: [contained, anchored], judged: rule}
  - {keys: [earthquake.roof_uplift], left_out: undetermined, flatters: higher, judged: rule}
  - {keys: [earthquake.spill], left_out: undetermined, flatters: [acceptable], judged: rule}

columns:
  - {keys: [name], left_out: required, flatters: neither, judged: nothing}
  - {keys: [kind, thickness, cover], left_out: required, flatters: both, judged: design}
  - keys: [inside_bars, outside_bars, centre_bars]
    left_out: [absent, required]
    flatters: higher
    judged: design
    note: A row needs at least one layer.
  - {keys: [links], left_out: absent, flatters: higher, judged: design}
  - keys: [direction]
    left_out: undetermined
    flatters: both
    judged: design
    note: Both directions are tried, and a check that fails either way is undetermined.
  - keys: [m_uls, n_uls, v_uls, m_sls, n_sls]
    left_out: undetermined
    flatters: lower
    judged: checker
    note: They come from the designer's own analysis, which the audit does not see.
  - keys: [v_sls]
    left_out: assumed
    flatters: lower
    judged: checker
    note: The factored shear is assumed. It comes from the designer's own analysis.
  - keys: [liquid_head]
    left_out: undetermined
    flatters: lower
    judged: checker
    note: Only the drawings show how deep the section lies.
