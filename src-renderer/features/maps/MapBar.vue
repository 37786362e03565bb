<script setup lang="ts">
import { Eye, EyeOff } from '@lucide/vue'
import { computed } from 'vue'
import { AVERAGING_LABELS } from '../../../src-solver/run/link-levels'
import type { Air } from '../../state/maps/layers'
import { useMapStore } from '../../state/maps/map-store'
import { frequencyChoices, labelled, named, type Choice } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import ChoiceSwitch from '../../ui/controls/ChoiceSwitch.vue'
import IconButton from '../../ui/controls/IconButton.vue'
import ScaleLock from './ScaleLock.vue'

const AVERAGINGS = labelled(AVERAGING_LABELS)
const AIRS = labelled<Air>({ dusty: 'Dust', clear: 'No dust' })

const maps = useMapStore()
const layers = computed(() => maps.layers.map((value) => ({ value, label: value.label })))
const frequencies = computed(() => frequencyChoices(maps.frequenciesGHz))
const transmitters = computed((): Choice<string | undefined>[] => [
  { value: undefined, label: 'Strongest transmitter' },
  ...named(maps.transmitters)
])
</script>

<template>
  <div class="bar map-bar" role="group" aria-label="Map">
    <IconButton
      :icon="maps.visible ? Eye : EyeOff"
      :label="maps.visible ? 'Hide the map on the plan' : 'Show the map on the plan'"
      @click="maps.visible = !maps.visible"
    />
    <ChoiceSelect v-model="maps.layer" label="Map layer" :choices="layers" />
    <ChoiceSelect
      v-if="maps.planSlices.length > 1"
      v-model="maps.planSlice"
      label="Slice on the plan"
      :choices="named(maps.planSlices)"
    />
    <ChoiceSelect
      v-if="frequencies.length > 1"
      v-model="maps.frequencyGHz"
      label="Map frequency"
      :choices="frequencies"
    />
    <ChoiceSelect
      v-if="maps.transmitters.length > 1 && !maps.layer.ofAll"
      v-model="maps.transmitter"
      label="Map transmitter"
      :choices="transmitters"
    />
    <ChoiceSelect
      v-if="maps.layer.ofCoverage && maps.needs.length > 1"
      v-model="maps.zone"
      label="Zone whose device and limits apply"
      :choices="
        maps.needs.map(({ zone }) => ({ value: zone, label: `For ${zone ?? 'the requirement'}` }))
      "
    />
    <span class="spacer" />
    <ScaleLock />
    <ChoiceSwitch
      v-if="!maps.layer.ofCoverage && !maps.planFields[0]?.noiseDb"
      v-model="maps.averaging"
      label="Averaging"
      :choices="AVERAGINGS"
    />
    <ChoiceSwitch
      v-if="maps.layer.followsAir && maps.hasDust"
      v-model="maps.air"
      label="Air"
      :choices="AIRS"
    />
  </div>
</template>

<style scoped>
.map-bar {
  border-top: 1px solid var(--line);
}

select {
  min-width: 60px;
  max-width: 170px;
}
</style>
