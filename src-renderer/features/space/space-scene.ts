import { computed, type ComputedRef } from 'vue'
import { receiversDrawn, transmittersDrawn } from '../../../src-main/graphics/space/antennas'
import { obstaclesDrawn } from '../../../src-main/graphics/space/bodies'
import { clutterDrawn } from '../../../src-main/graphics/space/clutter'
import type { Drawing } from '../../../src-main/graphics/space/drawing'
import { dustDrawn } from '../../../src-main/graphics/space/dust'
import { hallDrawn } from '../../../src-main/graphics/space/hall'
import { crossingsDrawn, mapDrawn } from '../../../src-main/graphics/space/map-sheet'
import { useEditorStore } from '../../state/editor/editor-store'
import { faultyObjects } from '../../state/editor/objections'
import { isInGroups, type ObjectKind } from '../../state/editor/objects'
import { STALE_OPACITY, type FieldMap } from '../../state/maps/field-map'
import { useMapStore } from '../../state/maps/map-store'
import { useGroupStore } from '../../state/plan/group-store'
import { usePalette } from '../../ui/theme/palette'
import { marksDrawn } from './marks'

/** What another feature adds to the 3-D view, which is drawn again when any state that it reads changes. */
export interface SpaceOverlay {
  /**
   * Returns drawings, such as `pathsDrawn(paths, colour)`. One that is the same object as before is
   * not sent to the graphics card again.
   */
  inSpace?(): readonly Drawing[]
}

export interface SpaceScene {
  readonly drawings: ComputedRef<readonly Drawing[]>
  /** The selection and the objects at fault, which a saved picture leaves out. */
  readonly marks: ComputedRef<readonly Drawing[]>
  /** The kind of object that a drawing's `owners` count. */
  kindOf(drawing: Drawing): ObjectKind | undefined
  mapOf(drawing: Drawing): FieldMap | undefined
}

/** The open scenario as drawings. Each is made again only when what it shows has changed. */
export function useSpaceScene(): SpaceScene {
  const editor = useEditorStore()
  const maps = useMapStore()
  const groups = useGroupStore()
  const palette = usePalette()

  const hall = computed(() => editor.scenario.hall)
  const obstacles = computed(() => editor.scenario.obstacles)
  const dust = computed(() => editor.scenario.dust)
  const clutter = computed(() => editor.scenario.clutter)
  const receivers = computed(() => editor.scenario.receivers)
  const transmitters = computed(() => editor.scenario.transmitters)
  const hasMap = computed(() => maps.spaceMaps.length > 0)

  const building = computed(() => hallDrawn(hall.value, palette.value))
  const sheets = computed((): Drawing[] =>
    maps.spaceMaps.map((map) => mapDrawn(map, hall.value, maps.isStale ? STALE_OPACITY : 1))
  )
  const crossings = computed(() => crossingsDrawn(maps.spaceMaps, hall.value))
  const objects = {
    obstacles: computed(() =>
      obstaclesDrawn(
        { hall: hall.value, obstacles: obstacles.value },
        palette.value,
        (each) => !isInGroups(each, groups.hidden)
      )
    ),
    dust: computed(() => dustDrawn(dust.value, hall.value, palette.value, hasMap.value)),
    clutter: computed(() =>
      clutterDrawn(clutter.value ?? [], hall.value, palette.value, hasMap.value)
    ),
    receivers: computed(() => receiversDrawn(receivers.value, hall.value, palette.value)),
    transmitters: computed(() => transmittersDrawn(transmitters.value, hall.value, palette.value))
  }
  const kinds = Object.keys(objects) as (keyof typeof objects)[]

  return {
    drawings: computed(() => [
      ...building.value,
      ...sheets.value,
      crossings.value,
      ...kinds.flatMap((kind) => objects[kind].value)
    ]),
    marks: computed(() => [
      ...marksDrawn(editor.scenario, faultyObjects(editor.objections), palette.value.danger),
      ...marksDrawn(editor.scenario, editor.selection, palette.value.selection)
    ]),
    kindOf: (drawing) => kinds.find((kind) => objects[kind].value.includes(drawing)),
    mapOf: (drawing) => maps.spaceMaps[sheets.value.indexOf(drawing)]
  }
}
