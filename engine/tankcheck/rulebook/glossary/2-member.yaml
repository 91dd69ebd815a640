member.kind:
  is: [wall, slab, beam, column]
  means: "What sort of member it is. A shaft is a wall, domes, cones and footings are slabs, and a ring is a beam."
member.role:
  is: [wall, roof, base, floor, gallery, ring, girder, brace, column, shaft, footing]
  means: "What it does. A `base` rests on the soil. A `floor` is suspended, and may be a cone or a dome."
member.form: {is: [flat, cylinder, cone, dome, ring, straight], means: "The shape of its surface, or of a beam's axis."}
member.duty: {is: [container, support], means: "Whether it is part of the container, or of the staging, foundation or gallery."}
member.divides: {is: truth, means: "Whether it is a dividing wall, with liquid on both faces."}
member.thickness: {unit: mm, means: "Where it is thinnest. For a beam or column, its smaller side."}
member.greatest_thickness: {unit: mm, means: Where it is thickest.}
member.radius:
  unit: m
  means: "The greatest radius of curvature of a cylinder, cone, dome or ring, to its middle. Infinite for any other."
member.cylinder_strength: {unit: MPa, means: "Specified cylinder strength, unknown if the grade states none."}
member.cube_strength: {unit: MPa, means: "Specified cube strength, unknown if the grade states none."}
member.yield_strength: {unit: MPa, means: Specified yield strength of the bars.}
member.bar_surface:
  is: [ribbed, plain]
  means: "As the design states it. Otherwise plain for mild steel, whose yield strength is 260 MPa or less, and ribbed for the rest."
member.restraint_kind: {is: [edge, end, none, unstated], means: How the design says that the member is restrained.}
member.restraint_as_built:
  is: [edge, end, none, unstated]
  means: "The same, except that a wall said to be free is held along its `edge` unless it slides on its base or has movement joints that stop its bars. A floor that states `edge` and nothing else is `unstated`."
member.inside_exposure:
  is: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3]
  means: "`exposure.en` on the inside or top face, for a rule that compares the two faces."
member.outside_exposure: {is: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3], means: The same on the other face.}
member.short_span: {unit: m, means: "The shorter inside dimension of the panel. A round slab gives its diameter, and a cylinder its height and circumference."}
member.long_span: {unit: m, means: The longer inside dimension of the panel.}
member.length: {unit: m, means: "The greatest overall horizontal dimension: a wall's outside length, a cylinder's circumference, or a slab's longer side or diameter."}
member.has_links: {is: truth, means: Whether it has shear links.}
member.link_diameter: {unit: mm, means: Zero with no links.}
member.link_spacing: {unit: mm, means: Spacing of the legs both ways. Unknown with no links.}
member.link_area: {unit: mm2/m2, means: "Area of the legs for each unit of a slab's surface, or of a beam's plan. Zero with no links."}
