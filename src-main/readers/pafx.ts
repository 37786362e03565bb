/**
 * Antenna patterns of Planet, in PAFX: a zip archive in which antenna.paf lists the patterns, and a
 * .pap file holds the cuts of each. Both are XML. Angles count as in an MSI file.
 */
import { shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { unzipped } from './archive'
import { plain } from './numbers'
import type { FileCut } from './pattern-cuts'
import { checkedFrequencyGHz, DIPOLE_DBI, type PatternEntry } from './pattern-preview'
import { numberOf } from './pattern-text'
import { elementsAt, parseXml, textAt } from './xml'

const numberAt = (node: unknown, name: string): number => numberOf(plain(textAt(node, name)))

/** Of several cuts in one direction, takes the one whose `offset` puts it in the main plane. */
function cutOf(
  pap: unknown,
  partName: string,
  name: string,
  offset: string,
  notes: string[]
): FileCut {
  const all = elementsAt(pap, 'AntennaPatterns', `${name}Patterns`, `${name}Pattern`)
  const cut = all.length === 1 ? all[0] : all.find((each) => numberAt(each, offset) === 0)
  const place = shown(partName)
  if (!cut)
    throw refused(
      `${place} has no ${name}Pattern at an ${offset} of 0°, but a pattern needs both cuts.`
    )
  if (all.length > 1)
    notes.push(`Of the ${all.length} ${name} cuts, only the one at an ${offset} of 0° was read.`)
  const [start, end, step] = ['StartAngle', 'EndAngle', 'Step'].map((key) => numberAt(cut, key))
  const levels = textAt(cut, 'Gains')
    .split(';')
    .map(plain)
    .filter((text, i, texts) => text !== '' || i < texts.length - 1)
  if (!(Math.abs((end - start) / step + 1 - levels.length) < 0.01))
    throw refused(
      `The ${name} cut of ${place} has ${levels.length} gains, which do not fill its StartAngle, EndAngle and Step.`
    )
  const rows = levels.map((text, i) => {
    const row = { place: `gain ${i + 1} of the ${name} cut`, angleDeg: start + i * step }
    if (Number.isNaN(numberOf(text)))
      throw refused(`In ${place}, ${row.place} is ${shown(text)}, which is no number.`)
    return { ...row, lossDb: -numberOf(text) }
  })
  return { name, place, rows }
}

function gainDbiOf(pattern: unknown): number | undefined {
  const [gain, unit] = [numberAt(pattern, 'BoresightGain'), textAt(pattern, 'BoresightGainUnit')]
  if (Number.isNaN(gain) || !/^db[id]$/i.test(unit)) return undefined
  return gain + (/d$/i.test(unit) ? DIPOLE_DBI : 0)
}

export function pafxPatterns(
  archive: Uint8Array,
  indexName: string,
  index: Uint8Array
): PatternEntry[] {
  const [model] = elementsAt(parseXml(index, indexName), 'AntennaModel')
  const folder = indexName.replace(/[^/]*$/, '')
  return elementsAt(model, 'Patterns', 'Pattern').map((pattern) => {
    const partName = textAt(pattern, 'AntennaPatternsEntryName')
    const name = textAt(pattern, 'Name') || partName || 'Imported'
    const frequencyMHz =
      numberAt(pattern, 'MeasurementFrequencyMHz') ||
      (numberAt(pattern, 'MinimumFrequencyMHz') + numberAt(pattern, 'MaximumFrequencyMHz')) / 2
    const downtiltDeg = numberAt(pattern, 'ElectricalTiltDegrees') || 0
    const traits = [
      frequencyMHz && `${frequencyMHz} MHz`,
      `${downtiltDeg}° tilt`,
      textAt(pattern, 'Polarization')
    ]
    return {
      label: `${name} (${traits.filter(Boolean).join(', ')})`,
      read(_options, notes) {
        const wanted = (folder + partName).toLowerCase()
        const [part] = unzipped(archive, (each) => each.toLowerCase() === wanted).values()
        if (!part)
          throw refused(
            `The archive lacks ${shown(partName)}, which holds the cuts of ${shown(name)}.`
          )
        const pap = parseXml(part, partName)
        return {
          name,
          gainDbi: gainDbiOf(pattern),
          frequencyGHz: checkedFrequencyGHz(frequencyMHz, notes),
          horizontal: cutOf(pap, partName, 'Horizontal', 'Inclination', notes),
          vertical: cutOf(pap, partName, 'Vertical', 'Orientation', notes),
          verticalAngles: 'down',
          downtiltDeg
        }
      }
    }
  })
}
