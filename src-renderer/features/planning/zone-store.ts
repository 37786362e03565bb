import { Ban, LandPlot } from '@lucide/vue'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { floorMapAt, heightOf, needsFloorMap, needsOf } from '../../../src-solver/radio/needs'
import type { Scenario, Zone } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { freeName } from '../../state/editor/edits'
import { useMapStore } from '../../state/maps/map-store'
import { usePlanStore } from '../../state/plan/plan-store'
import type { Tool } from '../../state/plan/tools'
import { splitPath, valueAt, withValueAt } from '../../ui/forms/path'
import { usualLimitsOf, withFloorMap, withPlanning, withZoneMap } from './edits'

export type ZoneList = 'zones' | 'exclusions'
export interface ZoneRef {
  readonly list: ZoneList
  readonly index: number
}

/** As a form names it. Without a zone, it is the requirement's. */
export const pathOf = (ref?: ZoneRef): string =>
  ref ? `planning.${ref.list}.${ref.index}` : 'planning.requirement'

const listOf = (scenario: Scenario, list: ZoneList): readonly { name: string }[] =>
  scenario.planning?.[list] ?? []

/** The zone or exclusion that is being edited, and the tools that draw them. */
export const useZoneStore = defineStore('zones', () => {
  const editor = useEditorStore()
  const plan = usePlanStore()
  const maps = useMapStore()
  const wanted = shallowRef<ZoneRef>()

  /** It is undefined for the requirement. */
  const chosen = computed((): ZoneRef | undefined => {
    const { settled } = editor
    if (wanted.value && wanted.value.index < listOf(settled, wanted.value.list).length)
      return wanted.value
    return !settled.planning?.requirement && settled.planning?.zones?.length
      ? { list: 'zones', index: 0 }
      : undefined
  })
  const name = computed(
    () => chosen.value && listOf(editor.settled, chosen.value.list)[chosen.value.index].name
  )
  const need = computed(() =>
    chosen.value?.list === 'exclusions'
      ? undefined
      : needsOf(editor.settled).find(({ zone }) => zone === name.value)
  )

  function choose(ref?: ZoneRef): void {
    wanted.value = ref
    if (need.value) maps.showNeed(need.value)
  }

  function withAdded(scenario: Scenario, list: ZoneList, outlineM?: Zone['outlineM']): Scenario {
    const before = listOf(scenario, list)
    const name = freeName(
      list === 'zones' ? 'Zone 1' : 'Exclusion 1',
      new Set(before.map((each) => each.name))
    )
    wanted.value = { list, index: before.length }
    if (list === 'exclusions') return withPlanning(scenario, list, [...before, { name, outlineM }])
    const mapped = withFloorMap(scenario)
    const shown = mapped.slices.find(
      (each) => each.plane === 'horizontal' && each.name === maps.planSlice
    )
    // A zone on the first floor map goes by its device's height, and one on another keeps to that map.
    const height = shown && shown.name !== floorMapAt(mapped) && { heightM: shown.positionM }
    return withPlanning(mapped, list, [
      ...before,
      { name, ...(outlineM && { outlineM }), ...height, ...usualLimitsOf(scenario) }
    ])
  }

  /** With `replaced`, the outline is for that one, and not for a new one. */
  function draw(list: ZoneList, replaced?: ZoneRef): void {
    const tool: Tool = {
      id: list,
      label: list === 'zones' ? 'Draw a zone' : 'Draw an exclusion',
      icon: list === 'zones' ? LandPlot : Ban,
      key: '',
      hint: `Click each corner of the area where coverage is ${list === 'zones' ? 'needed' : 'not needed'}. Click the first again, or press Enter, to close it.`,
      line: {
        isLoop: true,
        finish({ scenario }, spots) {
          const outlineM = spots.map(([x, y]): [number, number] => [x, y])
          const path = replaced && splitPath(pathOf(replaced))
          return {
            scenario:
              path && valueAt(scenario, path)
                ? withValueAt(scenario, [...path, 'outlineM'], outlineM)
                : withAdded(scenario, list, outlineM),
            selection: []
          }
        }
      }
    }
    plan.take(tool)
  }

  /** A zone without a height of its own is judged at its device's, so it gets a map there. */
  function setDevice(device: string | undefined): void {
    const next = withValueAt(editor.scenario, splitPath(`${pathOf(chosen.value)}.device`), device)
    const zone = chosen.value && next.planning?.zones?.[chosen.value.index]
    editor.change(zone && needsFloorMap(zone) ? withZoneMap(next, heightOf(next, zone)) : next)
  }

  function remove(): void {
    const { settled } = editor
    const ref = chosen.value
    const rest = ref ? listOf(settled, ref.list).toSpliced(ref.index, 1) : []
    editor.change(
      withPlanning(settled, ref?.list ?? 'requirement', rest.length > 0 ? rest : undefined)
    )
    wanted.value = undefined
  }

  watch(
    () => `${need.value?.frequencyGHz} ${need.value?.slice}`,
    () => editor.tab === 'requirement' && need.value && maps.showNeed(need.value)
  )

  return {
    chosen,
    name,
    need,
    choose,
    draw,
    remove,
    setDevice,
    addWhole: (): void => editor.change(withAdded(editor.settled, 'zones'))
  }
})
