id: en1990/combination-factors
revision: 2
title: Quasi-permanent share of the variable loads
citation: {code: EN 1990, edition: "2002", clause: "Table A1.1", evidence: recalled}
explanation: The share of a variable load that acts for most of the time, by what the load comes from.
inputs:
  has_roof: tank.has_roof
  is_backfilled: tank.is_backfilled
  imposed_category: design.members.roof.imposed_category
  q_gallery: design.members.gallery.imposed
  gallery_category: design.members.gallery.imposed_category
  surcharge_category: design.ground.surcharge_category
parameters:
  psi_2: {values: {storage: 0.8, light-vehicles: 0.6, heavy-vehicles: 0.3, maintenance snow: 0}}
steps:
  psi_imposed: {is: "psi_2[imposed_category]", means: For the imposed load on the roof.}
  psi_surcharge: {is: "psi_2[surcharge_category]", means: For the surcharge on the ground.}
  psi_gallery: {is: "psi_2[gallery_category] if given(q_gallery) else 0", means: For the imposed load on a gallery.}
  psi_roof:
    is: max(psi_imposed, psi_gallery) if has_roof else psi_2['storage']
    means: "On the imposed loads, which share one factor. With no roof it is a gallery's, and takes the highest share."
  psi_ground: {is: psi_surcharge if is_backfilled else 0, means: On the surcharge.}
examples:
  - title: A gallery's stores outlast a roof's maintenance load
    given: {has_roof: true, imposed_category: maintenance, q_gallery: 5 kPa, gallery_category: storage}
    expect: {psi_gallery: 0.800, psi_roof: 0.800}
    basis: recomputed
  - given: {has_roof: [true, false], is_backfilled: [true, false], imposed_category: light-vehicles, surcharge_category: heavy-vehicles}
    expect: {psi_roof: [0.600, 0.800], psi_ground: [0.300, 0]}
    basis: recomputed
  - given:
      imposed_category: [storage, light-vehicles, heavy-vehicles, maintenance, snow]
      surcharge_category: heavy-vehicles
    expect: {psi_imposed: [0.800, 0.600, 0.300, 0, 0], psi_surcharge: 0.300}
    basis: recomputed
