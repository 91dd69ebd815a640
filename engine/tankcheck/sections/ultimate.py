"""Ultimate resistance to bending with axial force, by strain compatibility.

Concrete is a rectangular stress block and steel is elastic, then plastic. The concrete that the bars displace
is not deducted. Once the whole section is compressed, the strain turns about the depth at which it equals
the squash strain.
"""

from dataclasses import dataclass, fields

import numpy as np

from tankcheck.sections.section import Array, Section


@dataclass(frozen=True)
class Materials:
    block_stress: Array
    block_ratio: Array
    """Depth of the stress block over depth of the neutral axis."""
    crushing_strain: Array
    squash_strain: Array
    yield_stress: Array
    steel_modulus: Array


@dataclass(frozen=True)
class Resistance:
    moment: Array
    """The largest moment that can stretch the near face. Zero where the axial force alone is too great."""
    neutral_axis: Array


def resistance(section: Section, materials: Materials, axial_force: Array) -> Resistance:
    with np.errstate(all="ignore"):
        h, thrust = section.thickness, -axial_force
        x = np.array(_axis_within(section, materials, thrust))
        deep = thrust > _forces(section, materials, h)[0]
        if np.any(deep):
            x[deep] = _axis_beyond(only_where(section, deep), only_where(materials, deep), _pick(thrust, deep))
        most_tension = materials.yield_stress * (section.area + section.other_area)
        too_great = (axial_force > most_tension) | (thrust > _forces(section, materials, 1e12 * h)[0])
        return Resistance(np.where(too_great, 0.0, _forces(section, materials, x)[1]), x)


def _forces(section: Section, materials: Materials, x: Array) -> tuple[Array, Array]:
    """Thrust, and moment about mid-thickness, at failure with the neutral axis at depth `x`."""
    h = section.thickness
    pivot = h * (1 - materials.squash_strain / materials.crushing_strain)
    curvature = np.where(x <= h, np.divide(materials.crushing_strain, x), np.divide(materials.squash_strain, x - pivot))
    block = np.minimum(materials.block_ratio * x, h)
    thrust = materials.block_stress * block
    moment = thrust * (h - block) / 2
    for area, depth in section.layers:
        elastic = materials.steel_modulus * curvature * (x - depth)
        force = area * np.where(area == 0, 0.0, np.clip(elastic, -materials.yield_stress, materials.yield_stress))
        thrust, moment = thrust + force, moment + force * (h / 2 - depth)
    return thrust, moment


def _axis_within(section: Section, materials: Materials, thrust: Array) -> Array:
    # Thrust rises with x, so comparing it with the thrust at which a layer yields tells that layer's state.
    # Equilibrium is then a quadratic in x.
    limit, fy = materials.steel_modulus * materials.crushing_strain, materials.yield_stress
    linear, constant = -thrust, 0.0 * limit
    for area, depth in section.layers:
        stretched = thrust <= _forces(section, materials, depth * limit / (limit + fy))[0]
        x_yield = np.divide(depth * limit, limit - fy)
        crushed = (x_yield > 0) & (x_yield < section.thickness) & (thrust >= _forces(section, materials, x_yield)[0])
        linear = linear + area * np.where(stretched, -fy, np.where(crushed, fy, limit))
        constant = constant + np.where(stretched | crushed, 0.0, area * limit * depth)
    square = materials.block_stress * materials.block_ratio
    return (np.sqrt(linear**2 + 4 * square * constant) - linear) / (2 * square) + 0 * section.thickness


def _axis_beyond(section: Section, materials: Materials, thrust: Array) -> Array:
    # Bisect on thickness over depth, which runs from 1 down to 0 as the strain becomes uniform.
    share, reach = np.ones_like(thrust), 1.0
    for _ in range(48):
        reach /= 2
        share = share - reach * (_forces(section, materials, section.thickness / (share - reach))[0] < thrust)
    return section.thickness / share


def _pick(value: Array, chosen: Array) -> Array:
    return np.broadcast_to(value, np.shape(chosen))[chosen]


def only_where(record: Array, chosen: Array) -> Array:
    """Return a section or its materials at the chosen points alone."""
    return type(record)(*(_pick(getattr(record, field.name), chosen) for field in fields(record)))
