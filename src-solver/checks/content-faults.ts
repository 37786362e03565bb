import { concentrationMgM3Of, volumeFractionOf } from '../media/dust'
import { highestHumidityPercentOf } from '../media/gas'
import type { Fault, Path } from '../scenario/error'
import type { DustProfile, Scenario } from '../scenario/schema'
import { concentrationText, figure, listOf, shown } from '../scenario/wording'
import { pointCountOf } from '../scenario/receivers'

const MAX_RECEIVER_POINTS = 100_000
const MAX_VOLUME_FRACTION = 0.5

function repeats(values: unknown[], pathOf: (index: number) => Path, noun: string): Fault[] {
  const says = (value: unknown): string =>
    `is ${shown(value)} again, but each ${noun} must be different.`
  return values.flatMap((value, index) =>
    values.indexOf(value) < index ? { path: pathOf(index), says: says(value) } : []
  )
}

/** `path` is that of the list. */
export const repeatedNames = (items: readonly { name: string }[], path: Path): Fault[] =>
  repeats(
    items.map(({ name }) => name),
    (index) => [...path, index, 'name'],
    `name among the ${path.at(-1)}`
  )

export function frequencyFaults(scenario: Scenario, frequencyGHz: number, path: Path): Fault[] {
  if (scenario.frequenciesGHz.includes(frequencyGHz)) return []
  const allowed = listOf(scenario.frequenciesGHz.map(String), 'or')
  return [
    { path, says: `is ${frequencyGHz}, but must be one of the scenario's frequencies: ${allowed}.` }
  ]
}

export function dustProfileFaults(profile: DustProfile, path: Path = []): Fault[] {
  const faults: Fault[] = []
  if (profile.sizes?.type === 'table' && profile.sizes.bins.every(({ share }) => share === 0)) {
    const says = 'holds no dust: every share is 0, but at least one must be above 0.'
    faults.push({ path: [...path, 'sizes', 'bins'], says })
  }
  const fraction = volumeFractionOf(profile)
  if (fraction > MAX_VOLUME_FRACTION) {
    const mgM3 = concentrationMgM3Of(profile)
    const most = concentrationText((mgM3 * MAX_VOLUME_FRACTION) / fraction)
    const says = `comes to ${concentrationText(mgM3)}, which would fill ${figure(100 * fraction)}% of the air with grains. At their density it must be at most ${most}.`
    faults.push({ path: [...path, 'amount'], says })
  }
  return faults
}

function humidityFaults({ atmosphere }: Scenario): Fault[] {
  if (!atmosphere) return []
  const { relativeHumidityPercent, temperatureC, pressureHpa } = atmosphere
  const highest = highestHumidityPercentOf(atmosphere)
  if (relativeHumidityPercent <= highest) return []
  const says = `is ${relativeHumidityPercent}, but at ${temperatureC} °C it must be at most ${Math.floor(10 * highest) / 10}: more vapour would exceed the total pressure of ${pressureHpa} hPa.`
  return [{ path: ['atmosphere', 'relativeHumidityPercent'], says }]
}

function pointCountFaults(scenario: Scenario): Fault[] {
  const total = pointCountOf(scenario)
  if (total <= MAX_RECEIVER_POINTS) return []
  const says = `has ${figure(total, 9)} points in all, but may have at most ${figure(MAX_RECEIVER_POINTS)}. Use a slice to cover an area.`
  return [{ path: ['receivers'], says }]
}

function surveyFaults({ surveys = [] }: Scenario): Fault[] {
  return surveys.flatMap((survey, index) => {
    const places = 'pointsM' in survey ? survey.pointsM.length : survey.distancesM.length
    if (places === survey.levelsDb.length) return []
    const says = `has ${survey.levelsDb.length} levels, but must have one for each of the ${places} places.`
    return { path: ['surveys', index, 'levelsDb'], says }
  })
}

/** Fields that are each in range but do not go together. */
export function contentFaults(scenario: Scenario): Fault[] {
  return [
    ...repeats(scenario.frequenciesGHz, (index) => ['frequenciesGHz', index], 'frequency'),
    ...(['transmitters', 'receivers', 'slices', 'surveys'] as const).flatMap((list) =>
      repeatedNames(scenario[list] ?? [], [list])
    ),
    ...surveyFaults(scenario),
    ...scenario.transmitters.flatMap(({ frequenciesGHz = [] }, index) =>
      frequenciesGHz.flatMap((each, at) =>
        frequencyFaults(scenario, each, ['transmitters', index, 'frequenciesGHz', at])
      )
    ),
    ...pointCountFaults(scenario),
    ...scenario.dust.flatMap((dust, index) => dustProfileFaults(dust, ['dust', index])),
    ...humidityFaults(scenario)
  ]
}
