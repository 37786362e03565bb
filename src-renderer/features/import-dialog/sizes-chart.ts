import type { ChartOption } from '../../../src-main/graphics/chart-option'
import type { ParticleSizesPreview } from '../../../src-solver/previews/previews'
import { curvesOption } from '../../ui/charts/interactive-option'
import { withTightLogAxis } from '../../ui/charts/log-axis'
import { fixed, significant } from '../../ui/controls/number-text'
import type { Palette } from '../../ui/theme/palette'

export function sizesOption({ sizes }: ParticleSizesPreview, palette: Palette): ChartOption {
  const option = curvesOption(
    palette,
    { label: 'Diameter', unit: 'µm', log: true, format: (value) => significant(value) },
    { label: 'Share of the mass', unit: '%', min: 0, format: (value) => fixed(value, 2) },
    [
      {
        name: 'In each size class',
        colour: palette.series[0],
        line: 'solid',
        marked: true,
        points: sizes.bins.map(({ diameterUm, share }) => [diameterUm, share])
      }
    ]
  )
  return withTightLogAxis(
    option,
    sizes.bins.map(({ diameterUm }) => diameterUm)
  )
}
