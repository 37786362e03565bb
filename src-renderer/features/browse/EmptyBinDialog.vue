<script setup lang="ts">
import { request } from '../../state/host/request'
import { useNoticeStore } from '../../state/window/notice-store'
import ModalDialog from '../../ui/controls/ModalDialog.vue'
import { counted } from '../../ui/controls/number-text'

const emit = defineEmits<{ close: [] }>()

async function submit(): Promise<void> {
  emit('close')
  const emptied = await request('project.emptyBin', {})
  if (emptied) useNoticeStore().tell(`Removed ${counted(emptied.removed, 'item')} for good.`)
}
</script>

<template>
  <ModalDialog
    title="Empty the bin?"
    description="Every scenario, dust profile, run and sweep in the bin is removed for good, whatever the search shows, and the project file shrinks. Runs of a removed scenario stay."
    action="Empty the bin"
    @submit="submit"
    @close="emit('close')"
  />
</template>
