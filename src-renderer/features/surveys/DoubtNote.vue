<script setup lang="ts">
import NoteBox from '../../ui/controls/NoteBox.vue'

defineProps<{ doubts: readonly { code: string; message: string }[] }>()
</script>

<template>
  <NoteBox v-if="doubts.length > 0" tone="warning" role="alert">
    <strong>This fit is in doubt.</strong>
    <p v-for="{ code, message } in doubts" :key="code">{{ message }}</p>
  </NoteBox>
</template>

<style scoped>
p {
  margin-top: 5px;
}
</style>
