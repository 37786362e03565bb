/** From a point's echoes to one list of taps, and from a long list to a short one [echo-taps]. */
import { sum } from 'd3-array'
import type { Complex } from '../maths/complex'
import { complex, polar, powerOf, scale, ZERO } from '../maths/complex'
import { SPEED_OF_LIGHT_M_S } from '../maths/constants'
import type { ExactPath, PointEchoes } from '../problem/echoes'
import type { Point } from '../scenario/schema'
import type { Path } from './path'

export interface Tap extends Pick<Path, 'delayNs' | 'gains' | 'arrival' | 'departure'> {
  /** exp(jφ) of the azimuth of arrival. For a random tap it is the mean over all that its bin holds. */
  readonly heading: Complex
  readonly exact?: ExactPath
  /** The delays over which a random tap's bin is spread, for each of its taps. */
  readonly widthNs: number
}

/** A short list keeps so many of the strongest taps as they are, and gathers the others into at most so many. */
const SHORT_LIST = { strongest: 300, gathered: 200 }
export const MOST_PATHS = SHORT_LIST.strongest + SHORT_LIST.gathered

const nanosecondsOf = (lengthM: number): number => (1e9 * lengthM) / SPEED_OF_LIGHT_M_S

export function headingOf([x, y]: Point): Complex {
  const level = Math.hypot(x, y)
  return level > 0 ? complex(x / level, y / level) : complex(1)
}

/** What the trace of one of the source's polarisations gives for the receiver's two. */
export type Ports = (fields: readonly Complex[]) => Complex[]

/** There is a list of echoes for each of the source's polarisations. The taps come in the order of their delays. */
export function tapsOf(
  traces: readonly { echoes: PointEchoes; portsOf: Ports }[],
  random: () => number
): Tap[] {
  const exact = new Map<number, Tap>()
  const taps: Tap[] = []
  const silent = traces.map(() => [ZERO, ZERO])
  traces.forEach(({ echoes: { paths, bins }, portsOf }, sent) => {
    for (const path of paths) {
      const { key, lengthM, arrival, departure, fields } = path
      // The key is a short hash, so the length must agree too.
      const name = key + lengthM
      const gains = (exact.get(name)?.gains ?? silent).with(sent, portsOf(fields))
      const [delayNs, heading] = [nanosecondsOf(lengthM), headingOf(arrival)]
      exact.set(name, { delayNs, gains, arrival, departure, heading, exact: path, widthNs: 0 })
    }
    for (const { fromM, toM, powers, heading, rays } of bins) {
      const widthM = (toM - fromM) / rays.length
      rays.forEach((ray, i) => {
        const fields = powers.map((power) =>
          polar(Math.sqrt(power / rays.length), 2 * Math.PI * random())
        )
        taps.push({
          ...ray,
          delayNs: nanosecondsOf(fromM + (i + 0.5) * widthM),
          gains: silent.with(sent, portsOf(fields)),
          heading,
          widthNs: nanosecondsOf(widthM)
        })
      })
    }
  })
  return [...exact.values(), ...taps].sort((a, b) => a.delayNs - b.delayNs)
}

function strengthOf({ gains }: Tap): number {
  let strength = 0
  for (const [own, opposite] of gains) strength += powerOf(own) + powerOf(opposite)
  return strength
}

/** One tap with the power of several, at their mean delay, and with the directions of one that is drawn by its power. */
function gathered(group: readonly Tap[], random: () => number): Tap {
  if (group.length === 1) return group[0]
  const total = sum(group, strengthOf)
  let left = random() * total
  const drawn = group.find((tap) => (left -= strengthOf(tap)) <= 0) ?? group[0]
  const own = sum(group, ({ gains }) => powerOf(gains[0][0]))
  const weightOf = (tap: Tap): number =>
    own > 0 ? powerOf(tap.gains[0][0]) / own : strengthOf(tap) / total
  return {
    ...drawn,
    exact: undefined,
    delayNs: sum(group, (tap) => weightOf(tap) * tap.delayNs),
    gains: drawn.gains.map((row, sent) =>
      row.map((_, taken) =>
        polar(
          Math.sqrt(sum(group, ({ gains }) => powerOf(gains[sent][taken]))),
          2 * Math.PI * random()
        )
      )
    )
  }
}

/** It keeps the power and the mean delay, and the delay spread to a few thousandths. */
export function shortened(taps: readonly Tap[], random: () => number): readonly Tap[] {
  if (taps.length <= MOST_PATHS) return taps
  const least = Float64Array.from(taps, strengthOf).sort()[taps.length - SHORT_LIST.strongest - 1]
  const weak = taps.filter((tap) => strengthOf(tap) <= least && strengthOf(tap) > 0)
  // Groups of equal √power are narrower in the faint tail, which counts for much in the spread.
  const share = sum(weak, (tap) => Math.sqrt(strengthOf(tap))) / SHORT_LIST.gathered
  const groups = Array.from({ length: SHORT_LIST.gathered }, (): Tap[] => [])
  let before = 0
  for (const tap of weak) {
    groups[Math.min(groups.length - 1, Math.floor(before / share))].push(tap)
    before += Math.sqrt(strengthOf(tap))
  }
  return [
    ...taps.filter((tap) => strengthOf(tap) > least),
    ...groups.filter(({ length }) => length > 0).map((group) => gathered(group, random))
  ].sort((a, b) => a.delayNs - b.delayNs)
}

export const scaledBy =
  (amplitude: number, portsOf: Ports): Ports =>
  (fields) =>
    portsOf(fields).map((field) => scale(field, amplitude))
