<script setup lang="ts">
defineProps<{ tags: readonly string[] }>()
const emit = defineEmits<{ pick: [tag: string] }>()
</script>

<template>
  <span class="tags">
    <button v-for="tag in tags" :key="tag" type="button" class="clip" @click="emit('pick', tag)">
      {{ tag }}
    </button>
  </span>
</template>

<style scoped>
.tags {
  display: flex;
  flex-wrap: wrap;
  gap: 3px;
}

button {
  padding: 0 7px;
  border: 0;
  border-radius: 9px;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: 11px;
  cursor: pointer;
}
</style>
