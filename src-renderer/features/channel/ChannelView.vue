<script setup lang="ts">
import { ChartLine, CircleAlert, LoaderCircle } from '@lucide/vue'
import { computed } from 'vue'
import {
  anglesChart,
  dopplerChart,
  fadingChart,
  figureChart,
  profileChart,
  responseChart
} from '../../../src-main/graphics/channel-charts'
import type { Chart } from '../../../src-main/graphics/chart'
import type { ChannelFigure } from '../../../src-solver/multipath/figures'
import { useEditorStore } from '../../state/editor/editor-store'
import { useRunStore } from '../../state/runs/run-store'
import ChartView from '../../ui/charts/ChartView.vue'
import { interactiveOption } from '../../ui/charts/interactive-option'
import EmptyState from '../../ui/controls/EmptyState.vue'
import { usePalette } from '../../ui/theme/palette'
import { useChannelStore } from './channel-store'
import { ALONG_RECEIVER, VIEWS, type ChannelView } from './channel-views'
import ChannelExport from './ChannelExport.vue'
import MimoTable from './MimoTable.vue'
import PathTable from './PathTable.vue'

/** About that of a vehicle in a factory. */
const USUAL_SPEED_MPS = 2

const props = defineProps<{ view: ChannelView; figure: ChannelFigure }>()
const channel = useChannelStore()
const editor = useEditorStore()
const runs = useRunStore()
const palette = usePalette()

const point = computed(() =>
  typeof channel.found === 'object' && channel.found.link.totalPowerDbm[0] !== null
    ? channel.found
    : undefined
)

const chart = computed((): Chart | undefined => {
  const [{ stored }, at, colours] = [channel, point.value, palette.value]
  switch (props.view) {
    case 'profile':
      return at && profileChart([{ name: 'Power delay profile', link: at.link }], colours)
    case 'response':
      return at && responseChart(at.link, at.paths, colours)
    case 'azimuthDeg':
    case 'elevationDeg':
      return at && anglesChart(at.link, at.paths, props.view, colours)
    case 'figure':
      return stored && figureChart(stored, props.figure, colours)
    case 'doppler':
      return stored?.motion && dopplerChart(stored.motion, colours)
    case 'fading':
      return stored?.motion && fadingChart(stored.motion, colours)
    default:
      return undefined
  }
})

const isRunsOwn = computed(() =>
  runs.finished?.scenario.receivers.some(({ name }) => name === channel.receiverName)
)

async function findAlong(): Promise<void> {
  const { multipath } = editor.settled
  const speed = props.view !== 'figure' && { speedMps: multipath?.speedMps ?? USUAL_SPEED_MPS }
  editor.change({ ...editor.settled, multipath: { ...multipath, ...speed } })
  editor.inspect('solver')
  await runs.start()
}
</script>

<template>
  <ChartView
    v-if="chart"
    :option="interactiveOption(chart, palette)"
    :label="`${VIEWS[view]} chart`"
    :caption="`${channel.transmitter} to ${channel.receiverName}`"
  />
  <div v-else-if="view === 'export'" class="sheet"><ChannelExport /></div>
  <EmptyState
    v-else-if="ALONG_RECEIVER.includes(view)"
    :icon="ChartLine"
    title="This needs a run along a route"
    :text="
      isRunsOwn
        ? 'The channel is found at every point of the receivers.'
        : 'Choose a receiver, or draw a route on the plan.'
    "
  >
    <button
      v-if="isRunsOwn"
      type="button"
      class="button primary"
      :disabled="!!runs.hindrance"
      @click="findAlong"
    >
      Run with the channel
    </button>
  </EmptyState>
  <div v-else-if="point" class="sheet" tabindex="0">
    <component :is="view === 'paths' ? PathTable : MimoTable" :channel="point" />
  </div>
  <EmptyState
    v-else-if="!channel.found"
    :icon="LoaderCircle"
    title="Tracing the paths"
    text=""
    busy
  />
  <EmptyState
    v-else
    :icon="CircleAlert"
    title="No channel here"
    :text="typeof channel.found === 'string' ? channel.found : 'Nothing reaches this point.'"
  />
</template>

<style scoped>
.sheet {
  flex: 1;
  min-width: 0;
  overflow: auto;
}
</style>
