<script setup lang="ts">
import { computed } from 'vue'
import FieldRow from './FieldRow.vue'
import { useForm } from './form'

/** Picks some of `names`. With none picked, the list is left out of the scenario. */
const props = defineProps<{ at: string; label: string; names: readonly string[] }>()

const form = useForm()
const picked = computed(() => new Set(form.read(props.at) as string[] | undefined))

function toggle(name: string): void {
  const next = props.names.filter((each) => picked.value.has(each) !== (each === name))
  form.write(props.at, next.length > 0 ? next : undefined)
}
</script>

<template>
  <FieldRow v-if="names.length > 0" :label="label" :error="form.objectionAt(at)" stacked>
    <div class="names" role="group" :aria-label="label">
      <label v-for="name in names" :key="name">
        <input type="checkbox" :checked="picked.has(name)" @change="toggle(name)" />
        <span class="clip">{{ name }}</span>
      </label>
    </div>
  </FieldRow>
</template>

<style scoped>
.names {
  max-height: 112px;
  padding: 2px 6px;
  overflow-y: auto;
  border: 1px solid var(--line-strong);
  border-radius: 5px;
  background: var(--field);
}

label {
  display: flex;
  align-items: center;
  gap: 7px;
  height: 21px;
}
</style>
