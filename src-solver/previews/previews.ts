/** What was understood of a file, as plain data. Notes tell what was assumed or left out. */
import type {
  DustSizes,
  MeasuredAntenna,
  Obstacle,
  Point,
  Receiver,
  Scenario,
  Survey,
  Transmitter
} from '../scenario/schema'
import type { ImportKind, LengthUnit } from './options'
import type { ReadOptions } from './options-schema'

interface Described<Kind extends ImportKind> {
  readonly kind: Kind
  readonly name: string
  readonly notes: string[]
}

export interface PatternPreview extends Described<'pattern'> {
  /** The name of the file's format, such as "NSMA". */
  readonly format: string
  readonly gainDbi: number
  readonly frequencyGHz?: number
  /**
   * Angles are counted as in the file: clockwise from straight ahead, and down from the horizon.
   */
  readonly horizontalPeakDeg: number
  readonly verticalPeakDeg: number
  readonly horizontalBeamwidthDeg: number
  readonly verticalBeamwidthDeg: number
  readonly antenna: MeasuredAntenna
}

export type Point2 = [number, number]

export interface Extent {
  readonly min: Point2
  readonly max: Point2
}

/** A line of the drawing, in its own units. A closed one ends on its first point. */
export interface Outline {
  readonly points: Point2[]
  /** Set for a short arc, which may be the swing of a door. */
  readonly swing?: { readonly hinge: Point2; readonly radius: number }
  /** Set for a polyline that is drawn with a width. */
  readonly width?: number
  /** Shared by the outlines of one placed block. */
  readonly block?: { readonly id: number; readonly name: string }
}

export interface PlanLayer {
  readonly name: string
  /** Frozen or switched off in the drawing. */
  readonly hidden: boolean
  readonly outlines: Outline[]
}

export interface PlanPreview extends Described<'plan'> {
  readonly declaredUnit?: LengthUnit
  /** The declared unit, unless the size or the doors speak against it. */
  readonly likelyUnit: LengthUnit
  /** The size of all layers together, without the swings of doors, if the likely unit is right. */
  readonly sizeM: Point2
  readonly layers: PlanLayer[]
  /** How many entities of each sort were not taken. */
  readonly leftOut: Record<string, number>
}

export interface EquipmentPreview extends Described<'equipment'> {
  readonly obstacles: Obstacle[]
  readonly transmitters: Transmitter[]
  readonly receivers: Receiver[]
}

export interface ParticleSizesPreview extends Described<'particleSizes'> {
  readonly massMedianDiameterUm: number
  /** The diameters under which 10% and 90% of the mass lie. */
  readonly d10Um: number
  readonly d90Um: number
  /** Percentages of the mass. */
  readonly sizes: Extract<DustSizes, { type: 'table' }>
  /**
   * The samples of a file that has several. `sampleLine` picks one that is a row. One that is a
   * column has its number from 1, and is picked by giving it the role of the shares.
   */
  readonly samples: { readonly line: number; readonly column?: number; readonly name: string }[]
}

export interface SurveySample {
  readonly line: number
  readonly levelDb: number
  readonly cell?: string
  /** Without a height where the file has none. */
  readonly positionM?: Point | Point2
  /** Degrees north and east, where the file has no x and y. */
  readonly latLonDeg?: Point2
  /** The height above the floor, where the file has one but no x and y. */
  readonly heightM?: number
  readonly distanceM?: number
  /** What the first column calls the point, which tells the user where to click. */
  readonly label?: string
}

export interface SurveyPreview extends Described<'survey'> {
  readonly quantity: Survey['quantity']
  /** Whether the file has x and y. */
  readonly placed: boolean
  /** A row with a level for each of several cells is one point, and a sample for each cell. */
  readonly pointCount: number
  readonly sampleCount: number
  readonly cells: { readonly name: string; readonly count: number }[]
  readonly samples: SurveySample[]
}

export type Preview =
  PatternPreview | PlanPreview | EquipmentPreview | ParticleSizesPreview | SurveyPreview

/** The top of a table, for the step that maps its columns. */
export interface TableOutline {
  readonly kind?: ImportKind
  readonly sheets: string[]
  readonly sheet?: string
  readonly headerLine: number
  readonly titles: string[]
  readonly firstRows: string[][]
  /** From a role to its column's number from 1, as far as they were found. */
  readonly columns: Record<string, number>
}

/** What a file leaves open, and the option that settles it. */
export interface Question {
  readonly message: string
  readonly option: keyof ReadOptions
}

export type Reading = {
  readonly table?: TableOutline
  /** The labels of the patterns in a file of antenna patterns. */
  readonly patterns?: string[]
} & ({ readonly preview: Preview } | { readonly question: Question })

/** A valid scenario, and what had to be changed or left out to get it. */
export interface Applied {
  readonly scenario: Scenario
  readonly notes: string[]
}
