<script setup lang="ts">
import { useVerdictStore } from '../../state/runs/verdict-store'

const verdicts = useVerdictStore()
</script>

<template>
  <label v-if="verdicts.verdict" class="actions">
    <input v-model="verdicts.showsHoles" type="checkbox" /> Mark the holes
  </label>
</template>

<style scoped>
label {
  white-space: nowrap;
}
</style>
