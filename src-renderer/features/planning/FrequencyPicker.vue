<script setup lang="ts">
import type { Scenario } from '../../../src-solver/scenario/schema'
import { frequencyChoices } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'

defineProps<{ scenario: Scenario }>()
const frequencyGHz = defineModel<number>({ required: true })
</script>

<template>
  <ChoiceSelect
    v-if="scenario.frequenciesGHz.length > 1"
    v-model="frequencyGHz"
    label="Frequency charted"
    :choices="frequencyChoices(scenario.frequenciesGHz)"
  />
</template>
