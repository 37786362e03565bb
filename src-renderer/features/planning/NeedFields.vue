<script setup lang="ts">
import { computed } from 'vue'
import { sendersAt } from '../../../src-solver/scenario/frequencies'
import { channelOf } from '../../../src-solver/radio/channels'
import { devicesOf } from '../../../src-solver/radio/devices'
import type { Need } from '../../../src-solver/radio/needs'
import { useEditorStore } from '../../state/editor/editor-store'
import { frequencyChoices, named, type Choice } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { useForm } from '../../ui/forms/form'
import NameChecklist from '../../ui/forms/NameChecklist.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import { useZoneStore } from './zone-store'

/** What the requirement and a zone have in common. The slot holds their own ways to say where. */
const props = defineProps<{ need: Need }>()
const editor = useEditorStore()
const zones = useZoneStore()
const form = useForm()

const device = computed(() => form.read('device') as string | undefined)
const devices = computed((): Choice<string | undefined>[] => [
  { value: undefined, label: 'Any, downlink only' },
  ...named(devicesOf(editor.settled).map(({ name }) => name))
])
const deviceHint = computed(() =>
  props.need.device && props.need.receivers
    ? 'A receiver keeps its height, and any antenna or gain of its own.'
    : undefined
)
const shareHint = computed(() => {
  if (props.need.obstacles || props.need.receivers)
    return 'Of the spots at each place that is ticked.'
  return props.need.zone === undefined ? 'Of the free floor.' : 'Of the zone’s free floor.'
})
const frequencies = computed(() => frequencyChoices(editor.settled.frequenciesGHz))
const hasRsrp = computed(() => {
  const { frequencyGHz, minRsrpDbm } = props.need
  const [first = {}] = sendersAt(editor.settled, frequencyGHz)
  return (
    channelOf(editor.settled, first, frequencyGHz).budget.technology === 'nr' ||
    minRsrpDbm !== undefined
  )
})
</script>

<template>
  <FieldGroup title="A covered spot has at least">
    <FieldRow label="For the device" :error="form.objectionAt('device')" :hint="deviceHint">
      <ChoiceSelect
        label="For the device"
        :choices="devices"
        :model-value="device"
        @update:model-value="zones.setDevice"
      />
    </FieldRow>
    <NumberField v-if="hasRsrp" at="minRsrpDbm" label="RSRP" unit="dBm" blank="any" />
    <NumberField at="minPowerDbm" label="Received power" unit="dBm" blank="any" />
    <NumberField at="minSinrDb" label="SINR" unit="dB" blank="any" />
    <NumberField at="minThroughputMbps" label="Throughput" unit="Mbit/s" blank="any" />
    <NumberField
      v-if="need.device || need.minUplinkMbps"
      at="minUplinkMbps"
      label="Uplink throughput"
      unit="Mbit/s"
      blank="any"
    />
    <NumberField at="minServers" label="APs in reach" blank="any" />
    <NumberField
      v-if="editor.settled.multipath || need.maxDelaySpreadNs"
      at="maxDelaySpreadNs"
      label="Delay spread up to"
      unit="ns"
      blank="any"
    />
  </FieldGroup>
  <FieldGroup title="Where">
    <NumberField at="coveragePercent" label="Share to cover" unit="%" :hint="shareHint" />
    <FieldRow
      v-if="frequencies.length > 1 || form.read('frequencyGHz')"
      label="At"
      :error="form.objectionAt('frequencyGHz')"
    >
      <ChoiceSelect
        label="Frequency judged"
        :choices="frequencies"
        :model-value="need.frequencyGHz"
        @update:model-value="form.write('frequencyGHz', $event)"
      />
    </FieldRow>
    <slot />
    <NameChecklist
      at="receivers"
      label="Only at these receivers"
      :names="editor.settled.receivers.map(({ name }) => name)"
    />
  </FieldGroup>
  <FieldGroup title="Load">
    <template v-if="need.demand">
      <NumberField at="demand.count" label="Devices" />
      <NumberField at="demand.downlinkMbps" label="Each takes" unit="Mbit/s" />
      <NumberField
        v-if="need.device || need.demand.uplinkMbps"
        at="demand.uplinkMbps"
        label="Each sends"
        unit="Mbit/s"
      />
    </template>
    <button
      type="button"
      class="button"
      @click="
        form.write(
          'demand',
          need.demand ? undefined : { count: 10, downlinkMbps: 1, uplinkMbps: need.device ? 1 : 0 }
        )
      "
    >
      {{ need.demand ? 'Leave the load out' : 'Count the devices here' }}
    </button>
  </FieldGroup>
</template>
