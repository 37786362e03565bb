<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { readoutAt } from '../../state/maps/field-map'
import { imageOf } from '../../state/maps/map-image'
import { useMapStore } from '../../state/maps/map-store'
import type { FinishedRun } from '../../state/runs/run-store'
import type { Pair } from '../../ui/canvas/viewport'
import ChartView from '../../ui/charts/ChartView.vue'
import MapLegend from '../../ui/charts/MapLegend.vue'
import PointerReadout from '../../ui/controls/PointerReadout.vue'
import { usePalette } from '../../ui/theme/palette'
import { sliceOption, trueWidthPx } from '../maps/slice-chart'
import { useResultStore } from './result-store'

const props = defineProps<{ run: FinishedRun }>()
const maps = useMapStore()
const results = useResultStore()
const palette = usePalette()

const map = computed(() => maps.mapOf(results.slice))
const option = computed(
  () => map.value && sliceOption(props.run.scenario, map.value, imageOf(map.value), palette.value)
)
const hover = shallowRef<{ atM: Pair; event: MouseEvent }>()
const readout = computed(() => map.value && hover.value && readoutAt(map.value, hover.value.atM))

const { width, height } = useElementSize(useTemplateRef('room'))
const widthPx = computed(() => (map.value ? trueWidthPx(map.value, height.value) : 0))
</script>

<template>
  <div v-if="map && option" class="slice">
    <div class="drawing">
      <p class="hint clip">{{ map.caption }}{{ widthPx > width ? ' · not to scale' : '' }}</p>
      <div ref="room" class="room">
        <ChartView
          :option="option"
          label="Slice chart"
          :caption="map.caption"
          :colours="{ scale: map.scale, unit: map.layer.unit }"
          :style="{ maxWidth: `${Math.max(widthPx, 120)}px` }"
          @point="(atM, event) => (hover = atM && { atM, event })"
        />
      </div>
    </div>
    <MapLegend :scale="map.scale" :unit="map.layer.unit" />
    <PointerReadout v-if="hover && readout" :readout="readout" :pointer="hover.event" />
  </div>
</template>

<style scoped>
.slice,
.drawing,
.room {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}

.drawing {
  flex-direction: column;
}

.room {
  justify-content: center;
}

p {
  padding: 6px 12px 0;
  text-align: center;
}
</style>
