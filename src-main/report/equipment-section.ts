import { patternOf } from '../../src-solver/antennas/pattern'
import { POLARIZATION_LABELS } from '../../src-solver/antennas/polarization'
import { aimedAntennaOf } from '../../src-solver/antennas/receiver'
import { toDb } from '../../src-solver/maths/decibels'
import { channelOf, channelText } from '../../src-solver/radio/channels'
import { devicesOf } from '../../src-solver/radio/devices'
import {
  bandOf,
  BUDGET_DEFAULTS,
  linkBudgetOf,
  noiseDbmOf
} from '../../src-solver/radio/link-budget'
import { needsOf, plannedFrequencyGHzOf } from '../../src-solver/radio/needs'
import { eirpDbmOf } from '../../src-solver/radio/warnings'
import { subcarriersOf } from '../../src-solver/scenario/carriers'
import { frequenciesOf, sendersAt } from '../../src-solver/scenario/frequencies'
import type { Scenario, Transmitter } from '../../src-solver/scenario/schema'
import { isOmnidirectional } from '../graphics/space/antennas'
import { facts, html, paragraph, section, table, type Content, type Markup } from './markup'
import type { Study } from './study'
import { antennaText, fixed, plain } from './wording'

function mountingRow({
  name,
  antenna,
  polarization,
  positionM,
  azimuthDeg,
  downtiltDeg
}: Transmitter): Content[] {
  const hasNoAim = isOmnidirectional(antenna) && downtiltDeg === 0
  return [
    name,
    `${antennaText(antenna)}, ${POLARIZATION_LABELS[polarization].toLowerCase()}`,
    ...positionM.map((at) => fixed(at, 2)),
    hasNoAim ? 'any' : `${plain(azimuthDeg)}°`,
    `${plain(downtiltDeg)}°`
  ]
}

function radioRows(scenario: Scenario, transmitter: Transmitter): Content[][] {
  return frequenciesOf(scenario, transmitter).map((frequencyGHz) => [
    transmitter.name,
    channelText(channelOf(scenario, transmitter, frequencyGHz)),
    frequencyGHz,
    plain(transmitter.powerDbm),
    plain(transmitter.cableLossDb),
    fixed(toDb(patternOf(transmitter).peakGain)),
    fixed(eirpDbmOf(transmitter))
  ])
}

/** Only the receivers that differ from the plain isotropic one. */
function receiverTable({ receivers }: Scenario): Content {
  const rows = receivers
    .filter(({ antenna, polarization, gainDbi }) => antenna || polarization || gainDbi !== 0)
    .map((receiver) => {
      const aimed = aimedAntennaOf(receiver)
      return [
        receiver.name,
        antennaText(aimed.antenna),
        receiver.polarization
          ? POLARIZATION_LABELS[receiver.polarization].toLowerCase()
          : 'as sent',
        `${plain(aimed.azimuthDeg)}°, ${plain(aimed.downtiltDeg)}°`,
        fixed(toDb(patternOf(aimed).peakGain) + receiver.gainDbi)
      ]
    })
  const header = ['Receiver', 'Antenna', 'Polarisation', 'Azimuth, downtilt', 'Peak gain (dBi)']
  return rows.length > 0 && table(header, rows, 3)
}

function deviceTable(scenario: Scenario): Content {
  const rows = devicesOf(scenario)
    .filter(({ name }) => needsOf(scenario).some(({ device }) => device?.name === name))
    .map(({ name, powerDbm, gainDbi, heightM, noiseFigureDb, layers }) => [
      name,
      ...[powerDbm, gainDbi, heightM, noiseFigureDb, layers].map(plain)
    ])
  const header = [
    'Device',
    'Power (dBm)',
    'Antenna gain (dBi)',
    'Height (m)',
    'Noise figure (dB)',
    'Layers'
  ]
  return rows.length > 0 && table(header, rows, 1)
}

function budgetFacts(scenario: Scenario): Markup {
  const frequencyGHz = plannedFrequencyGHzOf(scenario)
  const { budget } = channelOf(
    scenario,
    sendersAt(scenario, frequencyGHz).at(0) ?? {},
    frequencyGHz
  )
  const { technology, bandwidthMHz, subcarrierSpacingKHz, calibrationDb } = budget
  const { accessPointNoiseFigureDb, layers, downlinkPercent } = {
    ...BUDGET_DEFAULTS,
    ...linkBudgetOf(scenario, frequencyGHz)
  }
  const band =
    bandOf(technology, frequencyGHz)?.label ?? (technology === 'nr' ? '5G NR' : 'Wi-Fi 6')
  const needs = needsOf(scenario)
  const offsets = [
    ...(calibrationDb ? [`${plain(calibrationDb)} dB added to every predicted level`] : []),
    ...scenario.transmitters.flatMap((each) =>
      each.calibrationDb ? `${plain(each.calibrationDb)} dB for ${each.name}` : []
    )
  ]
  const rows: ([string, string] | false)[] = [
    ['System', `${band}, at ${frequencyGHz} GHz`],
    [
      'Channel',
      `${bandwidthMHz} MHz: ${subcarriersOf(budget)} subcarriers, ${subcarrierSpacingKHz} kHz apart`
    ],
    (needs.length === 0 || needs.some(({ device }) => !device)) && [
      'Receiver',
      `${plain(budget.receiverGainDbi)} dBi gain, ${plain(budget.noiseFigureDb)} dB noise figure; with the margin, ${fixed(noiseDbmOf(budget))} dBm of noise`
    ],
    needs.some(({ device }) => device) && [
      'Access points',
      `${plain(accessPointNoiseFigureDb)} dB noise figure, up to ${layers} layers, ${plain(downlinkPercent)}% of the time for the downlink`
    ],
    [
      'Margins',
      `${plain(budget.fadeMarginDb)} dB for fading, ${plain(budget.interferenceMarginDb)} dB for outside interference`
    ],
    ['Calibration', offsets.join('; ') || 'None']
  ]
  return facts(rows.filter((row) => row !== false))
}

export function equipmentSection({ scenario }: Study): Markup {
  const { transmitters } = scenario
  return section(
    'Equipment',
    table(
      ['Mounting', 'Antenna', 'x (m)', 'y (m)', 'Height (m)', 'Azimuth', 'Downtilt'],
      transmitters.map(mountingRow),
      2
    ),
    paragraph(
      'x and y are measured from the lower left corner of the plan. Azimuth turns counter-clockwise from the x axis.'
    ),
    table(
      [
        'Radio',
        'Channel',
        'Solved at (GHz)',
        'Power (dBm)',
        'Cable loss (dB)',
        'Peak gain (dBi)',
        'EIRP (dBm)'
      ],
      transmitters.flatMap((transmitter) => radioRows(scenario, transmitter)),
      2
    ),
    deviceTable(scenario),
    receiverTable(scenario),
    html`<h3>Link budget</h3>`,
    budgetFacts(scenario)
  )
}
