import { useEventListener } from '@vueuse/core'
import { computed, ref, shallowRef, type ComputedRef, type Ref, type ShallowRef } from 'vue'
import { useEditorStore } from '../../../state/editor/editor-store'
import { usePictureStore } from '../../../state/plan/picture-store'
import { usePlanStore } from '../../../state/plan/plan-store'
import { PAN, SELECT } from '../../../state/plan/tools'
import { panned, toMetres, type Pair } from '../../../ui/canvas/viewport'
import { beginGesture, handleAt, type Gesture, type GestureEffect, type Pointer } from './gestures'
import { pick } from './picking'

const ZOOM_PER_WHEEL_PX = 0.002

export interface Hover {
  readonly atPx: Pair
  readonly clientX: number
  readonly clientY: number
}

export interface PlanPointer {
  readonly hover: ShallowRef<Hover | undefined>
  readonly effect: ShallowRef<GestureEffect | undefined>
  readonly cursor: ComputedRef<string>
}

/** Turns the mouse, a pen or a finger on the canvas into gestures. */
export function usePlanPointer(canvas: Readonly<Ref<HTMLCanvasElement | null>>): PlanPointer {
  const editor = useEditorStore()
  const plan = usePlanStore()
  const pictures = usePictureStore()
  const hover = shallowRef<Hover>()
  const effect = shallowRef<GestureEffect>()
  const spaceHeld = ref(false)
  const panFromPx = shallowRef<Pair>()
  let gesture: Gesture | undefined

  function pointerOf(event: MouseEvent): Pointer {
    const { left = 0, top = 0 } = canvas.value?.getBoundingClientRect() ?? {}
    return {
      atPx: [event.clientX - left, event.clientY - top],
      adding: event.shiftKey || event.ctrlKey || event.metaKey,
      free: event.altKey
    }
  }

  function follow(pointer: Pointer): void {
    effect.value = gesture?.(pointer)
    editor.dragged = effect.value?.edit
  }

  function abandon(): void {
    gesture = panFromPx.value = effect.value = editor.dragged = undefined
  }

  useEventListener(canvas, 'pointerdown', (event) => {
    canvas.value?.setPointerCapture(event.pointerId)
    const pointer = pointerOf(event)
    hover.value = undefined
    if (event.button !== 0 || spaceHeld.value || plan.tool === PAN) {
      panFromPx.value = pointer.atPx
    } else if (pictures.marksM) {
      pictures.mark(toMetres(plan.view, pointer.atPx))
    } else {
      const { view, tool, gridM, racks } = plan
      gesture = beginGesture({ edit: editor.edit, view, tool, gridM, racks }, pointer)
    }
  })

  useEventListener(canvas, 'pointermove', (event) => {
    const pointer = pointerOf(event)
    const { atPx } = pointer
    if (panFromPx.value) {
      plan.ownView = panned(plan.view, [atPx[0] - panFromPx.value[0], atPx[1] - panFromPx.value[1]])
      panFromPx.value = atPx
    } else if (gesture) follow(pointer)
    else hover.value = { atPx, clientX: event.clientX, clientY: event.clientY }
  })

  useEventListener(canvas, 'pointerup', (event) => {
    const edit = gesture?.(pointerOf(event)).edit
    abandon()
    if (!edit) return
    const drew = edit.scenario !== editor.settled
    editor.apply(edit)
    if (drew && !plan.tool.repeats && !event.shiftKey) plan.tool = SELECT
  })

  useEventListener(canvas, 'pointercancel', abandon)
  useEventListener(canvas, 'pointerleave', () => (hover.value = undefined))
  useEventListener(canvas, 'contextmenu', (event) => event.preventDefault())
  useEventListener(
    canvas,
    'wheel',
    (event) => {
      event.preventDefault()
      if (!gesture) plan.zoom(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PX), pointerOf(event).atPx)
    },
    { passive: false }
  )
  useEventListener(canvas, 'keydown', (event) => {
    if (event.key === ' ') spaceHeld.value = true
    if (!gesture) return
    // No command may change the scenario under a drag.
    event.stopPropagation()
    if (event.key === 'Escape') abandon()
  })
  useEventListener(canvas, ['keyup', 'blur'], () => (spaceHeld.value = false))

  const cursor = computed(() => {
    if (panFromPx.value) return 'grabbing'
    if (spaceHeld.value || plan.tool === PAN) return 'grab'
    if (plan.tool.draw || pictures.marksM) return 'crosshair'
    if (!hover.value) return 'default'
    const handle = handleAt(editor.edit, plan.view, hover.value.atPx)
    return (
      handle?.cursor ?? (pick(editor.scenario, plan.view, hover.value.atPx) ? 'move' : 'default')
    )
  })

  return { hover, effect, cursor }
}
