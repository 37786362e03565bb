<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { pixelsOf } from '../../../src-main/graphics/map-pixels'
import { clamp } from '../../../src-solver/maths/ramps'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { placeText, type FieldMap } from '../../state/maps/field-map'
import { canvasOf } from '../../state/maps/map-image'
import type { Pair } from '../../ui/canvas/viewport'
import type { ColourKey } from '../../ui/charts/chart-file'
import ChartView from '../../ui/charts/ChartView.vue'
import { fixed } from '../../ui/controls/number-text'
import PointerReadout from '../../ui/controls/PointerReadout.vue'
import { usePalette } from '../../ui/theme/palette'
import { fittedSizePx, sliceOption } from '../maps/slice-chart'

const TALLEST_PX = 270
const NO_LEVEL = '#8c8c8c'

const props = defineProps<{
  title: string
  /** The caption is drawn only in a saved picture, which has no controls to say what it shows. */
  caption: string
  scenario: Scenario
  raster: FieldMap['raster']
  values: Float32Array
  colours: ColourKey
}>()
const palette = usePalette()
const { width } = useElementSize(useTemplateRef('tile'))

const sizeM = computed((): Pair => {
  const { columns, rows, cellM } = props.raster
  return [columns * cellM[0], rows * cellM[1]]
})
const sizePx = computed(() => fittedSizePx(sizeM.value, [width.value, TALLEST_PX]))

const option = computed(() => {
  const { raster, values, colours, scenario } = props
  const { columns, rows } = raster
  const image = canvasOf(pixelsOf(values, columns, colours.scale), columns)
  const context = image.getContext('2d')
  if (context) {
    // Left clear, a cell without a level would pass for one without a difference.
    Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: NO_LEVEL })
    context.fillRect(0, 0, columns, rows)
  }
  return sliceOption(scenario, { raster, sizeM: sizeM.value }, image, palette.value)
})

const hover = shallowRef<{ atM: Pair; event: MouseEvent }>()
const readout = computed(() => {
  if (!hover.value) return undefined
  const { columns, rows, cellM, plane } = props.raster
  const { atM } = hover.value
  const [column, row] = [columns, rows].map((count, n) =>
    clamp(Math.floor(atM[n] / cellM[n]), 0, count - 1)
  )
  const level = props.values[row * columns + column]
  const value = Number.isFinite(level) ? `${fixed(level, 2)} ${props.colours.unit}` : 'no level'
  return { title: placeText(plane, atM), rows: [{ label: props.title, value }] }
})
</script>

<template>
  <div ref="tile" class="tile">
    <h3 class="clip" :title="title">{{ title }}</h3>
    <div
      v-if="width > 0"
      class="room"
      :style="{ width: `${sizePx[0]}px`, height: `${sizePx[1]}px` }"
    >
      <ChartView
        :option="option"
        :label="`Map ${title}`"
        :caption="`${title} · ${caption}`"
        :colours="colours"
        @point="(atM, event) => (hover = atM && { atM, event })"
      />
    </div>
    <PointerReadout v-if="hover && readout" :readout="readout" :pointer="hover.event" />
  </div>
</template>

<style scoped>
.tile {
  min-width: 0;
}

h3 {
  padding: 8px 0 0 48px;
  font-size: 12px;
  font-weight: 600;
}

.room {
  display: flex;
}
</style>
