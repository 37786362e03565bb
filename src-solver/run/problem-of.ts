/** From a scenario to what a method is given, with and without dust. */
import { AXES } from '../geometry/axes'
import type { Convex } from '../geometry/convex'
import { facesOf } from '../geometry/convex'
import { inTheOpen, placedPartsOf, surfacesOn, takenPlacesOf } from '../geometry/extents'
import { shellOf } from '../geometry/shell'
import type { Complex } from '../maths/complex'
import { abs, add, complex, ZERO } from '../maths/complex'
import { DB_PER_NEPER, wavenumberOf } from '../maths/constants'
import { gasLossDbPerKm } from '../media/gas'
import type { Polarization, Wall } from '../media/layers'
import { permittivityOf } from '../media/materials'
import type { Case } from '../problem/method'
import type { Problem, ShellPiece, Solid, Source } from '../problem/problem'
import { polarizationOn } from '../problem/problem'
import { rasterOf } from '../problem/raster'
import { refuse } from '../scenario/error'
import { frequenciesOf } from '../scenario/frequencies'
import type { Scenario, Surface, Transmitter } from '../scenario/schema'
import type { Air } from './air'
import { airOf, cluttersOf } from './air'
import type { Probes } from './probes'
import { probesOf } from './probes'

/** Dust that changes a path across the hall by less than this, in rad or Np, needs no solution of its own. */
const FAINT_DUST = 1e-3
/** In rad/m. Weaker regions never shorten a step. */
const WEAK_SHIFT = 2 ** -8

/** A case, with what is needed to turn its fields into levels. */
export interface PreparedCase extends Case {
  readonly air: Air
  readonly indices: Probes['indices']
}

const lossShift = (dbPerM: number): Complex => complex(0, -dbPerM / DB_PER_NEPER)

function wallOf(surface: Surface, polarization: Polarization, frequencyHz: number): Wall | null {
  if (surface === 'open') return null
  if (surface === 'ideal') {
    return {
      layer: { permittivity: 'conductor', thickness: Infinity },
      polarization: 'TE',
      roughness: 0,
      isIdeal: true
    }
  }
  const {
    material,
    thicknessM = Infinity,
    roughnessM = 0,
    scattering
  } = typeof surface === 'string' ? { material: surface } : surface
  return {
    layer: { permittivity: permittivityOf(material, frequencyHz), thickness: thicknessM },
    polarization,
    roughness: roughnessM,
    scattering
  }
}

/** A face that lies against another piece is met only by rounding, and then acts as its neighbour does. */
function shellPieceOf(piece: Convex, floor: Surface, frequencyHz: number): ShellPiece {
  const faces = facesOf(piece)
  const usual = faces.find(({ surface }) => surface)?.surface ?? floor
  return { ...piece, walls: faces.map(({ surface = usual }) => wallOf(surface, 'TE', frequencyHz)) }
}

function sourceOf(scenario: Scenario, transmitter: Transmitter, taken: readonly Convex[]): Source {
  const { polarization, azimuthDeg, downtiltDeg, antenna } = transmitter
  const positionM = inTheOpen(transmitter.positionM, taken, scenario.hall.sizeM)
  if (positionM) return { positionM, polarization, azimuthDeg, downtiltDeg, antenna }
  const path = ['transmitters', scenario.transmitters.indexOf(transmitter), 'positionM']
  const message = `Transmitter ${JSON.stringify(transmitter.name)} is shut in by obstacles. Move it into the open.`
  refuse(path, message)
}

export function casesOf(scenario: Scenario, sketchBounces?: number): PreparedCase[] {
  const { hall, atmosphere } = scenario
  const taken = takenPlacesOf(scenario)
  const parts = scenario.obstacles.map((obstacle) => placedPartsOf(hall, obstacle))
  const pieces = shellOf(hall)
  const clutters = cluttersOf(scenario)
  const { indices, ...probes } = probesOf(scenario, taken)
  const maps = scenario.slices.map((slice) => ({
    shown: rasterOf(scenario, slice),
    averagingM: slice.averagingM
  }))
  const sources = scenario.transmitters.map((transmitter) => sourceOf(scenario, transmitter, taken))

  return scenario.frequenciesGHz.flatMap((frequencyGHz) => {
    const frequencyHz = frequencyGHz * 1e9
    const solids: Solid[] = []
    const racks = [...clutters.regions]
    scenario.obstacles.forEach((obstacle, index) => {
      for (const { material, ...shape } of parts[index]) {
        if ('lossDbPerM' in obstacle)
          racks.push({ ...shape, shift: lossShift(obstacle.lossDbPerM) })
        else
          solids.push({
            ...shape,
            permittivity: permittivityOf(material ?? obstacle.material, frequencyHz),
            scattering: obstacle.scattering,
            obstacle: index
          })
      }
    })
    const shell = pieces.map((piece) => shellPieceOf(piece, hall.surfaces.floor, frequencyHz))
    const air = airOf(scenario, frequencyHz)
    const allDust = air.clouds.reduce((sum, cloud) => sum + abs(cloud.shift), abs(air.dustShift))
    const isFaint = allDust * Math.hypot(...hall.sizeM) < FAINT_DUST
    const regions = [...racks, ...air.clouds]
    const strongest = Math.max(0, ...regions.map((region) => abs(region.shift)))
    const wavenumber = wavenumberOf(frequencyHz)
    const gasShift = atmosphere ? lossShift(gasLossDbPerKm(atmosphere, frequencyHz) / 1000) : ZERO
    const shared = {
      wavenumber,
      size: hall.sizeM,
      solids,
      shell,
      regions: racks,
      // Rounded, so that a change of the dust's amount seldom changes the field without dust.
      strongestShift: strongest < WEAK_SHIFT ? 0 : 2 ** Math.ceil(Math.log2(strongest)),
      gasShift: add(gasShift, clutters.shift),
      scattering: clutters.scattering,
      dustShift: ZERO,
      obstacles: taken,
      maps,
      ...probes,
      settings: scenario.solver,
      sketchBounces
    }
    return scenario.transmitters.flatMap((transmitter, index): PreparedCase[] => {
      if (!frequenciesOf(scenario, transmitter).includes(frequencyGHz)) return []
      const source = sources[index]
      const walls = AXES.map((axis) => {
        const [low, high] = surfacesOn(hall, axis).map((surface) =>
          wallOf(surface, polarizationOn(axis, source), frequencyHz)
        )
        return [low, high] as const
      })
      const clean: Problem = { ...shared, source, walls }
      const { dustShift, dustScattering } = air
      const dusty = isFaint ? null : { ...clean, dustShift, dustScattering, regions }
      return [{ frequencyGHz, transmitter, air, indices, clean, dusty }]
    })
  })
}
