/** How the points of a survey that is being imported get their places. */
import { z } from 'zod'
import type { KnownPoint } from '../../../src-solver/previews/known-points'
import type { Point2, SurveyPreview } from '../../../src-solver/previews/previews'
import { spot } from '../../../src-solver/scenario/fields'
import type { Choice } from '../../ui/controls/choice'

export type Placing = 'coordinates' | 'knownPoints' | 'distances' | 'clicks'

/** Returns the ways that the file allows, with the likeliest first. */
export function placingsOf({ placed, samples }: SurveyPreview): Choice<Placing>[] {
  const ways: [Placing, string, boolean][] = [
    ['coordinates', 'x and y', placed],
    ['knownPoints', 'Two known points', samples.some(({ latLonDeg }) => latLonDeg)],
    ['distances', 'Distance only', samples.some(({ distanceM }) => distanceM)],
    ['clicks', 'Clicking on the plan', !placed]
  ]
  return ways.flatMap(([value, label, isOffered]) => (isOffered ? { value, label } : []))
}

export const placeSchema = z.object({
  heightM: z.number().min(0).max(1000).optional(),
  originM: z.tuple([z.number().min(-1e8).max(1e8), z.number().min(-1e8).max(1e8)]),
  known: z.array(
    z.object({
      latitudeDeg: z.number().min(-90).max(90).optional(),
      longitudeDeg: z.number().min(-180).max(180).optional(),
      atM: spot
    })
  )
})

export type Place = z.output<typeof placeSchema>

/** The known points start at opposite corners of the hall, which are the easiest to find on a map. */
export const startingPlaceOf = ([x, y]: readonly number[]): Place => ({
  originM: [0, 0],
  known: [{ atM: [0, 0] }, { atM: [x, y] }]
})

/** Returns the known points once all of them have been typed. */
export function knownPointsOf({ known }: Place): KnownPoint[] | undefined {
  const typed = known.flatMap(({ latitudeDeg, longitudeDeg, atM }): KnownPoint[] =>
    latitudeDeg === undefined || longitudeDeg === undefined
      ? []
      : [{ latLonDeg: [latitudeDeg, longitudeDeg], atM }]
  )
  return typed.length === known.length ? typed : undefined
}

export function withKnownPointAt(place: Place, index: number, [x, y]: Readonly<Point2>): Place {
  const atM: Point2 = [Number(x.toFixed(1)) + 0, Number(y.toFixed(1)) + 0]
  return { ...place, known: place.known.with(index, { ...place.known[index], atM }) }
}
