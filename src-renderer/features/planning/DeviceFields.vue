<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { devicesOf, STOCK_DEVICES } from '../../../src-solver/radio/devices'
import { useEditorStore } from '../../state/editor/editor-store'
import { freeName } from '../../state/editor/edits'
import { named } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import IconButton from '../../ui/controls/IconButton.vue'
import FoldedGroup from '../../ui/forms/FoldedGroup.vue'
import NameField from '../../ui/forms/NameField.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import DefaultedScope from '../../ui/forms/DefaultedScope.vue'
import { withPlanning } from './edits'

const editor = useEditorStore()
const own = computed(() => editor.settled.planning?.devices ?? [])
const devices = computed(() => devicesOf(editor.settled))

/** The scenario's own devices are held by their place, since their names can be edited, and the others by name. */
const wanted = ref<number | string>(0)
const device = computed(
  () =>
    devices.value.find(({ name }, index) => [name, index].includes(wanted.value)) ??
    devices.value[0]
)
const isStock = computed(() => STOCK_DEVICES.some(({ name }) => name === device.value.name))
/** The first edit of a stock device adds it to the scenario. */
const place = computed(() =>
  own.value.includes(device.value) ? own.value.indexOf(device.value) : own.value.length
)

function choose(name: string): void {
  const index = own.value.findIndex((each) => each.name === name)
  wanted.value = index < 0 ? name : index
}

function add(): void {
  const name = freeName('Device 1', new Set(devices.value.map((each) => each.name)))
  editor.change(withPlanning(editor.settled, 'devices', [...own.value, { ...device.value, name }]))
  choose(name)
}

function remove(): void {
  const rest = own.value.filter((each) => each !== device.value)
  editor.change(withPlanning(editor.settled, 'devices', rest.length > 0 ? rest : undefined))
}
</script>

<template>
  <FoldedGroup title="Kinds of device" :is-set="own.length > 0">
    <div class="actions">
      <ChoiceSelect
        class="wide"
        label="Kind of device"
        :choices="named(devices.map(({ name }) => name))"
        :model-value="device.name"
        @update:model-value="choose"
      />
      <IconButton :icon="Plus" label="Add a kind of device" @click="add" />
      <IconButton
        :icon="Trash2"
        :label="isStock ? 'Go back to the usual figures' : 'Remove this device'"
        :disabled="!own.includes(device)"
        @click="remove"
      />
    </div>
    <DefaultedScope :at="`planning.devices.${place}`" :value="device">
      <NameField v-if="typeof wanted === 'number' && !isStock" />
      <NumberField at="powerDbm" label="Its power" unit="dBm" />
      <NumberField at="gainDbi" label="Its antenna" unit="dBi" />
      <NumberField at="heightM" label="Its height" unit="m" />
      <NumberField at="noiseFigureDb" label="Its noise figure" unit="dB" />
      <NumberField at="layers" label="Its layers" />
    </DefaultedScope>
    <p class="hint">
      The stock figures are guesses. Choose a device under Requirement to judge the uplink too.
    </p>
  </FoldedGroup>
</template>
