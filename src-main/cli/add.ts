import {
  applyEquipment,
  applyParticleSizes,
  applyPattern,
  dustProfileOf
} from '../../src-solver/previews/apply'
import { applyAllCells, applySurvey } from '../../src-solver/previews/apply-survey'
import type { KnownPoint } from '../../src-solver/previews/known-points'
import type { Applied, Point2, Preview, SurveyPreview } from '../../src-solver/previews/previews'
import { ScenarioError } from '../../src-solver/scenario/error'
import type { Scenario } from '../../src-solver/scenario/schema'
import { refused } from '../contract/failure'
import { writeDocument } from '../formats/document'
import { addPlan, type PlanFlags } from './add-plan'
import { readDocumentFile } from './files'
import { previewOf, previewText, type ReadFlags } from './inspect'
import { OutputFile } from './output-file'
import { print } from './terminal'

export interface SurveyFlags extends ReadFlags {
  readonly name?: string
  readonly cell?: string
  readonly allCells?: boolean
  readonly frequency?: number
  readonly height?: number
  readonly origin?: Point2
  readonly knownPoint?: KnownPoint[]
  readonly out?: string
}

export interface AddOptions extends SurveyFlags, Omit<PlanFlags, 'unit'> {
  readonly transmitter?: string[]
  readonly receiver?: string[]
  readonly mirror?: boolean
  readonly dust?: string
}

/** What to do about each choice that a survey can lack. */
const ADVICE = new Map<unknown, string>([
  ['transmitter', 'Give it with --transmitter.'],
  ['cells', 'Name it with --column cell=COLUMN, or leave out --all-cells.'],
  ['knownPoints', 'Give --known-point LATITUDE,LONGITUDE=X,Y for each.'],
  ['columns', 'Give --column ROLE=COLUMN, or put the points on the plan by clicking in the app.']
])

export function addSurvey(
  preview: SurveyPreview,
  flags: SurveyFlags,
  transmitter: string | undefined,
  scenario: Scenario
): Applied {
  const { name, cell, frequency: frequencyGHz, height: heightM, origin: originM } = flags
  try {
    const choices = { name, frequencyGHz, heightM, originM, knownPoints: flags.knownPoint }
    if (flags.allCells) return applyAllCells(preview, choices, scenario)
    return applySurvey(preview, { ...choices, cell, transmitter }, scenario)
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error
    const advice = ADVICE.get(error.problems[0].path[0])
    throw advice ? refused(`${error.message} ${advice}`) : error
  }
}

function apply(preview: Preview, options: AddOptions, scenario: Scenario): Applied {
  const { transmitter: transmitters = [] } = options
  switch (preview.kind) {
    case 'pattern':
      return applyPattern(
        preview,
        { transmitters, receivers: options.receiver, mirrored: options.mirror },
        scenario
      )
    case 'plan':
      return addPlan(preview, options, scenario)
    case 'equipment':
      return applyEquipment(preview, options, scenario)
    case 'particleSizes':
      return applyParticleSizes(preview, options, scenario)
    case 'survey':
      if (transmitters.length > 1)
        throw refused('A survey is of one transmitter, or of the strongest.')
      return addSurvey(preview, options, transmitters[0], scenario)
  }
}

export async function add(documentPath: string, path: string, options: AddOptions): Promise<void> {
  const out = OutputFile.of(options.out, ['json'], { edits: documentPath, reads: path })
  const document = await readDocumentFile(documentPath, null)
  const preview = await previewOf(path, options)
  print(previewText(preview))
  let body
  if (document.kind === 'scenario') {
    const { scenario, notes } = apply(preview, options, document.body)
    print(notes)
    body = scenario
  } else if (preview.kind === 'particleSizes') body = dustProfileOf(preview, document.body)
  else throw refused(`"${documentPath}" is a dust profile, which takes particle sizes only.`)
  await out?.write(writeDocument(body))
  print(out ? `Wrote ${out.path}.` : 'Nothing was changed. Give --out to write the result.')
}
