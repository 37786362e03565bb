import { DUST_PRESETS } from '../../src-solver/media/dust-presets'
import { MATERIALS } from '../../src-solver/media/materials'
import type { Antenna, Dust, Material, Obstacle, Surface } from '../../src-solver/scenario/schema'
import { counted } from '../../src-solver/scenario/wording'
import { fixed as fixedNumber } from '../graphics/number-text'

export const fixed = (value: number, decimals = 1): string =>
  Number.isFinite(value) ? fixedNumber(value, decimals) : 'no signal'

/** A figure as it was entered, without the digits that arithmetic adds. */
export const plain = (value: number): string =>
  String(Number(value.toPrecision(6))).replace('-', '−')

export const placeText = (pointM: readonly number[]): string => pointM.map(plain).join(', ')

export const sizeText = (sizeM: readonly number[]): string => sizeM.map(plain).join(' × ')

function materialText(material: Material): string {
  if (typeof material === 'string') return MATERIALS[material].label
  const { permittivity, conductivitySPerM } = material
  const conductivity = conductivitySPerM ? `, σ = ${plain(conductivitySPerM)} S/m` : ''
  const loss = permittivity.loss ? ` − ${plain(permittivity.loss)}j` : ''
  return `ε = ${plain(permittivity.real)}${loss}${conductivity}`
}

const scatteringText = (share?: number): string => (share ? `scatters ${plain(100 * share)}%` : '')

export function surfaceText(surface: Surface): string {
  if (surface === 'open') return 'Open'
  if (surface === 'ideal') return 'Ideal reflector'
  if (typeof surface === 'string') return materialText(surface)
  const { material, thicknessM, roughnessM, scattering } = surface
  return [
    materialText(material),
    thicknessM && `${plain(thicknessM)} m thick`,
    roughnessM && `${plain(roughnessM)} m rough`,
    scatteringText(scattering)
  ]
    .filter(Boolean)
    .join(', ')
}

export const fillingText = (obstacle: Obstacle): string =>
  'material' in obstacle
    ? [materialText(obstacle.material), scatteringText(obstacle.scattering)]
        .filter(Boolean)
        .join(', ')
    : `Absorbs ${plain(obstacle.lossDbPerM)} dB/m`

export function grainText({ material, sizes }: Dust): string {
  const kind = typeof material === 'string' ? DUST_PRESETS[material].label : materialText(material)
  if (!sizes) return kind
  if (sizes.type === 'table') return `${kind}, in ${counted(sizes.bins.length, 'size')}`
  return sizes.type === 'single'
    ? `${kind}, ${plain(sizes.diameterUm)} µm`
    : `${kind}, around ${plain(sizes.massMedianDiameterUm)} µm`
}

export function antennaText(antenna: Antenna): string {
  switch (antenna.type) {
    case 'isotropic':
      return 'Isotropic'
    case 'dipole':
      return 'Half-wave dipole'
    case 'gaussian':
      return `${plain(antenna.beamwidthDeg)}° beam`
    case 'tr38901':
      return '3GPP element'
    case 'panel':
      return `${antenna.rows} × ${antenna.columns} panel, steered ${plain(antenna.steerAzimuthDeg)}° left and ${plain(antenna.steerDowntiltDeg)}° down`
    case 'measured':
      return antenna.model ?? 'Measured pattern'
  }
}

export const shortened = (name: string, letters: number): string =>
  name.length > letters ? `${name.slice(0, letters - 1)}…` : name
