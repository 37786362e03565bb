import { computed } from 'vue'
import { useEditorStore } from '../../state/editor/editor-store'
import { useMapStore } from '../../state/maps/map-store'
import { usePreviewStore } from '../../state/maps/preview-store'
import { usePlanStore } from '../../state/plan/plan-store'
import { useVerdictStore } from '../../state/runs/verdict-store'
import type { PlanOverlay } from '../plan/overlay'
import { MOUNTS } from './mount-tool'
import {
  holesDrawn,
  paintHandovers,
  paintHoles,
  paintMissedPoints,
  paintMounts,
  paintZones
} from './paint'
import { usePlacementStore } from './placement-store'
import { useSpotFigures } from './spot-figures'
import { useZoneStore } from './zone-store'
import { gigahertz } from '../../ui/controls/number-text'

/** Draws the zones, the holes on the map that was judged, and the mounts while they are being edited. */
export function usePlanningOverlay(): PlanOverlay {
  const editor = useEditorStore()
  const plan = usePlanStore()
  const maps = useMapStore()
  const previews = usePreviewStore()
  const verdicts = useVerdictStore()
  const placement = usePlacementStore()
  const zones = useZoneStore()

  const outcome = computed(() => {
    const verdict = previews.preview ? previews.preview.verdict : verdicts.verdict
    if (!verdict || !verdicts.showsHoles || plan.plane !== 'horizontal') return undefined
    return maps.air === 'dusty' ? verdict.withDust : verdict.withoutDust
  })
  const floor = computed(() =>
    outcome.value?.floors.find(
      ({ slice, frequencyGHz, holes }) =>
        slice === maps.planSlice && frequencyGHz === maps.frequencyGHz && holes.length > 0
    )
  )
  const holes = computed(() => (outcome.value ? holesDrawn(outcome.value, floor.value) : []))
  const showsMounts = computed(() => editor.tab === 'placement' || plan.tool === MOUNTS)

  function warning(): string | undefined {
    const elsewhere = outcome.value?.floors.find(
      (each) => each !== floor.value && each.holes.length > 0
    )
    const isMarked = floor.value || outcome.value?.missedPointsM.length
    if (!elsewhere) return isMarked ? 'holes in red' : undefined
    const map =
      elsewhere.slice === maps.planSlice
        ? `at ${gigahertz(elsewhere.frequencyGHz)}`
        : `on “${elsewhere.slice}”`
    return isMarked ? `holes in red, more ${map}` : `holes ${map}`
  }

  return {
    overMap: (pen, scene) => paintHoles(pen, scene, floor.value),
    overReceivers(pen, scene) {
      paintZones(pen, scene, editor.tab === 'requirement' ? zones.name : undefined)
      pen.setLineDash([])
      paintMissedPoints(pen, scene, outcome.value)
      paintHandovers(pen, scene, outcome.value)
    },
    overTransmitters(pen, scene) {
      if (!showsMounts.value) return
      paintMounts(pen, scene, placement.mounts, placement.proposal?.transmitters ?? [])
    },
    inSpace: () => holes.value,
    extendMapRows: useSpotFigures(),
    warning
  }
}
