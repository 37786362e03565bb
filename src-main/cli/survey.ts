import { pick } from '../../src-solver/previews/apply'
import type { Applied } from '../../src-solver/previews/previews'
import type { Scenario, Survey } from '../../src-solver/scenario/schema'
import type { Warning } from '../../src-solver/scenario/warning'
import { shown } from '../../src-solver/scenario/wording'
import { calibrate, type Calibration } from '../../src-solver/survey/calibrate'
import { applyCalibration, applyToPlanning } from '../../src-solver/survey/apply-calibration'
import {
  compareSurvey,
  pooledErrorsOf,
  type SurveyComparison
} from '../../src-solver/survey/compare'
import type { ErrorFigures } from '../../src-solver/survey/error-figures'
import { pooledDoubtsOf } from '../../src-solver/survey/doubts'
import {
  PARAMETER_HEADINGS,
  parameterRowsOf,
  UNTOLD_NOTE
} from '../../src-solver/survey/hall/record'
import { studyOf } from '../../src-solver/survey/study'
import { refused } from '../contract/failure'
import { writeDocument } from '../formats/document'
import { asciiFixed } from '../graphics/number-text'
import type { Solvers } from '../jobs/solvers'
import { addSurvey, type SurveyFlags } from './add'
import { readScenarioFile } from './files'
import { previewOf } from './inspect'
import { OutputFile } from './output-file'
import { withSolvers } from './launcher'
import { messagesOf, print, printJson, table, tell, warningLines } from './terminal'
import { search, solve } from './with-progress'

export interface SurveyOptions extends SurveyFlags {
  readonly json?: boolean
  readonly transmitter?: string
  readonly calibrate?: boolean
  readonly fitDust?: boolean
  readonly fitHall?: boolean
  readonly toPlan?: boolean
  readonly threads?: number
}

async function surveysOf(
  scenario: Scenario,
  path: string | undefined,
  options: SurveyOptions
): Promise<Applied & { measured: Survey[] }> {
  if (path === undefined) {
    const { transmitter, frequency, cell, height, origin, knownPoint } = options
    if ((transmitter ?? frequency ?? cell ?? height ?? origin ?? knownPoint) !== undefined)
      throw refused(
        '--transmitter, --frequency, --cell, --height, --origin and --known-point go with a survey file. A survey in the scenario has its own.'
      )
    if (!scenario.surveys?.length)
      throw refused('The scenario holds no survey. Name a survey file after it.')
    if (options.allCells && options.name !== undefined)
      throw refused(
        'Without a file, --all-cells takes all surveys of the scenario, and --name takes one.'
      )
    const measured = options.allCells
      ? scenario.surveys
      : [pick(scenario.surveys, 'survey', options.name)]
    return { scenario, notes: [], measured }
  }
  const preview = await previewOf(path, { kind: 'survey', ...options })
  if (preview.kind !== 'survey') throw refused(`"${path}" is no site survey.`)
  const applied = addSurvey(preview, options, options.transmitter, scenario)
  const measured = applied.scenario.surveys?.slice(scenario.surveys?.length ?? 0) ?? []
  return { ...applied, notes: [...preview.notes, ...applied.notes], measured }
}

const rowOf = (
  label: string,
  { count, meanDb, standardDeviationDb, rmsDb }: ErrorFigures
): string[] => [
  label,
  String(count),
  ...[meanDb, standardDeviationDb, rmsDb].map((db) => asciiFixed(db, 2))
]

interface SurveyFindings {
  /** The scenario with the hall as it was fitted. */
  readonly scenario: Scenario
  readonly comparisons: SurveyComparison[]
  readonly calibration?: Calibration
  readonly warnings: Warning[]
}

async function compared(
  scenario: Scenario,
  surveys: Survey[],
  solvers: Solvers,
  options: SurveyOptions
): Promise<SurveyFindings> {
  const study = studyOf(scenario, ...surveys)
  const result = await solve(study, solvers)
  const comparisons = surveys.map((each) => compareSurvey(study, result, each))
  const calibration =
    options.calibrate || options.fitDust
      ? calibrate(study, comparisons, { dust: options.fitDust })
      : undefined
  const doubts = calibration?.doubts ?? pooledDoubtsOf(comparisons)
  return { scenario, comparisons, calibration, warnings: [...doubts, ...result.warnings] }
}

async function fitted(
  scenario: Scenario,
  surveys: Survey[],
  solvers: Solvers
): Promise<SurveyFindings> {
  const { changes, comparisons, calibration } = await search(scenario, solvers, {
    kind: 'hallFit',
    surveys: surveys.map(({ name }) => name)
  })
  return {
    scenario: { ...scenario, ...changes },
    comparisons,
    calibration,
    warnings: calibration.doubts
  }
}

function printFindings({ comparisons, calibration }: SurveyFindings): void {
  const [{ survey: name, transmitter, frequencyGHz }] = comparisons
  const source = transmitter === undefined ? 'the strongest transmitter' : shown(transmitter)
  const headings = ['Points', 'Mean (dB)', 'Deviation (dB)', 'RMS (dB)']
  if (comparisons.length === 1)
    print(`Survey ${shown(name)} against ${source} at ${frequencyGHz} GHz: measured less predicted`)
  else {
    print(`${comparisons.length} surveys, each against its transmitter: measured less predicted`)
    const rows = comparisons.map(({ survey: each, errors }, i) => [
      ...rowOf(each, errors),
      ...(calibration ? [asciiFixed(calibration.offsets[i].offsetDb, 1)] : [])
    ])
    print(table(['Survey', ...headings, ...(calibration ? ['Fitted offset (dB)'] : [])], rows))
    print('')
  }
  const rows = [rowOf('As predicted', pooledErrorsOf(comparisons))]
  if (calibration)
    rows.push(
      rowOf('Calibrated', calibration.fitted),
      rowOf('Held out', calibration.heldOut),
      rowOf('A fitted line, held out', calibration.lineHeldOut)
    )
  print(table(['', ...headings], rows))
  if (calibration?.hall) {
    print('')
    print(table(PARAMETER_HEADINGS, parameterRowsOf(calibration.hall)))
    if (calibration.hall.parameters.some(({ told }) => !told)) print(UNTOLD_NOTE)
  }
  if (calibration) print(calibration.summary)
}

export async function survey(
  scenarioPath: string,
  path: string | undefined,
  options: SurveyOptions
): Promise<void> {
  if (options.toPlan && !(options.out && (options.calibrate || options.fitDust || options.fitHall)))
    throw refused('--to-plan goes with --calibrate and --out.')
  const out = OutputFile.of(options.out, ['json'], { edits: scenarioPath, reads: path })
  const given = await readScenarioFile(scenarioPath, null)
  const { scenario: surveyed, measured, notes: importNotes } = await surveysOf(given, path, options)

  await withSolvers(options.threads, async (solvers) => {
    const findings = await (options.fitHall ? fitted : compared)(
      surveyed,
      measured,
      solvers,
      options
    )
    const { scenario, comparisons, calibration, warnings } = findings
    const notes = [
      ...importNotes,
      ...comparisons.flatMap((each) =>
        each.notes.map((note) => (comparisons.length > 1 ? `${each.survey}: ${note}` : note))
      ),
      ...(options.fitHall
        ? ['All these levels are by rays, whichever method the scenario names.']
        : [])
    ]
    if (options.json) {
      const body = options.allCells
        ? { errors: pooledErrorsOf(comparisons), surveys: comparisons }
        : comparisons[0]
      printJson({ version: 1, ...body, calibration, notes, warnings: messagesOf(warnings) })
    } else {
      printFindings(findings)
      print([warningLines(warnings), notes])
    }
    if (!out) return
    const apply = options.toPlan ? applyToPlanning : applyCalibration
    await out.write(writeDocument(calibration ? apply(calibration, scenario) : scenario))
    if (calibration?.doubts.length)
      tell(`Warning: the fit that was written to "${out.path}" is in doubt.`)
  })
}
