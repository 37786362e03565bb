<script setup lang="ts">
defineProps<{ label: string; figures: Record<string, string> }>()
</script>

<template>
  <dl :aria-label="label">
    <template v-for="(text, name) in figures" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd>{{ text }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 2px 10px;
  font-variant-numeric: tabular-nums;
}

dd {
  font-weight: 500;
  text-align: right;
  overflow-wrap: anywhere;
}
</style>
