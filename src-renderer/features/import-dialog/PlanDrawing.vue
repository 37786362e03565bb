<script setup lang="ts">
import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef, watchPostEffect } from 'vue'
import { rectBetween, toMetres, type Pair } from '../../ui/canvas/viewport'
import { usePalette } from '../../ui/theme/palette'
import { paintDrawing, viewOf, type Drawing } from './paint-drawing'

/** A shorter drag is a click that slipped. */
const LEAST_DRAG_PX = 8

const props = defineProps<{ drawing: Drawing; picking?: boolean; framing?: boolean }>()
const emit = defineEmits<{ pick: [atM: Pair, metresPerPx: number]; frame: [Pair, Pair] }>()
const canvas = useTemplateRef('canvas')
const { width, height } = useElementSize(canvas)
const { pixelRatio } = useDevicePixelRatio()
const palette = usePalette()

watchPostEffect(() => {
  const pen = canvas.value?.getContext('2d')
  if (!pen || width.value === 0) return
  pen.canvas.width = Math.round(width.value * pixelRatio.value)
  pen.canvas.height = Math.round(height.value * pixelRatio.value)
  pen.scale(pixelRatio.value, pixelRatio.value)
  paintDrawing(pen, props.drawing, [width.value, height.value], palette.value)
})

const drag = shallowRef<{ from: Pair; to: Pair }>()
const band = computed(() => {
  if (!drag.value) return undefined
  const { left, top, width, height } = rectBetween(drag.value.from, drag.value.to)
  return { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` }
})

function pick({ offsetX, offsetY }: MouseEvent): void {
  const view = props.picking && viewOf(props.drawing, [width.value, height.value])
  if (view) emit('pick', toMetres(view, [offsetX, offsetY]), 1 / view.pixelsPerM)
}

function press({ offsetX, offsetY, button, pointerId }: PointerEvent): void {
  if (!props.framing || props.picking || button !== 0) return
  canvas.value?.setPointerCapture(pointerId)
  drag.value = { from: [offsetX, offsetY], to: [offsetX, offsetY] }
}

function move({ offsetX, offsetY }: PointerEvent): void {
  if (drag.value) drag.value = { ...drag.value, to: [offsetX, offsetY] }
}

function release(): void {
  if (!drag.value) return
  const { from, to } = drag.value
  drag.value = undefined
  const view = viewOf(props.drawing, [width.value, height.value])
  if (view && from.every((at, axis) => Math.abs(at - to[axis]) >= LEAST_DRAG_PX))
    emit('frame', toMetres(view, from), toMetres(view, to))
}
</script>

<template>
  <div class="canvas-area">
    <canvas
      ref="canvas"
      role="img"
      aria-label="Drawing"
      :class="{ picking: picking || framing }"
      @click="pick"
      @pointerdown="press"
      @pointermove="move"
      @pointerup="release"
      @pointercancel="drag = undefined"
    />
    <div v-if="band" class="band" :style="band" />
  </div>
</template>

<style scoped>
.canvas-area {
  position: relative;
  overflow: hidden;
  flex: 1;
  border: 1px solid var(--line);
  border-radius: 6px;
}

canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}

.band {
  position: absolute;
  border: 1px dashed var(--accent);
  pointer-events: none;
}

.picking {
  cursor: crosshair;
}
</style>
