import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Plane } from '../../../src-solver/geometry/planes'
import { fitted, zoomed, type Pair, type Viewport } from '../../ui/canvas/viewport'
import { useEditorStore } from '../editor/editor-store'
import type { RackRows } from '../editor/new-objects'
import { useScenarioStore } from '../scenarios/scenario-store'
import type { Sketch } from './sketch'
import { useSpaceStore } from './space-store'
import { MEASURE, PAN, SELECT, takesPlaces, type Tool } from './tools'

export type ViewName = Plane | 'space'

/** How the plan is looked at and what the pointer does on it. */
export const usePlanStore = defineStore('plan', () => {
  const editor = useEditorStore()
  const scenarios = useScenarioStore()
  const space = useSpaceStore()

  const plane = ref<Plane>('horizontal')
  const tool = shallowRef(SELECT)
  const gridM = ref(0.5)
  const racks = shallowRef<RackRows>({ depthM: 1, aisleM: 2.5, heightM: 4, lossDbPerM: 3 })
  const sizePx = shallowRef<Pair>([0, 0])
  /** The size that a legend and the map's bar leave. A preview brings them at any moment, and the plan must not move under the hand for that. */
  const roomPx = shallowRef<Pair>([Infinity, Infinity])
  /** Until the user zooms or pans, the view follows the hall and the window. */
  const ownView = shallowRef<Viewport>()

  /** The corners that have been clicked so far with a tool that takes several. */
  const sketch = shallowRef<Sketch>()

  /** Where the arrow keys have put the cursor, for as long as the keys draw and not the pointer. */
  const keyCursorM = shallowRef<Pair>()
  const wantsFocus = ref(false)

  /** The hall's own corners have handles while its tab is open. */
  const editsHall = computed(() => editor.tab === 'hall' && tool.value === SELECT)
  const hallM = computed(() => editor.scenario.hall.sizeM)
  const view = computed(() => {
    const [width, height] = sizePx.value.map((side, n) => Math.min(side, roomPx.value[n]))
    return ownView.value ?? fitted(plane.value, hallM.value, [width, height])
  })
  const viewName = computed((): ViewName => (space.isShown ? 'space' : plane.value))

  function fit(): void {
    ownView.value = space.ownCamera = undefined
  }

  function zoom(factor: number, aboutPx: Pair = [sizePx.value[0] / 2, sizePx.value[1] / 2]): void {
    if (space.isShown) space.zoom(factor)
    else ownView.value = zoomed(view.value, factor, aboutPx)
  }

  /** Behind the 3-D view the plane is the floor's, so that the floor's layers and holes are on offer. */
  function show(name: ViewName): void {
    const next = name === 'space' ? 'horizontal' : name
    space.isShown = name === 'space'
    if (next !== plane.value) ownView.value = undefined
    plane.value = next
    sketch.value = undefined
    if (tool.value !== MEASURE || space.isShown) tool.value = SELECT
  }

  function take(next: Tool): void {
    if (space.isShown && next !== SELECT && next !== PAN) show('horizontal')
    if (next.draw || next.point || next.line?.finish) show('horizontal')
    if (next.shapesHall) editor.inspect('hall')
    sketch.value = undefined
    tool.value = next
    if (takesPlaces(next)) wantsFocus.value = true
  }

  watch(
    () => scenarios.openId,
    () => {
      show('horizontal')
      fit()
    }
  )

  return {
    plane,
    tool,
    gridM,
    racks,
    sizePx,
    roomPx,
    ownView,
    sketch,
    keyCursorM,
    wantsFocus,
    editsHall,
    view,
    viewName,
    fit,
    zoom,
    show,
    take
  }
})
