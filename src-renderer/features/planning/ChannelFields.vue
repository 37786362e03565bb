<script setup lang="ts">
import { computed } from 'vue'
import { useEditorStore } from '../../state/editor/editor-store'
import ActionMenu from '../../ui/controls/ActionMenu.vue'
import type { MenuAction } from '../../ui/controls/choice'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import { withChannels } from './edits'

const MOST_OFFERED = 8

const editor = useEditorStore()
const plans = computed((): MenuAction[] =>
  Array.from({ length: Math.min(MOST_OFFERED, editor.settled.transmitters.length) }, (_, n) => ({
    label: n === 0 ? 'All on one channel' : `Over ${n + 1} channels`,
    run: () => editor.change(withChannels(editor.settled, n + 1))
  }))
)
</script>

<template>
  <FieldGroup title="Channels" class="channels">
    <NumberField
      v-for="({ name }, index) in editor.settled.transmitters"
      :key="index"
      :at="`transmitters.${index}.channel`"
      :label="name"
      blank="1"
    />
    <ActionMenu v-if="plans.length > 1" :actions="plans">
      <button type="button" class="button">Share out channels…</button>
    </ActionMenu>
    <p class="hint">Access points with the same number interfere with each other.</p>
  </FieldGroup>
</template>

<style scoped>
.channels :deep(.label) {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
