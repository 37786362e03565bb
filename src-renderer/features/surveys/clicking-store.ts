import { Footprints } from '@lucide/vue'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { unitOf } from '../../../src-main/graphics/quantity-text'
import { HANDHELD_HEIGHT_M, type SurveyHead } from '../../../src-solver/previews/apply-survey'
import type { SurveySample } from '../../../src-solver/previews/previews'
import type { Point } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { usePlanStore } from '../../state/plan/plan-store'
import { SELECT, type Tool } from '../../state/plan/tools'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useWindowStore } from '../../state/window/window-store'
import { significant } from '../../ui/controls/number-text'
import { useSurveyStore } from './survey-store'

export interface Clicking {
  /** The survey that the clicks add to. The first click creates it if the scenario lacks it. */
  readonly head: SurveyHead
  /** The rows of a file, which are placed in turn. Without them the user types each level. */
  readonly rows?: readonly SurveySample[]
  readonly levelDb?: number
  readonly heightM?: number
}

/** Puts the points of a survey on the plan, one with each click. */
export const useClickingStore = defineStore('surveyClicking', () => {
  const editor = useEditorStore()
  const plan = usePlanStore()
  const surveys = useSurveyStore()
  const scenarios = useScenarioStore()

  const clicking = shallowRef<Clicking>()
  const position = computed(() =>
    surveys.all.findIndex(({ name }) => name === clicking.value?.head.name)
  )
  /** The count comes from the scenario, so that undoing a click brings its row back. */
  const placedCount = computed(() => surveys.all[position.value]?.levelsDb.length ?? 0)
  const row = computed(() => clicking.value?.rows?.at(placedCount.value))
  const levelDb = computed(() => (clicking.value?.rows ? row.value : clicking.value)?.levelDb)

  const instruction = computed(() => {
    if (!clicking.value) return undefined
    const { head, rows } = clicking.value
    if (levelDb.value === undefined)
      return rows ? 'Every row is on the plan.' : 'Type a level, and click where it was measured.'
    const level = `${significant(levelDb.value, 5)} ${unitOf(head)}`
    if (!row.value) return `Click where ${level} was measured.`
    const { label, line } = row.value
    return `Click where ${label ? `“${label}”` : `line ${line}`} was measured: ${level}.`
  })

  const tool: Tool = {
    id: 'surveyPoints',
    label: 'Put survey points on the plan',
    icon: Footprints,
    key: '',
    repeats: true,
    get hint() {
      return instruction.value
    },
    draw({ scenario }, { to }) {
      if (!clicking.value || levelDb.value === undefined) return undefined
      const { head, heightM = HANDHELD_HEIGHT_M } = clicking.value
      const all = scenario.surveys ?? []
      const old = all[position.value] ?? { ...head, offsetDb: 0, pointsM: [], levelsDb: [] }
      if (!('pointsM' in old)) return undefined
      const point: Point = [...to, row.value?.heightM ?? heightM]
      const grown = {
        ...old,
        pointsM: [...old.pointsM, point],
        levelsDb: [...old.levelsDb, levelDb.value]
      }
      const next = position.value < 0 ? [...all, grown] : all.with(position.value, grown)
      return { scenario: { ...scenario, surveys: next }, selection: [] }
    }
  }
  const isOn = computed(() => plan.tool === tool)

  function start(next: Clicking): void {
    clicking.value = next
    useWindowStore().workspace = 'scenario'
    editor.inspect('surveys')
    plan.take(tool)
  }

  function skip(): void {
    if (!clicking.value?.rows) return
    const rows = clicking.value.rows.filter((each) => each !== row.value)
    clicking.value = { ...clicking.value, rows }
  }

  function end(): void {
    clicking.value = undefined
    if (isOn.value) plan.take(SELECT)
  }

  watch(position, (index) => index >= 0 && surveys.open(index))
  watch(() => scenarios.openId, end)

  return { clicking, placedCount, row, instruction, isOn, start, skip, end }
})
