<script setup lang="ts">
import { ChartLine, CircleAlert, GitCompareArrows, LoaderCircle } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { InputDifference } from '../../../src-solver/compare/types'
import { AVERAGING_LABELS } from '../../../src-solver/run/link-levels'
import { api } from '../../state/host/api'
import { useFetched } from '../../state/host/fetched'
import { useRevisionStore } from '../../state/host/revision-store'
import type { Air, Averaging } from '../../state/maps/layers'
import { useCompareStore, type CompareTab } from '../../state/runs/compare-store'
import { labelled } from '../../ui/controls/choice'
import ChoiceSwitch from '../../ui/controls/ChoiceSwitch.vue'
import EmptyState from '../../ui/controls/EmptyState.vue'
import WorkspaceFrame from '../../ui/layout/WorkspaceFrame.vue'
import BackButton from '../commands/BackButton.vue'
import ChannelsTab from './ChannelsTab.vue'
import CurvesTab from './CurvesTab.vue'
import FiguresTab from './FiguresTab.vue'
import InputsTab from './InputsTab.vue'
import MapsTab from './MapsTab.vue'
import { usePicks } from './picks'
import { letterAt, titlesOf, type ComparedRun } from './run-parts'
import RunCard from './RunCard.vue'
import RunPicker from './RunPicker.vue'
import VerdictsTab from './VerdictsTab.vue'

const TABS = labelled({
  verdict: 'Verdict',
  curves: 'Curves',
  maps: 'Maps',
  channel: 'Channel',
  figures: 'Key figures',
  inputs: 'Inputs'
})
const AIRS = labelled({ dusty: 'With dust', clear: 'No dust' })
const AVERAGINGS = labelled(AVERAGING_LABELS)

interface Comparison {
  readonly runs: readonly ComparedRun[]
  readonly inputs: readonly InputDifference[]
  readonly failure?: string
}

const NONE: Comparison = { runs: [], inputs: [] }

const compare = useCompareStore()
const revisions = useRevisionStore()
const air = ref<Air>('dusty')
const averaging = ref<Averaging>('localMean')
let last = NONE

/** Only a run's name can change, so the charts are drawn again only when the ids or names do. */
const identityOf = (records: readonly { id: string; name: string }[]): string =>
  JSON.stringify(records.map(({ id, name }) => [id, name]))

async function load(): Promise<Comparison> {
  if (compare.ids.length === 0) return NONE
  const outcome = await api.call('compare.runs', { ids: [...compare.ids] })
  if (!outcome.ok) return { ...NONE, failure: outcome.error.message }
  const { runs: records, presentVerdicts, inputs } = outcome.value
  if (identityOf(records) === identityOf(last.runs.map(({ record }) => record))) return last
  const runs: ComparedRun[] = []
  const titles = titlesOf(records, inputs)
  for (const [position, record] of records.entries()) {
    const head = await api.call('run.head', { id: record.id })
    if (!head.ok) return { ...NONE, failure: `“${record.name}”: ${head.error.message}` }
    runs.push({
      letter: letterAt(position),
      position,
      title: titles[position],
      record,
      head: head.value,
      presentVerdict: presentVerdicts[position]
    })
  }
  return (last = { runs, inputs })
}

const comparison = useFetched([() => compare.ids, () => revisions.of.run], load)
const runs = computed(() => comparison.value?.runs ?? [])
const curves = usePicks(() => runs.value, 'receiver')
const maps = usePicks(() => runs.value, 'slice')

/**
 * Whether the maps compare the runs better than the curves. A curve shows one transmitter, and so
 * may miss what differs between two deployments.
 */
const mapsSayMore = computed(() => {
  const [curveCount, mapCount] = [curves, maps].map(({ shown }) => shown.value.length)
  const isDeployment = runs.value.some(({ record }) => record.scenario.transmitters.length > 1)
  return mapCount > curveCount || (mapCount === curveCount && isDeployment)
})
const tab = computed<CompareTab>({
  get: () => compare.tab ?? (mapsSayMore.value ? 'maps' : 'curves'),
  set: (value) => (compare.tab = value)
})
const tabs = computed(() =>
  TABS.filter(
    ({ value }) => value !== 'channel' || runs.value.some(({ head }) => head.channels?.length)
  )
)
const showsLevels = computed(() => tab.value === 'curves' || tab.value === 'maps')
const hasDust = computed(() => runs.value.some(({ record }) => record.scenario.dust.length > 0))
const drawn = computed(() => {
  if (tab.value === 'curves' || tab.value === 'channel') return { picks: curves, noun: 'receivers' }
  return tab.value === 'maps' ? { picks: maps, noun: 'slices' } : undefined
})
</script>

<template>
  <WorkspaceFrame title="Compare">
    <template #before><BackButton /></template>
    <template v-if="runs.length > 0" #header>
      <ChoiceSwitch v-model="tab" label="What to compare" :choices="tabs" />
      <span class="spacer" />
      <ChoiceSwitch
        v-if="showsLevels"
        v-model="averaging"
        label="Averaging"
        :choices="AVERAGINGS"
      />
      <ChoiceSwitch v-if="showsLevels && hasDust" v-model="air" label="Air" :choices="AIRS" />
    </template>

    <EmptyState v-if="!comparison" :icon="LoaderCircle" title="Loading the runs" text="" busy />
    <EmptyState
      v-else-if="comparison.failure"
      :icon="CircleAlert"
      title="These runs cannot be compared"
      :text="comparison.failure"
    >
      <button type="button" class="button" @click="compare.showOnly([])">Choose other runs</button>
    </EmptyState>
    <EmptyState
      v-else-if="runs.length === 0"
      :icon="GitCompareArrows"
      title="Tick the runs to compare"
      text="Any finished runs of the project will do, of one scenario or of several. Differences are taken from the first that you tick."
    />
    <EmptyState
      v-else-if="drawn?.picks.shown.value.length === 0"
      :icon="ChartLine"
      :title="`None of these runs has ${drawn.noun}`"
      text="Add some to the scenario and run it again, or look at the other tabs."
    />
    <CurvesTab
      v-else-if="tab === 'curves'"
      :shown="curves.shown.value"
      :air="air"
      :averaging="averaging"
    />
    <MapsTab
      v-else-if="tab === 'maps'"
      :shown="maps.shown.value"
      :air="air"
      :averaging="averaging"
    />
    <ChannelsTab v-else-if="tab === 'channel'" :shown="curves.shown.value" />
    <VerdictsTab v-else-if="tab === 'verdict'" :runs="runs" />
    <FiguresTab v-else-if="tab === 'figures'" :runs="runs" />
    <InputsTab v-else :runs="runs" :inputs="comparison.inputs" />

    <template #side>
      <aside aria-label="Runs to compare">
        <ul aria-label="Compared runs">
          <RunCard v-for="run in runs" :key="run.record.id" :run="run" v-bind="drawn" />
        </ul>
        <RunPicker />
      </aside>
    </template>
  </WorkspaceFrame>
</template>

<style scoped>
aside {
  display: flex;
  flex-direction: column;
}

/* Of a fixed height, so that the list under it does not move from under the pointer. */
ul {
  flex: none;
  height: 46%;
  overflow-y: auto;
  border-bottom: 1px solid var(--line);
  background: var(--chrome);
}
</style>
