/** From the moments in a floor map's cells to the spreads at its samples [echo-maps]. */
import { SPEED_OF_LIGHT_M_S } from '../../maths/constants'
import type { EchoMaps } from '../../problem/echoes'
import { spreadDegOf } from '../../problem/echoes'
import { latticeOf } from '../../problem/lattices'
import { meansOnMap } from '../../problem/local-mean'
import type { Tracer } from '../kernel/tracer'
import type { Sums } from '../means/sums'
import { Lane } from '../means/sums'
import type { Scene } from '../scene/scene'
import { SETS } from '../threads/task'

export function echoMapsOf(
  { problem, sampling, scales }: Scene,
  sums: Sums,
  tracer: Tracer
): EchoMaps[] {
  const { maps, size } = problem
  const mapScales = scales.subarray(0, sampling.mapCells)
  const moments = [0, 1, 2, 3].map((lane) =>
    mapScales.map(
      (scale, cell) => (scale * sums.totalAt(scales.length + cell, lane)) / (SETS * sums.rays)
    )
  )
  const lists = [sums.gains(Lane.Clean), sums.gains(Lane.CleanRest), ...moments]
  return maps.map((map, index) => {
    const [power, late, extra, square, cosine, sine] = meansOnMap(
      lists,
      sampling.lattices[index],
      problem,
      map
    )
    const whereLit = (of: (i: number) => number): Float32Array =>
      new Float32Array(power.length).map((_, i) => (power[i] > 0 ? of(i) : NaN))
    const { counts, position } = map.shown
    const [xs, ys] = counts.map((count, axis) => latticeOf(size[axis], count))
    const varianceAt = (i: number): number =>
      Math.max(0, square[i] / power[i] - (extra[i] / power[i]) ** 2)
    return {
      delaySpreadNs: whereLit((i) => (1e9 * Math.sqrt(varianceAt(i))) / SPEED_OF_LIGHT_M_S),
      azimuthSpreadDeg: whereLit((i) => spreadDegOf(Math.hypot(cosine[i], sine[i]) / power[i])),
      latePercent: whereLit((i) => (100 * late[i]) / power[i]),
      lineOfSightPercent: new Float32Array(power.length).map((_, i) =>
        Number.isNaN(power[i])
          ? NaN
          : 100 * tracer.sightOf(xs[i % counts[0]], ys[Math.floor(i / counts[0])], position)
      )
    }
  })
}
