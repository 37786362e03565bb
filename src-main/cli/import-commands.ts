import { type Command, InvalidArgumentError, Option } from 'commander'
import type { KnownPoint } from '../../src-solver/previews/known-points'
import {
  EQUIPMENT_KINDS,
  IMPORT_KINDS,
  LENGTH_UNITS,
  VERTICAL_ANGLES
} from '../../src-solver/previews/options'
import type { Extent, Point2 } from '../../src-solver/previews/previews'
import { SURVEY_QUANTITIES } from '../../src-solver/scenario/choices'
import type { AddOptions } from './add'
import { encodingOption, repeated, threadsOption } from './flags'
import type { InspectOptions } from './inspect'
import type { SurveyOptions } from './survey'

function decimal(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a number, with a decimal point.')
}

function whole(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number.')
}

function pair(text: string): Point2 {
  const parts = text.split(',').map((part) => part.trim())
  if (parts.length === 2) return [decimal(parts[0]), decimal(parts[1])]
  throw new InvalidArgumentError('Give two numbers, such as 12.5,3.')
}

function positive(text: string): number {
  if (decimal(text) > 0) return decimal(text)
  throw new InvalidArgumentError('Give a number above 0.')
}

function region(text: string): Extent {
  const numbers = text.split(',').map((part) => decimal(part.trim()))
  const [x0, y0, x1, y1] = numbers
  if (numbers.length === 4 && x0 !== x1 && y0 !== y1)
    return { min: [Math.min(x0, x1), Math.min(y0, y1)], max: [Math.max(x0, x1), Math.max(y0, y1)] }
  throw new InvalidArgumentError('Give two opposite corners, such as 100,50,120,62.')
}

function knownPoint(text: string, earlier: KnownPoint[] = []): KnownPoint[] {
  const sides = text.split('=')
  if (sides.length === 2) return [...earlier, { latLonDeg: pair(sides[0]), atM: pair(sides[1]) }]
  throw new InvalidArgumentError('Give degrees and then metres, such as 50.2001,8.1003=12.5,3.')
}

function mapping(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, role, column] = /^(\w+)=(.*)$/.exec(text) ?? []
  if (role) return { ...earlier, [role]: column }
  throw new InvalidArgumentError("Give a role and a column's title or number, such as level=RSRP.")
}

const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices)

function withReadOptions(command: Command): Command {
  return command
    .optionsGroup('Reading the file:')
    .addOption(choice('--kind <kind>', 'what the file is', IMPORT_KINDS))
    .addOption(encodingOption())
    .option('--sheet <name>', 'the sheet of a workbook')
    .addOption(
      choice('--delimiter <mark>', 'between fields', ['comma', 'semicolon', 'tab', 'bar', 'space'])
    )
    .addOption(choice('--decimal <mark>', 'the decimal mark', ['point', 'comma']))
    .option('--header-line <line>', 'the line with the titles; 0 for none', whole)
    .option('--column <role=column>', 'a column by its title or number; may be repeated', mapping)
    .addOption(choice('--unit <unit>', 'of a drawing, or of lengths that name none', LENGTH_UNITS))
    .option('--skip-bad-rows', 'leave out faulty rows, and list them')
    .addOption(choice('--quantity <quantity>', 'what a survey measured', SURVEY_QUANTITIES))
    .addOption(choice('--items <items>', 'what an equipment list holds', EQUIPMENT_KINDS))
    .addOption(choice('--anchor <point>', "what a machine's x and y are", ['corner', 'centre']))
    .addOption(
      choice('--shares <form>', 'how particle sizes are shared', ['bins', 'undersize', 'oversize'])
    )
    .addOption(
      choice('--bin-edge <edge>', 'where in its bin a size lies', ['lower', 'centre', 'upper'])
    )
    .addOption(choice('--basis <basis>', 'what the shares count', ['mass', 'number']))
    .option('--sample-line <line>', "the sample to take from an instrument's export", whole)
    .addOption(choice('--sizes-run <way>', 'how particle sizes are listed', ['down', 'across']))
    .option('--pattern <pattern>', 'one of several antenna patterns, by its number or name')
    .option('--gain-dbi <dBi>', "a pattern's gain, where the file has none", decimal)
    .addOption(
      choice('--vertical <angles>', "how a pattern's vertical angles count", VERTICAL_ANGLES)
    )
}

function withSurveyChoices(command: Command): Command {
  return command
    .optionsGroup('Surveys:')
    .option('--name <name>', 'the name of the survey')
    .option('--cell <cell>', 'the cell to take, where the file has several')
    .addOption(
      new Option(
        '--all-cells',
        'take every cell, each against the transmitter of its name'
      ).conflicts(['cell', 'transmitter'])
    )
    .option('--frequency <GHz>', 'the frequency that was measured', decimal)
    .option('--height <metres>', 'of points that have none (default: 1.5)', decimal)
    .option('--origin <x,y>', "the hall's corner in the survey's coordinates, in metres", pair)
    .option(
      '--known-point <lat,lon=x,y>',
      'a place in degrees and in the hall; two place a survey in latitude and longitude',
      knownPoint
    )
}

export function addImportCommands(program: Command): void {
  const inspect = program
    .command('inspect')
    .description('show what is understood of a pattern, plan, equipment list, size table or survey')
    .argument('<file>')
    .option('--json', 'print all of it as JSON')
    .action(async (file: string, options: InspectOptions) =>
      (await import('./inspect')).inspect(file, options)
    )
  withReadOptions(inspect)

  const add = program
    .command('add')
    .description('bring a pattern, plan, equipment list, size table or survey into a scenario')
    .argument('<scenario>', 'a JSON file; for particle sizes also a dust profile')
    .argument('<file>')
    .option('--out <file>', 'the .json file to write (default: only show what would change)')
    .option('--transmitter <name>', 'gets the pattern (may be repeated), or was surveyed', repeated)
    .option('--receiver <name>', 'gets the pattern (may be repeated)', repeated)
    .option('--mirror', "the pattern's horizontal cut runs counter-clockwise")
    .option('--dust <name>', 'the dust that gets the particle sizes')
    .option('--replace', 'remove the obstacles, transmitters or receivers that the file replaces')
    .optionsGroup('Floor plans:')
    .option(
      '--layer <layer>',
      'NAME[=MATERIAL,HEIGHT,partitions|machines,THICKNESS]; may be repeated',
      repeated
    )
    .option('--rotate <degrees>', 'turn the drawing counter-clockwise', decimal)
    .option('--region <x0,y0,x1,y1>', "the part to take, in the drawing's own coordinates", region)
    .option('--scale <n>', 'the drawing is at 1:N', (text) => positive(text.replace(/^1:/, '')))
    .addOption(
      new Option('--length <metres>', 'the true length along x of what is taken')
        .argParser(positive)
        .conflicts('scale')
    )
    // Scripts written for the first release may still pass it.
    .addOption(new Option('--step <metres>').argParser(decimal).hideHelp())
    .option('--keep-hall', "keep the hall and the drawing's origin")
    .action(async (scenario: string, file: string, options: AddOptions) =>
      (await import('./add')).add(scenario, file, options)
    )
  withReadOptions(withSurveyChoices(add))

  const survey = program
    .command('survey')
    .description('solve a scenario and compare it with a site survey')
    .argument('<scenario>', 'a JSON file')
    .argument('[file]', 'the survey (default: the one in the scenario)')
    .option('--json', 'print the result as JSON, with every point')
    .option(
      '--transmitter <name>',
      'the one that was measured (default: the one named like the cell)'
    )
    .option('--calibrate', 'fit an offset for each cell, and report the error on points held out')
    .option('--fit-dust', 'calibrate, and fit the amount of dust as well')
    .addOption(
      new Option(
        '--fit-hall',
        "calibrate, and fit the hall's clutter, losses and surfaces as well"
      ).conflicts('fitDust')
    )
    .option(
      '--to-plan',
      'with --out, put the offsets and the error where maps and verdicts follow them'
    )
    .option(
      '--out <file>',
      'write the scenario with the survey and its calibration to a .json file'
    )
    .addOption(threadsOption())
    .action(async (scenario: string, file: string | undefined, options: SurveyOptions) =>
      (await import('./survey')).survey(scenario, file, options)
    )
  withReadOptions(withSurveyChoices(survey))
}
