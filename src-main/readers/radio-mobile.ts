/**
 * Antenna patterns of Radio Mobile: a level on each line and nothing else. 360 lines go clockwise
 * round the horizon. The rest start at the zenith and go down the front: to the ground in version 2
 * of the format, and on round the back in version 3.
 */
import { figure, shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { type FileCut, LEAST_LOSS_DB, type VerticalAngles } from './pattern-cuts'
import { checkedFrequencyGHz, type PatternEntry } from './pattern-preview'
import { MAX_PATTERN_BYTES, numberOf, type TextLine, textLinesOf } from './pattern-text'
import { Unsettled } from './refusals'

const LINE_COUNTS = [540, 541, 720]
/** Cuts that are closer than this where they cross agree there. */
const AGREEMENT_DB = 1
/** Rounding and separate measurements never put the cuts this far apart where they cross. */
const CONTRADICTION_DB = 6

const levelOf = ({ content }: TextLine): number => numberOf(content.replace(/[\s;,]+$/, ''))

export function looksLikeRadioMobile(text: string): boolean {
  const lines = text.length <= MAX_PATTERN_BYTES ? textLinesOf(text) : []
  return [360, ...LINE_COUNTS].includes(lines.length) && !lines.map(levelOf).some(Number.isNaN)
}

function lossesOf(lines: TextLine[], notes: string[]): number[] {
  const levels = lines.map(levelOf)
  const odd = lines.find((_, i) => Number.isNaN(levels[i]))
  if (odd)
    throw refused(
      `Line ${odd.line} is ${shown(odd.content.slice(0, 60))}, but each line of a Radio Mobile pattern must be one level in dB.`
    )
  if (lines.length === 360)
    throw refused(
      'The file is a Radio Mobile pattern of version 1, which has no vertical cut. A pattern needs both cuts.'
    )
  if (!LINE_COUNTS.includes(lines.length))
    throw refused(
      `The file has ${lines.length} levels, but a Radio Mobile pattern has 720, or 540 or 541 in version 2. It may be cut short.`
    )
  const [least, most] = [Math.min(...levels), Math.max(...levels)]
  if (least >= 0 && most > 0)
    throw refused(
      `The levels run from ${figure(least)} to ${figure(most)}, but those of a Radio Mobile pattern are in dB, with 0 at the peak and negative elsewhere.`
    )
  if (most <= -LEAST_LOSS_DB) return levels.map((level) => -level)
  notes.push(`The levels rise to ${figure(most)} dB, and were lowered to put their peak at 0 dB.`)
  return levels.map((level) => most - level)
}

/**
 * Some files start the vertical cut at the horizon, like the MSI file that they were made from. The
 * two cuts show it, since they must agree straight ahead and straight behind.
 */
function verticalAnglesOf(across: number[], down: number[], notes: string[]): VerticalAngles {
  const mismatchDbFrom = (horizon: number): number =>
    Math.max(...[0, 180].map((at) => Math.abs(across[at] - down[horizon + at])))
  const isFromHorizon =
    down.length === 360 &&
    mismatchDbFrom(90) > CONTRADICTION_DB &&
    Math.abs(across[0] - down[0]) <= AGREEMENT_DB &&
    Math.abs(across[0] - down[90]) > CONTRADICTION_DB
  if (!isFromHorizon) return 'zenith'
  const finding =
    'The vertical cut should start at the zenith, but meets the horizontal cut only if it starts at the horizon'
  const isSymmetric = down.every((lossDb, i) => Math.abs(lossDb - down[(360 - i) % 360]) <= 0.1)
  if (!isSymmetric || mismatchDbFrom(0) > AGREEMENT_DB)
    throw new Unsettled('vertical', `${finding}. From there it could run down or up.`)
  notes.push(`${finding}, and was read so.`)
  return 'down'
}

export const radioMobilePatterns = (text: string, fileName: string): PatternEntry[] => [
  {
    label: fileName,
    read(options, notes) {
      const lines = textLinesOf(text)
      const losses = lossesOf(lines, notes)
      const cutOf = (name: string, from: number): FileCut => ({
        name,
        place: `line ${lines[from].line}`,
        rows: losses.slice(from, from + 360).map((lossDb, angleDeg) => ({
          place: `line ${lines[from + angleDeg].line}`,
          angleDeg,
          lossDb
        }))
      })
      return {
        name: fileName,
        frequencyGHz: checkedFrequencyGHz(NaN, notes),
        horizontal: cutOf('horizontal', 0),
        vertical: cutOf('vertical', 360),
        verticalAngles:
          options.vertical ?? verticalAnglesOf(losses.slice(0, 360), losses.slice(360), notes)
      }
    }
  }
]
