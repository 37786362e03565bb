import { antennaWarnings } from '../antennas/warnings'
import { abs } from '../maths/complex'
import { wavenumberOf } from '../maths/constants'
import { sentFrequenciesOf } from '../scenario/frequencies'
import type { Dust, Material, Scenario, Surface } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import { figure, listOf } from '../scenario/wording'
import { volumeFractionOf } from './dust'
import { DUST_PRESETS, grainPermittivityOf } from './dust-presets'
import type { MaterialName } from './materials'
import { MATERIALS } from './materials'

/** Near mills and chutes a dust without sizes may well hold grains of this diameter. */
const COARSE_GRAIN_UM = 500
/** Fog and steam are finer: larger drops fall out as drizzle. */
const COARSE_DROP_UM = 100
/** The |√ε|·k·r up to which Rayleigh stays close to Mie. */
const RAYLEIGH_LIMIT = 0.3
/** Above this ε″ the eddy currents in a grain outweigh its dielectric loss. */
const CONDUCTING_LOSS = 1000
/**
 * The model treats each grain as if it were alone, which holds up to about this share of the
 * volume.
 */
const DENSE_VOLUME_FRACTION = 0.01
const WEATHER_RANGE_C = [-40, 50] as const

const gigahertz = (values: number[]): string => `${listOf(values.map(String), 'and')} GHz`

function usersOfMaterials(scenario: Scenario): Map<MaterialName, string[]> {
  const users = new Map<MaterialName, string[]>()
  const note = (material: Material, user: string): void => {
    if (typeof material !== 'string') return
    if (!users.has(material)) users.set(material, [])
    users.get(material)?.push(user)
  }
  const { surfaces, outline = [], roof } = scenario.hall
  const named = [
    ...Object.entries(surfaces),
    ...outline.map(({ surface }, index) => [`of side ${index + 1}`, surface] as const),
    ['glazing', roof?.type === 'sawTooth' ? roof.glazing : undefined] as const
  ]
  for (const [side, surface] of named) {
    if (!surface || surface === 'open' || surface === 'ideal') continue
    note(typeof surface === 'string' ? surface : surface.material, `surface ${side}`)
  }
  for (const obstacle of scenario.obstacles) {
    const parts = [obstacle, ...(('openings' in obstacle && obstacle.openings) || [])]
    for (const material of new Set(
      parts.flatMap((part) => ('material' in part ? part.material : []))
    ))
      if (material !== 'open') note(material, `obstacle "${obstacle.name}"`)
  }
  for (const { name, material } of scenario.dust) {
    if (material !== 'mineral' && material !== 'water') note(material, `dust "${name}"`)
  }
  return users
}

function materialRangeWarnings(scenario: Scenario): Warning[] {
  return [...usersOfMaterials(scenario)].flatMap(([name, users]) => {
    const { label, rangeGHz } = MATERIALS[name]
    const outside = sentFrequenciesOf(scenario).filter((f) => f < rangeGHz[0] || f > rangeGHz[1])
    if (outside.length === 0) return []
    const named = users.length > 4 ? [...users.slice(0, 3), `${users.length - 3} more`] : users
    return {
      code: 'material-range',
      message: `${label} is used at ${gigahertz(outside)}, but ITU-R P.2040 gives ${name} for ${rangeGHz[0]}–${rangeGHz[1]} GHz only, so its values are extrapolated (${listOf(named, 'and')}). Enter a permittivity for that frequency as a custom material.`
    }
  })
}

export function rayleighWarning(dust: Dust, scenario: Scenario): Warning | undefined {
  if (dust.sizes) return undefined
  const frequencyGHz = Math.max(...sentFrequenciesOf(scenario))
  const frequencyHz = frequencyGHz * 1e9
  const permittivity = grainPermittivityOf(dust.material, frequencyHz, scenario.atmosphere)
  if (-permittivity.im > CONDUCTING_LOSS) {
    return {
      code: 'rayleigh-conducting',
      message: `Dust "${dust.name}" conducts, and the Rayleigh model misses the eddy currents that cause nearly all of its loss. Give it grain sizes, so that the Mie series is used.`
    }
  }
  const limitUm =
    (2e6 * RAYLEIGH_LIMIT) / (Math.sqrt(abs(permittivity)) * wavenumberOf(frequencyHz))
  if (limitUm >= (dust.material === 'water' ? COARSE_DROP_UM : COARSE_GRAIN_UM)) return undefined
  return {
    code: 'rayleigh-coarse',
    message: `Dust "${dust.name}" has no grain sizes, so the Rayleigh model is used. At ${frequencyGHz} GHz that holds for grains under about ${figure(limitUm, 2)} µm across; coarser ones lose more. If it has such grains, give it sizes, so that the Mie series is used.`
  }
}

function densityWarning(dust: Dust): Warning | undefined {
  const fraction = volumeFractionOf(dust)
  if (fraction <= DENSE_VOLUME_FRACTION) return undefined
  return {
    code: 'dust-dense',
    message: `Dust "${dust.name}" fills ${figure(100 * fraction, 2)}% of the air, but the model treats each grain as alone, which holds up to about ${100 * DENSE_VOLUME_FRACTION}%. Check the amount, or model bulk material as an obstacle.`
  }
}

function presetWarning({ name, material, amount }: Dust): Warning | undefined {
  if (typeof material !== 'string') return undefined
  const { standInNotice } = DUST_PRESETS[material]
  if (standInNotice) return { code: 'dust-stand-in', message: `Dust "${name}": ${standInNotice}` }
  if (material === 'water' && 'visibilityM' in amount && amount.massConstantKgM3 === undefined) {
    return {
      code: 'fog-visibility',
      message: `Dust "${name}" is water, but its visibility is turned into a mass with constants for dust storms. Give its liquid water content as a concentration instead.`
    }
  }
  return undefined
}

function atmosphereWarnings({ atmosphere }: Scenario): Warning[] {
  const [coldest, hottest] = WEATHER_RANGE_C
  if (!atmosphere || (atmosphere.temperatureC >= coldest && atmosphere.temperatureC <= hottest))
    return []
  return [
    {
      code: 'atmosphere-range',
      message: `The air is at ${atmosphere.temperatureC} °C, but the ITU-R models of humidity, gases and water are made for weather (${coldest} to ${hottest} °C) and are extrapolated. Allow a margin on the loss to gases and steam.`
    }
  ]
}

/** Open space and ideal walls are no claim about a real hall, and get no warning. */
function bestCaseWarnings({ hall: { surfaces, outline }, clutter = [] }: Scenario): Warning[] {
  const all = [
    ...Object.values(surfaces),
    ...(outline ?? []).flatMap(({ surface }) => surface ?? [])
  ]
  const isSmooth = (surface: Surface): boolean =>
    typeof surface === 'string'
      ? surface !== 'open' && surface !== 'ideal'
      : !surface.scattering && !surface.roughnessM
  if (clutter.length > 0 || !all.every(isSmooth)) return []
  return [
    {
      code: 'best-case',
      message:
        'The hall has smooth walls and no clutter, which is the best case: in a real one the signal is mostly some dB weaker, and shadows are less deep. ' +
        'Add clutter for the pipes and goods that are not drawn, give ribbed or trussed surfaces their scattering, or fit the hall to a survey.'
    }
  ]
}

/** Where the models of materials, dust, air and antennas are stretched by a scenario. */
export function mediaWarnings(scenario: Scenario): Warning[] {
  const dustWarnings = scenario.dust
    .filter((dust) => volumeFractionOf(dust) > 0)
    .flatMap((dust) => [rayleighWarning(dust, scenario), densityWarning(dust), presetWarning(dust)])
    .filter((warning) => warning !== undefined)
  return [
    ...materialRangeWarnings(scenario),
    ...dustWarnings,
    ...atmosphereWarnings(scenario),
    ...bestCaseWarnings(scenario),
    ...antennaWarnings(scenario)
  ]
}
