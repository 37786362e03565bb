<script setup lang="ts">
import { CircleAlert, FileJson, FilePlus, Plus, Warehouse } from '@lucide/vue'
import { computed } from 'vue'
import { useEditorStore } from '../../state/editor/editor-store'
import { documentActions } from '../../state/project/item-actions'
import { useItemStore } from '../../state/project/item-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useWindowStore } from '../../state/window/window-store'
import ActionMenu from '../../ui/controls/ActionMenu.vue'
import type { MenuAction } from '../../ui/controls/choice'
import SideRow from '../../ui/layout/SideRow.vue'
import SideSection from '../../ui/layout/SideSection.vue'

const scenarios = useScenarioStore()
const editor = useEditorStore()
const appWindow = useWindowStore()

const starts = computed((): MenuAction[] => [
  { label: 'Empty hall', icon: FilePlus, run: () => scenarios.create() },
  { label: 'From a JSON file…', icon: FileJson, run: useItemStore().chooseJson },
  ...scenarios.examples.map((example, index) => ({
    divided: index === 0,
    label: `Example: ${example.name}`,
    icon: Warehouse,
    run: () => scenarios.create(example)
  }))
])
</script>

<template>
  <SideSection title="Scenarios">
    <template #actions>
      <ActionMenu :actions="starts">
        <button type="button" class="icon-button" aria-label="New scenario" title="New scenario">
          <Plus />
        </button>
      </ActionMenu>
    </template>
    <SideRow
      v-for="item in scenarios.items"
      :key="item.id"
      :icon="scenarios.isUnsaved(item.id) ? CircleAlert : Warehouse"
      :tone="scenarios.isUnsaved(item.id) ? 'danger' : undefined"
      :name="item.id === scenarios.openId ? editor.settled.name : item.name"
      :current="appWindow.workspace === 'scenario' && item.id === scenarios.openId"
      :notes="item.notes"
      :actions="documentActions('scenario', item)"
      @open="scenarios.open(item.id)"
    />
  </SideSection>
</template>
