<script setup lang="ts">
import { clamp } from '../../../src-solver/maths/ramps'

const KEY_STEP_PX = 24

const props = defineProps<{ label: string; min: number; max: number }>()
/** The height of the pane under the divider. */
const height = defineModel<number>({ required: true })

let grab: { y: number; height: number } | undefined

function resize(to: number): void {
  height.value = clamp(to, props.min, props.max)
}

function press(event: PointerEvent): void {
  if (event.target instanceof Element) event.target.setPointerCapture(event.pointerId)
  grab = { y: event.clientY, height: height.value }
}

function drag(event: PointerEvent): void {
  if (grab) resize(grab.height + grab.y - event.clientY)
}

function release(): void {
  grab = undefined
}
</script>

<template>
  <div
    class="pane-divider"
    role="separator"
    tabindex="0"
    :aria-label="label"
    :aria-valuenow="height"
    :aria-valuemin="min"
    :aria-valuemax="max"
    @pointerdown="press"
    @pointermove="drag"
    @lostpointercapture="release"
    @keydown.up.prevent="resize(height + KEY_STEP_PX)"
    @keydown.down.prevent="resize(height - KEY_STEP_PX)"
  />
</template>

<style scoped>
.pane-divider {
  z-index: 2;
  flex: none;
  height: 7px;
  margin: -3px 0;
  padding: 3px 0;
  background: var(--line) content-box;
  cursor: row-resize;
  touch-action: none;
}

.pane-divider:hover {
  padding: 2px 0;
  background-color: var(--accent);
}
</style>
