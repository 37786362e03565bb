/** The names and numbers on a plan, each where it covers no other. */
import { greatest } from 'd3-array'
import { boundingCornersOf, centreOf } from '../../src-solver/geometry/bounds'
import { cutFigureOf, figureOf } from '../../src-solver/geometry/figures'
import { clamp } from '../../src-solver/maths/ramps'
import { outlinesOf } from '../../src-solver/radio/needs'
import type { Obstacle, Receiver, Scenario, Transmitter } from '../../src-solver/scenario/schema'
import { namePlaceOf } from '../graphics/obstacle-look'
import { anchorsOf, MOST_NAMED_TRANSMITTERS } from '../graphics/space/antennas'
import { LabelRoom } from './label-room'
import { html, type Content } from './markup'
import { LETTER_PX } from './style'
import { shortened } from './wording'
import type { Pair } from '../../src-solver/geometry/planes'

/** So many obstacles, and so many holes of a floor, have a number and a row in a table. */
export const LISTED = { obstacles: 40, holes: 10 }
const LINE_PX = 11
const MOST_LETTERS = 28
const [TRANSMITTER_PX, BADGE_PX, SPOT_PX] = [11, 15, 5]
/** How far a name may stand out over the hall's left, right and upper sides. */
const OVERHANG_PX = { left: 20, right: 10, top: 18 }
/** Steps to the right and down: above, below, beside, and at the corners. */
const AROUND = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1]
] as const

export interface PlanFrame {
  readonly scenario: Scenario
  /** Pixels to the metre along x and y. */
  readonly scale: Pair
  at(placeM: readonly number[]): Pair
}

const sizeOf = (text: string): Pair => [text.length * LETTER_PX + 2, LINE_PX]

const textAt = (kind: 'name' | 'inside', text: string, place?: Pair): Content =>
  place &&
  html`<text class="${kind}" x="${place[0].toFixed(1)}" y="${place[1].toFixed(1)}">${text}</text>`

/** The centres at which a text stands clear of a mark of this size. */
function around([x, y]: Pair, text: string, markPx: number): Pair[] {
  const [across, down] = sizeOf(text).map((size) => (size + markPx) / 2 + 1)
  return AROUND.map(([right, below]) => [x + right * across, y + below * down])
}

class Labeller {
  private readonly room: LabelRoom

  constructor(private readonly plan: PlanFrame) {
    const [right, top] = plan.at(plan.scenario.hall.sizeM)
    this.room = new LabelRoom([
      [-OVERHANG_PX.left, right + OVERHANG_PX.right],
      [top - OVERHANG_PX.top, LINE_PX / 2]
    ])
    for (const { positionM } of plan.scenario.transmitters)
      this.room.occupy(plan.at(positionM), [TRANSMITTER_PX, TRANSMITTER_PX])
  }

  badge(atM: readonly number[], number: number): Content {
    const [x, y] = this.plan.at(atM)
    this.room.occupy([x, y], [BADGE_PX, BADGE_PX])
    return [
      html`<circle class="badge" cx="${x}" cy="${y}" r="7" />`,
      textAt('inside', `${number}`, [x, y])
    ]
  }

  /** A transmitter keeps its name even where it finds no room. */
  transmitter({ name, positionM }: Transmitter): Content {
    const text = shortened(name, MOST_LETTERS)
    const [x, y] = this.plan.at(positionM)
    const half = sizeOf(text)[0] / 2
    const right = this.plan.at(this.plan.scenario.hall.sizeM)[0] + OVERHANG_PX.right - half - 1
    const above: Pair = [clamp(x, half + 1 - OVERHANG_PX.left, right), y - 12]
    const place = this.room.find([above, ...around([x, y], text, TRANSMITTER_PX)], sizeOf(text))
    return textAt('name', text, place ?? above)
  }

  /** In its upper left corner, or a few lines further down. */
  zone(name: string, outlineM: readonly (readonly number[])[]): Content {
    const text = shortened(name, MOST_LETTERS)
    const [x, y] = this.plan.at(greatest(outlineM, ([u, v]) => v - u) ?? [0, 0])
    const size = sizeOf(text)
    const lines = [0, 1, -1, 2, 3, 4, 5].map((line): Pair => [
      x + 2 + size[0] / 2,
      y + 7 + line * (LINE_PX + 1)
    ])
    return textAt('name', text, this.room.find(lines, size) ?? lines[0])
  }

  /** Nothing where the name does not fit on the obstacle, as a map at this height cuts it. */
  name(obstacle: Obstacle, heightM?: number): Content {
    const { name } = obstacle
    const figure =
      heightM === undefined
        ? figureOf(obstacle, 'horizontal')
        : cutFigureOf(obstacle, 'horizontal', heightM)
    const [along, across] = this.plan.scale
    const placeM = figure && namePlaceOf(figure, [(name.length * LETTER_PX) / along, 12 / across])
    return placeM && textAt('inside', name, this.room.find([this.plan.at(placeM)], sizeOf(name)))
  }

  /** On it, unless that would hide it, as it would a column. */
  number(obstacle: Obstacle, number: number): Content {
    const text = `${number}`
    const centre = this.plan.at(
      'pathM' in obstacle
        ? obstacle.pathM[0].map((at, n) => (at + obstacle.pathM[1][n]) / 2)
        : centreOf(obstacle)
    )
    const [low, high] = boundingCornersOf(obstacle).map((corner) => this.plan.at(corner))
    const sizePx = Math.max(high[0] - low[0], low[1] - high[1])
    const centres =
      sizePx < LINE_PX ? around(centre, text, sizePx) : [centre, ...around(centre, text, LINE_PX)]
    return textAt('name', text, this.room.find(centres, sizeOf(text)))
  }

  /** Beside the first of its ends that has room. */
  receiver(receiver: Receiver): Content {
    const text = shortened(receiver.name, MOST_LETTERS)
    const anchors = anchorsOf(receiver)
    const ends = [anchors[0], anchors[anchors.length - 1]]
    const centres = ends.flatMap((end) => around(this.plan.at(end), text, SPOT_PX))
    return textAt('name', text, this.room.find(centres, sizeOf(text)))
  }
}

/**
 * What matters most chooses its place first. On a plan without a height, an obstacle that has no room for
 * its name bears its number in the table, and receivers are named.
 */
export function planLabels(
  plan: PlanFrame,
  heightM: number | undefined,
  holes: readonly { readonly atM: readonly number[] }[],
  firstHole: number
): Content {
  const { transmitters, obstacles, receivers } = plan.scenario
  const labeller = new Labeller(plan)
  const badges = holes
    .slice(0, LISTED.holes)
    .map(({ atM }, index) => labeller.badge(atM, firstHole + index))
  const names = obstacles.map((obstacle) => labeller.name(obstacle, heightM))
  const senders =
    transmitters.length <= MOST_NAMED_TRANSMITTERS &&
    transmitters.map((each) => labeller.transmitter(each))
  const zones = outlinesOf(plan.scenario, heightM).map(({ name, outlineM }) =>
    labeller.zone(name, outlineM)
  )
  const numbers =
    heightM === undefined &&
    obstacles
      .slice(0, LISTED.obstacles)
      .map((obstacle, index) => !names[index] && labeller.number(obstacle, index + 1))
  const routes = heightM === undefined && receivers.map((receiver) => labeller.receiver(receiver))
  return [names, numbers, routes, zones, badges, senders]
}
