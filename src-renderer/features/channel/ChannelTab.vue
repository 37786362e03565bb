<script setup lang="ts">
import { Crosshair } from '@lucide/vue'
import { median } from 'd3-array'
import { storeToRefs } from 'pinia'
import { computed, onMounted, onUnmounted } from 'vue'
import { channelFigureText } from '../../../src-main/graphics/channel-charts'
import { CHANNEL_FIGURE_KEYS, CHANNEL_FIGURES } from '../../../src-solver/multipath/figures'
import { usePlanStore } from '../../state/plan/plan-store'
import { SELECT } from '../../state/plan/tools'
import type { FinishedRun } from '../../state/runs/run-store'
import { frequencyChoices, labelled, named } from '../../ui/controls/choice'
import CheckRow from '../../ui/controls/CheckRow.vue'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import EmptyState from '../../ui/controls/EmptyState.vue'
import IconButton from '../../ui/controls/IconButton.vue'
import NoteBox from '../../ui/controls/NoteBox.vue'
import { significant, withUnit } from '../../ui/controls/number-text'
import { useChannelStore } from './channel-store'
import { ALONG_RECEIVER, VIEWS } from './channel-views'
import ChannelView from './ChannelView.vue'

const props = defineProps<{ run: FinishedRun }>()
const channel = useChannelStore()
const plan = usePlanStore()

const { view, figure } = storeToRefs(channel)
const isAlong = computed(() => ALONG_RECEIVER.includes(view.value))
/** The export has a button of its own. */
const views = computed(() =>
  labelled(VIEWS).filter(({ value }) => value !== 'export' || view.value === 'export')
)
const isPicking = computed(() => plan.tool === channel.tool)
const point = computed(() => (typeof channel.found === 'object' ? channel.found : undefined))

/** A point alone has no course, and so no Doppler spread. */
const rows = computed(() => {
  const link = isAlong.value ? channel.stored : point.value?.link
  return CHANNEL_FIGURE_KEYS.flatMap((key) => {
    const value =
      link && (isAlong.value || key !== 'dopplerSpreadHz') ? median(link[key]) : undefined
    const { label, unit } = CHANNEL_FIGURES[key]
    return value === undefined ? [] : { label, text: withUnit(channelFigureText(key, value), unit) }
  })
})
const heading = computed(() => {
  if (isAlong.value) return 'Medians over the points'
  const air =
    props.run.scenario.dust.length === 0 ? '' : channel.withDust ? ', with dust' : ', no dust'
  return `At ${channel.atM?.map((at) => significant(at, 4)).join(', ')} m${air}`
})

const pick = (): void => plan.take(isPicking.value ? SELECT : channel.tool)

onMounted(() => (channel.isOpen = true))
onUnmounted(() => {
  channel.isOpen = false
  if (isPicking.value) pick()
})
</script>

<template>
  <EmptyState
    v-if="channel.receivers.length === 0"
    :icon="Crosshair"
    title="The channel at any spot"
    text="See its echoes, angles and capacity, and take it to a link simulator."
  >
    <button type="button" class="button primary" @click="pick">Pick a spot on the plan</button>
  </EmptyState>
  <template v-else>
    <div class="bar choices">
      <ChoiceSelect v-model="view" label="View of the channel" :choices="views" />
      <ChoiceSelect
        v-if="view === 'figure'"
        v-model="figure"
        label="Figure of the channel"
        :choices="
          CHANNEL_FIGURE_KEYS.map((value) => ({ value, label: CHANNEL_FIGURES[value].label }))
        "
      />
      <ChoiceSelect
        v-if="channel.senders.length > 1"
        v-model="channel.transmitter"
        label="Channel from"
        :choices="named(channel.senders.map(({ name }) => name))"
      />
      <ChoiceSelect
        v-if="run.scenario.frequenciesGHz.length > 1"
        v-model="channel.frequencyGHz"
        label="Frequency of the channel"
        :choices="frequencyChoices(run.scenario.frequenciesGHz)"
      />
      <ChoiceSelect
        v-model="channel.receiverName"
        label="Channel at"
        :choices="named(channel.receivers.map(({ name }) => name))"
      />
      <input
        v-if="channel.pointsM.length > 1 && !isAlong"
        v-model.number.lazy="channel.point"
        type="range"
        aria-label="Point"
        min="0"
        :max="channel.pointsM.length - 1"
      />
      <IconButton
        :icon="Crosshair"
        label="Pick a spot on the plan"
        :aria-pressed="isPicking"
        @click="pick"
      />
      <span class="spacer" />
      <CheckRow
        v-if="run.scenario.dust.length > 0 && !isAlong"
        v-model="channel.withDust"
        label="Dust"
      />
      <button v-if="view !== 'export'" type="button" class="button" @click="view = 'export'">
        Export…
      </button>
    </div>
    <div class="body">
      <ChannelView :view="view" :figure="figure" />
      <div class="figures" tabindex="0" aria-label="Figures of the channel">
        <h3 class="heading">{{ heading }}</h3>
        <p v-for="{ label, text } in rows" :key="label">
          <span class="muted">{{ label }}</span><b>{{ text }}</b>
        </p>
        <NoteBox v-for="warning in point?.warnings" :key="warning" tone="warning">{{
          warning
        }}</NoteBox>
      </div>
    </div>
  </template>
</template>

<style scoped>
.choices select {
  min-width: 60px;
  max-width: 170px;
}

.choices input[type='range'] {
  width: 120px;
}

.body {
  display: flex;
  flex: 1;
  min-height: 0;
}

.figures {
  flex: none;
  width: 256px;
  padding: 2px 10px 8px;
  overflow-y: auto;
  border-left: 1px solid var(--line);
  font-size: 11px;
}

.heading {
  text-transform: none;
}

.figures p {
  display: flex;
  justify-content: space-between;
  gap: 8px;
}

b {
  font-weight: 500;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>
