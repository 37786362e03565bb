import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { BrowserWindow, Rectangle } from 'electron'
import { z } from 'zod'
import { clamp } from '../../src-solver/maths/ramps'
import { homeFolder } from '../store/home'
import { writeWholeFile } from '../store/whole-file'

const FIRST_SIZE = { width: 1440, height: 900 }

const placeSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().min(1), height: z.int().min(1) }),
  isMaximized: z.boolean()
})

const placePath = (): string => join(homeFolder(), 'window.json')

export function lastPlace(): z.infer<typeof placeSchema> | undefined {
  try {
    return placeSchema.parse(JSON.parse(readFileSync(placePath(), 'utf8')))
  } catch {
    return undefined
  }
}

/** The nearest bounds that lie wholly in `area`, since the last screen may be gone. */
export function boundsWithin(area: Rectangle, wanted?: Rectangle): Rectangle {
  const width = Math.min((wanted ?? FIRST_SIZE).width, area.width)
  const height = Math.min((wanted ?? FIRST_SIZE).height, area.height)
  const along = (at: number | undefined, start: number, room: number): number =>
    at === undefined ? start + Math.round(room / 2) : clamp(at, start, start + room)
  return {
    x: along(wanted?.x, area.x, area.width - width),
    y: along(wanted?.y, area.y, area.height - height),
    width,
    height
  }
}

export function rememberPlace(window: BrowserWindow): void {
  window.on('close', () => {
    const place = { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() }
    try {
      writeWholeFile(placePath(), JSON.stringify(place))
    } catch (error) {
      console.error(error)
    }
  })
}
