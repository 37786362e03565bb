/** Surfaces, racks and undrawn clutter by what they look like. Each says where its figures come from. */
import { bodyOfHall, type Box } from '../geometry/body'
import { spanOf } from '../geometry/bounds'
import { DB_PER_NEPER } from '../maths/constants'
import type { Clutter, Hall, Scenario, Surface } from '../scenario/schema'
import { withSpan } from '../geometry/changes'

interface Preset {
  readonly label: string
  readonly source: string
}

const FITTED_WITH = 'A guess. The choices of clutter were fitted with it.'

export const SURFACE_PRESETS = {
  ribbedCladding: {
    label: 'Ribbed steel cladding',
    surface: { material: 'metal', scattering: 0.5 },
    source: FITTED_WITH
  },
  trussedRoof: {
    label: 'Trussed steel roof',
    surface: { material: 'metal', scattering: 0.8 },
    source: FITTED_WITH
  },
  fittedConcrete: {
    label: 'Concrete with pipes',
    surface: { material: 'concrete', scattering: 0.4 },
    source: 'Concrete of ITU-R P.2040. The scattering by pipes, beams and cable trays is a guess.'
  }
} as const satisfies Record<string, Preset & { surface: Surface }>

export type SurfacePresetName = keyof typeof SURFACE_PRESETS

const keysOf = <Key extends string>(table: Record<Key, unknown>): Key[] =>
  Object.keys(table) as Key[]

export const surfacePresetOf = (surface: Surface): SurfacePresetName | undefined =>
  keysOf(SURFACE_PRESETS).find((name) => {
    const { material, scattering } = SURFACE_PRESETS[name].surface
    return (
      typeof surface === 'object' &&
      surface.material === material &&
      surface.scattering === scattering
    )
  })

/** `lossDbPerM` is what the straight wave loses, and `absorption` the share of that which does not come out elsewhere. */
export const RACK_PRESETS = {
  empty: {
    label: 'Empty racks',
    lossDbPerM: 0.5,
    absorption: 0.1,
    source: 'A guess for 2 to 6 GHz: uprights and beams cover a tenth of the view for each metre.'
  },
  cartons: {
    label: 'Cartons',
    lossDbPerM: 3,
    absorption: 0.7,
    source: 'A guess for 2 to 6 GHz, for dry goods with gaps between them.'
  },
  liquids: {
    label: 'Liquids',
    lossDbPerM: 12,
    absorption: 0.8,
    source: 'A guess for 2 to 6 GHz: water stops the wave, so only the gaps let it through.'
  },
  metalParts: {
    label: 'Metal parts',
    lossDbPerM: 8,
    absorption: 0.15,
    source: 'A guess for 2 to 6 GHz: little goes straight through, and most is thrown back.'
  }
} as const satisfies Record<string, Preset & { lossDbPerM: number; absorption: number }>

export type RackPresetName = keyof typeof RACK_PRESETS

type Medium = Pick<Clutter, 'meanFreePathM' | 'absorption'>

/** A rack as a region of clutter, which gives back what it does not absorb. */
export function rackClutterOf(name: RackPresetName): Medium {
  const { lossDbPerM, absorption } = RACK_PRESETS[name]
  return { meanFreePathM: Number((DB_PER_NEPER / 2 / lossDbPerM).toPrecision(2)), absorption }
}

interface ClutterPreset extends Preset {
  /** What a hall of this kind looks like. */
  readonly looks: string
  /** The top of the layer on the floor. */
  readonly heightM: number
  readonly floor: Medium
  readonly hall: Medium
}

/** In a low hall the layer ends at this share of the height. */
const HIGHEST_LAYER = 0.6

const fittedTo = (model: string): string =>
  `Fitted to ${model} of 3GPP TR 38.901, at 3.5 GHz in a steel shed.`

/**
 * Low and high are the clutter's height. 3GPP names its factories by the height of the base station instead, so
 * low clutter, which the access points look down on, is its "high" case. test/validation/factories.ts holds each against its model.
 */
export const CLUTTER_PRESETS = {
  sparseLow: {
    label: 'Sparse and low',
    looks: 'Large machines with open floor between them, and access points well above them.',
    source: fittedTo('InF-SH'),
    heightM: 3,
    floor: { meanFreePathM: 6.6, absorption: 0.9 },
    hall: { meanFreePathM: 76, absorption: 0.9 }
  },
  denseLow: {
    label: 'Dense and low',
    looks: 'Close rows of small machines and benches, and access points well above them.',
    source: fittedTo('InF-DH'),
    heightM: 3,
    floor: { meanFreePathM: 4.5, absorption: 0.85 },
    hall: { meanFreePathM: 100, absorption: 0.65 }
  },
  sparseHigh: {
    label: 'Sparse and high',
    looks: 'Tall machines or stores with open floor between them, and access points among them.',
    source: fittedTo('InF-SL'),
    heightM: 4,
    floor: { meanFreePathM: 7, absorption: 0.7 },
    hall: { meanFreePathM: 300, absorption: 0.78 }
  },
  denseHigh: {
    label: 'Dense and high',
    looks: 'Tall plant and stores close together, and access points among them.',
    source: fittedTo('InF-DL'),
    heightM: 6,
    floor: { meanFreePathM: 5.7, absorption: 0.32 },
    hall: { meanFreePathM: 380, absorption: 0.4 }
  }
} as const satisfies Record<string, ClutterPreset>

export type ClutterPresetName = keyof typeof CLUTTER_PRESETS

export const floorLayerOf = ({ sizeM }: Pick<Hall, 'sizeM'>, heightM: number): Box =>
  bodyOfHall({ sizeM: [sizeM[0], sizeM[1], Number(heightM.toPrecision(3))] })

/** Such a region belongs to the hall and has no place in it, whether it lies on the floor or hangs above it. */
export const isFloorWide = (region: Box, { sizeM }: Pick<Hall, 'sizeM'>): boolean =>
  [0, 1].every((axis) => spanOf(region, axis)[0] <= 0 && spanOf(region, axis)[1] >= sizeM[axis])

/** Whether a clutter fills the hall, lies on the whole of its floor, or has a place of its own. */
export function extentOf(
  hall: Pick<Hall, 'sizeM'>,
  { region }: Clutter
): 'hall' | 'floor' | 'region' {
  if (!region) return 'hall'
  return isFloorWide(region, hall) && spanOf(region, 2)[0] <= 0 ? 'floor' : 'region'
}

const layerHeightOf = ({ sizeM }: Pick<Hall, 'sizeM'>, name: ClutterPresetName): number =>
  Math.min(CLUTTER_PRESETS[name].heightM, HIGHEST_LAYER * sizeM[2])

export function presetClutterOf(hall: Pick<Hall, 'sizeM'>, name: ClutterPresetName): Clutter[] {
  const preset = CLUTTER_PRESETS[name]
  const region = floorLayerOf(hall, layerHeightOf(hall, name))
  return [
    { name: 'On the floor', region, ...preset.floor },
    { name: 'Pipes and trusses', ...preset.hall }
  ]
}

type Cluttered = Pick<Scenario, 'hall' | 'clutter'>

/** Which choice the clutter all over a hall is, whatever the height of its layer. Regions of clutter do not count. */
export function clutterPresetOf({
  hall,
  clutter = []
}: Cluttered): ClutterPresetName | 'none' | 'own' {
  const wide = clutter.filter((each) => extentOf(hall, each) !== 'region')
  if (wide.length === 0) return 'none'
  const has = (extent: string, { meanFreePathM, absorption }: Medium): boolean =>
    wide.some(
      (each) =>
        extentOf(hall, each) === extent &&
        each.meanFreePathM === meanFreePathM &&
        each.absorption === absorption
    )
  const name = keysOf(CLUTTER_PRESETS).find(
    (each) => has('floor', CLUTTER_PRESETS[each].floor) && has('hall', CLUTTER_PRESETS[each].hall)
  )
  return name && wide.length === 2 ? name : 'own'
}

/** The list of clutter with a choice in place of what lay all over the hall. Its regions stay. */
export function withClutterPreset(
  { hall, clutter = [] }: Cluttered,
  name: ClutterPresetName | 'none'
): Clutter[] | undefined {
  const all = [
    ...(name === 'none' ? [] : presetClutterOf(hall, name)),
    ...clutter.filter((each) => extentOf(hall, each) === 'region')
  ]
  return all.length > 0 ? all : undefined
}

/**
 * The clutter of a hall that is given another size: what covered the floor goes on doing so. A layer keeps its
 * height, unless that is a choice's own, since a size that is being typed passes through small values.
 */
export function resizedClutterOf(
  before: Cluttered,
  hall: Pick<Hall, 'sizeM'>
): Clutter[] | undefined {
  const name = clutterPresetOf(before)
  const topOf = (of: Pick<Hall, 'sizeM'>): number | undefined =>
    name === 'none' || name === 'own'
      ? undefined
      : spanOf(floorLayerOf(of, layerHeightOf(of, name)), 2)[1]
  return before.clutter?.map((each) => {
    if (!each.region || !isFloorWide(each.region, before.hall)) return each
    const [footM, wasM] = spanOf(each.region, 2)
    const topM = wasM === topOf(before.hall) ? (topOf(hall) ?? wasM) : wasM
    return { ...each, region: withSpan(bodyOfHall(hall), 2, [footM, topM]) }
  })
}
