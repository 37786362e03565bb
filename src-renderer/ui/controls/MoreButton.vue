<script setup lang="ts">
import { Ellipsis } from '@lucide/vue'
import ActionMenu from './ActionMenu.vue'
import type { MenuAction } from './choice'

defineProps<{ name: string; actions: readonly MenuAction[] }>()
</script>

<template>
  <ActionMenu :actions="actions">
    <button type="button" class="icon-button" :aria-label="`Actions for ${name}`">
      <Ellipsis />
    </button>
  </ActionMenu>
</template>
