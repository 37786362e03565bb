<script setup lang="ts">
import { ChevronDown, Clock, FilePlus, FileUp, FolderOpen, Lock, Save } from '@lucide/vue'
import { computed } from 'vue'
import { isDesktop } from '../../state/host/api'
import { useProjectStore } from '../../state/project/project-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useCommandStore } from '../../state/window/command-store'
import ActionMenu from '../../ui/controls/ActionMenu.vue'
import type { MenuAction } from '../../ui/controls/choice'

const project = useProjectStore()
const scenarios = useScenarioStore()
const commands = useCommandStore()

const actions = computed((): MenuAction[] => [
  { label: 'New project…', icon: FilePlus, run: project.startNew },
  {
    label: isDesktop ? 'Open a project…' : 'Upload a project…',
    icon: FolderOpen,
    run: project.open
  },
  { label: isDesktop ? 'Save a copy…' : 'Download a copy', icon: Save, run: project.saveCopy },
  { label: 'Import…', icon: FileUp, run: () => commands.run('import') },
  ...project.others.map(({ id, name, location }, index) => ({
    label: name,
    hint: location,
    icon: Clock,
    divided: index === 0,
    run: () => project.openRecent(id)
  }))
])
</script>

<template>
  <header class="bar">
    <ActionMenu :actions="actions" align="start">
      <button
        type="button"
        class="row-button"
        aria-label="Project menu"
        :title="scenarios.project?.location"
      >
        <img src="../../ui/theme/mark.svg" alt="" width="22" height="22" />
        <span class="text spacer">
          <strong class="clip" data-testid="project-name">{{ scenarios.project?.name }}</strong>
          <span v-if="scenarios.project?.readOnly" class="hint locked"><Lock /> Read-only</span>
        </span>
        <ChevronDown class="muted" />
      </button>
    </ActionMenu>
  </header>
</template>

<style scoped>
header {
  height: 41px;
  padding: 0 6px;
}

button {
  height: 34px;
  padding: 0 6px;
}

.text {
  display: grid;
  line-height: 1.2;
}

strong {
  font-size: 13px;
  font-weight: 650;
}

.locked {
  display: flex;
  align-items: center;
  gap: 3px;
  color: var(--warning);
}

.locked svg {
  width: 10px;
  height: 10px;
}
</style>
