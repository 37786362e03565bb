import { linkBudgetOf } from '../../src-solver/radio/link-budget'
import { floorSliceNameOf, needsOf, plannedFrequencyGHzOf } from '../../src-solver/radio/needs'
import { methodText } from '../../src-solver/run/method-text'
import { shown } from '../../src-solver/scenario/wording'
import { bullets, html, section, type Content, type Markup } from './markup'
import type { HeldSurvey, Study } from './study'
import { plain } from './wording'
import { warningsAsPlanned } from '../../src-solver/radio/warnings'
import { calibrationText } from './survey-section'

function assumptionsSection({ scenario, result, convergence }: Study): Markup {
  const { atmosphere, slices, surveys = [] } = scenario
  const nature =
    result.method === 'rays'
      ? 'Rays carry both polarisations and bend at edges, and their local means add in power, without interference.'
      : `That is a three-dimensional split-step parabolic equation (${result.settings.propagator === 'exact' ? 'wide' : 'narrow'}-angle).`
  const floorMap = slices.find(({ name }) => name === floorSliceNameOf(scenario))
  const { technology } = linkBudgetOf(scenario, plannedFrequencyGHzOf(scenario))
  const calibration = calibrationText(scenario)
  const unsurveyed = calibration
    ? `. The calibration of ${calibration} cannot be checked here, since the scenario holds no site survey`
    : ', and no site survey came with the scenario'
  return section(
    'Assumptions',
    bullets([
      `The levels are predicted, not measured${surveys.length > 0 ? '' : unsurveyed}. Confirm them on site before acceptance.`,
      `They were found ${methodText(result)}. ${nature} ${convergence?.summary ?? 'The result was not checked at a finer quality.'}`,
      'The hall and all that stands in it have the plain shapes that are drawn under Layout. ' +
        (scenario.clutter
          ? 'What is not drawn counts only as the clutter that is listed there'
          : 'People, vehicles, pipes, girders and whatever else is not drawn are left out') +
        ', and nothing moves.',
      'Named building materials follow ITU-R P.2040. Receivers take power from all directions alike, in the polarisation that was sent, unless they are listed under Equipment.',
      atmosphere
        ? `Loss to gases follows ITU-R P.676 at ${plain(atmosphere.temperatureC)} °C, ${plain(atmosphere.pressureHpa)} hPa and ${plain(atmosphere.relativeHumidityPercent)}% relative humidity.`
        : 'Loss to gases is left out.',
      floorMap &&
        `The floor is judged by the mean power over ${plain(floorMap.averagingM)} m. A receiver that stands still can be in a deeper fade, which only the fade margin allows for.`,
      'Every access point sends all the time. Those of one group interfere fully, real channels by their overlap, and others not at all. Echoes that outlast the cyclic prefix count as signal.',
      needsOf(scenario).some(({ device }) => device)
        ? 'The uplink has the downlink’s path loss, and is held against noise alone: other devices’ interference counts only by the margin.'
        : 'Only the downlink is worked out, since no device was named.',
      technology === 'wifi' &&
        'Wi-Fi access points on one channel mostly take turns, so their SINR is a worst case.',
      `Throughput follows the rates of ${technology === 'wifi' ? 'IEEE 802.11ax' : '3GPP TS 38.214'}, for a device that has its direction’s time to itself. It is an estimate, and no promise of a data rate.`,
      scenario.dust.length > 0 &&
        'Only dust in the air is counted, not what settles on antennas and surfaces. Amounts of dust are given for orientation, and are no safety advice.'
    ])
  )
}

/** It is kept on one page, so that the last page is never a few stray lines. */
export const closingSection = (study: Study): Markup =>
  html`<div class="whole">
    ${assumptionsSection(study)}
    <div class="signatures">
      <p>Planned by${study.author && `: ${study.author}`}<br />Date and signature</p>
      <p>Accepted for${study.customer && `: ${study.customer}`}<br />Date and signature</p>
    </div>
  </div>`

export function warningsOf({ scenario, result }: Study, surveys: readonly HeldSurvey[]): string[] {
  const doubts = surveys.flatMap(({ survey, comparison }) =>
    (comparison?.doubts ?? []).map(({ message }) => `Survey ${shown(survey.name)}: ${message}`)
  )
  return [
    ...doubts,
    ...new Set(warningsAsPlanned(scenario, result.warnings).map(({ message }) => message))
  ]
}

export function warningsSection(study: Study, surveys: readonly HeldSurvey[]): Content {
  const messages = warningsOf(study, surveys)
  return messages.length > 0 && section('Warnings', bullets(messages))
}
