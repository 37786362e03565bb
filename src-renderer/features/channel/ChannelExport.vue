<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { z } from 'zod'
import { DEFAULT_TAPS } from '../../../src-solver/multipath/delay-line'
import type { ChannelFormat } from '../../../src-solver/files/channel-file'
import { counted } from '../../ui/controls/number-text'
import { labelled } from '../../ui/controls/choice'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { formOver, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import { useTypingStore } from '../../ui/forms/typing-store'
import VariantField from '../../ui/forms/VariantField.vue'
import { useChannelStore } from './channel-store'
import { MOST_PATHS } from '../../../src-solver/multipath/taps'

const FORMATS = labelled<ChannelFormat>({
  csv: 'Paths (.csv)',
  npz: 'Arrays for Sionna (.npz)',
  json: 'Delay lines for MATLAB (.json)'
})

const channel = useChannelStore()
const typing = useTypingStore()
const format = ref<ChannelFormat>('csv')
const settings = shallowRef({ taps: DEFAULT_TAPS })
const isBusy = ref(false)

provideForm(formOver(settings, z.object({ taps: z.int().min(2).max(MOST_PATHS) })))

async function save(): Promise<void> {
  isBusy.value = true
  await channel.save(format.value, settings.value.taps)
  isBusy.value = false
}
</script>

<template>
  <FieldGroup title="For a link simulator">
    <VariantField label="Format" :kind="format" :choices="FORMATS" @choose="format = $event" />
    <NumberField v-if="format === 'json'" at="taps" label="Taps" />
    <p class="hint">
      It holds {{ counted(channel.pointsM.length, 'point') }} of {{ channel.receiverName }}, from
      {{ counted(channel.senders.length, 'access point') }}.
    </p>
    <button
      type="button"
      class="button primary"
      :disabled="isBusy || typing.hasRefusedText"
      @click="save"
    >
      Export the channel
    </button>
  </FieldGroup>
</template>
