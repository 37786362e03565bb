<script setup lang="ts">
import { MonitorX } from '@lucide/vue'
import { useDevicePixelRatio, useResizeObserver } from '@vueuse/core'
import {
  computed,
  onBeforeUnmount,
  onMounted,
  ref,
  shallowRef,
  useTemplateRef,
  watch,
  watchPostEffect
} from 'vue'
import { projectorOf } from '../../../src-main/graphics/space/camera'
import { markersIn, type Drawing } from '../../../src-main/graphics/space/drawing'
import { centreOf } from '../../../src-solver/geometry/bounds'
import { clamp } from '../../../src-solver/maths/ramps'
import { norm } from '../../../src-solver/maths/vectors'
import type { Point } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { markedAt } from '../../state/editor/markers'
import {
  boundsOfAll,
  isInGroups,
  objectAt,
  toggled,
  type ObjectRef
} from '../../state/editor/objects'
import { useMapStore } from '../../state/maps/map-store'
import { useGroupStore } from '../../state/plan/group-store'
import { usePlanFocus } from '../../state/plan/plan-focus'
import { useSpaceStore } from '../../state/plan/space-store'
import { dot, LABEL_FONT, tag } from '../../ui/canvas/strokes'
import type { Pair } from '../../ui/canvas/viewport'
import EmptyState from '../../ui/controls/EmptyState.vue'
import PointerReadout from '../../ui/controls/PointerReadout.vue'
import type { Readout } from '../../ui/controls/readout'
import { usePalette } from '../../ui/theme/palette'
import { seenAmong } from './picking'
import { useSpaceControls } from './space-controls'
import { useSpaceScene, type SpaceOverlay } from './space-scene'
import type { Stage } from './stage'

const FAILURES = {
  missing:
    'This computer or browser offers no WebGL 2. Turn on hardware acceleration or update the graphics driver.',
  lost: 'The graphics driver has stopped drawing. Go to another view and back to try again.',
  unloaded: 'Its code could not be loaded. Open Dustwave again.'
}

const props = defineProps<{ overlays: readonly SpaceOverlay[] }>()
const editor = useEditorStore()
const space = useSpaceStore()
const groups = useGroupStore()
const maps = useMapStore()
const palette = usePalette()
const scene = useSpaceScene()
const { pixelRatio } = useDevicePixelRatio()
const solids = useTemplateRef('solids')
/** Dots and names are drawn on a second canvas over the first, as the plan draws them. */
const names = useTemplateRef('names')
const stage = shallowRef<Stage>()
const failure = ref<keyof typeof FAILURES>()

const added = computed(() => props.overlays.flatMap((overlay) => overlay.inSpace?.() ?? []))
const pixelOf = computed(() => {
  const project = projectorOf(space.camera, space.sizePx)
  return (point: Point): Pair => {
    const [x, y] = project(point)
    return [x, y]
  }
})

onMounted(async () => {
  const context = solids.value?.getContext('webgl2', { antialias: true })
  if (!context) return void (failure.value = 'missing')
  const loaded = await import('./stage').catch(() => undefined)
  if (!loaded) failure.value = 'unloaded'
  else if (solids.value) stage.value = new loaded.Stage(solids.value, context)
})
onBeforeUnmount(() => stage.value?.close())

usePlanFocus(names)
useResizeObserver(
  names,
  ([{ contentRect }]) => (space.sizePx = [contentRect.width, contentRect.height])
)

/** Draws the solids on their own canvas, and the markers on the target, over a copy of `under`. */
function paint(
  target: HTMLCanvasElement,
  ratio: number,
  drawings: readonly Drawing[],
  under?: HTMLCanvasElement
): void {
  const { camera, sizePx, hall } = space
  const pen = target.getContext('2d')
  if (!stage.value || !pen || failure.value || sizePx.includes(0)) return
  const background = palette.value.outside
  // The lifted roof, lobes and bodies at fault reach beyond the hall.
  stage.value.draw({ drawings, camera, sizePx, ratio, background, reachM: 4 * norm(hall.sizeM) })
  const [width, height] = sizePx.map((side) => Math.floor(side * ratio))
  if (target.width !== width || target.height !== height) Object.assign(target, { width, height })
  pen.reset()
  if (under) pen.drawImage(under, 0, 0)
  pen.scale(ratio, ratio)
  pen.font = LABEL_FONT
  for (const marker of markersIn(drawings)) {
    const [x, y] = pixelOf.value(marker.atM)
    if (marker.dot) dot(pen, [x, y], marker.dot.radiusPx, marker.dot.colour, palette.value.panel)
    if (!marker.name || x < 0 || x > sizePx[0]) continue
    const halfPx = pen.measureText(marker.name).width / 2 + 5
    const middlePx = clamp(x, halfPx, sizePx[0] - halfPx)
    tag(pen, palette.value, marker.name, [middlePx, y + (marker.dot ? -16 : 12)])
  }
}

function paintView(): void {
  if (!names.value || !stage.value) return
  paint(names.value, pixelRatio.value, [
    ...scene.drawings.value,
    ...added.value,
    ...scene.marks.value
  ])
}

watchPostEffect(paintView)

defineExpose({
  /** The view as it is on the screen, without the marks of editing. */
  pictureAt(ratio: number): HTMLCanvasElement | undefined {
    if (!stage.value || !solids.value || failure.value) return undefined
    const target = document.createElement('canvas')
    paint(target, ratio, [...scene.drawings.value, ...added.value], solids.value)
    paintView()
    return target
  }
})

function seenAt(
  atPx: Pair,
  isBarred?: (object: ObjectRef) => boolean
): ReturnType<typeof seenAmong> {
  const object = markedAt(editor.scenario, pixelOf.value, atPx)
  return object ? { object } : seenAmong(stage.value?.hitsAt(atPx) ?? [], scene, isBarred)
}

const hover = useSpaceControls(names, (atPx, adds) => {
  const { object } = seenAt(atPx, (ref) =>
    isInGroups(objectAt(editor.scenario, ref), groups.barred)
  )
  if (object) editor.select(adds ? toggled(editor.selection, object) : [object])
  else if (!adds) editor.select([])
})

const readout = computed((): Readout | undefined => {
  if (!hover.value) return undefined
  const { object, figures } = seenAt(hover.value.atPx)
  const name = object && objectAt(editor.scenario, object).name
  if (figures && maps.isFilled)
    return { ...figures, rows: [...figures.rows, ...(name ? [{ label: name, value: '' }] : [])] }
  return name ? { title: name, rows: [] } : undefined
})

// What is selected in the inspector's lists is brought into view. What was clicked is in view already.
watch(
  () => editor.selection,
  (selection) => {
    const bounds = boundsOfAll(editor.scenario, selection)
    if (!bounds || !space.ownCamera || document.activeElement === names.value) return
    const targetM = centreOf(bounds)
    if (pixelOf.value(targetM).some((at, n) => at < 0 || at > space.sizePx[n]))
      space.ownCamera = { ...space.camera, targetM }
  }
)
</script>

<template>
  <canvas
    ref="solids"
    aria-hidden="true"
    @webglcontextlost="failure = 'lost'"
    @webglcontextrestored="failure = undefined"
  />
  <div v-if="failure" class="failure" role="alert">
    <EmptyState
      :icon="MonitorX"
      title="The 3-D view cannot be shown"
      :text="`${FAILURES[failure]} The other views and the report’s 3-D picture work without it.`"
    />
  </div>
  <canvas
    v-else
    ref="names"
    tabindex="0"
    role="application"
    aria-label="3-D view"
    aria-description="The arrow keys turn the view, and pan it with Shift."
    :aria-busy="!stage"
    :data-camera="JSON.stringify(space.camera)"
  />
  <PointerReadout v-if="hover && readout" :readout="readout" :pointer="hover" />
</template>

<style scoped>
canvas,
.failure {
  position: absolute;
  width: 100%;
  height: 100%;
}

canvas {
  cursor: grab;
  touch-action: none;
}

canvas:active {
  cursor: grabbing;
}

canvas:focus-visible {
  outline-width: 1px;
  outline-offset: -1px;
}

.failure {
  z-index: 1;
  display: flex;
  background: var(--panel);
}
</style>
