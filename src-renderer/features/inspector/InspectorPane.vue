<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed } from 'vue'
import { editedScenarioSchema } from '../../state/editor/checking'
import { useEditorStore } from '../../state/editor/editor-store'
import { isInGroups } from '../../state/editor/objects'
import { nameClash } from '../../state/editor/references'
import { useGroupStore } from '../../state/plan/group-store'
import { usePlanStore } from '../../state/plan/plan-store'
import { RACKS } from '../../state/plan/tools'
import { createForm, provideForm } from '../../ui/forms/form'
import RackOptions from '../plan/RackOptions.vue'
import type { InspectorStep } from './inspector-tab'
import ObjectionList from './ObjectionList.vue'
import ObjectsTab from './ObjectsTab.vue'
import StepBar from './StepBar.vue'

const props = defineProps<{ steps: readonly InspectorStep[] }>()
const editor = useEditorStore()
const groups = useGroupStore()
const plan = usePlanStore()

provideForm(
  createForm({
    schema: editedScenarioSchema,
    value: () => editor.scenario,
    change: editor.change,
    refusal: nameClash,
    objections: () => editor.objections
  })
)

const tabs = computed(() => props.steps.flatMap((step) => step.tabs))
const tab = computed(() => tabs.value.find(({ id }) => id === editor.tab) ?? tabs.value[0])
const place = computed(() => props.steps.findIndex((step) => step.tabs.includes(tab.value)))
const step = computed(() => props.steps[place.value])
const nextStep = computed(() => props.steps.at(place.value + 1))

function open(id: string): void {
  editor.tab = id
  const { value: next } = tab
  if ('component' in next) editor.select([])
  else if (!editor.selection.some(({ kind }) => kind === next.id)) {
    const index = editor.settled[next.id].findIndex((each) => !isInGroups(each, groups.barred))
    editor.select(index >= 0 ? [{ kind: next.id, index }] : [])
  }
}
</script>

<template>
  <TabsRoot
    as="aside"
    class="inspector"
    aria-label="Inspector"
    :model-value="tab.id"
    @update:model-value="open"
  >
    <StepBar :steps="steps" :current="step" @open="open($event.tabs[0].id)" />
    <TabsList :key="place" class="tab-row" aria-label="Parts of the scenario">
      <TabsTrigger v-for="{ id, label } in step.tabs" :key="id" :value="id">{{
        label
      }}</TabsTrigger>
    </TabsList>
    <div v-if="plan.tool === RACKS" class="content"><RackOptions /></div>
    <TabsContent v-else :key="tab.id" :value="tab.id" class="content" tabindex="-1">
      <component :is="tab.component" v-if="'component' in tab" />
      <ObjectsTab v-else :kind="tab.id" :label="tab.label" />
    </TabsContent>
    <ObjectionList :tabs="tabs" />
    <div class="bar next">
      <p class="hint spacer">{{ step.task }}</p>
      <button v-if="nextStep" type="button" class="button" @click="open(nextStep.tabs[0].id)">
        Next: {{ nextStep.label }}
      </button>
    </div>
  </TabsRoot>
</template>

<style scoped>
.inspector,
.content {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

.content {
  flex: 1;
  overflow-y: auto;
  outline: 0;
}

.tab-row {
  flex: none;
  height: 30px;
  padding: 0 6px;
  border-bottom: 1px solid var(--line);
}

.next {
  padding: 4px 8px 4px 12px;
  border-top: 1px solid var(--line);
  line-height: 1.25;
}
</style>
