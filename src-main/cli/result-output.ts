import { keyFigures } from '../../src-solver/compare/figures'
import type { Convergence } from '../../src-solver/run/convergence'
import { noiseText } from '../../src-solver/run/method-text'
import { counted } from '../../src-solver/scenario/wording'
import type { Link, RunResult, SolveReport } from '../../src-solver/run/result'
import { messagesOf, paragraphs, table, warningLines, type Lines } from './terminal'

const SHOWN_POINTS = 6

const NO_LEVEL = '-'

const level = (value: number | null, digits = 2): string => value?.toFixed(digits) ?? NO_LEVEL

const rounded = (levels: (number | null)[]): (number | null)[] =>
  levels.map((value) =>
    value !== null && Number.isFinite(value) ? Number(value.toFixed(6)) : null
  )

/** What `run --json` prints. Other people's scripts depend on it. */
export function resultJson(
  { method, links, warnings }: RunResult,
  convergence?: Convergence
): object {
  return {
    version: 1,
    method,
    links: links.map((link) => ({
      frequencyGHz: link.frequencyGHz,
      transmitter: link.transmitter,
      receiver: link.receiver,
      pointsM: link.pointsM,
      powerDbm: rounded(link.powerDbm),
      powerNoDustDbm: rounded(link.powerNoDustDbm),
      localMeanDbm: rounded(link.localMeanDbm),
      localMeanNoDustDbm: rounded(link.localMeanNoDustDbm),
      noiseDb: link.noiseDb && rounded(link.noiseDb)
    })),
    warnings: messagesOf(warnings),
    convergence
  }
}

function linkRows(link: Link): string[][] {
  const count = link.pointsM.length
  const shown = Math.min(count, SHOWN_POINTS)
  return Array.from({ length: shown }, (_, row) => {
    const i = shown === 1 ? 0 : Math.floor((row * (count - 1)) / (shown - 1))
    const [power, clean] = [link.powerDbm[i], link.powerNoDustDbm[i]]
    return [
      String(link.frequencyGHz),
      link.transmitter,
      link.receiver,
      ...link.pointsM[i].map((coordinate) => coordinate.toFixed(2)),
      level(power),
      level(clean),
      level(power === null || clean === null ? null : clean - power, 3),
      level(link.localMeanDbm[i]),
      level(link.localMeanNoDustDbm[i])
    ]
  })
}

function gridLines({ frequencyGHz, transmitter, marches, rays }: SolveReport): string[] {
  const counts =
    rays && `${counted(rays.count, 'ray')} and ${counted(rays.exactPaths, 'exact path')}`
  const traced = rays ? [`${frequencyGHz} GHz, ${transmitter}: ${counts}; ${noiseText(rays)}`] : []
  const centimetres = (lengthM: number): number => Number((100 * lengthM).toPrecision(3))
  const marched = marches.map(
    ({ axis, cells, cellM, stepM, steps, passes }) =>
      `${frequencyGHz} GHz, ${transmitter}, along ${axis}: ${cells.join(' × ')} cells of ` +
      `${cellM.map(centimetres).join(' × ')} cm, ${steps} steps of ${centimetres(stepM)} cm, ` +
      `${passes} ${passes === 1 ? 'pass' : 'passes'}`
  )
  return [...marched, ...traced]
}

export function gridReport({ method, solves, settings }: RunResult): Lines {
  const title =
    method === 'rays'
      ? `Rays (${settings.quality} quality)`
      : `Grid (wave method, ${settings.quality} quality, ${settings.engine} engine)`
  return [title, ...solves.flatMap(gridLines)]
}

/** The summary table that `run` prints without `--json`. */
export function resultText(name: string, result: RunResult, convergence?: Convergence): Lines {
  const { links, slices, dustCosts, warnings } = result
  const linkHeader = [
    'GHz',
    'Transmitter',
    'Receiver',
    'x (m)',
    'y (m)',
    'z (m)',
    'Power (dBm)',
    'No dust (dBm)',
    'Dust loss (dB)',
    'Local mean (dBm)',
    'Mean, no dust (dBm)'
  ]
  const sliceHeader = [
    'GHz',
    'Transmitter',
    'Slice',
    'Median (dBm)',
    '95% reach (dBm)',
    'Dust loss (dB)'
  ]
  const sliceRows = keyFigures({ links: [], slices }).map((figure) => [
    String(figure.frequencyGHz),
    figure.transmitter,
    figure.name,
    level(figure.medianDbm),
    level(figure.lowDbm),
    level(figure.dustLossDb, 3)
  ])
  const pointRows = links.flatMap(linkRows)
  const hasGaps = [...pointRows, ...sliceRows].some((row) => row.slice(3).includes(NO_LEVEL))
  const isThinned = links.some((link) => link.pointsM.length > SHOWN_POINTS)
  return paragraphs(
    name,
    links.length > 0 && table(linkHeader, pointRows),
    links.length > 0 &&
      'Power is the coherent level at the point, fading included. Verdicts go by the local mean.',
    isThinned &&
      `At most ${SHOWN_POINTS} points of a receiver are shown; --json and --out give all.`,
    slices.length > 0 && table(sliceHeader, sliceRows),
    hasGaps &&
      `"${NO_LEVEL}" is a level ${result.method === 'rays' ? 'that no ray brought' : 'under the numerical floor'}, or inside an obstacle.`,
    dustCosts.map(({ summary }) => summary),
    gridReport(result),
    convergence?.summary,
    warningLines(warnings)
  )
}
