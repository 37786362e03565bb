import { otherAxes } from '../geometry/axes'
import type { Extents } from '../geometry/extents'
import { latticeOf } from '../problem/problem'
import type { Point, Scenario } from '../scenario/schema'
import type { LossTally } from './dust-cost'
import { powerAt, toDb } from './levels'
import type { Solved } from './links'
import { localMeansOf, NO_SAMPLES } from './local-mean'
import type { SliceResult } from './result'

/** Turns a case's fields on one of the scenario's slices into its result. */
export function sliceResultOf(
  { slices, hall }: Scenario,
  index: number,
  boxes: readonly Extents[],
  solved: Solved,
  tally?: LossTally
): SliceResult {
  const { levels, cleanField, dustyField, air } = solved
  const slice = slices[index]
  const { shown, coherent, strides, mean } = solved.sampling.slices[index]
  const [columns, rows] = shown.counts
  const axes = otherAxes(shown.normal)
  const centres = axes.map((axis, s) => latticeOf(hall.sizeM[axis], shown.counts[s]))
  const squares = { centres, width: slice.averagingM, boxes }
  const cleanMeans = localMeansOf(cleanField.samples, mean, squares)
  const dustyMeans = dustyField ? localMeansOf(dustyField.samples, mean, squares) : cleanMeans
  const { samples } = dustyField ?? cleanField
  const isFaint = !dustyField && (air.clouds.length > 0 || air.dustShift.im !== 0)

  const [powerDbm, powerNoDustDbm, localMeanDbm, localMeanNoDustDbm, phaseRad] = Array.from(
    { length: 5 },
    () => new Float32Array(columns * rows).fill(NaN)
  )
  const point: Point = [shown.position, shown.position, shown.position]
  for (let row = 0, i = 0; row < rows; row++) {
    point[axes[1]] = centres[1][row]
    const first = coherent.offset + Math.floor((row + 0.5) * strides[1]) * coherent.counts[0]
    for (let column = 0; column < columns; column++, i++) {
      if (Number.isNaN(cleanMeans[i])) continue
      point[axes[0]] = centres[0][column]
      const at = first + Math.floor((column + 0.5) * strides[0])
      const distance = levels.distanceTo(point)
      const cleanFloor = levels.floorAt(distance, false)
      const dustyFloor = levels.floorAt(distance, true)
      const passed = isFaint ? levels.straightTransmission(point) : 1
      const clean = powerAt(cleanField.samples, at)
      const dusty = passed * powerAt(samples, at)
      const cleanMean = cleanMeans[i] === NO_SAMPLES ? clean : cleanMeans[i]
      const dustyMean = cleanMeans[i] === NO_SAMPLES ? dusty : passed * dustyMeans[i]
      powerDbm[i] = levels.dbmOf(dusty, dustyFloor)
      powerNoDustDbm[i] = levels.dbmOf(clean, cleanFloor)
      localMeanDbm[i] = levels.dbmOf(dustyMean, dustyFloor)
      localMeanNoDustDbm[i] = levels.dbmOf(cleanMean, cleanFloor)
      if (powerDbm[i] > -Infinity) phaseRad[i] = Math.atan2(samples[2 * at + 1], samples[2 * at])
      if (localMeanDbm[i] + localMeanNoDustDbm[i] > -Infinity)
        tally?.addMean(toDb(cleanMean / dustyMean))
    }
  }
  return {
    frequencyGHz: solved.frequencyGHz,
    transmitter: solved.transmitter.name,
    slice: slice.name,
    plane: slice.plane,
    positionM: slice.positionM,
    columns,
    rows,
    cellM: [hall.sizeM[axes[0]] / columns, hall.sizeM[axes[1]] / rows],
    averagingM: slice.averagingM,
    powerDbm,
    powerNoDustDbm,
    localMeanDbm,
    localMeanNoDustDbm,
    phaseRad
  }
}
