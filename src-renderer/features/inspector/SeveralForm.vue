<script setup lang="ts">
import { computed } from 'vue'
import { z } from 'zod'
import { isBody, isUpright } from '../../../src-solver/geometry/body'
import { sizeOf, spanOf } from '../../../src-solver/geometry/bounds'
import { moved, withHeights } from '../../../src-solver/geometry/changes'
import { coordinate, name } from '../../../src-solver/scenario/fields'
import type { Obstacle, Scenario } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { changeObjects } from '../../state/editor/edits'
import { tidy } from '../../state/editor/objects'
import type { Choice } from '../../ui/controls/choice'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { createForm, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import { withValueAt } from '../../ui/forms/path'
import VariantField from '../../ui/forms/VariantField.vue'
import GroupField from './GroupField.vue'
import { filledWith, fillingOf, fillingsFor, type Filling } from './obstacle-filling'
import TurnField from './TurnField.vue'
import GoodsFields from '../materials/GoodsFields.vue'

const editor = useEditorStore()
// From the settled scenario, so that a drag of thousands does not read them all again at each move.
const obstacles = computed(() =>
  editor.history.present.selection
    .filter(({ kind }) => kind === 'obstacles')
    .map(({ index }) => editor.settled.obstacles[index])
)
const upright = computed(() => obstacles.value.filter(isUpright))

function shared<Value>(
  read: (obstacle: Obstacle) => Value,
  among = obstacles.value
): Value | undefined {
  const values = new Set(among.map(read))
  return values.size === 1 ? [...values][0] : undefined
}

function changeAll(change: (obstacle: Obstacle) => Obstacle, mergeKey: string): void {
  editor.change(
    changeObjects(editor.settled, editor.selection, (object) =>
      isBody(object) ? change(object) : object
    ),
    mergeKey
  )
}

const filling = computed(() => shared(fillingOf) ?? 'mixed')
const fillings = computed((): Choice<Filling | 'mixed'>[] => [
  ...(filling.value === 'mixed' ? [{ value: 'mixed', label: 'Mixed' } as const] : []),
  ...fillingsFor(obstacles.value).filter(
    ({ value }) => value !== 'custom' || filling.value === 'custom'
  )
])

function fill(next: Filling | 'mixed'): void {
  if (next !== 'mixed') changeAll((obstacle) => filledWith(obstacle, next), 'material')
}

const values = computed(() => ({
  group: shared(({ group }) => group),
  footM: shared((obstacle) => tidy(spanOf(obstacle, 2)[0])),
  heightM: shared((obstacle) => tidy(sizeOf(obstacle)[2]), upright.value),
  lossDbPerM: shared((obstacle) => ('lossDbPerM' in obstacle ? obstacle.lossDbPerM : undefined))
}))

type Values = typeof values.value

/** Values that differed cannot be typed back, so the scenario is kept from before they were made the same. */
let mixed: { at: string; before: Scenario; after: Scenario } | undefined

// Once an entry is kept, emptying it means what it says.
const forget = (): void => (mixed = undefined)

function write(next: Values, at: keyof Values): void {
  const isMixed = values.value[at] === undefined
  const isSameEntry = mixed?.at === at && mixed.after === editor.settled
  const before = isSameEntry ? mixed?.before : isMixed ? editor.settled : undefined
  if (before && next[at] === undefined) editor.change(before, at)
  else writeToAll(next, at)
  mixed = before && { at, before, after: editor.settled }
}

function writeToAll({ group, footM, heightM, lossDbPerM }: Values, at: keyof Values): void {
  if (at === 'group') changeAll((obstacle) => withValueAt(obstacle, ['group'], group), at)
  if (at === 'footM' && footM !== undefined)
    changeAll((obstacle) => moved(obstacle, [0, 0, footM - spanOf(obstacle, 2)[0]], tidy), at)
  if (at === 'heightM' && heightM !== undefined) {
    changeAll((obstacle) => {
      const baseM = tidy(spanOf(obstacle, 2)[0])
      return withHeights(obstacle, [baseM, tidy(baseM + heightM)], tidy)
    }, at)
  }
  if (at === 'lossDbPerM' && lossDbPerM !== undefined)
    changeAll((box) => ({ ...box, lossDbPerM }), at)
}

provideForm(
  createForm({
    schema: z.object({
      group: name.optional(),
      footM: coordinate.optional(),
      heightM: z.number().min(1e-4).max(1e4).optional(),
      lossDbPerM: z.number().min(0).max(100).optional()
    }),
    value: () => values.value,
    change: (next, at) => write(next, at as keyof Values)
  })
)
</script>

<template>
  <FieldGroup
    :title="`${editor.selection.length} selected`"
    @focusout="forget"
    @keydown.enter="forget"
  >
    <template v-if="obstacles.length > 0">
      <GroupField :blank="obstacles.some(({ group }) => group) ? 'mixed' : 'none'" />
      <VariantField label="Material" :kind="filling" :choices="fillings" @choose="fill" />
      <GoodsFields v-if="filling === 'goods'" label="Loss" blank="mixed" />
      <NumberField at="footM" label="Foot at" unit="m" blank="mixed" />
      <NumberField
        v-if="upright.length > 0"
        at="heightM"
        label="Height"
        unit="m"
        blank="mixed"
        :hint="
          upright.length < obstacles.length ? 'Slabs and lying cylinders keep theirs.' : undefined
        "
      />
    </template>
    <TurnField />
    <p class="hint">
      Drag any of them on the plan, or use the arrow keys there, to move them together.
    </p>
  </FieldGroup>
</template>
