<script setup lang="ts">
import { gasLossDbPerKm } from '../../../src-solver/media/gas'
import { scenarioSchema } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { labelled } from '../../ui/controls/choice'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { useForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import LossFigures from './LossFigures.vue'

const STANDARD_AIR = scenarioSchema.shape.atmosphere.parse({})
const GASES = labelled({ none: 'Left out', air: 'Counted (ITU-R P.676)' })

const editor = useEditorStore()
const form = useForm()
const lossDbPerKm = (frequencyHz: number): number =>
  gasLossDbPerKm(editor.settled.atmosphere, frequencyHz)
</script>

<template>
  <FieldGroup title="Atmosphere">
    <VariantField
      label="Loss to gases"
      :kind="editor.scenario.atmosphere ? 'air' : 'none'"
      :choices="GASES"
      hint="Oxygen and water vapour matter at millimetre waves, most of all near 60 GHz."
      @choose="form.write('atmosphere', $event === 'air' ? STANDARD_AIR : undefined)"
    />
    <template v-if="editor.scenario.atmosphere">
      <NumberField at="atmosphere.temperatureC" label="Temperature" unit="°C" />
      <NumberField at="atmosphere.pressureHpa" label="Total pressure" unit="hPa" />
      <NumberField at="atmosphere.relativeHumidityPercent" label="Relative humidity" unit="%" />
    </template>
  </FieldGroup>
  <LossFigures
    v-if="editor.scenario.atmosphere"
    title="Loss in this air"
    :loss-db-per-km="lossDbPerKm"
  />
</template>
