import type { Curve } from '../../../src-main/graphics/chart'
import type { ChartOption } from '../../../src-main/graphics/chart-option'
import { dustLossDbPerKm, type DustModel } from '../../../src-solver/media/dust'
import type { DustProfile } from '../../../src-solver/scenario/schema'
import { curvesOption } from '../../ui/charts/interactive-option'
import { significant } from '../../ui/controls/number-text'
import type { Palette } from '../../ui/theme/palette'

const [LOWEST_GHZ, HIGHEST_GHZ] = [0.4, 100]
const SAMPLES = 48
/** Over more decades than this, ECharts marks only every tenth one. */
const MOST_DECADES = 9
/** The curve has a sample at each of these common bands, so that the pointer can read them. */
const BANDS_GHZ = [2.4, 3.5, 4.9, 28, 60]

const FREQUENCIES_GHZ = [
  ...new Set([
    ...BANDS_GHZ,
    ...Array.from({ length: SAMPLES + 1 }, (_, n) =>
      Number((LOWEST_GHZ * (HIGHEST_GHZ / LOWEST_GHZ) ** (n / SAMPLES)).toPrecision(2))
    )
  ])
].sort((a, b) => a - b)

function lossPoints(profile: DustProfile, model: DustModel): Curve['points'] {
  // A logarithmic axis has no place for zero.
  return FREQUENCIES_GHZ.map((gigahertz) => [
    gigahertz,
    dustLossDbPerKm(profile, 1e9 * gigahertz, model) || null
  ])
}

/** Returns undefined if the dust causes no loss at any frequency. */
export function lossOption(profile: DustProfile, palette: Palette): ChartOption | undefined {
  const [blue, orange] = palette.series
  const curves: Curve[] = [
    {
      name: 'Rayleigh',
      colour: blue,
      line: profile.sizes ? 'dashed' : 'solid',
      points: lossPoints(profile, 'rayleigh')
    }
  ]
  if (profile.sizes)
    curves.push({ name: 'Mie', colour: orange, line: 'solid', points: lossPoints(profile, 'mie') })
  const decades = curves.flatMap(({ points }) =>
    points.flatMap(([, loss]) => (loss ? Math.log10(loss) : []))
  )
  if (decades.length === 0) return undefined
  const top = Math.ceil(Math.max(...decades))
  const [min, max] = [
    10 ** Math.max(top - MOST_DECADES, Math.floor(Math.min(...decades))),
    10 ** top
  ]
  return curvesOption(
    palette,
    {
      label: 'Frequency',
      unit: 'GHz',
      log: true,
      min: LOWEST_GHZ,
      max: HIGHEST_GHZ,
      format: significant
    },
    { label: 'Loss', unit: 'dB/km', log: true, min, max, format: significant },
    curves
  )
}
