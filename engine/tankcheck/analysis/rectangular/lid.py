"""A roof that only rests on its walls.

A plate on simple supports needs a force to hold each corner down, and its twisting there relieves the span. A lid has
no such force. Its corners lift, so it is designed as codes design a slab with no steel for torsion: as crossing strips,
which share the load by Rankine and Grashof's rule. They are in equilibrium with the load without any twisting.
"""

from dataclasses import replace

import numpy as np

from tankcheck.analysis.fields import Fields


def with_corners_free(plate: Fields, strips: Fields, *, is_continuous: bool) -> Fields:
    """Return a lid's design forces, from those of the plate that is held down and those of the crossing strips.

    Strips understate the shear, and the moment in the longer span, so the plate's are kept where they are greater.
    `is_continuous` says that the lid runs on over dividing walls along its first axis, where it also hogs.
    """
    along, across = (np.maximum(plate.moments[axis], strips.moments[axis]) for axis in (0, 1))
    if is_continuous:
        hogging = np.minimum(plate.moments[0], strips.moments[0])
        along = np.where(-hogging > along, hogging, along)
    return replace(plate, moments=(along, across), twist=np.zeros_like(plate.twist), deflection=strips.deflection)
