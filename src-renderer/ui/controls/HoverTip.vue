<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipRoot, TooltipTrigger } from 'reka-ui'

defineProps<{ text: string; shortcut?: string }>()
</script>

<template>
  <TooltipRoot>
    <TooltipTrigger as-child><slot /></TooltipTrigger>
    <TooltipPortal>
      <TooltipContent class="popup tooltip" side="bottom" :side-offset="4" :collision-padding="6">
        {{ text }} <span v-if="shortcut" class="muted">&nbsp;{{ shortcut }}</span>
      </TooltipContent>
    </TooltipPortal>
  </TooltipRoot>
</template>
