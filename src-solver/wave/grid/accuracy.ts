import { fromDb } from '../../maths/decibels'
import type { Problem } from '../../problem/problem'
import type { Quality } from '../../scenario/schema'

/** What a quality sets. docs/theory.md has the same table in words. */
export interface Accuracy {
  /** The widest angle from its axis that a march carries. */
  readonly coneDeg: number
  /** The least that it carries where obstacles can scatter a narrow beam. */
  readonly scatterConeDeg: number
  /** Directions weaker than this, against the peak, are not launched. */
  readonly patternCutDb: number
  readonly oversampling: number
  /** How far the steepest wave goes sideways in a step. */
  readonly travelCells: number
  /** How far beyond that a step still spreads the field. */
  readonly tailCells: number
  /** The depths in a pad between which the fold's window rises. */
  readonly foldCells: readonly [number, number]
  /** Those taken instead where an obstacle's image would turn waves round in so deep a pad [shallow-fold]. */
  readonly foldCellsAmongImages?: readonly [number, number]
  /** Half the length of a wall's filter. */
  readonly wallTaps: number
  /** The most that a region may turn the phase or lower the amplitude in a step, in rad or Np. */
  readonly screenLimit: number
  /** The most planes put on obstacles' faces between two regular ones. */
  readonly facePlanes: number
  /**
   * Passes end when this share of the launched power is left, or at `mostPasses`. A hall without
   * solid obstacles is solved so closely that it is worth going on to the second figure.
   */
  readonly powerLeftDb: number
  readonly powerLeftInEmptyHallDb: number
  readonly mostPasses: number
}

export const ACCURACY: Readonly<Record<Quality, Accuracy>> = {
  draft: {
    coneDeg: 63,
    scatterConeDeg: 20,
    patternCutDb: -55,
    oversampling: 1.12,
    travelCells: 16,
    tailCells: 8,
    foldCells: [4, 14],
    wallTaps: 8,
    screenLimit: 0.3,
    facePlanes: 1,
    powerLeftDb: -20,
    powerLeftInEmptyHallDb: -25,
    mostPasses: 6
  },
  standard: {
    coneDeg: 66,
    scatterConeDeg: 30,
    patternCutDb: -70,
    oversampling: 1.15,
    travelCells: 18,
    tailCells: 14,
    foldCells: [6, 22],
    wallTaps: 10,
    screenLimit: 0.15,
    facePlanes: 2,
    powerLeftDb: -35,
    powerLeftInEmptyHallDb: -60,
    mostPasses: 24
  },
  fine: {
    coneDeg: 69,
    scatterConeDeg: 45,
    patternCutDb: -80,
    oversampling: 1.25,
    travelCells: 20,
    tailCells: 18,
    foldCells: [10, 36],
    foldCellsAmongImages: [4, 14],
    wallTaps: 18,
    screenLimit: 0.08,
    facePlanes: 4,
    powerLeftDb: -45,
    powerLeftInEmptyHallDb: -70,
    mostPasses: 48
  },
  finest: {
    coneDeg: 72,
    scatterConeDeg: 60,
    patternCutDb: -90,
    oversampling: 1.35,
    travelCells: 22,
    tailCells: 24,
    foldCells: [14, 54],
    foldCellsAmongImages: [4, 14],
    wallTaps: 26,
    screenLimit: 0.04,
    facePlanes: 6,
    powerLeftDb: -55,
    powerLeftInEmptyHallDb: -80,
    mostPasses: 96
  }
}

/** The share of the launched power at which a problem's passes end. */
export function endingShare({ settings, solids }: Problem): number {
  const { powerLeftDb, powerLeftInEmptyHallDb } = ACCURACY[settings.quality]
  return fromDb(solids.length > 0 ? powerLeftDb : powerLeftInEmptyHallDb)
}
