<script setup lang="ts">
defineProps<{ label: string; hint?: string }>()
const model = defineModel<boolean>({ required: true })
</script>

<template>
  <div>
    <label><input v-model="model" type="checkbox" />{{ label }}</label>
    <p v-if="hint" class="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
  gap: 7px;
  min-height: 20px;
}

p {
  margin-left: 20px;
}
</style>
