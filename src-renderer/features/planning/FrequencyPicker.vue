<script setup lang="ts">
import type { Scenario } from '../../../src-solver/scenario/schema'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import { gigahertz } from '../../ui/controls/number-text'

defineProps<{ scenario: Scenario }>()
const frequencyGHz = defineModel<number>({ required: true })
</script>

<template>
  <ChoiceSelect
    v-if="scenario.frequenciesGHz.length > 1"
    v-model="frequencyGHz"
    label="Frequency charted"
    :choices="scenario.frequenciesGHz.map((value) => ({ value, label: gigahertz(value) }))"
  />
</template>
