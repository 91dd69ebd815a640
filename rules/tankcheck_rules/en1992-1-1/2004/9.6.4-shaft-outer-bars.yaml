id: en1992-1-1/shaft-outer-bars
revision: 1
title: Links in a shaft whose vertical bars are outermost
topic: detailing
citation: {code: EN 1992-1-1, edition: "2004", clause: "9.6.4(2)", evidence: text}
explanation: >-
  Vertical bars with no horizontal bars outside them need four links in each square metre, unless they are no larger than
  16 mm and have more than two diameters of cover. A shaft mainly carries compression, so the limit binds.
supersedes: en1992-1-1/links-for-outer-bars
applies: {subject: strip, role: shaft, direction: vertical, layer: face}
per: [member]
inputs:
  is_outermost: strip.is_first_layer
  phi: strip.bar_diameter
  c: strip.least_bar_cover
  has_links: member.has_links
  s_link: member.link_spacing
parameters:
  s_max: {is: 500 mm, means: The square grid that gives four links in a square metre.}
when: is_outermost and (phi > 16 mm or c <= 2 * phi)
not_applicable: The vertical bars lie inside the horizontal ones, or are small and well covered.
steps:
  is_tied: has_links and s_link <= s_max
require: is_tied
note: "Add four links in each square metre, or put the horizontal bars outermost with `first_layer: horizontal`."
fixes: [links]
examples:
  - {given: {is_outermost: true, phi: 20 mm, c: 50 mm, has_links: true, s_link: 500 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {is_outermost: true, phi: 16 mm, c: 32 mm, has_links: false}, expect: {status: fail}, basis: recomputed}
  - {given: {is_outermost: true, phi: 17 mm, c: 50 mm, has_links: true, s_link: 510 mm}, expect: {status: fail}, basis: recomputed}
  - {given: {is_outermost: [false, true], phi: [20 mm, 16 mm], c: [30 mm, 33 mm]}, expect: {status: not_applicable}, basis: recomputed}
