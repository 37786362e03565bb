import { extname } from 'node:path'
import { boundingCornersOf } from '../../src-solver/geometry/bounds'
import {
  isPatternJson,
  JSON_SIGN_WITHIN,
  MAX_IMPORT_BYTES,
  METRES_PER_UNIT
} from '../../src-solver/previews/options'
import { type ReadOptions } from '../../src-solver/previews/options-schema'
import { isDoorSwing } from '../../src-solver/previews/plan/doors'
import { suggestedChoicesOf } from '../../src-solver/previews/plan/layer-names'
import { extentOf } from '../../src-solver/previews/plan/lines'
import { type PlanView, sizeText, tracePlan } from '../../src-solver/previews/plan/trace'
import { ScenarioError } from '../../src-solver/scenario/error'
import type { PlanPreview, Preview } from '../../src-solver/previews/previews'
import { counted, figure } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { readImport } from '../readers/read-import'
import { viewText } from './add-plan'
import { readDocumentFile, readUpTo } from './files'
import { print, printJson, table, type Lines } from './terminal'

export interface ReadFlags extends Omit<ReadOptions, 'columns'> {
  readonly column?: Record<string, string>
}

export interface InspectOptions extends ReadFlags {
  readonly json?: boolean
}

const FLAGS: Partial<Record<keyof ReadOptions, string>> = {
  columns: '--column ROLE=COLUMN',
  sizesRun: '--sizes-run down or across',
  vertical: '--vertical down, up or zenith'
}

const flagOf = (option: keyof ReadOptions): string =>
  FLAGS[option] ?? `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`

export async function previewOf(path: string, flags: ReadFlags): Promise<Preview> {
  const bytes = await readUpTo(path, MAX_IMPORT_BYTES)
  const reading = await readImport({ name: path, bytes }, { ...flags, columns: flags.column })
  if ('preview' in reading) return reading.preview
  const { message, option } = reading.question
  throw refused(
    `${message} ${reading.patterns ? 'Give' : 'Mend the file, or give'} ${flagOf(option)}.`
  )
}

/** A drawing's outlines are only counted, because printing them would take megabytes. */
function layersOf({
  layers,
  likelyUnit
}: PlanPreview): { name: string; hidden: boolean; outlineCount: number; sizeM: number[] }[] {
  return layers.map(({ name, hidden, outlines }) => {
    const { min, max } = extentOf(
      outlines
        .filter((each) => !isDoorSwing(each, METRES_PER_UNIT[likelyUnit]))
        .map(({ points }) => points)
    )
    const sizeM = max.map((end, axis) => Math.max(0, end - min[axis]) * METRES_PER_UNIT[likelyUnit])
    return { name, hidden, outlineCount: outlines.length, sizeM }
  })
}

/** The buildings or storeys of a sheet that has several. Layers that cannot be built have none. */
function viewsOf(preview: PlanPreview): PlanView[] {
  const layers = suggestedChoicesOf(preview.layers).filter(({ as }) => as === 'partitions')
  try {
    return tracePlan(preview, { unit: preview.likelyUnit, layers }).views
  } catch (error) {
    if (error instanceof ScenarioError) return []
    throw error
  }
}

function linesOf(preview: Preview): Lines {
  switch (preview.kind) {
    case 'pattern':
      return [
        `Antenna pattern ${preview.name}: ${figure(preview.gainDbi, 4)} dBi${preview.frequencyGHz ? ` at ${preview.frequencyGHz} GHz` : ''}`,
        `Horizontal: ${figure(preview.horizontalBeamwidthDeg)}° wide, peak ${figure(preview.horizontalPeakDeg)}° clockwise`,
        `Vertical: ${figure(preview.verticalBeamwidthDeg)}° wide, peak ${figure(preview.verticalPeakDeg)}° down`
      ]
    case 'plan':
      return [
        `Floor plan ${preview.name}: ${sizeText(preview.sizeM)} with all its layers, if drawn in ${preview.likelyUnit}`,
        table(
          ['Layer', 'Outlines', 'Size', ''],
          layersOf(preview).map((layer) => [
            layer.name,
            String(layer.outlineCount),
            sizeText(layer.sizeM),
            layer.hidden ? 'hidden' : ''
          ])
        )
      ]
    case 'equipment': {
      const place = (point: number[]): string => point.map((at) => figure(at, 6)).join(', ')
      const rows = [
        ...preview.obstacles.map((obstacle) => [
          'machine',
          obstacle.name,
          boundingCornersOf(obstacle).map(place).join(' to ')
        ]),
        ...preview.transmitters.map(({ name, positionM }) => [
          'access point',
          name,
          place(positionM)
        ]),
        ...preview.receivers.map((each) => [
          'receiver',
          each.name,
          place('pointsM' in each ? each.pointsM[0] : each.fromM)
        ])
      ]
      return [
        `Equipment list ${preview.name}: ${counted(rows.length, 'item')}`,
        table(['Kind', 'Name', 'Place (m)'], rows)
      ]
    }
    case 'particleSizes':
      return [
        `Particle sizes ${preview.name}: ${counted(preview.sizes.bins.length, 'bin')}`,
        `Mass median ${figure(preview.massMedianDiameterUm)} µm; 10% under ${figure(preview.d10Um)} µm, 90% under ${figure(preview.d90Um)} µm`
      ]
    case 'survey': {
      const isAtDistances = preview.samples.every((each) => each.distanceM && !each.latLonDeg)
      return [
        `Site survey ${preview.name}: ${preview.quantity} at ${counted(preview.pointCount, isAtDistances ? 'distance' : 'point')}`,
        ...preview.cells.map(({ name, count }) => `Cell ${name}: ${counted(count, 'row')}`)
      ]
    }
  }
}

export const previewText = (preview: Preview): Lines => [linesOf(preview), preview.notes]

async function isDocument(path: string): Promise<boolean> {
  if (extname(path).toLowerCase() !== '.json') return false
  return !isPatternJson(new TextDecoder().decode(await readUpTo(path, JSON_SIGN_WITHIN)))
}

export async function inspect(path: string, options: InspectOptions): Promise<void> {
  if (await isDocument(path)) {
    const { kind, body } = await readDocumentFile(path, options.encoding)
    if (options.json) return printJson({ version: 1, kind, name: body.name, [kind]: body })
    return print(`${kind === 'scenario' ? 'Scenario' : 'Dust profile'} ${body.name}: valid`)
  }
  const preview = await previewOf(path, options)
  const views = preview.kind === 'plan' ? viewsOf(preview) : []
  if (!options.json)
    return print([
      previewText(preview),
      views.map((view) => `A building or storey: ${viewText(view)}`)
    ])
  printJson({
    version: 1,
    ...preview,
    ...(preview.kind === 'plan' && { layers: layersOf(preview), views })
  })
}
