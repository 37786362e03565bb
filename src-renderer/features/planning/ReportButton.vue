<script setup lang="ts">
import { FileText } from '@lucide/vue'
import HoverTip from '../../ui/controls/HoverTip.vue'
import { useRunStore } from '../../state/runs/run-store'
import { useShellStore } from '../../state/window/window-store'

const runs = useRunStore()
const shell = useShellStore()
</script>

<template>
  <HoverTip text="Write the report of the run on show">
    <button
      type="button"
      class="button"
      :disabled="!runs.finished"
      @click="shell.dialog = 'report'"
    >
      <FileText /> Report
    </button>
  </HoverTip>
</template>
