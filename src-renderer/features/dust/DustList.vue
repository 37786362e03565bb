<script setup lang="ts">
import { BookMarked, Cloud, Copy, Plus } from '@lucide/vue'
import { useDustStore, type LibraryEntry } from '../../state/project/dust-store'
import { documentActions } from '../../state/project/item-actions'
import { useWindowStore } from '../../state/window/window-store'
import type { MenuAction } from '../../ui/controls/choice'
import IconButton from '../../ui/controls/IconButton.vue'
import SideRow from '../../ui/layout/SideRow.vue'
import SideSection from '../../ui/layout/SideSection.vue'

const library = useDustStore()
const appWindow = useWindowStore()

const actionsOf = ({ item, profile }: LibraryEntry): MenuAction[] =>
  item
    ? documentActions('dustProfile', item)
    : [{ label: 'Duplicate', icon: Copy, run: () => library.create(profile) }]
</script>

<template>
  <SideSection title="Dust profiles">
    <template #actions
      ><IconButton :icon="Plus" label="New dust profile" @click="library.create()"
    /></template>
    <SideRow
      v-for="entry in library.entries"
      :key="entry.id"
      :icon="entry.isPreset ? BookMarked : Cloud"
      :name="entry.profile.name"
      :notes="entry.item?.notes"
      :current="appWindow.workspace === 'dust' && entry.id === library.current.id"
      :actions="actionsOf(entry)"
      @open="library.open(entry.id)"
    />
  </SideSection>
</template>
