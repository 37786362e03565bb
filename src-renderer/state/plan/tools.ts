import {
  BrickWall,
  Cloud,
  Cuboid,
  Hand,
  MapPin,
  MousePointer2,
  RadioTower,
  Route,
  Rows3
} from '@lucide/vue'
import type { Component } from 'vue'
import { addObjects, changeObjects, type Edit } from '../editor/edits'
import {
  handHeightM,
  newDustRegion,
  newMachine,
  newPartition,
  newPoints,
  newRackRows,
  newRoute,
  newTransmitter,
  type RackRows,
  type Spot
} from '../editor/new-objects'
import { objectAt } from '../editor/objects'

export interface Stroke {
  readonly from: Spot
  readonly to: Spot
  readonly racks: RackRows
}

export interface Tool {
  readonly id: string
  readonly label: string
  readonly icon: Component
  readonly key: string
  readonly hint?: string
  /** Whether the tool stays selected after it has drawn something. */
  readonly repeats?: boolean
  /**
   * Returns the edit that a stroke on the floor makes, or undefined while the stroke is too small.
   */
  draw?(edit: Edit, stroke: Stroke): Edit | undefined
}

const hasArea = ({ from, to }: Stroke): boolean => from[0] !== to[0] && from[1] !== to[1]
const hasLength = ({ from, to }: Stroke): boolean => from[0] !== to[0] || from[1] !== to[1]

function addPoint({ scenario, selection }: Edit, { to }: Stroke): Edit {
  const hallM = scenario.hall.sizeM
  const chosen = selection.length === 1 ? objectAt(scenario, selection[0]) : undefined
  if (!chosen || !('pointsM' in chosen))
    return addObjects(scenario, 'receivers', [newPoints(hallM, to)])
  const z = chosen.pointsM.at(-1)?.[2] ?? handHeightM(hallM)
  const grown = changeObjects(scenario, selection, () => ({
    ...chosen,
    pointsM: [...chosen.pointsM, [...to, z]]
  }))
  return { scenario: grown, selection }
}

export const SELECT: Tool = {
  id: 'select',
  label: 'Select and move',
  icon: MousePointer2,
  key: 'V'
}
export const PAN: Tool = { id: 'pan', label: 'Pan', icon: Hand, key: 'H' }

export const RACKS: Tool = {
  id: 'racks',
  label: 'Draw rows of racks',
  icon: Rows3,
  key: 'K',
  hint: 'Drag over the area to fill. The rows run along its longer side.',
  draw: ({ scenario }, stroke) =>
    hasArea(stroke)
      ? addObjects(
          scenario,
          'obstacles',
          newRackRows(scenario.hall.sizeM, stroke.from, stroke.to, stroke.racks)
        )
      : undefined
}

const POINTS: Tool = {
  id: 'points',
  label: 'Place receiver points',
  icon: MapPin,
  key: 'P',
  hint: 'Click each place to measure at. Esc ends.',
  repeats: true,
  draw: addPoint
}

export const TOOLS: readonly Tool[] = [
  SELECT,
  PAN,
  {
    id: 'machine',
    label: 'Draw a machine',
    icon: Cuboid,
    key: 'M',
    hint: 'Drag from one corner of the machine to the opposite one.',
    draw: ({ scenario }, stroke) =>
      hasArea(stroke)
        ? addObjects(scenario, 'obstacles', [
            newMachine(scenario.hall.sizeM, stroke.from, stroke.to)
          ])
        : undefined
  },
  {
    id: 'partition',
    label: 'Draw a partition',
    icon: BrickWall,
    key: 'W',
    hint: 'Drag from one end of the partition to the other.',
    draw: ({ scenario }, stroke) =>
      hasLength(stroke)
        ? addObjects(scenario, 'obstacles', [
            newPartition(scenario.hall.sizeM, stroke.from, stroke.to)
          ])
        : undefined
  },
  RACKS,
  {
    id: 'dust',
    label: 'Draw a dust region',
    icon: Cloud,
    key: 'D',
    hint: 'Drag over the area where the dust hangs.',
    draw: ({ scenario }, stroke) =>
      hasArea(stroke)
        ? addObjects(scenario, 'dust', [newDustRegion(scenario.hall.sizeM, stroke.from, stroke.to)])
        : undefined
  },
  {
    id: 'transmitter',
    label: 'Place an access point',
    icon: RadioTower,
    key: 'A',
    hint: 'Click where the access point hangs.',
    draw: ({ scenario }, { to }) =>
      addObjects(scenario, 'transmitters', [newTransmitter(scenario.hall.sizeM, to)])
  },
  {
    id: 'route',
    label: 'Draw a receiver route',
    icon: Route,
    key: 'R',
    hint: 'Drag from the start of the route to its end.',
    draw: ({ scenario }, stroke) =>
      hasLength(stroke)
        ? addObjects(scenario, 'receivers', [newRoute(scenario.hall.sizeM, stroke.from, stroke.to)])
        : undefined
  },
  POINTS
]
