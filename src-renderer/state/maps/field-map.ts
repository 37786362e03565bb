import type { ColourScale } from '../../../src-main/graphics/colour-scale'
import { normalOf, PLANE_AXES, type Plane } from '../../../src-solver/geometry/planes'
import type { SliceResult } from '../../../src-solver/run/result'
import { unknownOf } from '../../../src-solver/run/unknown'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { AXIS_NAMES, type Pair } from '../../ui/canvas/viewport'
import { fixed, gigahertz, metres } from '../../ui/controls/number-text'
import type { Readout } from '../../ui/controls/readout'
import type { Air, Averaging, LayerInput, MapLayer } from './layers'
import type { Need } from '../../../src-solver/radio/needs'
import type { EchoMaps } from '../../../src-solver/problem/echoes'

/** A map that is out of date is drawn this faintly. */
export const STALE_OPACITY = 0.35

export interface MapChoice {
  readonly layer: MapLayer
  readonly frequencyGHz: number
  /** The map is of all transmitters if this is undefined. */
  readonly transmitter: string | undefined
  readonly averaging: Averaging
  readonly air: Air
  readonly hasDust: boolean
  readonly scenario?: Scenario
  readonly need?: Need
  /** The ends of the colour scale, where the user has fixed them. */
  readonly ends?: Pick<ColourScale, 'min' | 'max'>
}

/** One layer on one slice, ready to draw. */
export interface FieldMap {
  readonly layer: MapLayer
  readonly input: LayerInput
  readonly raster: Pick<SliceResult, 'plane' | 'positionM' | 'columns' | 'rows' | 'cellM'>
  readonly sizeM: Pair
  readonly values: Float32Array
  /** It holds 1 for each cell that no ray reached, if there is one. */
  readonly unknown?: Uint8Array
  readonly scale: ColourScale
  readonly caption: string
  /** Whether there is dust, and the layer differs with it and without. */
  readonly hasTwoAirs: boolean
}

export function fieldMapOf(
  slices: readonly SliceResult[],
  slice: string,
  choice: MapChoice
): FieldMap | undefined {
  const { layer, frequencyGHz, air, scenario, need } = choice
  const hasTwoAirs = layer.followsAir && choice.hasDust
  const transmitter = layer.ofAll ? undefined : choice.transmitter
  const fields = slices.filter(
    (field) =>
      field.slice === slice &&
      field.frequencyGHz === frequencyGHz &&
      (transmitter ?? field.transmitter) === field.transmitter
  )
  if (fields.length === 0) return undefined
  const [raster] = fields
  // Rays give a map no coherent levels.
  const averaging = layer.ofCoverage || raster.noiseDb ? 'localMean' : choice.averaging
  const unknown = unknownOf(fields)
  const input = { fields, averaging, air, scenario, need }
  const values = layer.values(input)
  const caption = [
    layer.label,
    averaging === 'coherent' ? 'coherent' : `local mean over ${metres(raster.averagingM)}`,
    ...(hasTwoAirs ? [air === 'dusty' ? 'with dust' : 'without dust'] : []),
    ...(layer.ofCoverage && need?.device ? [need.device.name] : []),
    gigahertz(frequencyGHz),
    `${AXIS_NAMES[normalOf(raster.plane)]} = ${metres(raster.positionM)}`,
    raster.noiseDb ? 'rays' : 'wave',
    ...(unknown ? ['grey where no ray came'] : [])
  ].join(' · ')
  const sizeM: Pair = [raster.columns * raster.cellM[0], raster.rows * raster.cellM[1]]
  return {
    layer,
    input,
    raster,
    sizeM,
    values,
    unknown,
    scale: { ...layer.scale(input, values), ...choice.ends },
    caption,
    hasTwoAirs
  }
}

/** While a run is under way, what the field has not reached yet stays clear. */
export function asFarAsFilled(map: FieldMap): FieldMap {
  return {
    ...map,
    unknown: undefined,
    values: map.values.map((value) => (value === -Infinity ? NaN : value))
  }
}

function cellAt({ raster }: FieldMap, atM: Pair): number | undefined {
  const [column, row] = [0, 1].map((n) => Math.floor(atM[n] / raster.cellM[n]))
  const inside = column >= 0 && column < raster.columns && row >= 0 && row < raster.rows
  return inside ? row * raster.columns + column : undefined
}

export function placeText(plane: Plane, atM: Pair): string {
  return [0, 1].map((n) => `${AXIS_NAMES[PLANE_AXES[plane][n]]} ${fixed(atM[n], 2)} m`).join(', ')
}

function figure({ layer, scale }: FieldMap, input: LayerInput): string {
  const [value] = layer.values(input)
  if (Number.isFinite(value) && !unknownOf(input.fields))
    return scale.classes?.[value] ?? `${fixed(value, layer.decimals)} ${layer.unit}`
  return Number.isNaN(input.fields[0].powerDbm[0])
    ? 'inside an obstacle'
    : Number.isFinite(input.fields[0].localMeanDbm[0])
      ? 'none'
      : input.fields[0].noiseDb
        ? 'unknown: no ray came'
        : 'under the numerical floor'
}

function oneCell(field: SliceResult, cell: number): SliceResult {
  const cut = (levels: Float32Array): Float32Array => levels.subarray(cell, cell + 1)
  const cutAll = (maps?: EchoMaps): EchoMaps | undefined =>
    maps &&
    (Object.fromEntries(Object.entries(maps).map(([key, values]) => [key, cut(values)])) as Record<
      keyof EchoMaps,
      Float32Array
    >)
  return {
    ...field,
    columns: 1,
    rows: 1,
    powerDbm: cut(field.powerDbm),
    powerNoDustDbm: cut(field.powerNoDustDbm),
    localMeanDbm: cut(field.localMeanDbm),
    localMeanNoDustDbm: cut(field.localMeanNoDustDbm),
    phaseRad: cut(field.phaseRad),
    noiseDb: field.noiseDb && cut(field.noiseDb),
    multipath: cutAll(field.multipath),
    multipathNoDust: cutAll(field.multipathNoDust)
  }
}

export function readoutAt(map: FieldMap, atM: Pair): Readout | undefined {
  const cell = cellAt(map, atM)
  if (cell === undefined) return undefined
  const { layer } = map
  const input = { ...map.input, fields: map.input.fields.map((field) => oneCell(field, cell)) }
  const rows = map.hasTwoAirs
    ? [
        { label: 'With dust', value: figure(map, { ...input, air: 'dusty' }) },
        { label: 'Without dust', value: figure(map, { ...input, air: 'clear' }) }
      ]
    : [{ label: layer.label, value: figure(map, input) }]
  return { title: placeText(map.raster.plane, atM), rows }
}
