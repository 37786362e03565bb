import { patternOf } from '../../antennas/pattern'
import type { Axis } from '../../geometry/axes'
import { AXES } from '../../geometry/axes'
import type { Problem } from '../../problem/problem'
import { ACCURACY } from './accuracy'
import type { Band } from './directions'
import { bandsOf } from './directions'
import type { Grid } from './grid'
import { gridOf } from './grid'

/** What can be known of a march at once, however large it is. */
export interface MarchOutline {
  readonly axis: Axis
  readonly launches: Band['launches']
  readonly share: number
  readonly grid: Grid
}

/** A plant's access points mostly have one kind of antenna, and finding its bands is much of a run's planning. */
let latest: { aim: string; bands: Band[] } | undefined

/** The marches to which the antenna gives any power. */
export function outlineMarches(problem: Problem): MarchOutline[] {
  const accuracy = ACCURACY[problem.settings.quality]
  const pattern = patternOf(problem.source)
  const { antenna, azimuthDeg, downtiltDeg } = problem.source
  const aim = JSON.stringify([antenna, azimuthDeg, downtiltDeg, problem.settings.quality])
  if (latest?.aim !== aim) latest = { aim, bands: bandsOf(pattern, accuracy) }
  const { bands } = latest
  return AXES.filter((axis) => bands[axis].launches.includes(true)).map((axis) => ({
    axis,
    launches: bands[axis].launches,
    share: bands[axis].share,
    grid: gridOf(problem, accuracy, {
      axis,
      band: bands[axis],
      narrowestBeamwidth: pattern.narrowestBeamwidthRad
    })
  }))
}
