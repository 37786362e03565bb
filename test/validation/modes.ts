/** The field in a straight tunnel with open ends as a sum over its leaky modes, written without the solver's code. */
import type { C } from './complex'
import { over, plus, root, size, times, turn } from './complex'

const scaled = (a: C, factor: number): C => [a[0] * factor, a[1] * factor]
const minus = (a: C, b: C): C => plus(a, b, -1)
const exp = (a: C): C => turn(Math.exp(a[0]), a[1])
const log = (a: C): C => [Math.log(size(a)), Math.atan2(a[1], a[0])]
/** exp(j·a·length) */
const wave = (a: C, length: number): C => exp(times(a, [0, length]))

/** Γ of a half-space of rock or metal, rough or smooth, at a complex sine of the grazing angle. */
function reflection(surface, isTm: boolean, s: C, k: number): C {
  const { material = surface, roughnessM = 0 } = surface
  const kept = exp(scaled(times(s, s), -2 * (k * roughnessM) ** 2))
  if (material === 'metal') return scaled(kept, isTm ? 1 : -1)
  const e: C = [material.permittivity.real, -material.permittivity.loss]
  const r = root(plus(minus(e, [1, 0]), times(s, s)))
  const outside = isTm ? times(e, s) : s
  return times(kept, over(minus(outside, r), plus(outside, r)))
}

/**
 * The poles of the Green's function between two surfaces, where Γ₁Γ₂·exp(−2jks·width) = 1. Each has
 * its sine s, and its residue for a source at `from` and a receiver at `to`.
 */
function modesBetween(surfaces, isTm: boolean, width: number, k: number) {
  const gammas = (s: C) => surfaces.map((surface) => reflection(surface, isTm, s, k))
  const roundTrip = (s: C) => times(gammas(s).reduce(times), wave(s, -2 * k * width))
  /** The derivative of the round trip's logarithm. */
  const rate = (s: C) =>
    scaled(log(over(roundTrip(plus(s, [1e-7, 0])), roundTrip(minus(s, [1e-7, 0])))), 1 / 2e-7)
  const spacing = Math.PI / (k * width)
  const sines: C[] = []
  for (let start = spacing / 8; start < 0.95; start += spacing / 4) {
    for (const lift of [0.02, 0.3, 0.8]) {
      let s: C = [start, lift * spacing]
      for (let i = 0; i < 40; i++) s = minus(s, over(log(roundTrip(s)), rate(s)))
      const isMode = Math.hypot(...log(roundTrip(s))) < 1e-8 && s[0] > spacing / 100 && s[0] < 0.95
      if (isMode && s[1] > 0 && sines.every((other) => Math.hypot(...minus(other, s)) > 1e-6))
        sines.push(s)
    }
  }
  return sines.map((s) => {
    const [low, high] = gammas(s)
    const standing = (gamma: C, gap: number) =>
      plus(wave(s, k * gap), times(gamma, wave(s, -k * gap)))
    const scale = over(wave(s, -k * width), times(rate(s), [0, 1 / k]))
    return {
      s,
      residue: (from: number, to: number) =>
        times(scale, times(standing(low, from), standing(high, width - to)))
    }
  })
}

/** Gives the received power in dBm at any point far along x, for an isotropic first transmitter. */
export function modeSum(scenario) {
  const k = (2 * Math.PI * scenario.frequenciesGHz[0]) / 0.299792458
  const [{ positionM, powerDbm, polarization = 'vertical' }] = scenario.transmitters
  const { sizeM, surfaces } = scenario.hall
  const isVertical = polarization === 'vertical'
  const across = modesBetween([surfaces.yMin, surfaces.yMax], !isVertical, sizeM[1], k)
  const upright = modesBetween([surfaces.floor, surfaces.ceiling], isVertical, sizeM[2], k)
  return (point: number[]): number => {
    let field: C = [0, 0]
    const heights = upright.map(({ residue }) => residue(positionM[2], point[2]))
    for (const { s, residue } of across) {
      const sideways = residue(positionM[1], point[1])
      upright.forEach((mode, n) => {
        const cosine = root(minus([1, 0], plus(times(s, s), times(mode.s, mode.s))))
        const along = over(wave(cosine, -k * Math.abs(point[0] - positionM[0])), cosine)
        field = plus(field, times(times(sideways, heights[n]), along))
      })
    }
    return powerDbm + 20 * Math.log10((Math.PI / k ** 2) * Math.hypot(...field))
  }
}
