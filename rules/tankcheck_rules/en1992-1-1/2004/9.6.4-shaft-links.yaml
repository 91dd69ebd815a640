id: en1992-1-1/shaft-links
revision: 1
title: Links in a shaft with heavy vertical steel
topic: detailing
citation: {code: EN 1992-1-1, edition: "2004", clause: "9.6.4(1), 9.5.3", evidence: text}
explanation: >-
  Vertical steel above 2 % of the section needs links as in a column. A shaft mainly carries compression, so it cannot
  follow the rules for slabs instead. Whether the links close up at its ends shows only on the drawings.
applies: {subject: strip, role: shaft, direction: vertical}
per: [member]
inputs:
  b: strip.width
  h: strip.thickness
  phi: strip.bar_diameter
  A_s: strip.total_steel_area
  phi_link: member.link_diameter
  s_link: member.link_spacing
  s_max: en1992-1-1/column-link-limit.s_cl_tmax
steps:
  phi_min: {is: "max(phi / 4, 6 mm)", means: Least diameter of the links.}
when: A_s > 0.02 * b * h
not_applicable: The vertical steel is no more than 2 % of the section.
require: phi_min <= phi_link and s_link <= s_max
note: Tie the vertical bars with links as in a column, or thicken the wall.
fixes: [links, thickness]
examples:
  - given: &shaft {b: 1000 mm/m, h: 200 mm, phi: [20 mm, 32 mm], A_s: 4010 mm2/m, phi_link: 8 mm, s_link: 200 mm, s_max: 200 mm}
    expect: {phi_min: [6.0 mm, 8.0 mm], status: pass}
    basis: recomputed
  - {given: {<<: *shaft, phi_link: 0 mm, s_link: unknown}, expect: {status: fail}, basis: recomputed}
  - {given: {<<: *shaft, s_link: 210 mm}, expect: {status: fail}, basis: recomputed}
  - {given: {<<: *shaft, A_s: 4000 mm2/m}, expect: {status: not_applicable}, basis: recomputed}
