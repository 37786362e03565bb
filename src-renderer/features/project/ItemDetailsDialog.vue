<script setup lang="ts">
import { computed, ref } from 'vue'
import { useItemStore } from '../../state/project/item-store'
import ModalDialog from '../../ui/controls/ModalDialog.vue'
import NoteBox from '../../ui/controls/NoteBox.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { parseTags, tagsFault } from './tags'

const emit = defineEmits<{ close: [] }>()
const items = useItemStore()
const { subject } = items

const name = ref(subject?.item.name ?? '')
const tagsText = ref(subject?.item.tags.join(', ') ?? '')
const notes = ref(subject?.item.notes ?? '')
const refusal = ref<string>()

const tags = computed(() => parseTags(tagsText.value))
const nameFault = computed(() => (name.value.trim() === '' ? 'Enter a name.' : undefined))

async function submit(): Promise<void> {
  if (!subject) return
  const labels = { name: name.value.trim(), tags: tags.value, notes: notes.value }
  refusal.value = await items.label(subject, labels)
  if (!refusal.value) emit('close')
}
</script>

<template>
  <ModalDialog
    title="Name, tags and notes"
    description="The search under Browse looks in all three."
    action="Save"
    :disabled="!!(nameFault ?? tagsFault(tags))"
    @submit="submit"
    @close="emit('close')"
  >
    <FieldRow label="Name" :error="nameFault" stacked>
      <input v-model="name" class="input" aria-label="Name" maxlength="200" />
    </FieldRow>
    <FieldRow label="Tags" :error="tagsFault(tags)" stacked>
      <input
        v-model="tagsText"
        class="input"
        aria-label="Tags"
        placeholder="Separate several with commas"
      />
    </FieldRow>
    <FieldRow label="Notes" stacked>
      <textarea v-model="notes" class="input" aria-label="Notes" rows="7" maxlength="100000" />
    </FieldRow>
    <NoteBox v-if="refusal" tone="danger" class="refusal">{{ refusal }}</NoteBox>
  </ModalDialog>
</template>

<style scoped>
textarea,
.refusal {
  width: 440px;
}
</style>
