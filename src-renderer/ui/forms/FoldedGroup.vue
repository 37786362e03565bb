<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { ref, watch } from 'vue'
import FieldGroup from './FieldGroup.vue'

/** For fields that most users can leave alone. It opens where one of them is set, by an undo too. */
const props = defineProps<{ title: string; isSet?: boolean }>()
const isOpen = ref(props.isSet)
watch(
  () => props.isSet,
  (isSet) => (isOpen.value ||= isSet)
)
</script>

<template>
  <FieldGroup :aria-label="title">
    <h3>
      <button type="button" class="heading" :aria-expanded="isOpen" @click="isOpen = !isOpen">
        <ChevronRight /> {{ title }}
      </button>
    </h3>
    <slot v-if="isOpen" />
  </FieldGroup>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  gap: 3px;
  width: 100%;
  margin-left: -4px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}

[aria-expanded='true'] svg {
  rotate: 90deg;
}
</style>
