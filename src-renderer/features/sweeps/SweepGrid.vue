<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { SweepRecord } from '../../../src-main/contract/contract'
import ChartView from '../../ui/charts/ChartView.vue'
import MapLegend from '../../ui/charts/MapLegend.vue'
import { fixed } from '../../ui/controls/number-text'
import PointerReadout from '../../ui/controls/PointerReadout.vue'
import { usePalette } from '../../ui/theme/palette'
import type { Series } from './series'
import { levelsOf, scaleOf, sweepGridOption } from './sweep-charts'
import { FIGURES, stepText, type FigureKey } from './sweep-text'

const props = defineProps<{
  sweep: SweepRecord
  series: Series
  figure: FigureKey
  caption: string
}>()
const palette = usePalette()

const levels = computed(() => levelsOf(props.series, props.figure))
const colours = computed(() => ({
  scale: scaleOf(levels.value, props.figure),
  unit: FIGURES[props.figure].unit
}))
const option = computed(() => {
  const shading = { key: props.figure, scale: colours.value.scale }
  return sweepGridOption(props.sweep.axes, levels.value, shading, palette.value)
})

const hover = shallowRef<{ cell: [number, number]; event: MouseEvent }>()
const readout = computed(() => {
  const { axes, points } = props.sweep
  const point = hover.value && points.at(hover.value.cell[0] * axes[1].count + hover.value.cell[1])
  if (!point) return undefined
  const { label, unit, decimals } = FIGURES[props.figure]
  const level = levels.value[point.index]
  const missing = point.status === 'done' ? 'no level' : point.status
  return {
    title: axes.map((axis, n) => stepText(axis, point.values[n])).join(', '),
    rows: [{ label, value: level === null ? missing : `${fixed(level, decimals)} ${unit}` }]
  }
})
</script>

<template>
  <div class="grid">
    <ChartView
      :option="option"
      label="Sweep grid"
      :caption="`${FIGURES[figure].label} · ${caption}`"
      :colours="colours"
      @point="(cell, event) => (hover = cell && { cell, event })"
    />
    <MapLegend v-bind="colours" />
    <PointerReadout v-if="hover && readout" :readout="readout" :pointer="hover.event" />
  </div>
</template>

<style scoped>
.grid {
  display: flex;
  flex: 1;
  min-height: 0;
}
</style>
