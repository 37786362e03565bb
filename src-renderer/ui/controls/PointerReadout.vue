<script setup lang="ts">
import { useWindowSize } from '@vueuse/core'
import { computed } from 'vue'
import type { Readout } from './readout'

const GAP_PX = 16

const props = defineProps<{ readout: Readout; pointer: Pick<MouseEvent, 'clientX' | 'clientY'> }>()
const { width, height } = useWindowSize()

const place = computed(() => {
  const { clientX, clientY } = props.pointer
  return {
    ...(clientX < width.value / 2
      ? { left: `${clientX + GAP_PX}px` }
      : { right: `${width.value - clientX + GAP_PX}px` }),
    ...(clientY < height.value / 2
      ? { top: `${clientY + GAP_PX}px` }
      : { bottom: `${height.value - clientY + GAP_PX}px` })
  }
})
</script>

<template>
  <div class="popup readout floating" :style="place">
    <div class="title">{{ readout.title }}</div>
    <template v-for="(row, index) in readout.rows" :key="index">
      <span class="muted clip">{{ row.label }}</span>
      <span class="value">{{ row.value }}</span>
    </template>
  </div>
</template>

<style scoped>
.floating {
  position: fixed;
  max-width: 340px;
  padding: 6px 9px;
  white-space: nowrap;
  pointer-events: none;
}
</style>
