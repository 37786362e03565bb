import { ticks } from 'd3-array'
import { patternOf } from '../../src-solver/antennas/pattern'
import type { Body } from '../../src-solver/geometry/body'
import { cutFigureOf, figureOf } from '../../src-solver/geometry/figures'
import { figureOfHall } from '../../src-solver/geometry/hall-figure'
import { outsideSectionsOf, silhouettesOf } from '../../src-solver/geometry/outlines'
import type { Edge, Polygon } from '../../src-solver/geometry/polygons'
import { outlineOf } from '../graphics/hole-outline'
import type { FloorOutcome } from '../../src-solver/planning/outcome'
import type { Point, Scenario, Transmitter } from '../../src-solver/scenario/schema'
import type { FloorPicture } from '../contract/records'
import { finishOf, finishOfMaterial } from '../graphics/obstacle-look'
import { LIGHT } from '../graphics/palette'
import { pngUrlOf, type MapImage } from './map-image'
import { html, type Content, type Markup } from './markup'
import { WIDTH_PX } from './style'
import { plain } from './wording'
import { outlinesOf } from '../../src-solver/radio/needs'
import { anchorsOf, isOmnidirectional } from '../graphics/space/antennas'
import { planLabels } from './plan-labels'

const MOST_HEIGHT_PX = 245
/**
 * A mine gallery drawn to scale would be a thin line, so its width is stretched to this many
 * pixels.
 */
const LEAST_HEIGHT_PX = 64
const MARGIN_PX = { left: 36, right: 14, top: 16, bottom: 22 }
/** About this far apart, the labels of a ruler do not touch. */
const TICK_GAP_PX = { along: 64, across: 32 }
const AIM_PX = 22

export interface PlanContents {
  readonly title: string
  readonly picture?: FloorPicture | null
  /** A map to draw on the floor, with the height of its slice. */
  readonly map?: MapImage & { readonly heightM: number }
  readonly holes?: FloorOutcome
  /** The number of the first of those holes. */
  readonly firstHole?: number
  readonly missedPointsM?: readonly Point[]
  readonly handoversM?: readonly Point[]
  readonly widthPx?: number
}

/** Pixels to the metre along x and y. */
function scaleOf({ hall }: Scenario, widthPx = WIDTH_PX): [number, number] {
  const [lengthM, widthM] = hall.sizeM
  const along = Math.min(
    (widthPx - MARGIN_PX.left - MARGIN_PX.right) / lengthM,
    MOST_HEIGHT_PX / widthM
  )
  return [along, along * widthM < LEAST_HEIGHT_PX / 2 ? LEAST_HEIGHT_PX / widthM : along]
}

/** Draws in pixels, with the origin at the hall's corner and y downwards. */
class PlanPainter {
  readonly scale: [number, number]

  constructor(
    readonly scenario: Scenario,
    widthPx: number
  ) {
    this.scale = scaleOf(scenario, widthPx)
  }

  at([xM, yM]: readonly number[]): [number, number] {
    return [Number((xM * this.scale[0]).toFixed(2)), Number((-yM * this.scale[1]).toFixed(2))]
  }

  /** The `points` of an SVG polygon. */
  points(outline: Polygon): string {
    return outline.map((corner) => this.at(corner).join(',')).join(' ')
  }

  /** The `d` of an SVG path. Polygons that touch are filled as one, without a seam. */
  path(lines: readonly (Polygon | Edge)[]): string {
    return lines.map((line) => `M${this.points(line)}${line.length > 2 ? 'Z' : ''}`).join('')
  }

  footprint(body: Body): string {
    return this.points(silhouettesOf(body, 'horizontal')[0])
  }

  rulers(): Content {
    const [lengthM, widthM] = this.scenario.hall.sizeM
    const along = ticks(0, lengthM, (lengthM * this.scale[0]) / TICK_GAP_PX.along).map((xM) => {
      const [x] = this.at([xM, 0])
      return html`<text x="${x}" y="13" text-anchor="middle">${plain(xM)}${xM ? '' : ' m'}</text>`
    })
    const across = ticks(0, widthM, (widthM * this.scale[1]) / TICK_GAP_PX.across).map(
      (yM) => html`<text x="-7" y="${this.at([0, yM])[1]}" text-anchor="end">${plain(yM)}</text>`
    )
    return [along, across]
  }

  /** Covers the ground round the building, and what is over the roof at the height of a map. */
  outside(heightM: number): Content {
    const pieces = outsideSectionsOf(this.scenario.hall, 'horizontal', heightM)
    return pieces.length > 0 && html`<path class="outside" d="${this.path(pieces)}" />`
  }

  ridges(): Content {
    const { creases } = figureOfHall(this.scenario.hall, 'horizontal')
    return creases.length > 0 && html`<path class="ridge" d="${this.path(creases)}" />`
  }

  walls(): Content {
    return figureOfHall(this.scenario.hall, 'horizontal').sides.map(
      ({ edge, surface }) =>
        html`<path class="${surface === 'open' ? 'open' : 'wall'}" d="${this.path([edge])}" />`
    )
  }

  picture({ bytes, placement: { originM, widthM, opacity } }: FloorPicture): Markup {
    // Browsers tell PNG, JPEG and WebP apart by their content, and the height follows from the width.
    const url = pngUrlOf(bytes)
    const [along, across] = this.scale
    const [x, y] = this.at(originM)
    return html`<image
      href="${url}"
      transform="translate(${x} ${y}) scale(${(along * widthM) / 100} ${(across * widthM) / 100})"
      y="-10000"
      width="100"
      height="10000"
      preserveAspectRatio="xMinYMax meet"
      opacity="${opacity}"
    />`
  }

  /** On a map, an obstacle that lies wholly above or below the slice is drawn as an outline. */
  obstacles(mapHeightM?: number): Content {
    return this.scenario.obstacles.map((obstacle) => {
      const isOnMap = mapHeightM !== undefined
      const seen = figureOf(obstacle, 'horizontal')
      const figure = isOnMap ? cutFigureOf(obstacle, 'horizontal', mapHeightM) : seen
      if (!figure) return html`<path class="uncut" d="${this.path(seen.rim)}" />`
      const fill = LIGHT[isOnMap ? 'metal' : finishOf(obstacle)]
      const openings = figure.openings.map(({ outline, material }) => {
        const colour = material !== 'open' && LIGHT[finishOfMaterial(material)]
        return (
          colour &&
          html`<path
            class="opening"
            fill="${colour}"
            stroke="${colour}"
            d="${this.path([outline])}"
          />`
        )
      })
      return [
        html`<path class="solid" fill="${fill}" d="${this.path(figure.solids)}" />`,
        html`<path class="rim" d="${this.path(figure.rim)}" />`,
        openings
      ]
    })
  }

  /** With a height, only those that hold there. */
  zones(heightM?: number): Content {
    return outlinesOf(this.scenario, heightM).map(
      ({ outlineM, isExcluded }) =>
        html`<path class="${isExcluded ? 'excluded' : 'zone'}" d="${this.path([outlineM])}" />`
    )
  }

  dust(isFilled: boolean): Content {
    return this.scenario.dust.map(
      ({ region }) =>
        region &&
        html`<polygon
          class="dust"
          fill-opacity="${isFilled ? 0.14 : 0}"
          points="${this.footprint(region)}"
        />`
    )
  }

  receivers(): Content {
    return this.scenario.receivers.map((receiver) => {
      const places = anchorsOf(receiver).map((point) => this.at(point).join(' '))
      return html`<path class="route" d="M${places.join('count' in receiver ? 'L' : 'h0M')}h0" />
        <path class="spots" d="M${places.join('h0M')}h0" />`
    })
  }

  transmitter(transmitter: Transmitter): Markup {
    const [x, y] = this.at(transmitter.positionM)
    const [u, v] = patternOf(transmitter).boresight
    const isAimed = !isOmnidirectional(transmitter.antenna)
    return html`${isAimed && html`<path class="aim" d="M${x} ${y}l${u * AIM_PX} ${-v * AIM_PX}" />`}
      <circle class="transmitter" cx="${x}" cy="${y}" r="4.5" />`
  }

  holes({ raster, missed }: FloorOutcome): Content {
    const stretch = `scale(${this.scale[0]} ${-this.scale[1]})`
    return html`<path class="hole" transform="${stretch}" d="${outlineOf(raster, missed)}" />`
  }

  marks(kind: 'missed' | 'handover', pointsM: readonly Point[] = []): Content {
    const shape = kind === 'missed' ? 'm-3-3l6 6m0-6l-6 6' : 'm0-5l5 5l-5 5l-5-5z'
    const path = pointsM.map((point) => `M${this.at(point).join(' ')}${shape}`).join('')
    return path && html`<path class="${kind}" d="${path}" />`
  }
}

/** What a caption must add where the plan is not to scale. */
export function stretchNote(scenario: Scenario): string {
  const [along, across] = scaleOf(scenario)
  return along === across
    ? ''
    : ` The width is drawn ${(across / along).toFixed(1)} times too large.`
}

/** The hall from above, as SVG. */
export function planDrawing(scenario: Scenario, contents: PlanContents): Markup {
  const { title, picture, map, holes, firstHole = 1, widthPx = WIDTH_PX } = contents
  const painter = new PlanPainter(scenario, widthPx)
  const heightM = map?.heightM ?? holes?.raster.positionM
  const [right, top] = painter.at(scenario.hall.sizeM)
  const floor = html`x="0" y="${top}" width="${plain(right)}" height="${plain(-top)}"`
  const left = (right + MARGIN_PX.right - MARGIN_PX.left - widthPx) / 2
  const height = MARGIN_PX.top + MARGIN_PX.bottom - top
  const box = [left, top - MARGIN_PX.top, widthPx, height].join(' ')
  return html`<svg class="plan" viewBox="${box}" role="img" aria-label="${title}">
    <rect fill="#f7f8fa" ${floor} />
    ${picture && html`<svg ${floor} viewBox="0 ${top} ${right} ${-top}">${painter.picture(picture)}</svg>`}
    ${
      map &&
      html`<image
        href="${map.url}"
        class="${map.isStepped ? 'stepped' : ''}"
        preserveAspectRatio="none"
        ${floor}
      />`
    }
    <svg ${floor} viewBox="0 ${top} ${right} ${-top}">
      ${painter.dust(!map)} ${!map && painter.ridges()} ${painter.outside(heightM ?? 0)}
    </svg>
    ${holes && painter.holes(holes)} ${painter.obstacles(heightM)} ${painter.walls()}
    ${painter.rulers()} ${!map && painter.receivers()} ${painter.zones(heightM)}
    ${painter.marks('missed', contents.missedPointsM)}
    ${painter.marks('handover', contents.handoversM)}
    ${scenario.transmitters.map((transmitter) => painter.transmitter(transmitter))}
    ${planLabels(painter, heightM, holes?.holes ?? [], firstHole)}
  </svg>`
}
