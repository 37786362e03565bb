<script setup lang="ts">
import { TooltipProvider } from 'reka-ui'
import DropTarget from '../features/import-dialog/DropTarget.vue'
import ProjectMenu from '../features/project/ProjectMenu.vue'
import ProjectViews from '../features/project/ProjectViews.vue'
import { useCommandStore } from '../state/window/command-store'
import { useWindowStore } from '../state/window/window-store'
import { windowCommands } from './commands'
import { useHostEvents } from './host-events'
import NoticeStack from './NoticeStack.vue'
import { useShortcuts } from './shortcuts'
import StatusBar from './StatusBar.vue'
import { DIALOGS, SIDE_LISTS, WORKSPACES } from './window-parts'

const appWindow = useWindowStore()

useHostEvents()
useCommandStore().register(windowCommands())
useShortcuts()
</script>

<template>
  <TooltipProvider :delay-duration="450" disable-hoverable-content ignore-non-keyboard-focus>
    <div class="window">
      <nav aria-label="Project">
        <ProjectMenu />
        <ProjectViews />
        <component :is="list" v-for="(list, index) in SIDE_LISTS" :key="index" />
      </nav>
      <component :is="WORKSPACES[appWindow.workspace]" />
      <StatusBar class="across" />
    </div>
    <component
      :is="DIALOGS[appWindow.dialog]"
      v-if="appWindow.dialog"
      @close="appWindow.dialog = undefined"
    />
    <DropTarget />
    <NoticeStack />
  </TooltipProvider>
</template>

<style scoped>
.window {
  display: grid;
  grid-template: minmax(0, 1fr) auto / clamp(208px, 15vw, 280px) minmax(0, 1fr);
  height: 100%;
}

nav {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--line);
  background: var(--chrome);
}

.across {
  grid-column: 1 / -1;
}
</style>
