import type { EchoMaps } from '../problem/echoes'
import type { Point } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import type { ChannelFigure, ChannelTerms } from './figures'
import type { Arrays } from './mimo'
import type { Motion } from './motion'
import type { Path } from './path'

/** A value for each point, which is `null` where there is none to give. */
export type ChannelFigures = Record<ChannelFigure, (number | null)[]>

/** The channel of one frequency, transmitter and receiver, with the dust. */
export interface ChannelLink extends ChannelFigures {
  readonly frequencyGHz: number
  readonly transmitter: string
  readonly receiver: string
  readonly pointsM: Point[]
  readonly terms: ChannelTerms
  readonly arrays: Arrays
  /** For each point, the gain of each layer as a mean over the bandwidth, the strongest first. */
  readonly singularValuesDb: ((number | null)[] | null)[]
  /** The mean over the points of each one's share of its power in steps of 1/bandwidth from its first path. */
  readonly profile: { readonly stepNs: number; readonly shares: number[] }
  /** It is there where dust changes anything. */
  readonly noDust?: ChannelFigures
  /** It is there where a speed is given. */
  readonly motion?: Motion
  /** For each point, where they were asked for. */
  readonly paths?: Path[][]
}

export interface ChannelResult {
  readonly links: ChannelLink[]
  readonly warnings: Warning[]
}

export const ECHO_QUANTITIES = {
  delaySpreadNs: { label: 'Delay spread', unit: 'ns' },
  azimuthSpreadDeg: { label: 'Azimuth spread', unit: '°' },
  lineOfSightPercent: { label: 'Line of sight', unit: '%' },
  latePercent: { label: 'Power after the cyclic prefix', unit: '%' }
} as const satisfies Record<keyof EchoMaps, object>
