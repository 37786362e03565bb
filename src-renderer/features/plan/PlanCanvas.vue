<script setup lang="ts">
import { useDevicePixelRatio, useResizeObserver } from '@vueuse/core'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { useEditorStore } from '../../state/editor/editor-store'
import { faultyObjects } from '../../state/editor/objections'
import { objectAt } from '../../state/editor/objects'
import { placeText, readoutAt } from '../../state/maps/field-map'
import { useMapStore } from '../../state/maps/map-store'
import { usePreviewStore } from '../../state/maps/preview-store'
import { useGroupStore } from '../../state/plan/group-store'
import { usePictureStore } from '../../state/plan/picture-store'
import { usePlanFocus } from '../../state/plan/plan-focus'
import { usePlanStore } from '../../state/plan/plan-store'
import { takesPlaces } from '../../state/plan/tools'
import { toMetres } from '../../ui/canvas/viewport'
import PointerReadout from '../../ui/controls/PointerReadout.vue'
import type { Readout } from '../../ui/controls/readout'
import { usePalette } from '../../ui/theme/palette'
import type { PlanOverlay } from './overlay'
import { paintScene } from './paint/painters'
import type { Scene } from './paint/scene'
import { pick } from './pointer/picking'
import { usePlanPointer } from './pointer/plan-pointer'

const props = defineProps<{ overlays: readonly PlanOverlay[] }>()
const editor = useEditorStore()
const plan = usePlanStore()
const maps = useMapStore()
const previews = usePreviewStore()
const pictures = usePictureStore()
const groups = useGroupStore()
const palette = usePalette()
const { pixelRatio } = useDevicePixelRatio()
const canvas = useTemplateRef('canvas')
const { hover, effect, cursor, nextCorner } = usePlanPointer(canvas)

usePlanFocus(canvas)
useResizeObserver(
  canvas,
  ([{ contentRect }]) => (plan.sizePx = [contentRect.width, contentRect.height])
)

function paint(target: HTMLCanvasElement, ratio: number, changes?: Partial<Scene>): void {
  const pen = target.getContext('2d', { alpha: false })
  const [width, height] = plan.sizePx.map((side) => Math.round(side * ratio))
  if (!pen || width === 0) return
  if (target.width !== width || target.height !== height) Object.assign(target, { width, height })
  pen.setTransform(ratio, 0, 0, ratio, 0, 0)
  const scene: Scene = {
    ...editor.edit,
    view: plan.view,
    sizePx: plan.sizePx,
    palette: palette.value,
    faulty: faultyObjects(editor.objections),
    map: maps.planMap,
    mapIsStale: maps.isStale,
    picture: pictures.picture,
    marksM: pictures.marksM,
    gesture: effect.value,
    sketch: plan.sketch,
    nextCorner: nextCorner.value,
    keyCursorM: plan.keyCursorM,
    editsHall: plan.editsHall,
    hidden: groups.hidden,
    ...changes
  }
  paintScene(pen, scene, props.overlays)
}

watchPostEffect(() => canvas.value && paint(canvas.value, pixelRatio.value))

defineExpose({
  /** The plan as it is on the screen, without the marks of editing. */
  pictureAt(ratio: number): HTMLCanvasElement {
    const target = document.createElement('canvas')
    paint(target, ratio, {
      selection: [],
      marksM: undefined,
      gesture: undefined,
      nextCorner: undefined,
      keyCursorM: undefined,
      editsHall: false
    })
    return target
  }
})

const readout = computed((): Readout | undefined => {
  // The lengths of a line under way are written where the readout would be.
  if (!hover.value || (plan.sketch && !plan.sketch.isDone)) return undefined
  const { atPx } = hover.value
  const atM = nextCorner.value?.atM ?? toMetres(plan.view, atPx)
  const hit = pick(editor.scenario, plan.view, atPx, groups.hidden)
  const figures = maps.isFilled && maps.planMap ? readoutAt(maps.planMap, atM) : undefined
  const overlayRows = props.overlays.flatMap((overlay) => overlay.rowsAt?.(atPx) ?? [])
  if (!hit && !figures && overlayRows.length === 0 && !takesPlaces(plan.tool)) return undefined
  const mapRows = props.overlays.reduce(
    (rows, overlay) => overlay.extendMapRows?.(rows, atM) ?? rows,
    figures?.rows ?? []
  )
  const name = hit ? [{ label: objectAt(editor.scenario, hit).name, value: '' }] : []
  return {
    title: placeText(plan.plane, atM),
    rows: [...overlayRows, ...mapRows, ...name]
  }
})
</script>

<template>
  <canvas
    ref="canvas"
    tabindex="0"
    role="application"
    aria-label="Floor plan"
    aria-description="The arrow keys move the selection, or the view if nothing is selected. With a drawing tool they move a cursor, and Enter places."
    :data-pixels-per-m="plan.view.pixelsPerM"
    :data-origin-px="plan.view.originPx.join()"
    :style="{ cursor }"
    @pointerenter="previews.warmUp()"
  />
  <PointerReadout v-if="hover && readout" :readout="readout" :pointer="hover" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  touch-action: none;
}

canvas:focus-visible {
  outline-width: 1px;
  outline-offset: -1px;
}
</style>
