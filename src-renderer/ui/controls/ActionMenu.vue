<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger
} from 'reka-ui'
import type { MenuAction } from './choice'

defineProps<{ actions: readonly MenuAction[]; align?: 'start' }>()
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="popup menu"
        :align="align ?? 'end'"
        :side-offset="4"
        :collision-padding="6"
      >
        <template v-for="(action, index) in actions" :key="index">
          <DropdownMenuSeparator v-if="action.divided" class="separator" />
          <DropdownMenuItem
            :title="action.hint"
            class="row-button"
            :disabled="action.disabled"
            @select="action.run()"
          >
            <component :is="action.icon" v-if="action.icon" class="muted" />
            <span class="clip">{{ action.label }}</span>
          </DropdownMenuItem></template
        >
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
