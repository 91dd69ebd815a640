id: en1992-1-1/exposure-class
revision: 1
title: An exposure class that a tank can have
topic: durability
citation: {code: EN 1992-1-1, edition: "2004", clause: "4.2(2), Table 4.1", evidence: text}
explanation: >-
  Reinforced concrete is in class X0 only where it is very dry, as inside a building with very dry air. No part of a tank
  or its supports is.
applies: {subject: [strip, beam, column]}
per: [member]
inputs:
  exposure: member.exposure.en
judges: [exposure]
require: exposure != 'X0'
note: >-
  X0 is for very dry concrete. Under `exposure.en`, give XC2 for a face that is always wet or buried, XC3 for one that is
  sheltered, XC4 for one that is wet and dry in turn, or an XD or XS class where there are chlorides.
examples:
  - {given: {exposure: [XC1, XC4, XS3]}, expect: {status: pass}, basis: recomputed}
  - {given: {exposure: X0}, expect: {status: fail}, basis: recomputed}
