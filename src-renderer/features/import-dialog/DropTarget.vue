<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { computed, ref } from 'vue'
import { useWindowStore } from '../../state/window/window-store'
import { useImportStore } from './import-store'

const imports = useImportStore()
const appWindow = useWindowStore()
/** Counts the elements that a drag has entered and not left, since each reports for itself. */
const depth = ref(0)
/** A drop must not throw away what has been typed into another dialog. */
const isWelcome = computed(() => appWindow.dialog === undefined || appWindow.dialog === 'import')

function onFiles(
  type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
  handle: (transfer: DataTransfer) => unknown
): void {
  useEventListener(window, type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    handle(event.dataTransfer)
  })
}

onFiles('dragenter', () => depth.value++)
onFiles('dragleave', () => (depth.value = Math.max(0, depth.value - 1)))
onFiles('dragover', (transfer) => (transfer.dropEffect = isWelcome.value ? 'copy' : 'none'))
onFiles('drop', ({ files }) => {
  depth.value = 0
  if (isWelcome.value) void imports.take([...files])
})
</script>

<template>
  <div v-if="depth > 0 && isWelcome" class="target">
    <p class="popup"><FileUp /> Drop to import</p>
  </div>
</template>

<style scoped>
.target {
  position: fixed;
  inset: 0;
  z-index: 40;
  display: grid;
  place-items: center;
  border: 3px dashed var(--accent);
  background: rgb(47 111 224 / 16%);
  pointer-events: none;
}

p {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 14px 20px;
  font-size: 14px;
  font-weight: 600;
}
</style>
