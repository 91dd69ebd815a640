# An Intze tank from a course text on IS 3370. The text designs no foundation, so none is given. Covers are assumed.
format: 1
name: Intze tank on a shaft, 700 kl

tank:
  shape: intze
  diameter: {top: 12.6 m, bottom: 12.3 m}
  height: 5.1 m
  roof_rise: 1.5 m
  cone_rise: 1.75 m
  floor_diameter: 8.8 m
  floor_rise: 1.7 m
liquid: {depth: 4.95 m, overflow: 5.1 m, unit_weight: 10 kN/m3}
materials: {concrete: M20, steel: Fe415, concrete_weight: 25 kN/m3}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}

members:
  roof:
    thickness: 75 mm
    cover: 25 mm
    materials: {concrete: M15, concrete_weight: 24 kN/m3}
    finishes: 0 kN/m2
    imposed: 0.75 kN/m2
    bars: {meridional: {centre: 8@225}, hoop: {centre: 8@225}}
  top_ring: {width: 250 mm, depth: 300 mm, cover: 25 mm, bars: 4x16, links: 6@250}
  walls:
    thickness: {bottom: 230 mm, top: 100 mm}
    cover: 25 mm
    bars:
      vertical: 8@250
      horizontal:
        - {up_to: 1 m, inside: 12@111, outside: 12@111}
        - {up_to: 2 m, inside: 12@143, outside: 12@143}
        - {up_to: 3 m, inside: 12@200, outside: 12@200}
        - {up_to: 4 m, centre: 12@167}
        - {up_to: 5.1 m, centre: 12@275}
  gallery:
    projection: 500 mm
    thickness: 75 mm
    cover: 25 mm
    imposed: 1.5 kN/m2
    railing: 0.8 kN/m
    bars: {radial: {top: 8@250}, hoop: {top: 8@250}}
  middle_ring: {width: 500 mm, depth: 450 mm, cover: 25 mm, bars: 10x16, links: 8@450}
  cone:
    thickness: {bottom: 350 mm, top: 430 mm}
    cover: 25 mm
    bars: {meridional: 12@300, hoop: {inside: 16@124, outside: 16@112}}
  floor:
    thickness: 150 mm
    cover: 25 mm
    bars: {meridional: {centre: 12@300}, hoop: {centre: 12@300}}
  bottom_ring: {width: 400 mm, depth: 400 mm, cover: 25 mm, bars: 4x16, links: 8@300}

staging:
  kind: shaft
  height: 17.5 m
  diameter: 8.8 m
  thickness: 100 mm
  cover: 25 mm
  stair_weight: 252.5 kN
  bars: {vertical: {centre: 8@200}, horizontal: {centre: 8@200}}

ground: {water_level: none, allowable_bearing: 100 kPa}
wind: {code: IS 875-3, speed: 44 m/s, terrain: 2}
earthquake: {code: IS 1893:1984, zone: III, importance: 1.5, spectral_acceleration: 0.17}
