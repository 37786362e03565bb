import { paintHoles, paintMissedPoints, paintMounts } from '../../planning/paint'
import { paintSurvey } from '../../surveys/dots'
import { paintFloor, paintMap, paintPicture, paintRulers, paintWalls } from './hall'
import {
  paintDust,
  paintDustNames,
  paintObstacles,
  paintReceivers,
  paintTransmitters
} from './objects'
import { paintGesture, paintScaleMarks, paintSelection } from './marks'
import type { Painter, Pen, Scene } from './scene'

/** From the bottom up. */
const PAINTERS: readonly Painter[] = [
  paintFloor,
  paintPicture,
  paintMap,
  paintHoles,
  paintDust,
  paintObstacles,
  paintWalls,
  paintDustNames,
  paintReceivers,
  paintMissedPoints,
  paintSurvey,
  paintTransmitters,
  paintMounts,
  paintSelection,
  paintGesture,
  paintScaleMarks,
  paintRulers
]

export function paintScene(pen: Pen, scene: Scene): void {
  for (const paint of PAINTERS) {
    pen.save()
    paint(pen, scene)
    pen.restore()
  }
}
