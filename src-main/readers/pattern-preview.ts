/** What all formats of antenna patterns have in common, and the preview that is made of it. */
import { beamwidthDegOf, peakOf } from '../../src-solver/antennas/cut'
import { crossingOf, measuredShape } from '../../src-solver/antennas/measured'
import { RAD_PER_DEG } from '../../src-solver/maths/constants'
import { toDb } from '../../src-solver/maths/decibels'
import type { ReadOptions } from '../../src-solver/previews/options-schema'
import type { PatternPreview } from '../../src-solver/previews/previews'
import { gainDbi as gainSchema } from '../../src-solver/scenario/fields'
import type { MeasuredAntenna } from '../../src-solver/scenario/schema'
import { figure } from '../../src-solver/scenario/wording'
import {
  type FileCut,
  horizontalLossesOf,
  type VerticalAngles,
  verticalLossesOf
} from './pattern-cuts'
import { Unsettled } from './refusals'

export const DIPOLE_DBI = 2.15
export const NOTABLE_DB = 0.5

export interface FilePattern {
  readonly name: string
  /** This is left out where the file gives none, and the user is then asked. */
  readonly gainDbi?: number
  readonly frequencyGHz?: number
  /** Its angles run clockwise, as seen from above. */
  readonly horizontal: FileCut
  readonly vertical: FileCut
  /** How the format counts the angles of the vertical cut. */
  readonly verticalAngles: VerticalAngles
  /** The electrical downtilt that the file states, which the vertical cut should bear out. */
  readonly downtiltDeg?: number
}

/** A pattern is read only once it is chosen, so that a fault in another does not stand in its way. */
export interface PatternEntry {
  readonly label: string
  read(options: ReadOptions, notes: string[]): FilePattern
}

/** Returns the frequency if it is one that a pattern can have, and otherwise says so in a note. */
export function checkedFrequencyGHz(frequencyMHz: number, notes: string[]): number | undefined {
  if (frequencyMHz >= 1 && frequencyMHz <= 1e6) return Number((frequencyMHz / 1000).toPrecision(9))
  notes.push('The file gives no frequency, so its band cannot be checked.')
  return undefined
}

/** Returns 4π over the integral of the pattern's power, which is its gain if it has no losses. */
function directivityDbiOf(antenna: MeasuredAntenna): number {
  const { amplitude } = measuredShape({ ...antenna, gainDbi: 0 })
  let integral = 0
  for (let dipDeg = -89.5; dipDeg < 90; dipDeg++) {
    const [level, down] = [Math.cos(dipDeg * RAD_PER_DEG), Math.sin(dipDeg * RAD_PER_DEG)]
    for (let bearing = 0; bearing < 359.5 * RAD_PER_DEG; bearing += RAD_PER_DEG) {
      const power = amplitude(level * Math.cos(bearing), level * Math.sin(bearing), -down) ** 2
      integral += power * level * RAD_PER_DEG ** 2
    }
  }
  return toDb((4 * Math.PI) / integral)
}

function gainDbiOf(
  stated: number | undefined,
  { gainDbi: given }: ReadOptions,
  shape: MeasuredAntenna,
  format: string,
  notes: string[]
): number {
  const gainDbi = given ?? stated
  if (gainDbi === undefined)
    throw new Unsettled(
      'gainDbi',
      `The file has no gain for its ${format} pattern. Take it from the data sheet: the cuts suggest about ${directivityDbiOf(shape).toFixed(1)} dBi, but that can be several dB off.`
    )
  if (!gainSchema.safeParse(gainDbi).success)
    throw new Unsettled(
      'gainDbi',
      `The gain is ${figure(gainDbi)} dBi, but must be from -30 to 70.`
    )
  if (given !== undefined && stated !== undefined)
    notes.push(`The file's gain of ${figure(stated, 4)} dBi was replaced.`)
  return Number(gainDbi.toFixed(6))
}

/** Converters between formats often forget that these count vertical angles in opposite ways. */
function checkTilt(downtiltDeg: number, verticalLossDb: number[]): void {
  const peakDeg = peakOf(verticalLossDb, 90).angleDeg
  if (downtiltDeg >= 1 && Math.abs(peakDeg + downtiltDeg) <= downtiltDeg / 2)
    throw new Unsettled(
      'vertical',
      `The file states a downtilt of ${figure(downtiltDeg)}°, but by the rules of its format the lobe points ${figure(-peakDeg)}° up. Its vertical angles may count the other way.`
    )
}

function notesOn(antenna: MeasuredAntenna): string[] {
  const leastDb = Math.min(...antenna.horizontalLossDb, ...antenna.verticalLossDb)
  const { clockwiseDeg, downDeg, mismatchDb } = crossingOf(antenna)
  return [
    leastDb > NOTABLE_DB &&
      `Neither cut reaches the stated gain: the stronger stays ${figure(leastDb)} dB under it. Both are kept as they are.`,
    leastDb < 0 &&
      `Some rows lie up to ${figure(-leastDb)} dB above the stated gain, and are kept so.`,
    downDeg < 0 &&
      `The lobe points ${figure(-downDeg)}° up, and the horizontal cut is taken to lie at that tilt. If the data sheet has a downtilt, the file counts its vertical angles the other way.`,
    downDeg > 0 &&
      `A downtilt of ${figure(downDeg)}° is in the pattern already, and the horizontal cut is taken to lie at that tilt.`,
    clockwiseDeg !== 0 &&
      `The lobe points ${figure(clockwiseDeg)}° clockwise, and the vertical cut is taken to go through it. Mirror the pattern if the data sheet has it on the other side.`,
    mismatchDb > NOTABLE_DB &&
      `The cuts differ by ${figure(mismatchDb)} dB where they cross, so the pattern cannot follow both there.`
  ].filter((note) => note !== false)
}

export function patternPreviewOf(
  entry: PatternEntry,
  format: string,
  options: ReadOptions
): PatternPreview {
  const notes: string[] = []
  const pattern = entry.read(options, notes)
  const { frequencyGHz } = pattern
  const name = pattern.name.normalize('NFC').slice(0, 200)
  const horizontalLossDb = horizontalLossesOf(pattern.horizontal, notes)
  const verticalLossDb = verticalLossesOf(
    pattern.vertical,
    options.vertical ?? pattern.verticalAngles,
    horizontalLossDb[horizontalLossDb.length >> 1] - horizontalLossDb[0],
    notes
  )
  if (!options.vertical) checkTilt(pattern.downtiltDeg ?? 0, verticalLossDb)
  const shape: MeasuredAntenna = {
    type: 'measured',
    model: name,
    ...(frequencyGHz !== undefined && { frequencyGHz }),
    gainDbi: 0,
    mirrored: false,
    horizontalLossDb,
    verticalLossDb
  }
  const gainDbi = gainDbiOf(pattern.gainDbi, options, shape, format, notes)
  return {
    kind: 'pattern',
    name,
    format,
    gainDbi,
    frequencyGHz,
    horizontalPeakDeg: peakOf(horizontalLossDb).angleDeg,
    verticalPeakDeg: peakOf(verticalLossDb).angleDeg,
    horizontalBeamwidthDeg: beamwidthDegOf(horizontalLossDb),
    verticalBeamwidthDeg: beamwidthDegOf(verticalLossDb),
    notes: [...notes, ...notesOn(shape)],
    antenna: { ...shape, gainDbi }
  }
}
