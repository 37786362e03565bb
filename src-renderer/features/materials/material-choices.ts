import { DUST_PRESETS } from '../../../src-solver/media/dust-presets'
import { MATERIALS, type MaterialName } from '../../../src-solver/media/materials'
import {
  DUST_PRESET_NAMES,
  MATERIAL_NAMES,
  type Material
} from '../../../src-solver/scenario/schema'
import type { Choice } from '../../ui/controls/choice'

export type MaterialKind = MaterialName | 'custom'

export const NAMED_MATERIALS: readonly Choice<MaterialName>[] = MATERIAL_NAMES.map((value) => ({
  value,
  label: MATERIALS[value].label
}))

export const MATERIAL_KINDS: readonly Choice<MaterialKind>[] = [
  ...NAMED_MATERIALS,
  { value: 'custom', label: 'Custom material' }
]

export const DUST_MATERIALS = DUST_PRESET_NAMES.map((value) => ({
  value,
  label: DUST_PRESETS[value].label
}))

export const kindOfMaterial = (material: Material): MaterialKind =>
  typeof material === 'string' ? material : 'custom'

export const materialOfKind = (kind: MaterialKind): Material =>
  kind === 'custom' ? { permittivity: { real: 5, loss: 0.5 } } : kind

export const presetChoicesOf = <Name extends string>(
  presets: Record<Name, { label: string }>
): Choice<Name>[] =>
  (Object.keys(presets) as Name[]).map((value) => ({ value, label: presets[value].label }))
