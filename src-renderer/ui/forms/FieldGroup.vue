<script setup lang="ts">
defineProps<{ title?: string }>()
</script>

<template>
  <section class="group" :aria-label="title">
    <h3 v-if="title" class="heading">{{ title }}</h3>
    <slot />
  </section>
</template>

<style scoped>
.group {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 10px 12px 12px;
  border-bottom: 1px solid var(--line);
}

.group:last-child {
  border-bottom: 0;
}
</style>
