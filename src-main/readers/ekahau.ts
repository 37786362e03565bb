/**
 * Antenna patterns of Ekahau, in JSON: a file of its antenna library, or the antennaTypes.json of a
 * project. Rows are gains in dBi. In each plane the angles run counter-clockwise, which in the
 * elevation plane is upwards, and its alignment is the angle at which the horizon ahead lies.
 */
import { max } from 'd3-array'
import { z } from 'zod'
import { signedDeg } from '../../src-solver/antennas/cut'
import { parseJson } from '../../src-solver/checks/json'
import { isRecord, ScenarioError } from '../../src-solver/scenario/error'
import { figure } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { keyOf } from './columns'
import type { FileCut } from './pattern-cuts'
import {
  checkedFrequencyGHz,
  type FilePattern,
  NOTABLE_DB,
  type PatternEntry
} from './pattern-preview'

/** The file names only a Wi-Fi band, so the middle of that stands for its frequency. */
const BANDS_MHZ = new Map([
  ['two', 2440],
  ['five', 5500],
  ['six', 6500]
])

/** The cuts show the antenna as it is usually mounted, which decides where its lobe points. */
const MOUNTINGS = new Map([
  ['ceiling', 'hanging from a ceiling'],
  ['wall', 'fixed to a wall'],
  ['floor', 'standing on a floor']
])

const angle = z.number().min(-360).max(360)
const degrees = z.object({ degrees: angle }).transform((each) => each.degrees)

const projectPlane = z.object({
  alignmentAngle: angle.default(0),
  gains: z.array(z.object({ angle, gain: z.number() }))
})
const projectAntenna = z.object({
  name: z.string().default(''),
  frequencyBand: z.string().default(''),
  maxGain: z.number().nullish().catch(undefined),
  defaultTiltAngle: angle.default(0),
  defaultMounting: z.string().catch(''),
  hplane: projectPlane,
  eplane: projectPlane
})

type Antenna = z.output<typeof projectAntenna>

const libraryPlane = z
  .object({
    alignment: degrees.default(0),
    gains: z.array(z.object({ angleInDegrees: angle, dBi: z.number() }))
  })
  .transform(({ alignment, gains }) => ({
    alignmentAngle: alignment,
    gains: gains.map(({ angleInDegrees, dBi }) => ({ angle: angleInDegrees, gain: dBi }))
  }))
const libraryAntenna = z
  .object({
    frequencyBand: z.string().default(''),
    manufacturerMaximumGain: projectAntenna.shape.maxGain,
    defaultTiltAngle: degrees.default(0),
    defaultMounting: projectAntenna.shape.defaultMounting,
    horizontalPlane: libraryPlane,
    elevationPlane: libraryPlane
  })
  .transform((each): Antenna => ({
    ...each,
    name: '',
    maxGain: each.manufacturerMaximumGain,
    hplane: each.horizontalPlane,
    eplane: each.elevationPlane
  }))

/** Ekahau writes NaN for a missing value, and takes numbers with leading zeros. JSON has neither. */
function parseLeniently(text: string): unknown {
  const strict = text.replace(/"(?:[^"\\\n]|\\.)*"|\bNaN\b|(?<![\d.])0+(?=\d)/g, (token) =>
    token.startsWith('"') ? token : token === 'NaN' ? 'null' : ''
  )
  try {
    return parseJson(strict)
  } catch (error) {
    throw error instanceof ScenarioError ? refused(error.message) : error
  }
}

function antennaOf(input: unknown): Antenna {
  const isOfLibrary = isRecord(input) && ('horizontalPlane' in input || 'elevationPlane' in input)
  const { data, error } = (isOfLibrary ? libraryAntenna : projectAntenna).safeParse(input)
  if (data) return data
  const [{ path, message }] = error.issues
  throw refused(
    `The file is an Ekahau pattern, but its ${z.core.toDotPath(path) || 'antenna'} cannot be read (${message}).`
  )
}

function patternOf(antenna: Antenna, fileName: string, notes: string[]): FilePattern {
  const { hplane, eplane, maxGain, defaultTiltAngle } = antenna
  const peakDbi = max([...hplane.gains, ...eplane.gains], ({ gain }) => gain) ?? -Infinity
  const cutOf = (
    name: string,
    { alignmentAngle, gains }: Antenna['hplane'],
    sign: number
  ): FileCut => {
    const isClosed = gains.length > 1 && gains[gains.length - 1].angle - gains[0].angle === 360
    return {
      name,
      place: 'its list of gains',
      rows: gains.slice(0, isClosed ? -1 : undefined).map(({ angle, gain }, i) => ({
        place: `gain ${i + 1} of the ${name} plane`,
        angleDeg: signedDeg(sign * (angle - alignmentAngle)),
        lossDb: peakDbi - gain
      }))
    }
  }
  const statedDbi = maxGain ?? peakDbi
  const differs = Math.abs(statedDbi - peakDbi) > NOTABLE_DB
  // Rows that peak at exactly 0 were copied from a data sheet's relative plot.
  const areRelative = differs && peakDbi === 0
  if (differs)
    notes.push(
      areRelative
        ? `The rows peak at 0 dB, and were read as relative to the stated gain.`
        : `The file states ${figure(statedDbi)} dBi, but the peak of its rows was taken.`
    )
  const mounting = MOUNTINGS.get(keyOf(antenna.defaultMounting))
  if (mounting) notes.push(`The pattern is that of the antenna ${mounting}.`)
  if (defaultTiltAngle !== 0)
    notes.push(`The file suggests a mounting tilt of ${defaultTiltAngle}°, which was not applied.`)
  return {
    name: antenna.name || fileName,
    gainDbi: areRelative ? statedDbi : peakDbi,
    frequencyGHz: checkedFrequencyGHz(BANDS_MHZ.get(keyOf(antenna.frequencyBand)) ?? NaN, notes),
    horizontal: cutOf('horizontal', hplane, -1),
    vertical: cutOf('elevation', eplane, 1),
    verticalAngles: 'up'
  }
}

export function ekahauPatterns(text: string, fileName: string): PatternEntry[] {
  const input = parseLeniently(text)
  const antennas: unknown[] =
    isRecord(input) && Array.isArray(input.antennaTypes) ? input.antennaTypes : [input]
  return antennas.map((each) => ({
    label: isRecord(each) && typeof each.name === 'string' ? each.name : fileName,
    read: (_options, notes) => patternOf(antennaOf(each), fileName, notes)
  }))
}
