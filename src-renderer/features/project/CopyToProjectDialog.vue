<script setup lang="ts">
import { Folder, FolderOpen } from '@lucide/vue'
import { isDesktop } from '../../state/host/api'
import { useItemStore } from '../../state/project/item-store'
import { useProjectStore } from '../../state/project/project-store'
import ModalDialog from '../../ui/controls/ModalDialog.vue'

const emit = defineEmits<{ close: [] }>()
const items = useItemStore()
const project = useProjectStore()
const { subject } = items
void project.loadRecent()

function copyTo(projectId?: string): void {
  if (subject?.kind === 'scenario' || subject?.kind === 'dustProfile')
    void items.copyToProject(subject.kind, subject.item, projectId)
  emit('close')
}
</script>

<template>
  <ModalDialog
    title="Copy to another project"
    :description="`“${subject?.item.name}” goes there with its tags and notes.${subject?.kind === 'scenario' ? ' Its runs stay here.' : ''}`"
    @close="emit('close')"
  >
    <ul aria-label="Projects">
      <li v-for="{ id, name, location } in project.others" :key="id">
        <button type="button" class="row-button" :title="location" @click="copyTo(id)">
          <Folder class="muted" /><span class="clip name">{{ name }}</span>
          <span class="clip hint">{{ location }}</span>
        </button>
      </li>
      <li v-if="isDesktop">
        <button type="button" class="row-button" @click="copyTo()">
          <FolderOpen class="muted" />Choose a project file…
        </button>
      </li>
      <li v-else-if="project.others.length === 0" class="muted">
        There is no other project yet. Create or upload one in the project’s menu first.
      </li>
    </ul>
  </ModalDialog>
</template>

<style scoped>
ul {
  width: 440px;
}

.name {
  flex: none;
  max-width: 60%;
}
</style>
