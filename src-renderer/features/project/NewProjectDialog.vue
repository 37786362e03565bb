<script setup lang="ts">
import { ref } from 'vue'
import { useProjectStore } from '../../state/project/project-store'
import ModalDialog from '../../ui/controls/ModalDialog.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'

const emit = defineEmits<{ close: [] }>()
const project = useProjectStore()
const name = ref('New project')

function submit(): void {
  void project.create(name.value)
  emit('close')
}
</script>

<template>
  <ModalDialog
    title="New project"
    description="It is kept in Dustwave’s folder on the machine that serves this page. You can download a copy at any time."
    action="Create"
    :disabled="name.trim() === ''"
    @submit="submit"
    @close="emit('close')"
  >
    <FieldRow label="Name">
      <input v-model="name" class="input" aria-label="Project name" maxlength="50" />
    </FieldRow>
  </ModalDialog>
</template>
