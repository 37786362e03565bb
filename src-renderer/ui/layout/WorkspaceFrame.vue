<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="workspace">
    <main>
      <header class="bar">
        <slot name="before" />
        <h1 class="clip">{{ title }}</h1>
        <slot name="header" />
      </header>
      <slot />
    </main>
    <div v-if="$slots.side" class="side"><slot name="side" /></div>
  </div>
</template>

<style scoped>
.workspace {
  display: flex;
  min-width: 0;
  min-height: 0;
}

main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

header {
  height: 42px;
  border-bottom: 1px solid var(--line);
}

h1 {
  padding: 0 4px;
  font-size: 14px;
  font-weight: 600;
}

.side {
  display: grid;
  flex: none;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  width: clamp(304px, 21vw, 380px);
  border-left: 1px solid var(--line);
}
</style>
