import type { Objection } from '../../../src-solver/scenario/error'
import { OBJECT_KINDS, type ObjectRef } from './objects'

export function objectNamedBy({ path }: Objection): ObjectRef | undefined {
  const kind = OBJECT_KINDS.find((candidate) => candidate === path[0])
  return kind && typeof path[1] === 'number' ? { kind, index: path[1] } : undefined
}

export function faultyObjects(objections: readonly Objection[]): ObjectRef[] {
  return objections.flatMap((objection) => objectNamedBy(objection) ?? [])
}

const FIELD_WORDS: Record<string, string | undefined> = {
  minM: 'the corner',
  maxM: 'the far corner',
  'region.minM': 'the corner',
  'region.maxM': 'the far corner',
  positionM: 'the position',
  fromM: 'the start',
  toM: 'the end',
  bottomM: 'the foot',
  topM: 'the top',
  atM: 'the place',
  widthM: 'the width',
  diameterM: 'the diameter',
  thicknessM: 'the thickness',
  heightM: 'the height',
  wallHeightM: 'the height of the sides',
  pathM: 'the line',
  outlineM: 'the outline',
  'hall.outline': 'The hall’s outline',
  'hall.galleries': 'The galleries',
  'hall.roof.eavesM': 'The height of the eaves',
  'planning.requirement': 'The requirement',
  'planning.placement.candidates.heightM': 'The mounting height',
  'planning.placement.candidates.spacingM': 'The grid spacing',
  'planning.requirement.frequencyGHz': 'The frequency judged',
  minPowerDbm: 'received power',
  minRsrpDbm: 'RSRP',
  minSinrDb: 'SINR',
  minThroughputMbps: 'throughput',
  minServers: 'APs in reach',
  minUplinkMbps: 'uplink throughput',
  maxDelaySpreadNs: 'delay spread'
}

/**
 * Replaces the file's field names in a message by plain words. Quoted names are the user's own, and
 * stay.
 */
export function inPlainWords(message: string): string {
  return message
    .replace(/^planning\.placement\.candidates\.pointsM\[\d+\]/, 'A mount')
    .replace(
      /^planning\.(zone|exclusion|device)s\[(\d+)\](\.?)/,
      (_, list: string, index, dot) =>
        `${list[0].toUpperCase()}${list.slice(1)} ${Number(index) + 1}${dot && ': '}`
    )
    .replace(
      'Add "multipath": {} to the scenario.',
      'Under Solver, tick “Find the channel in every run”.'
    )
    .replace(/^hall\.galleries\[(\d+)\]\./, (_, index) => `Gallery ${Number(index) + 1}: `)
    .replace(/"[^"]*"|(openings|pathM|outlineM)\[(\d+)\](\.?)/g, (text, list, index, dot) =>
      list
        ? `${list === 'openings' ? 'opening' : 'corner'} ${Number(index) + 1}${dot && ': '}`
        : text
    )
    .replace(
      /"[^"]*"|[\w.]+M\b|^hall\.\w+|^planning\.requirement[\w.]*|\b(min|max)[A-Z]\w+/g,
      (word) => FIELD_WORDS[word] ?? word
    )
}
