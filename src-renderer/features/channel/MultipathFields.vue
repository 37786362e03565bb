<script setup lang="ts">
import { ONE_ANTENNA } from '../../../src-solver/scenario/choices'
import { useEditorStore } from '../../state/editor/editor-store'
import CheckRow from '../../ui/controls/CheckRow.vue'
import DefaultedScope from '../../ui/forms/DefaultedScope.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { useForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'

const ARRAYS = {
  transmitterArray: 'Array of each access point',
  receiverArray: 'Array of each receiver'
}
const POLARIZATIONS = [
  { value: 1, label: 'Its own' },
  { value: 2, label: 'Both' }
] as const

const editor = useEditorStore()
const form = useForm()
</script>

<template>
  <FieldGroup title="Channel">
    <CheckRow
      label="Find the channel in every run"
      hint="Adds delays, angles and capacity along the receivers and on the floor maps, by rays."
      :model-value="!!editor.settled.multipath"
      @update:model-value="form.write('multipath', $event ? {} : undefined)"
    />
    <template v-if="editor.settled.multipath">
      <NumberField
        at="multipath.dynamicRangeDb"
        label="Dynamic range"
        unit="dB"
        blank="all echoes"
      />
      <NumberField at="multipath.speedMps" label="Speed" unit="m/s" blank="at rest" />
      <NumberField at="multipath.seed" label="Seed" blank="0" />
    </template>
  </FieldGroup>
  <template v-if="editor.settled.multipath">
    <FieldGroup v-for="(title, key) in ARRAYS" :key="key" :title="title">
      <DefaultedScope
        :at="`multipath.${key}`"
        :value="editor.settled.multipath[key] ?? ONE_ANTENNA"
      >
        <NumberField at="rows" label="Rows" />
        <NumberField at="columns" label="Columns" />
        <NumberField at="spacingWavelengths" label="Spacing" unit="λ" />
      </DefaultedScope>
      <VariantField
        label="Polarisations"
        :choices="POLARIZATIONS"
        :kind="editor.settled.multipath[key]?.polarizations ?? 1"
        @choose="
          form.write(`multipath.${key}`, {
            ...ONE_ANTENNA,
            ...editor.settled.multipath[key],
            polarizations: $event
          })
        "
      />
    </FieldGroup>
  </template>
</template>
