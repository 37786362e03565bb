/** Turns the rows of a cut, as any format gives them, into losses at even steps round the circle. */
import { signedDeg } from '../../src-solver/antennas/cut'
import { RAD_PER_DEG } from '../../src-solver/maths/constants'
import type { ReadOptions } from '../../src-solver/previews/options-schema'
import { figure } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { capitalised } from './refusals'

const MAX_SAMPLES = 3600
const WIDEST_GAP_DEG = 45
/** Vendors round their peak gain, which leaves some rows a little above it. */
export const LEAST_LOSS_DB = -3
export const MOST_LOSS_DB = 200

export interface CutRow {
  /** Where the file has this row, such as "line 12". */
  readonly place: string
  readonly angleDeg: number
  readonly lossDb: number
}

export interface FileCut {
  /** What the format calls this cut. */
  readonly name: string
  readonly place: string
  readonly rows: CutRow[]
  /** An envelope is straight lines between its corners, however far apart those are. */
  readonly isEnvelope?: boolean
}

export type VerticalAngles = NonNullable<ReadOptions['vertical']>

const DOWN_DEG: Record<VerticalAngles, (angleDeg: number) => number> = {
  down: (angleDeg) => angleDeg,
  up: (angleDeg) => -angleDeg,
  zenith: (angleDeg) => angleDeg - 90
}

/** Whether the last row repeats the first, one turn later. */
export const isClosed = (rows: readonly CutRow[]): boolean =>
  rows.length > 1 &&
  Math.abs(Math.abs(rows[rows.length - 1].angleDeg - rows[0].angleDeg) - 360) < 1e-6

/** Returns the rows by rising angle from 0°, after `turn` has converted the file's angles. */
function orderedRowsOf(
  { name, place, rows, isEnvelope }: FileCut,
  turn: (angleDeg: number) => number,
  notes: string[]
): CutRow[] {
  if (rows.length < 4 || rows.length > MAX_SAMPLES + 1)
    throw refused(
      `The ${name} cut at ${place} has ${rows.length} rows, but must have 4 to ${figure(MAX_SAMPLES)}.`
    )
  const byAngle = new Map<number, CutRow>()
  for (const row of rows) {
    const subject = capitalised(row.place)
    if (Math.abs(row.angleDeg) > 360)
      throw refused(`${subject} has the angle ${row.angleDeg}, which is beyond 360°.`)
    if (row.lossDb < LEAST_LOSS_DB)
      throw refused(
        `${subject} lies ${figure(-row.lossDb)} dB above the peak, but the rows of this format are relative to it.`
      )
    const angleDeg = Number(((turn(row.angleDeg) + 720) % 360).toFixed(6)) % 360
    const lossDb = Number(Math.min(row.lossDb, MOST_LOSS_DB).toFixed(9)) + 0
    const earlier = byAngle.get(angleDeg)
    // An envelope gives an angle twice where it steps, and the higher level bounds the pattern.
    if (!earlier || (isEnvelope && lossDb < earlier.lossDb))
      byAngle.set(angleDeg, { place: row.place, angleDeg, lossDb })
    else if (isEnvelope) continue
    else if (!isClosed(rows) || row !== rows.at(-1))
      throw refused(`${subject} gives the angle ${row.angleDeg}° again, after ${earlier.place}.`)
    else if (earlier.lossDb !== lossDb)
      notes.push(
        `${subject} closes the circle with another value than ${earlier.place}, and was left out.`
      )
  }
  return [...byAngle.values()].sort((a, b) => a.angleDeg - b.angleDeg)
}

function evenLossesOf({ name, isEnvelope }: FileCut, rows: CutRow[], notes: string[]): number[] {
  const gaps = rows.map(
    ({ angleDeg }, i) => (rows[i + 1]?.angleDeg ?? rows[0].angleDeg + 360) - angleDeg
  )
  const widest = Math.max(...gaps)
  if (isEnvelope ? widest >= 180 : widest > WIDEST_GAP_DEG)
    throw refused(
      `The ${name} cut has no rows for ${figure(widest)}° after ${rows[gaps.indexOf(widest)].place}, but must go round the circle.`
    )
  if (
    !isEnvelope &&
    rows.every(({ angleDeg }, i) => Math.abs(angleDeg - (360 * i) / rows.length) < 0.01) &&
    rows.length <= MAX_SAMPLES
  )
    return rows.map(({ lossDb }) => lossDb)

  const count = Math.min(MAX_SAMPLES, 360 * Math.ceil(1 / Math.min(...gaps) - 1e-3) || 360)
  notes.push(
    `The ${name} rows are not at even steps from 0°, and were interpolated to ${figure(360 / count)}°.`
  )
  return Array.from({ length: count }, (_, index) => {
    const angleDeg = (360 * index) / count
    const before =
      (rows.findLastIndex((row) => row.angleDeg <= angleDeg) + rows.length) % rows.length
    const share = ((angleDeg - rows[before].angleDeg + 360) % 360) / gaps[before]
    const after = rows[(before + 1) % rows.length]
    return Number((rows[before].lossDb * (1 - share) + after.lossDb * share).toFixed(3))
  })
}

/** Returns losses from straight ahead, in the direction in which the file's angles run. */
export const horizontalLossesOf = (cut: FileCut, notes: string[]): number[] =>
  evenLossesOf(
    cut,
    orderedRowsOf(cut, (angleDeg) => angleDeg, notes),
    notes
  )

/**
 * Returns losses from the horizon ahead, by way of the ground. A cut that runs only from pole to
 * pole gets a rear half: its front half, weakened by `frontToBackDb` at the horizon and by nothing
 * at the poles, where the halves meet.
 */
export function verticalLossesOf(
  cut: FileCut,
  angles: VerticalAngles,
  frontToBackDb: number,
  notes: string[]
): number[] {
  const rows = orderedRowsOf(cut, DOWN_DEG[angles], notes)
  const dips = rows.map(({ angleDeg }) => signedDeg(angleDeg))
  const isFrontHalf = [Math.max(...dips), -Math.min(...dips)].every((end) => end >= 85 && end <= 90)
  if (!isFrontHalf) return evenLossesOf(cut, rows, notes)

  notes.push(
    `The ${cut.name} cut covers only the front. Its rear was made from that, and from the front-to-back ratio of the other cut.`
  )
  const rear = rows.flatMap((row, i) => {
    const lossDb = Math.max(0, row.lossDb + frontToBackDb * Math.cos(dips[i] * RAD_PER_DEG))
    return Math.abs(dips[i]) === 90
      ? []
      : {
          ...row,
          angleDeg: 180 - dips[i],
          lossDb: Math.min(MOST_LOSS_DB, Number(lossDb.toFixed(3)))
        }
  })
  const whole = [...rows, ...rear].sort((a, b) => a.angleDeg - b.angleDeg)
  return evenLossesOf(cut, whole, notes)
}
