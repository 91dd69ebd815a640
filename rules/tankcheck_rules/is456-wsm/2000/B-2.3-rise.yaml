id: is456-wsm/rise
revision: 2
title: Rise in permissible stresses with wind or earthquake
citation: {code: IS 456, edition: "2000", clause: "B-2.3", evidence: text}
explanation: >-
  The permissible stresses of Tables 21, 22 and 23 rise by a third where wind or earthquake acts. The clause names no
  others, so the ceilings on shear and the stresses of 31.6.3 and 32.4 do not rise. On our reading no limit of IS 3370
  on cracking, steel stress or shear rises either.
inputs:
  has_wind: load.has_wind
  has_earthquake: load.has_earthquake
steps:
  k_rise: {is: 4 / 3 if has_wind or has_earthquake else 1, means: Factor on the permissible stress.}
examples:
  - title: Each kind of load
    given: {has_wind: [false, true, false], has_earthquake: [false, false, true]}
    expect: {k_rise: [1.000, 1.333, 1.333]}
    basis: recomputed
