<script setup lang="ts">
import { computed } from 'vue'
import { SWEEP_INPUTS, type SweepAxis } from '../../../src-solver/compare/sweep-axes'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { labelled, named } from '../../ui/controls/choice'
import ChoiceField from '../../ui/forms/ChoiceField.vue'
import { provideScope } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import { canSweep, firstAxis, targetsOf } from './first-axis'
import { INPUTS } from '../../../src-solver/compare/sweep-axes'

const SCALES = labelled({ linear: 'Linear', log: 'Logarithmic' })

const props = defineProps<{ scenario: Scenario; axis: SweepAxis; index: number }>()
const emit = defineEmits<{ change: [axis: SweepAxis] }>()
provideScope(() => String(props.index))

const inputs = SWEEP_INPUTS.filter((input) => canSweep(props.scenario, input)).map((value) => ({
  value,
  label: INPUTS[value].label
}))
const targets = computed(() => targetsOf(props.scenario, props.axis.input))
</script>

<template>
  <VariantField
    label="Vary"
    :choices="inputs"
    :kind="axis.input"
    @choose="emit('change', firstAxis(scenario, $event))"
  />
  <VariantField
    v-if="targets.length > 1"
    label="Of"
    :choices="[{ value: undefined, label: 'All' }, ...named(targets)]"
    :kind="axis.target"
    @choose="emit('change', { ...axis, target: $event })"
  />
  <NumberField :key="`from ${axis.input}`" at="from" label="From" :unit="INPUTS[axis.input].unit" />
  <NumberField :key="`to ${axis.input}`" at="to" label="To" :unit="INPUTS[axis.input].unit" />
  <NumberField at="count" label="Points" />
  <ChoiceField at="scale" label="Steps" :choices="SCALES" />
</template>
