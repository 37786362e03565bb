<script setup lang="ts">
import { CircleAlert, LoaderCircle } from '@lucide/vue'
import { computed, ref } from 'vue'
import { compareMaps } from '../../../src-solver/compare/difference'
import type { SliceResult } from '../../../src-solver/run/result'
import { api } from '../../state/host/api'
import { useFetched } from '../../state/host/fetched'
import { LEVELS, type Air, type Averaging } from '../../state/maps/layers'
import MapLegend from '../../ui/charts/MapLegend.vue'
import EmptyState from '../../ui/controls/EmptyState.vue'
import DifferenceLine from './DifferenceLine.vue'
import { differenceScale, sharedScale, sinrOf, strongestOf } from './maps'
import MapTile from './MapTile.vue'
import { airWordsOf, captionOf, type ShownPart } from './run-parts'
import { labelled } from '../../ui/controls/choice'
import ChoiceSwitch from '../../ui/controls/ChoiceSwitch.vue'

/** Maps with a larger ratio of length to width are stacked instead of put side by side. */
const LONGEST_SIDE_BY_SIDE = 3.5

type LoadedMap = ShownPart & { readonly fields: SliceResult[] }

const props = defineProps<{ shown: readonly ShownPart[]; air: Air; averaging: Averaging }>()

const wanted = ref<'power' | 'sinr'>('power')
/** The SINR is of all transmitters together, and of floors. */
const hasSinr = computed(() =>
  props.shown.every(({ part }) => part.isWhole && part.plane === 'horizontal')
)
const isSinr = computed(() => hasSinr.value && wanted.value === 'sinr')

const keyOf = ({ run, part }: ShownPart): string => `${run.record.id} ${part.label}`
let kept = new Map<string, SliceResult[]>()

/** Gives the reason if a map cannot be read. */
async function load(): Promise<LoadedMap[] | string> {
  const maps: LoadedMap[] = []
  for (const shown of props.shown) {
    const known = kept.get(keyOf(shown))
    const fields = known ?? []
    for (const index of known ? [] : shown.part.indices) {
      const outcome = await api.call('run.slice', { runId: shown.run.record.id, index })
      if (!outcome.ok) return `${shown.run.letter}: ${outcome.error.message}`
      fields.push(outcome.value)
    }
    maps.push({ ...shown, fields })
  }
  kept = new Map(maps.map((map) => [keyOf(map), map.fields]))
  return maps
}

const loaded = useFetched([() => props.shown], load)
const maps = computed(() =>
  (Array.isArray(loaded.value) ? loaded.value : []).map((map) => ({
    ...map,
    slice: isSinr.value ? sinrOf(map.run.record.scenario, map.fields) : strongestOf(map.fields)
  }))
)
const averaging = computed(() => (isSinr.value ? 'localMean' : props.averaging))
const quantity = computed(() => LEVELS[averaging.value][props.air])
const captionFor = ({ part }: ShownPart): string =>
  [
    ...(maps.value.every((map) => map.part.label === part.label) ? [part.label] : []),
    ...(isSinr.value ? ['SINR'] : []),
    averaging.value === 'coherent' ? 'coherent' : 'local mean',
    ...airWordsOf(props.shown, props.air)
  ].join(' · ')

const levels = computed(() => ({
  scale: sharedScale(maps.value.map(({ slice }) => slice)),
  unit: isSinr.value ? 'dB' : 'dBm'
}))
const differences = computed(() => {
  const [first, ...others] = maps.value
  return others.map((map) => ({
    map,
    title: `${map.run.letter} − ${first.run.letter}`,
    outcome: compareMaps(first.slice, map.slice, quantity.value)
  }))
})
const drawn = computed(() =>
  differences.value.flatMap(({ map, title, outcome }) =>
    outcome.comparable
      ? [{ map, title, raster: { ...outcome.difference, positionM: map.slice.positionM } }]
      : []
  )
)
const apart = computed(() => ({
  scale: differenceScale(drawn.value.map(({ raster }) => raster.differenceDb)),
  unit: 'dB'
}))
const isStacked = computed(
  () =>
    maps.value.length === 1 ||
    maps.value.some(
      ({ slice: { columns, rows, cellM } }) =>
        columns * cellM[0] > LONGEST_SIDE_BY_SIDE * rows * cellM[1]
    )
)
</script>

<template>
  <EmptyState v-if="!loaded" :icon="LoaderCircle" title="Loading the maps" text="" busy />
  <EmptyState
    v-else-if="typeof loaded === 'string'"
    :icon="CircleAlert"
    title="A map cannot be read"
    :text="loaded"
  />
  <div v-else class="maps" :class="{ stacked: isStacked }" tabindex="0">
    <ChoiceSwitch
      v-if="hasSinr"
      v-model="wanted"
      class="quantity"
      label="Quantity compared"
      :choices="labelled({ power: 'Received power', sinr: 'SINR' })"
    />
    <section aria-label="Maps on one scale">
      <div class="tiles">
        <MapTile
          v-for="map in maps"
          :key="map.run.record.id"
          :title="captionOf(map, maps)"
          :caption="captionFor(map)"
          :scenario="map.run.record.scenario"
          :raster="map.slice"
          :values="map.slice[quantity]"
          :colours="levels"
        />
      </div>
      <MapLegend v-bind="levels" />
    </section>
    <section v-if="drawn.length > 0" aria-label="Difference maps">
      <div class="tiles" :class="{ single: drawn.length === 1 }">
        <MapTile
          v-for="{ map, title, raster } in drawn"
          :key="map.run.record.id"
          :title="title"
          :caption="`${captionOf(maps[0], maps)} · ${captionOf(map, maps)} · ${captionFor(map)}`"
          :scenario="map.run.record.scenario"
          :raster="raster"
          :values="raster.differenceDb"
          :colours="apart"
        />
      </div>
      <MapLegend v-bind="apart" />
    </section>
    <div class="outcomes">
      <DifferenceLine
        v-for="{ title, outcome } in differences"
        :key="title"
        :title="title"
        :outcome="outcome"
      />
      <p v-if="drawn.length > 0" class="hint">
        Blue is stronger than {{ maps[0].run.letter }}, red is weaker, white the same. Darker grey
        is where a run has no level: in an obstacle, under the numerical floor, or where no ray
        came.
      </p>
    </div>
  </div>
</template>

<style scoped>
.quantity {
  width: fit-content;
}

.maps {
  flex: 1;
  min-height: 0;
  overflow: hidden scroll;
}

section {
  display: flex;
  min-height: 150px;
  border-bottom: 1px solid var(--line);
}

.tiles {
  display: grid;
  flex: 1;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-content: start;
  min-width: 0;
}

.stacked .tiles,
.tiles.single {
  grid-template-columns: minmax(0, 1fr);
}

.outcomes {
  display: grid;
  gap: 4px;
  padding: 10px 12px;
}
</style>
