<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { watchEffect } from 'vue'
import IconButton from './IconButton.vue'

const props = defineProps<{ total: number; size: number }>()
const offset = defineModel<number>({ required: true })

// The last page may have been emptied.
watchEffect(() => {
  if (offset.value > 0 && offset.value >= props.total)
    offset.value = Math.max(0, props.size * (Math.ceil(props.total / props.size) - 1))
})
</script>

<template>
  <div v-if="total > size" class="bar pages">
    <span class="hint">{{ offset + 1 }}–{{ Math.min(total, offset + size) }} of {{ total }}</span>
    <IconButton
      :icon="ChevronLeft"
      label="Previous page"
      :disabled="offset === 0"
      @click="offset -= size"
    />
    <IconButton
      :icon="ChevronRight"
      label="Next page"
      :disabled="offset + size >= total"
      @click="offset += size"
    />
  </div>
</template>

<style scoped>
.pages {
  justify-content: flex-end;
  border-top: 1px solid var(--line);
}
</style>
