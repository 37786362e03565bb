<script setup lang="ts">
import {
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle
} from 'reka-ui'

defineProps<{ title: string; description: string; action?: string; disabled?: boolean }>()
const emit = defineEmits<{ submit: []; close: [] }>()
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="dialog-veil" />
      <DialogContent class="popup dialog">
        <form @submit.prevent="emit('submit')">
          <DialogTitle>{{ title }}</DialogTitle>
          <DialogDescription class="muted">{{ description }}</DialogDescription>
          <slot />
          <footer>
            <button type="button" class="button" @click="emit('close')">
              {{ action ? 'Cancel' : 'Close' }}
            </button>
            <button v-if="action" class="button primary" :disabled="disabled">{{ action }}</button>
          </footer>
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-veil {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: rgb(10 14 20 / 45%);
}

.dialog {
  position: fixed;
  top: 50%;
  left: 50%;
  min-width: 380px;
  max-width: min(720px, 92vw);
  max-height: 92vh;
  padding: 18px;
  overflow-y: auto;
  overflow-wrap: anywhere;
  transform: translate(-50%, -50%);
}

.dialog form {
  display: grid;
  gap: 10px;
}

.dialog h2 {
  font-size: 14px;
  font-weight: 600;
}

.dialog form > p {
  max-width: 400px;
}

.dialog footer {
  display: flex;
  justify-content: flex-end;
  gap: 8px;
  margin-top: 6px;
}
</style>
