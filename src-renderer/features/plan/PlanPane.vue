<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { useEditorStore } from '../../state/editor/editor-store'
import { download } from '../../state/host/download'
import { useMapStore } from '../../state/maps/map-store'
import { usePreviewStore } from '../../state/maps/preview-store'
import { usePictureStore } from '../../state/plan/picture-store'
import { usePlanStore } from '../../state/plan/plan-store'
import { useSpaceStore } from '../../state/plan/space-store'
import { isUnderWay, useRunStore } from '../../state/runs/run-store'
import { chartFile, PIXEL_RATIO } from '../../ui/charts/chart-file'
import MapLegend from '../../ui/charts/MapLegend.vue'
import { usePalette } from '../../ui/theme/palette'
import MapBar from '../maps/MapBar.vue'
import SpaceView from '../space/SpaceView.vue'
import type { PlanOverlay } from './overlay'
import PlanCanvas from './PlanCanvas.vue'
import PlanToolbar from './PlanToolbar.vue'

/** A legend's width, and the heights of the toolbar and the map's bar. */
const AROUND_PX = [60, 74]

const props = defineProps<{ overlays: readonly PlanOverlay[] }>()
const plan = usePlanStore()
const space = useSpaceStore()
const maps = useMapStore()
const previews = usePreviewStore()
const runs = useRunStore()
const pictures = usePictureStore()
const editor = useEditorStore()
const palette = usePalette()
const canvas = useTemplateRef('canvas')

useResizeObserver(useTemplateRef('pane'), ([{ contentRect }]) => {
  plan.roomPx = [contentRect.width - AROUND_PX[0], contentRect.height - AROUND_PX[1]]
})

const hint = computed(() => {
  if (plan.keyCursorM && !pictures.marksM) {
    if (plan.tool.line)
      return 'The arrows move the cursor. Enter sets a corner, and Enter again ends.'
    return editor.dragged
      ? 'The arrows move the cursor. Enter ends, and Esc cancels.'
      : `${plan.tool.hint ?? ''} Or use the arrows and Enter.`
  }
  if (!pictures.marksM || pictures.marksM.length === 2) return plan.tool.hint
  return pictures.marksM.length === 0
    ? 'Click the first of two points whose distance you know. Esc cancels.'
    : 'Now click the second point.'
})

const caveat = computed(() => {
  if (previews.proposal) return 'Proposal'
  if (previews.preview) return previews.isSharp ? 'Preview' : 'Rough preview'
  if (runs.chosen && isUnderWay(runs.chosen)) return 'Filling in'
  return runs.stale ? 'Out of date' : undefined
})

const verdict = computed(() => previews.preview?.verdict)

const keys = computed(() => [
  ...(maps.planMap ? [{ scale: maps.planMap.scale, unit: maps.planMap.layer.unit }] : []),
  ...props.overlays.flatMap((overlay) => overlay.legend?.() ?? [])
])
const warnings = computed(() => props.overlays.flatMap((overlay) => overlay.warning?.() ?? []))

/** A double click on the plan would mark the nearest word, which Copy would then take for the selection. */
function markNoWord(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault()
}

async function save(): Promise<void> {
  const { name } = editor.settled
  const [width, height] = (space.isShown ? space : plan).sizePx
  const ofMap = maps.planMap ? [caveat.value, maps.planMap.caption] : []
  const shown = {
    option: { grid: { left: 0, right: 0, top: 0, bottom: 0 } },
    width,
    height,
    palette: palette.value,
    caption: [name, ...ofMap, ...warnings.value].filter(Boolean).join(' · '),
    keys: keys.value,
    picture: canvas.value?.pictureAt(PIXEL_RATIO)
  }
  if (!shown.picture) return
  await download(chartFile(shown, space.isShown ? '3-D view' : 'Floor plan', 'png'))
}
</script>

<template>
  <section ref="pane" class="plan" aria-label="Plan">
    <PlanToolbar @save="save" />
    <div class="stage">
      <div class="canvas-area" @mousedown="markNoWord">
        <SpaceView v-if="space.isShown" ref="canvas" :overlays="overlays" />
        <PlanCanvas v-else ref="canvas" :overlays="overlays" />
        <p v-if="hint" class="caption instruction clip" role="status">{{ hint }}</p>
        <p v-else-if="maps.planMap" class="caption clip" data-testid="map-caption">
          <strong v-if="caveat">{{ caveat }} · </strong>{{ maps.planMap.caption
          }}<span v-for="warning in warnings" :key="warning" class="danger"> · {{ warning }}</span>
        </p>
        <p v-if="previews.preview" class="caption preview clip" data-testid="preview-verdict">
          <span v-if="previews.failure" class="danger">{{ previews.failure }} </span>
          <b v-else-if="verdict" :class="verdict.passes ? 'good' : 'danger'"
            >{{ verdict.summary }}
          </b>
          <span v-if="!previews.proposal" class="muted"
            >Run the scenario for figures to rely on.</span
          >
        </p>
      </div>
      <MapLegend v-for="(key, index) in keys" :key="index" v-bind="key" />
    </div>
    <MapBar v-if="maps.planFields.length > 0 || !maps.visible" />
  </section>
</template>

<style scoped>
.plan {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 180px;
}

.stage {
  display: flex;
  flex: 1;
  min-height: 0;
}

.canvas-area {
  position: relative;
  flex: 1;
  min-width: 0;
}

.caption {
  position: absolute;
  top: 5px;
  left: 40px;
  max-width: calc(100% - 48px);
  padding: 2px 8px;
  border-radius: 4px;
  background: var(--panel);
  font-size: 11px;
  pointer-events: none;
}

.instruction {
  background: var(--accent-fill);
  color: #fff;
}

.preview {
  top: auto;
  bottom: 5px;
  border: 1px dashed var(--warning);
}

.preview > * + * {
  margin-left: 6px;
}

strong {
  color: var(--warning);
  font-weight: 600;
}
</style>
