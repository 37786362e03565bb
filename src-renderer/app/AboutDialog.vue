<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { request } from '../state/host/request'
import ModalDialog from '../ui/controls/ModalDialog.vue'

const emit = defineEmits<{ close: [] }>()
const info = computedAsync(() => request('app.info', {}))
</script>

<template>
  <ModalDialog
    :title="`Dustwave ${info?.version ?? ''}`"
    description="Radio coverage in factories, mills and mines, dust included, by a 3-D split-step parabolic equation solver."
    @close="emit('close')"
  >
    <div v-if="info" class="readout">
      <template v-for="(version, name) in info.versions" :key="name">
        <span class="muted">{{ name }}</span>
        <span class="value">{{ version }}</span>
      </template>
    </div>
  </ModalDialog>
</template>
