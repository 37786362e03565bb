<script setup lang="ts">
import { computed } from 'vue'
import { applyParticleSizes, dustProfileOf } from '../../../src-solver/previews/apply'
import type { ParticleSizesPreview } from '../../../src-solver/previews/previews'
import { DUST_PRESET_NAMES } from '../../../src-solver/scenario/schema'
import { attempt } from '../../state/editor/attempt'
import { commitEdit } from '../../state/editor/commit-edit'
import { useEditorStore } from '../../state/editor/editor-store'
import { DEFAULT_DUST } from '../../state/editor/new-objects'
import { useDustStore } from '../../state/project/dust-store'
import { useItemStore } from '../../state/project/item-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useNoticeStore } from '../../state/window/notice-store'
import { useWindowStore } from '../../state/window/window-store'
import ChartView from '../../ui/charts/ChartView.vue'
import { choiceAmong } from '../../ui/controls/choice-among'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import FigureList from '../../ui/controls/FigureList.vue'
import { significant } from '../../ui/controls/number-text'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { usePalette } from '../../ui/theme/palette'
import { DUST_MATERIALS } from '../materials/material-choices'
import { editOf, proposalOf, useProposal, type Proposal } from './proposal'
import { sizesOption } from './sizes-chart'

const props = defineProps<{ preview: ParticleSizesPreview }>()
const editor = useEditorStore()
const library = useDustStore()
const notices = useNoticeStore()
const palette = usePalette()

const dusts = useScenarioStore().openId ? editor.settled.dust : []
const opened = useWindowStore().workspace === 'dust' ? library.current : undefined
const selected = editor.selection.find(({ kind }) => kind === 'dust')

/**
 * The sizes can go to a dust of the scenario (by its index), to the open profile, or to a new one.
 */
const targets: { value: number | 'open' | 'new'; label: string }[] = [
  ...(opened?.item ? [{ value: 'open' as const, label: `Profile: ${opened.profile.name}` }] : []),
  { value: 'new', label: 'A new dust profile' },
  ...dusts.map(({ name }, value) => ({ value, label: `The scenario's dust: ${name}` }))
]
const target = choiceAmong(() => targets.map(({ value }) => value))
if (selected && !opened) target.value = selected.index
const material = choiceAmong(() => [DEFAULT_DUST.material, ...DUST_PRESET_NAMES])

const option = computed(() => sizesOption(props.preview, palette.value))
const figures = computed(() => ({
  'Median by mass': `${significant(props.preview.massMedianDiameterUm)} µm`,
  '10% lies under': `${significant(props.preview.d10Um)} µm`,
  '90% lies under': `${significant(props.preview.d90Um)} µm`,
  'Size classes': String(props.preview.sizes.bins.length)
}))

function intoLibrary(): Proposal {
  const old = target.value === 'open' ? opened : undefined
  const base = old?.profile ?? { material: material.value, amount: DEFAULT_DUST.amount }
  const profile = attempt(() => dustProfileOf(props.preview, base))
  if (typeof profile === 'string') return { refusal: profile }

  async function commit(profile: ReturnType<typeof dustProfileOf>): Promise<void> {
    const before = library.current.id
    if (old) library.change(profile)
    else await library.create(profile)
    const { id, item } = library.current
    if (!item || (!old && id === before)) return
    notices.tell(`Imported the sizes into “${item.name}”.`, {
      label: 'Undo',
      run() {
        if (!old) return useItemStore().remove('dustProfile', item)
        library.open(id)
        library.change({ ...library.current.profile, sizes: old.profile.sizes })
      }
    })
  }
  return { commit: () => commit(profile) }
}

useProposal(() => {
  const index = target.value
  if (typeof index !== 'number') return intoLibrary()
  const { name } = dusts[index]
  return proposalOf(
    editOf((scenario) => applyParticleSizes(props.preview, { dust: name }, scenario)),
    (next) => commitEdit(next, `Imported the sizes into “${name}”.`, [{ kind: 'dust', index }])
  )
})
</script>

<template>
  <div class="shown"><ChartView :option="option" label="Particle size chart" /></div>
  <div class="choices">
    <FigureList label="Sizes" :figures="figures" />
    <FieldRow label="Into" stacked>
      <ChoiceSelect v-model="target" label="Into" :choices="targets" />
    </FieldRow>
    <FieldRow v-if="target === 'new'" label="Material" stacked>
      <ChoiceSelect v-model="material" label="Material" :choices="DUST_MATERIALS" />
    </FieldRow>
    <p class="hint">
      A sizer tells neither the material nor the amount in the air.
      {{ target === 'new' ? 'Set the amount in the profile.' : 'Both stay as they are.' }}
    </p>
  </div>
</template>
