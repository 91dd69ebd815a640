"""Ultimate resistance with bars whose stress-strain curve bends gradually, as that of cold-worked bars does.

The concrete and the limits on strain are those of `ultimate`. Tension is positive.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from tankcheck.sections import ultimate
from tankcheck.sections.columns import Pillar
from tankcheck.sections.section import Array, Section
from tankcheck.sections.ultimate import Materials

_BISECTIONS = 36

Block = Callable[[Array], tuple[Array, Array]]
"""Gives the area of concrete down to a depth, and its first moment about the middle of the section."""


@dataclass(frozen=True)
class Curve:
    """Points of a curve that is elastic up to the first, straight between them, and level after the last."""

    shares: Sequence[float]
    """The stress at each point, over the yield stress."""
    offsets: Sequence[float]
    """The inelastic part of the strain at each point."""

    def strains(self, materials: Materials) -> list[Array]:
        yield_strain = materials.yield_stress / materials.steel_modulus
        return [share * yield_strain + offset for share, offset in zip(self.shares, self.offsets, strict=True)]

    def stress(self, materials: Materials, strain: Array) -> Array:
        size, strains, shares = np.abs(strain), [0.0, *self.strains(materials)], [0.0, *self.shares]
        share = 0.0
        for start, end, low, high in zip(strains, strains[1:], shares, shares[1:], strict=False):
            share = share + (high - low) * np.clip((size - start) / (end - start), 0, 1)
        return np.sign(strain) * share * materials.yield_stress


def strip_resistance(section: Section, materials: Materials, curve: Curve, axial_force: Array) -> Array:
    """Return the largest moment that can stretch the near face, or zero where the axial force alone is too great."""
    plain = ultimate.resistance(section, materials, axial_force)
    moment, strains = np.array(plain.moment), curve.strains(materials)
    # Where every layer is elastic or past the last point, the curve changes nothing. That spares most of the work.
    on_curve = np.zeros(moment.shape, dtype=bool)
    with np.errstate(all="ignore"):
        for area, depth in section.layers:
            strain = np.abs(_strain(section.thickness, materials, plain.neutral_axis, depth))
            on_curve |= (area > 0) & (strain > strains[0]) & (strain < strains[-1])
    if on_curve.any():
        part = ultimate.only_where(section, on_curve)
        moment[on_curve] = _resistance(
            part.thickness,
            lambda depth: (depth, depth * (part.thickness - depth) / 2),
            part.layers,
            ultimate.only_where(materials, on_curve),
            curve,
            np.broadcast_to(axial_force, on_curve.shape)[on_curve],
        )
    return moment


def column_resistance(pillar: Pillar, materials: Materials, curve: Curve, axial_force: Array) -> Array:
    """Return the moment that a column resists, or zero where the axial force alone is too great."""
    depths, areas = pillar.bars()
    return _resistance(pillar.h, pillar.block, list(zip(areas, depths, strict=True)), materials, curve, axial_force)


def _strain(thickness: Array, materials: Materials, axis: Array, depth: Array) -> Array:
    """Return the compressive strain at a depth, at failure with the neutral axis at the depth `axis`."""
    pivot = thickness * (1 - materials.squash_strain / materials.crushing_strain)
    curvature = np.where(axis <= thickness, materials.crushing_strain / axis, materials.squash_strain / (axis - pivot))
    return curvature * (axis - depth)


def _resistance(
    thickness: Array,
    block: Block,
    layers: Sequence[tuple[Array, Array]],
    materials: Materials,
    curve: Curve,
    axial_force: Array,
) -> Array:
    """Bisect on a share that runs from 0 to 1 as the neutral axis runs from the compressed face to infinity."""

    def forces(share: Array) -> tuple[Array, Array]:
        axis = thickness * share / (1 - share)
        area, first_moment = block(np.minimum(materials.block_ratio * axis, thickness))
        thrust, moment = materials.block_stress * area, materials.block_stress * first_moment
        for steel_area, depth in layers:
            force = steel_area * curve.stress(materials, _strain(thickness, materials, axis, depth))
            thrust, moment = thrust + force, moment + force * (thickness / 2 - depth)
        return thrust, moment

    with np.errstate(all="ignore"):
        share, reach = np.zeros(np.shape(axial_force)), 1.0
        for _ in range(_BISECTIONS):
            reach /= 2
            share = share + reach * (forces(share + reach)[0] < -axial_force)
        moment = forces(share + reach / 2)[1]
    too_great = (share == 0) | (share + 1.5 * reach >= 1)
    unknown = 0 * (axial_force + moment)
    return np.where(too_great, 0.0, moment) + unknown
