import { computed, type ComputedRef } from 'vue'
import { floorSliceNameOf } from '../../../src-solver/planning/servers'
import { useEditorStore } from '../../state/editor/editor-store'
import { useMapStore } from '../../state/maps/map-store'
import type { Scene } from '../plan/paint/scene'
import { usePlanStore } from '../../state/plan/plan-store'
import { MOUNTS } from './mount-tool'
import { usePlacementStore } from './placement-store'
import { useVerdictStore } from '../../state/runs/verdict-store'

type Marks = Pick<Scene, 'missed' | 'mounts' | 'proposed'>

/** What planning draws on the plan: holes on the map that was judged, mounts while they are edited. */
export function usePlanningMarks(): ComputedRef<Marks> {
  const editor = useEditorStore()
  const plan = usePlanStore()
  const maps = useMapStore()
  const verdicts = useVerdictStore()
  const placement = usePlacementStore()

  const missed = computed(() => {
    const { verdict, judged, showsHoles } = verdicts
    if (!verdict || !judged || !showsHoles || plan.plane !== 'horizontal') return undefined
    const isJudgedMap =
      maps.frequencyGHz === verdict.frequencyGHz && maps.planSlice === floorSliceNameOf(judged)
    if (maps.planMap && !isJudgedMap) return undefined
    const outcome = maps.air === 'dusty' ? verdict.withDust : verdict.withoutDust
    return outcome.coveredPercent < 100 ? outcome : undefined
  })

  return computed(() => ({
    missed: missed.value,
    ...((editor.tab === 'placement' || plan.tool === MOUNTS) && {
      mounts: placement.mounts,
      proposed: placement.proposal?.transmitters
    })
  }))
}
