<script setup lang="ts">
defineProps<{ saving: boolean; failure?: string }>()
</script>

<template>
  <span class="state hint" :class="{ failed: failure }" :title="failure" data-testid="save-state">
    {{ failure ? 'Not saved' : saving ? 'Saving…' : 'Saved' }}
  </span>
</template>

<style scoped>
.state {
  white-space: nowrap;
}

.failed {
  color: var(--danger);
  font-weight: 600;
}
</style>
