id: is456/site-exposure
revision: 1
title: Exposure that the site calls for
citation: {code: IS 456, edition: "2000", clause: "8.2.2.1, Table 3", evidence: text}
explanation: >-
  Coastal air, sea water and occasional freezing while wet are severe exposure, and severe freezing is very severe. A
  design that states one of them has that class at least, and on our reading a corrosive liquid, ground or air is severe
  at least. `usual` is the class that needs no special evidence. Mild is for concrete that is protected from the
  weather, and aggressive soil is very severe.
inputs:
  stated: member.exposure.is
  chlorides: member.exposure.chlorides
  corrosive: member.exposure.corrosive
  frost: member.exposure.frost
  sulfate: member.exposure.sulfate
  role: member.role
  duty: member.duty
steps:
  is_harsh: (given(chlorides) and chlorides) or (given(corrosive) and corrosive) or (given(frost) and frost != 'none')
  exposure:
    is: >-
      stated if stated == 'extreme' else 'very-severe' if given(frost) and frost == 'severe'
      else 'severe' if is_harsh and stated in ['mild', 'moderate'] else stated
    means: Exposure of the site.
  in_sulfates: given(sulfate) and sulfate in ['severe', 'very-severe'] and given(role) and role in ['base', 'footing']
  usual:
    is: >-
      stated if stated in ['very-severe', 'extreme'] else 'very-severe' if in_sulfates
      else 'severe' if duty == 'container' else 'moderate' if stated == 'mild' else stated
    means: Least class that needs no special evidence.
examples:
  - title: Nothing else is stated
    given: {stated: [mild, extreme]}
    expect: {exposure: [mild, extreme]}
    basis: recomputed
  - title: Chlorides, corrosion and frost
    given:
      {stated: [mild, moderate, mild, severe, extreme, very-severe, mild],
       chlorides: [true, false, false, false, false, true, false],
       corrosive: [false, true, false, false, false, false, false],
       frost: [none, none, moderate, severe, severe, none, none]}
    expect: {exposure: [severe, severe, severe, very-severe, extreme, very-severe, mild]}
    basis: recomputed
  - title: The usual class
    given:
      {stated: [mild, severe, moderate, extreme, severe, severe],
       duty: [support, support, container, container, container, support],
       role: [column, column, wall, base, base, footing],
       sulfate: [severe, severe, severe, severe, very-severe, moderate]}
    expect: {usual: [moderate, severe, severe, extreme, very-severe, severe]}
    basis: recomputed
