<script setup lang="ts">
import { computed } from 'vue'
import { useEditorStore } from '../../state/editor/editor-store'
import { gigahertz, significant } from '../../ui/controls/number-text'
import FieldGroup from '../../ui/forms/FieldGroup.vue'

const props = defineProps<{ title: string; lossDbPerKm: (frequencyHz: number) => number }>()
const editor = useEditorStore()

const rows = computed(() =>
  editor.settled.frequenciesGHz.map((frequencyGHz) => ({
    band: gigahertz(frequencyGHz),
    loss: `${significant(props.lossDbPerKm(1e9 * frequencyGHz))} dB/km`
  }))
)
</script>

<template>
  <FieldGroup :title="title">
    <div class="readout">
      <template v-for="({ band, loss }, index) in rows" :key="index">
        <span class="muted">{{ band }}</span>
        <span class="value">{{ loss }}</span>
      </template>
    </div>
  </FieldGroup>
</template>
