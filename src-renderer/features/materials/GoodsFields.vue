<script setup lang="ts">
import { computed } from 'vue'
import { RACK_PRESETS, type RackPresetName } from '../../../src-solver/media/hall-presets'
import { useForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import { presetChoicesOf } from './material-choices'

const PRESETS = presetChoicesOf(RACK_PRESETS)

defineProps<{ label: string; blank?: string }>()
const form = useForm()
const preset = computed(
  () =>
    PRESETS.find(({ value }) => RACK_PRESETS[value].lossDbPerM === form.read('lossDbPerM'))?.value
)
const choices = computed(() =>
  preset.value ? PRESETS : [{ value: 'own' as const, label: 'My own figure' }, ...PRESETS]
)

function choose(name: RackPresetName | 'own'): void {
  if (name !== 'own') form.write('lossDbPerM', RACK_PRESETS[name].lossDbPerM)
}
</script>

<template>
  <VariantField
    label="Stored there"
    :kind="preset ?? 'own'"
    :choices="choices"
    :hint="preset && RACK_PRESETS[preset].source"
    @choose="choose"
  />
  <NumberField
    at="lossDbPerM"
    :label="label"
    :blank="blank"
    unit="dB/m"
    hint="Goods absorb and do not reflect. For racks that scatter, draw a clutter region."
  />
</template>
