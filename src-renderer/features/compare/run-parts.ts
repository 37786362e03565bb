import { greatest } from 'd3-array'
import { byMethod } from '../../../src-solver/run/method-text'
import type { RunHead, RunRecord } from '../../../src-main/contract/contract'
import type { InputDifference, KeyFigure, Standing } from '../../../src-solver/compare/types'
import { counted, gigahertz } from '../../ui/controls/number-text'
import { startText } from '../../state/runs/run-text'
import { pathText, valueText } from './tables'
import type { Air } from '../../state/maps/layers'

export interface ComparedRun {
  readonly letter: string
  readonly position: number
  /** No other of the compared runs has the same. */
  readonly title: string
  readonly record: RunRecord
  readonly head: RunHead
  /** By the planning that its scenario has now, where that gives another verdict. */
  readonly presentVerdict: Standing['verdict']
}

/** One curve or one map of a run. */
export interface Part {
  readonly label: string
  readonly name: string
  readonly frequencyGHz: number
  /** It is `null` for the map of the strongest of several transmitters. */
  readonly transmitter: string | null
  /** Whether it stands for all of the run's transmitters. */
  readonly isWhole: boolean
  readonly plane?: string
  /** These are indices into the run's links or slices. */
  readonly indices: readonly number[]
}

export interface ShownPart {
  readonly run: ComparedRun
  readonly part: Part
}

export const letterAt = (position: number): string => String.fromCharCode(65 + position)

/**
 * Lists a run's curves or maps from its key figures, which are in the order of its links and
 * slices.
 */
export function partsOf(
  { figures, scenario }: Pick<RunRecord, 'figures' | 'scenario'>,
  on: KeyFigure['on']
): Part[] {
  const places = figures.filter((figure) => figure.on === on && figure.transmitter !== null)
  return places.flatMap(({ name, frequencyGHz, transmitter }, index): Part[] => {
    const fellows = places.flatMap((other, at) =>
      other.name === name && other.frequencyGHz === frequencyGHz ? [at] : []
    )
    const slice = on === 'slice' ? scenario.slices.find((slice) => slice.name === name) : undefined
    const place = { name, frequencyGHz, plane: slice?.plane }
    const label = `${name} · ${gigahertz(frequencyGHz)}`
    if (fellows.length === 1)
      return [{ ...place, label, transmitter, isWhole: true, indices: [index] }]
    const own = { ...place, label: `${label} · ${transmitter}`, transmitter, isWhole: false }
    const strongest = {
      ...place,
      label: `${label} · strongest`,
      transmitter: null,
      isWhole: true,
      indices: fellows
    }
    return [...(slice && fellows[0] === index ? [strongest] : []), { ...own, indices: [index] }]
  })
}

/** The part of another run that is most like `wanted`. */
export function counterpart(parts: readonly Part[], wanted: Part): Part | undefined {
  const likeness = (part: Part): number =>
    16 * Number(part.plane === wanted.plane) +
    8 * Number(part.name === wanted.name) +
    4 / (1 + 1e3 * Math.abs(part.frequencyGHz - wanted.frequencyGHz)) +
    2 * Number(part.isWhole && wanted.isWhole) +
    Number(part.transmitter === wanted.transmitter)
  return greatest(parts, likeness)
}

/** A sweep's run is named "sweep: values". Only the values tell it apart, so they are its title. */
const nameOf = ({ name, sweepId }: RunRecord): string =>
  sweepId ? name.replace(/^.*: /s, '') : name

const LONGEST_DIFFERENCE = 40

/** A check of convergence also fixes the maps' spacing, which says nothing. */
const isQuality = ({ path }: InputDifference): boolean => path === 'solver.quality'

/** Runs of one name are told apart by their count of transmitters, their quality or the first input in which they all differ, or else by their times. */
export function titlesOf(
  records: readonly RunRecord[],
  inputs: readonly InputDifference[]
): string[] {
  const names = records.map(nameOf)
  return records.map((record, own) => {
    const namesakes = names.flatMap((name, index) => (name === names[own] ? [index] : []))
    if (namesakes.length === 1) return names[own]
    const counts = namesakes.map((index) => records[index].scenario.transmitters.length)
    if (new Set(counts).size === counts.length)
      return `${counted(record.scenario.transmitters.length, 'transmitter')} · ${names[own]}`
    // A caption names the method by itself.
    const telling = [...inputs.filter(isQuality), ...inputs]
      .filter(({ path }) => path !== 'solver.method')
      .map(({ path, values }) =>
        values.map(
          (value) => `${pathText(path).split(' › ').slice(-2).join(' ')} ${valueText(value, path)}`
        )
      )
      .find(
        (texts) =>
          new Set(namesakes.map((index) => texts[index])).size === namesakes.length &&
          namesakes.every((index) => texts[index].length <= LONGEST_DIFFERENCE)
      )
    return `${telling?.[own] ?? startText(record)} · ${names[own]}`
  })
}

/** The caption also names the curve or map, unless all runs show the same one. */
export function captionOf({ run, part }: ShownPart, all: readonly ShownPart[]): string {
  const differs = all.some((other) => other.part.label !== part.label)
  const { method } = run.head
  const named = all.some((other) => other.run.head.method !== method) ? ` ${byMethod(method)}` : ''
  return `${run.letter}: ${run.title}${named}${differs ? ` · ${part.label}` : ''}`
}

/** Nothing is said of the air where no run has dust. */
export const airWordsOf = (shown: readonly ShownPart[], air: Air): string[] =>
  shown.some(({ run }) => run.record.scenario.dust.length > 0)
    ? [air === 'dusty' ? 'with dust' : 'without dust']
    : []
