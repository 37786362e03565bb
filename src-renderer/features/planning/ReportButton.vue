<script setup lang="ts">
import { FileText } from '@lucide/vue'
import { useRunStore } from '../../state/runs/run-store'
import { useWindowStore } from '../../state/window/window-store'
import HoverTip from '../../ui/controls/HoverTip.vue'

const runs = useRunStore()
const appWindow = useWindowStore()
</script>

<template>
  <HoverTip text="Write the report of the run on show">
    <button
      type="button"
      class="button"
      :disabled="!runs.finished"
      @click="appWindow.dialog = 'report'"
    >
      <FileText /> Report
    </button>
  </HoverTip>
</template>
