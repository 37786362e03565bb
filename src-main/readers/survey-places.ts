/** Where the levels of a survey were measured: at x and y, on the globe, or at a distance. */
import { extent } from 'd3-array'
import type { Point2, SurveySample } from '../../src-solver/previews/previews'
import { figure, shown } from '../../src-solver/scenario/wording'
import { HostError } from '../contract/failure'
import { isBlank } from './cells'
import { keyOf } from './columns'
import { plain } from './numbers'
import { Unsettled } from './refusals'
import type { Row } from './sheet'
import type { SurveyTable } from './survey-titles'
import { badRow } from './table'

type Place = Omit<SurveySample, 'line' | 'levelDb' | 'cell'>

/** No walk fits into this many metres, and no hall spans more than this many degrees. */
const SPAN_OF_DEGREES = 0.02

const AXES = {
  latitude: { mostDeg: 90, sides: 'NS' },
  longitude: { mostDeg: 180, sides: 'EW' }
}
const PART = String.raw`(\d+(?:[.,]\d+)?)`
/** Degrees with a side, with minutes and seconds, or with both: N 50°12'03.5". */
const SEXAGESIMAL = new RegExp(
  String.raw`^([NSEW-]?)\s*${PART}\s*(?:[°: ]\s*(?:${PART}\s*(?:['′’: ]\s*(?:${PART}\s*["″”'′]*)?)?)?)?\s*([NSEW]?)$`,
  'i'
)

function degreesIn(table: SurveyTable, row: Row, axis: keyof typeof AXES): number | undefined {
  const { mostDeg, sides } = AXES[axis]
  const text = plain(table.text(row, axis))
  const [, before, whole, minutes, seconds, after] = SEXAGESIMAL.exec(text) ?? []
  const side = `${before ?? ''}${after ?? ''}`.toUpperCase()
  let degrees: number | undefined
  if (whole !== undefined && (/[NSEW]/.test(side) || minutes !== undefined)) {
    const parts = [whole, minutes, seconds].map((part = '0') => Number(part.replace(',', '.')))
    const isValid = `${sides}-`.includes(side) && side.length < 2 && parts[1] < 60 && parts[2] < 60
    const sign = side === '' || side === sides[0] ? 1 : -1
    degrees = isValid ? sign * (parts[0] + parts[1] / 60 + parts[2] / 3600) : NaN
  } else degrees = table.number(row, axis)
  if (degrees !== undefined && !(Math.abs(degrees) <= mostDeg))
    throw badRow(row, `${shown(text)} is no ${axis} in degrees`)
  return degrees
}

function latLonIn(table: SurveyTable, row: Row): Point2 | undefined {
  const [north, east] = [degreesIn(table, row, 'latitude'), degreesIn(table, row, 'longitude')]
  // A phone without a fix writes 0 or -1 for both.
  const isUnknown = north === east && (north === 0 || north === -1)
  return north === undefined || east === undefined || isUnknown ? undefined : [north, east]
}

/** A row that has a distance does not depend on its degrees, so their faults must not refuse it. */
function optionalLatLonIn(table: SurveyTable, row: Row): Point2 | undefined {
  try {
    return latLonIn(table, row)
  } catch (error) {
    if (!(error instanceof HostError)) throw error
    table.note('Rows whose latitude or longitude could not be read have only their distance.')
    return undefined
  }
}

function positionIn(table: SurveyTable, row: Row): Place | string {
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => table.number(row, axis))
  if (x === undefined || y === undefined) return 'without a position'
  return { positionM: z === undefined ? [x, y] : [x, y, z] }
}

function otherPlaceIn(
  table: SurveyTable,
  row: Row,
  labelColumn: number | undefined
): Place | string {
  const isOnGlobe = table.has('latitude')
  const written = table.number(row, 'distance')
  // Beside a position, a negative distance is how a phone says that it does not know the mast's.
  if (written !== undefined && written < 0 && !isOnGlobe)
    throw badRow(row, `the distance is ${written} m, but cannot be negative`)
  const distanceM = written !== undefined && written >= 0.001 ? written : undefined
  const latLonDeg = distanceM ? optionalLatLonIn(table, row) : latLonIn(table, row)
  if (isOnGlobe && !latLonDeg && !distanceM) return 'without a position'
  if (!isOnGlobe && table.has('distance') && !distanceM)
    return written === undefined ? 'without a distance' : 'at no distance'
  const heightM = table.number(row, 'z')
  const label = row.cells[labelColumn ?? -1]
  return {
    ...(latLonDeg && { latLonDeg }),
    ...(heightM !== undefined && { heightM }),
    ...(distanceM !== undefined && { distanceM }),
    ...(!isBlank(label) && { label: String(label).slice(0, 60) })
  }
}

/** Returns the function that reads a row's place, or gives the reason to leave the row out. */
export function placeReaderOf(
  table: SurveyTable,
  levelColumns: number[]
): (row: Row) => Place | string {
  const isOnGlobe = table.has('latitude') || table.has('longitude')
  const isGlobeChosen = isOnGlobe && (table.isMapped('latitude') || table.isMapped('longitude'))
  if (isGlobeChosen && !table.isMapped('x'))
    for (const axis of ['x', 'y'] as const) table.assign(axis)
  if (table.has('x') || table.has('y')) {
    table.need('x', 'y')
    return (row) => positionIn(table, row)
  }
  if (isOnGlobe && !table.has('distance')) table.need('latitude', 'longitude')
  // Beside a latitude a height is above the sea, and beside a distance it is often the mast's.
  if (
    !table.isMapped('z') &&
    !table.candidatesOf('z').every((i) => keyOf(table.titles[i]).startsWith('z'))
  )
    table.assign('z')
  const roles = ['latitude', 'longitude', 'distance', 'z', 'cell'] as const
  const taken = [...levelColumns, ...roles.flatMap((role) => table.candidatesOf(role))]
  return (row) => otherPlaceIn(table, row, taken.includes(0) ? undefined : 0)
}

/** Mapping programs call the longitude x and the latitude y, which must not pass for metres. */
export function checkNotDegrees(table: SurveyTable, samples: SurveySample[]): void {
  const points = samples.flatMap(({ positionM }) => (positionM ? [positionM] : []))
  if (points.length < 2 || table.options.unit || table.headingOf('x').unit) return
  const spans = [0, 1].map((axis) => {
    const [least = 0, most = 0] = extent(points, (point) => point[axis])
    return most - least
  })
  const span = Math.max(...spans)
  if (span > 0 && span < SPAN_OF_DEGREES && points[0].every((at) => Math.abs(at) <= 180))
    throw new Unsettled(
      'columns',
      `As metres, all points lie within ${figure(1000 * span, 2)} mm, so x and y could be degrees. Give them the roles longitude and latitude, or name their unit.`
    )
}
