import { boxAround, type Box } from '../../../src-solver/geometry/body'
import { sizeOf, spanOf } from '../../../src-solver/geometry/bounds'
import { withSpan } from '../../../src-solver/geometry/changes'
import { clamp } from '../../../src-solver/maths/ramps'
import { presetClutterOf, SURFACE_PRESETS } from '../../../src-solver/media/hall-presets'
import {
  SCENARIO_VERSION,
  scenarioSchema,
  type Clutter,
  type Dust,
  type DustProfile,
  type Obstacle,
  type Point,
  type Receiver,
  type Scenario,
  type Slice,
  type Transmitter
} from '../../../src-solver/scenario/schema'
import { distance } from '../../ui/canvas/viewport'
import { tidy } from './objects'

/** x and y on the floor. */
export type Spot = readonly [number, number]

export interface RackRows {
  readonly depthM: number
  readonly aisleM: number
  readonly heightM: number
  readonly lossDbPerM: number
}

export const DEFAULT_DUST: DustProfile = {
  name: 'Dust 1',
  material: 'mineral',
  amount: { concentrationMgM3: 1000 }
}

export const DEFAULT_REQUIREMENT = { minRsrpDbm: -90, minSinrDb: 10, coveragePercent: 95 }

export const handHeightM = (hallM: Point): number => Math.min(1.5, hallM[2] / 2)

export const middleOf = (hallM: Point): Spot => [hallM[0] / 2, hallM[1] / 2]

function standing(from: Spot, to: Spot, heightM: number): Box {
  return boxAround([
    [tidy(from[0]), tidy(from[1]), 0],
    [tidy(to[0]), tidy(to[1]), heightM]
  ])
}

export const runsAlongX = (from: Spot, to: Spot): boolean =>
  Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1])

export function newTransmitter(hallM: Point, at: Spot): Transmitter {
  return {
    name: 'AP 1',
    positionM: [at[0], at[1], tidy(Math.max(hallM[2] - 1, hallM[2] / 2))],
    powerDbm: 20,
    polarization: 'vertical',
    azimuthDeg: 0,
    downtiltDeg: 0,
    cableLossDb: 0,
    antenna: { type: 'isotropic' }
  }
}

export function newRoute(hallM: Point, from: Spot, to: Spot): Receiver {
  const z = handHeightM(hallM)
  const count = clamp(Math.round(4 * distance(from, to)) + 1, 2, 1001)
  return { name: 'Route 1', fromM: [...from, z], toM: [...to, z], count, gainDbi: 0 }
}

export function newPoints(hallM: Point, at: Spot): Receiver {
  return { name: 'Points 1', pointsM: [[...at, handHeightM(hallM)]], gainDbi: 0 }
}

export function newMachine(hallM: Point, from: Spot, to: Spot): Obstacle {
  const box = standing(from, to, Math.min(2.5, hallM[2] / 2))
  return { name: 'Machine 1', ...box, material: 'metal' }
}

/** Fills the area with as many rows of racks as fit, running along its longer side. */
export function newRackRows(hallM: Point, from: Spot, to: Spot, rows: RackRows): Obstacle[] {
  const area = standing(from, to, Math.min(rows.heightM, hallM[2]))
  const across = runsAlongX(from, to) ? 1 : 0
  const [startM] = spanOf(area, across)
  const widthM = sizeOf(area)[across]
  const pitchM = rows.depthM + rows.aisleM
  const count = Math.max(1, Math.floor(tidy((widthM + rows.aisleM) / pitchM)))
  return Array.from({ length: count }, (_, row) => {
    const fromM = tidy(startM + row * pitchM)
    const rack = withSpan(area, across, [fromM, tidy(fromM + Math.min(rows.depthM, widthM))])
    return { name: 'Rack 1', ...rack, lossDbPerM: rows.lossDbPerM }
  })
}

export function newDustRegion(hallM: Point, from: Spot, to: Spot): Dust {
  return { ...DEFAULT_DUST, region: standing(from, to, hallM[2]) }
}

export function newClutterRegion(hallM: Point, from: Spot, to: Spot): Clutter {
  const region = standing(from, to, hallM[2] / 2)
  return { name: 'Clutter 1', region, meanFreePathM: 5, absorption: 0.5 }
}

export function newSlice(hallM: Point, plane: Slice['plane']): Slice {
  const [name, positionM] = (
    {
      horizontal: ['Floor map', handHeightM(hallM)],
      vertical: ['Long section', hallM[1] / 2],
      crossSection: ['Cross-section', hallM[0] / 2]
    } as const
  )[plane]
  return { name, plane, positionM, averagingM: 1 }
}

export function newScenario(name: string): Scenario {
  const sizeM: Point = [30, 18, 6]
  const wall = SURFACE_PRESETS.ribbedCladding.surface
  const ceiling = SURFACE_PRESETS.trussedRoof.surface
  return scenarioSchema.parse({
    version: SCENARIO_VERSION,
    name,
    frequenciesGHz: [3.5],
    hall: {
      sizeM,
      surfaces: { xMin: wall, xMax: wall, yMin: wall, yMax: wall, floor: 'concrete', ceiling }
    },
    clutter: presetClutterOf({ sizeM }, 'sparseLow'),
    transmitters: [newTransmitter(sizeM, middleOf(sizeM))],
    slices: [newSlice(sizeM, 'horizontal')],
    solver: { quality: 'draft' },
    planning: { requirement: DEFAULT_REQUIREMENT }
  })
}
