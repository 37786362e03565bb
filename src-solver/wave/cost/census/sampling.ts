/** What the censuses share. They draw the same samples on every machine, and so refuse the same jobs. */

const STRIDES = [2, 3, 5, 7, 11, 13].map(Math.sqrt)

/** A whole number below `count`. The draws of successive samples spread evenly, however soon they stop. */
export const draw = (sample: number, dimension: number, count: number): number =>
  Math.floor(count * ((0.5 + sample * STRIDES[dimension]) % 1))

interface Sighting {
  readonly place: string
  readonly amount: number
  /** How many places the samples that met it stand for, or `null` once it has been met in two. */
  places: number | null
}

/**
 * Sums an amount over the different things of a kind. A thing that the samples meet in two places is
 * common and counts once. One met in a single place stands for others that were missed.
 */
export class DistinctSum {
  private readonly sightings = new Map<string, Sighting>()

  add(thing: string, place: string, places: number, amount = 1): void {
    const known = this.sightings.get(thing)
    if (!known) this.sightings.set(thing, { place, places, amount })
    else
      known.places = known.places !== null && known.place === place ? known.places + places : null
  }

  /** `weigh` turns a thing's amount into what is summed. */
  over(samples: number, weigh: (amount: number) => number = (amount) => amount): number {
    let sum = 0
    for (const { places, amount } of this.sightings.values())
      sum += weigh(amount) * (places === null ? 1 : Math.max(1, places / samples))
    return sum
  }
}
