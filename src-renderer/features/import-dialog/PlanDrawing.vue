<script setup lang="ts">
import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { useTemplateRef, watchPostEffect } from 'vue'
import { usePalette } from '../../ui/theme/palette'
import { paintDrawing, type Drawing } from './paint-drawing'

const props = defineProps<{ drawing: Drawing }>()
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
</script>

<template>
  <div class="canvas-area"><canvas ref="canvas" role="img" aria-label="Drawing" /></div>
</template>

<style scoped>
.canvas-area {
  position: relative;
  flex: 1;
  border: 1px solid var(--line);
  border-radius: 6px;
}

canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
