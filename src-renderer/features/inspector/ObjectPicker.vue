<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed, reactive, ref, useId, useTemplateRef, watch } from 'vue'
import { clamp } from '../../../src-solver/maths/ramps'
import { useEditorStore } from '../../state/editor/editor-store'
import { faultyObjects } from '../../state/editor/objections'
import {
  groupOf,
  indicesOf,
  isInGroups,
  toggled,
  type ListedKind
} from '../../state/editor/objects'
import { useGroupStore } from '../../state/plan/group-store'
import { addsToSelection } from '../../ui/canvas/input'
import SearchBox from '../../ui/controls/SearchBox.vue'
import GroupHeading from './GroupHeading.vue'
import { rowsOf } from './list-rows'

const ROW_PX = 26
/** Of thousands of rows, only those are made that are this near to the top one in view. */
const NEAR_ROWS = 20
/** So many are seen at a glance, and need no search. */
const MOST_UNSEARCHED = 4

const props = defineProps<{ kind: ListedKind; label: string }>()
const editor = useEditorStore()
const groups = useGroupStore()
const id = useId()
const list = useTemplateRef('list')
const scrolledPx = ref(0)
const search = ref('')
const opened = reactive(new Map<string, boolean>())

// From the settled scenario, so that a drag does not draw the rows again at each move.
const objects = computed(() => editor.settled[props.kind])
const selection = computed(() => editor.history.present.selection)
const chosen = computed(() => indicesOf(selection.value, props.kind))
const faulty = computed(() => indicesOf(faultyObjects(editor.objections), props.kind))
const last = computed(() => [...chosen.value].at(-1))
const isSearchable = computed(
  () =>
    search.value !== '' || (props.kind === 'obstacles' && objects.value.length > MOST_UNSEARCHED)
)

const rows = computed(() => {
  const current = chosen.value.size === 1 ? last.value : undefined
  return rowsOf(objects.value, { search: search.value, opened, current })
})
/** The objects that can be chosen, in the order of the list. */
const order = computed(() =>
  rows.value.flatMap((row) =>
    'index' in row && !isInGroups(row.object, groups.barred) ? row.index : []
  )
)
const firstMade = computed(() =>
  Math.max(0, Math.min(rows.value.length, Math.floor(scrolledPx.value / ROW_PX)) - NEAR_ROWS)
)
const made = computed(() => rows.value.slice(firstMade.value, firstMade.value + 2 * NEAR_ROWS))

function select(indices: readonly number[]): void {
  editor.select(indices.map((index) => ({ kind: props.kind, index })))
}

function choose(index: number | undefined, event: MouseEvent | KeyboardEvent): void {
  const to = order.value.indexOf(index ?? -1)
  if (index === undefined || to < 0) return
  if (event.ctrlKey || event.metaKey)
    return editor.select(toggled(selection.value, { kind: props.kind, index }))
  const from = event.shiftKey ? order.value.indexOf([...chosen.value][0]) : -1
  if (from < 0) return select([index])
  const run = order.value.slice(Math.min(from, to), Math.max(from, to) + 1)
  select(from <= to ? run : run.toReversed())
}

function chooseGroup(members: readonly number[], event: MouseEvent): void {
  select([...new Set([...(addsToSelection(event) ? chosen.value : []), ...members])])
}

function step(by: number, event: KeyboardEvent): void {
  choose(order.value[Math.max(0, order.value.indexOf(last.value ?? -1) + by)], event)
}

function revealLast(): void {
  const box = list.value
  const at = rows.value.findIndex((row) => 'index' in row && row.index === last.value)
  if (!box || at < 0) return
  const least = (at + 1) * ROW_PX - box.clientHeight
  box.scrollTop = clamp(box.scrollTop, least, at * ROW_PX)
}

const lastGroup = (): unknown => last.value !== undefined && groupOf(objects.value[last.value])
watch([last, lastGroup, list], revealLast, { flush: 'post' })
watch(search, () => list.value?.scrollTo(0, 0))
</script>

<template>
  <div v-if="isSearchable" class="search">
    <SearchBox
      v-model="search"
      :label="`Search the ${label.toLowerCase()}`"
      title="By name, group or shape. Enter selects all that are found."
      @keydown.enter="select(order)"
    />
  </div>
  <div
    ref="list"
    class="list"
    role="listbox"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="label"
    :aria-activedescendant="last === undefined ? undefined : `${id}-${last}`"
    @scroll="scrolledPx = list?.scrollTop ?? 0"
    @keydown.down.prevent="step(1, $event)"
    @keydown.up.prevent="step(-1, $event)"
  >
    <div :style="{ height: `${rows.length * ROW_PX}px`, paddingTop: `${firstMade * ROW_PX}px` }">
      <template v-for="row in made" :key="'index' in row ? row.index : row.group">
        <div
          v-if="'index' in row"
          :id="`${id}-${row.index}`"
          class="row-button"
          :class="{ member: groupOf(row.object) }"
          role="option"
          :aria-selected="chosen.has(row.index)"
          :aria-disabled="isInGroups(row.object, groups.barred)"
          @click="choose(row.index, $event)"
        >
          <span class="clip spacer">{{ row.object.name }}</span>
          <CircleAlert v-if="faulty.has(row.index)" class="danger" aria-label="Has a problem" />
        </div>
        <GroupHeading
          v-else
          :row="row"
          @fold="opened.set(row.group, !row.isOpen)"
          @choose="chooseGroup(row.members, $event)"
        />
      </template>
    </div>
  </div>
  <p v-if="rows.length === 0" class="search hint">None has all of these words.</p>
</template>

<style scoped>
.search {
  flex: none;
  padding: 0 8px 4px;
}

.list {
  flex: none;
  max-height: max(117px, 24vh);
  margin-bottom: 5px;
  padding: 0 6px;
  overflow-y: auto;
  overflow-anchor: none;
  user-select: none;
}

.member {
  padding-left: 28px;
}

[aria-disabled='true'] {
  color: var(--muted);
  cursor: default;
}
</style>
