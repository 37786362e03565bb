<script setup lang="ts">
import { range } from 'd3-array'
import { computed } from 'vue'
import {
  carrierText,
  channelOf,
  groupLettersOf,
  separateCarriersOf,
  withCarrier
} from '../../../src-solver/radio/channels'
import { wifiBandAt, wifiCentreMHzOf, wifiNumbersOf } from '../../../src-solver/radio/wifi-channels'
import type { TransmitterCarrier } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { withValueAt } from '../../ui/forms/path'
import VariantField from '../../ui/forms/VariantField.vue'

const OFFERED_GROUPS = 8

/** The channel of a transmitter at one frequency: a real one of its band, or a group. */
const props = defineProps<{ index: number; frequencyGHz: number; label: string }>()
const editor = useEditorStore()

const transmitter = computed(() => editor.settled.transmitters[props.index])
const channel = computed(() => channelOf(editor.settled, transmitter.value, props.frequencyGHz))

const carriers = computed((): TransmitterCarrier[] => {
  const { budget, carrier } = channel.value
  const wifiGHz = budget.technology === 'wifi' && wifiBandAt(props.frequencyGHz)
  const width = carrier?.bandwidthMHz && { bandwidthMHz: carrier.bandwidthMHz }
  const offered = wifiGHz
    ? wifiNumbersOf(wifiGHz)
        .filter((number) => wifiCentreMHzOf(wifiGHz, number, budget.bandwidthMHz) !== undefined)
        .map((number) => ({ wifiGHz, number, ...width }))
    : (separateCarriersOf(channel.value, props.frequencyGHz) ?? [])
  if (!carrier) return offered
  const at = offered.findIndex((each) => carrierText(each) === carrierText(carrier))
  return at < 0 ? [carrier, ...offered] : offered.with(at, carrier)
})

const choices = computed(() => [
  ...carriers.value.map((value) => ({ value, label: carrierText(value) })),
  ...[...new Set([...range(1, OFFERED_GROUPS + 1), channel.value.group])].map((value) => ({
    value,
    label: `Group ${groupLettersOf(value)}`
  }))
])

function choose(choice: number | TransmitterCarrier): void {
  const next =
    typeof choice === 'number'
      ? withCarrier({ ...transmitter.value, channel: choice }, props.frequencyGHz)
      : withCarrier(transmitter.value, props.frequencyGHz, choice)
  editor.change(withValueAt(editor.settled, ['transmitters', props.index], next))
}
</script>

<template>
  <VariantField
    :label="label"
    :choices="choices"
    :kind="channel.carrier ?? channel.group"
    @choose="choose"
  />
</template>
