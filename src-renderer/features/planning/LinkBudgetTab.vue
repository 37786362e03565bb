<script setup lang="ts">
import { computed } from 'vue'
import type { BandPreset } from '../../../src-solver/radio/link-budget'
import { criteriaOf } from '../../../src-solver/planning/criteria'
import { channelOf } from '../../../src-solver/radio/channels'
import { BAND_PRESETS, bandOf, BUDGET_DEFAULTS } from '../../../src-solver/radio/link-budget'
import { needsOf, plannedFrequencyGHzOf } from '../../../src-solver/radio/needs'
import { subcarrierSpacingsKHzOf } from '../../../src-solver/scenario/carriers'
import { useEditorStore } from '../../state/editor/editor-store'
import type { Choice } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import { fixed, gigahertz } from '../../ui/controls/number-text'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { useForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import { widthsMHzOf, withBand, withSpacing } from './band-edits'
import ChannelFields from './ChannelFields.vue'
import DefaultedScope from '../../ui/forms/DefaultedScope.vue'
import DeviceFields from './DeviceFields.vue'
import { budgetOf } from './edits'
import { radioWarnings } from '../../../src-solver/radio/warnings'
import { commitEdit } from '../../state/editor/commit-edit'
import NoteBox from '../../ui/controls/NoteBox.vue'
import FoldedGroup from '../../ui/forms/FoldedGroup.vue'
import type { LinkBudget } from '../../../src-solver/scenario/schema'
import { toDb } from '../../../src-solver/maths/decibels'

const AT = 'planning.linkBudget'

const editor = useEditorStore()
const form = useForm()

const budget = computed(() => budgetOf(editor.settled))
const frequencyGHz = computed(() => plannedFrequencyGHzOf(editor.settled))
const band = computed(() => bandOf(budget.value.technology, frequencyGHz.value))
const bands = computed((): Choice<BandPreset | undefined>[] => [
  ...(band.value
    ? []
    : [{ value: undefined, label: budget.value.technology === 'nr' ? 'Other 5G' : 'Other Wi-Fi' }]),
  ...Object.values(BAND_PRESETS).map((value) => ({ value, label: value.label }))
])
const bandHint = computed(() => {
  const range = band.value ? `, in ${band.value.rangeGHz.join(' to ')} GHz` : ''
  return `Solved at ${gigahertz(frequencyGHz.value)}${range}. Another band changes the frequency.`
})
const inUnit = (values: number[], unit: string): Choice<number>[] =>
  values.map((value) => ({ value, label: `${value} ${unit}` }))

/** For each device that is judged, since each has its own noise and layers. */
const figures = computed(() => {
  const channel = channelOf(editor.settled, {}, frequencyGHz.value)
  const needs = needsOf(editor.settled).filter((need) => need.frequencyGHz === frequencyGHz.value)
  const devices = needs.length > 0 ? needs.map(({ device }) => device) : [undefined]
  const lines = devices.map((device) => {
    const { noiseMw, steps } = criteriaOf(channel, 0, {}, device)
    const peakMbps = steps.downlink.at(-1)?.mbps ?? 0
    return `${device ? `${device.name}: noise` : 'Noise'} ${fixed(toDb(noiseMw), 1)} dBm · at most ${fixed(peakMbps, 0)} Mbit/s`
  })
  return [...new Set(lines)]
})
const warnings = computed(() => radioWarnings(editor.settled))

const isSet = (...keys: (keyof LinkBudget)[]): boolean =>
  keys.some((key) => budget.value[key] !== undefined)

function chooseBand(next: BandPreset): void {
  const { scenario, told } = withBand(editor.settled, next)
  if (told.length > 0) commitEdit(scenario, told.join(' '))
  else editor.change(scenario)
}
</script>

<template>
  <FieldGroup title="Carrier">
    <VariantField
      label="Band"
      :hint="bandHint"
      :choices="bands"
      :kind="band"
      @choose="$event && chooseBand($event)"
    />
    <VariantField
      label="Bandwidth"
      :choices="inUnit(widthsMHzOf(budget, frequencyGHz), 'MHz')"
      :kind="budget.bandwidthMHz"
      @choose="form.write(AT, { ...budget, bandwidthMHz: $event })"
    />
    <FieldRow label="Subcarriers every">
      <ChoiceSelect
        label="Subcarrier spacing"
        :choices="inUnit(subcarrierSpacingsKHzOf(budget.technology), 'kHz')"
        :model-value="budget.subcarrierSpacingKHz"
        @update:model-value="form.write(AT, withSpacing(budget, $event))"
      />
    </FieldRow>
    <NumberField at="planning.maxEirpDbm" label="Highest EIRP" unit="dBm" blank="no limit" />
    <NoteBox v-for="({ message }, index) in warnings" :key="index" tone="warning">{{
      message
    }}</NoteBox>
  </FieldGroup>
  <ChannelFields v-for="each in editor.settled.frequenciesGHz" :key="each" :frequency-g-hz="each" />
  <FieldGroup title="Receiver and margins">
    <DefaultedScope :at="AT" :value="budget">
      <NumberField at="noiseFigureDb" label="Noise figure" unit="dB" />
      <NumberField at="receiverGainDbi" label="Receiver gain" unit="dBi" />
      <NumberField at="fadeMarginDb" label="Fade margin" unit="dB" />
      <NumberField at="interferenceMarginDb" label="Interference margin" unit="dB" />
    </DefaultedScope>
    <p v-for="line in figures" :key="line" class="hint">{{ line }}</p>
  </FieldGroup>
  <FoldedGroup
    title="Calibration and confidence"
    :is-set="isSet('calibrationDb', 'errorDb', 'reliabilityPercent')"
  >
    <DefaultedScope :at="AT" :value="budget">
      <NumberField at="calibrationDb" label="Calibration" unit="dB" blank="none" />
      <NumberField
        at="errorDb"
        label="Prediction error"
        unit="dB"
        :blank="`${BUDGET_DEFAULTS.errorDb}, assumed`"
      />
      <NumberField
        at="reliabilityPercent"
        label="Reliability wanted"
        unit="%"
        :blank="String(BUDGET_DEFAULTS.reliabilityPercent)"
      />
    </DefaultedScope>
  </FoldedGroup>
  <FoldedGroup
    title="Uplink and layers"
    :is-set="isSet('accessPointNoiseFigureDb', 'layers', 'downlinkPercent')"
  >
    <DefaultedScope :at="AT" :value="budget">
      <NumberField
        at="accessPointNoiseFigureDb"
        label="AP noise figure"
        unit="dB"
        :blank="String(BUDGET_DEFAULTS.accessPointNoiseFigureDb)"
      />
      <NumberField at="layers" label="Layers" :blank="`${BUDGET_DEFAULTS.layers} with a device`" />
      <NumberField
        at="downlinkPercent"
        label="Downlink time"
        unit="%"
        :blank="`${BUDGET_DEFAULTS.downlinkPercent} with a device`"
      />
    </DefaultedScope>
  </FoldedGroup>
  <DeviceFields />
</template>
