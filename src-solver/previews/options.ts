export const MAX_IMPORT_BYTES = 64 * 2 ** 20
/** `isPatternJson` looks at no more than this many characters. */
export const JSON_SIGN_WITHIN = 2 ** 14

export const IMPORT_KINDS = ['pattern', 'plan', 'equipment', 'particleSizes', 'survey'] as const
export const EQUIPMENT_KINDS = ['machines', 'accessPoints', 'receivers'] as const
export const LENGTH_UNITS = ['nm', 'um', 'mm', 'cm', 'm', 'km', 'in', 'ft'] as const
export const VERTICAL_ANGLES = ['down', 'up', 'zenith'] as const

export type ImportKind = (typeof IMPORT_KINDS)[number]
export type EquipmentKind = (typeof EQUIPMENT_KINDS)[number]
export type LengthUnit = (typeof LENGTH_UNITS)[number]

export const METRES_PER_UNIT: Readonly<Record<LengthUnit, number>> = {
  nm: 1e-9,
  um: 1e-6,
  mm: 1e-3,
  cm: 0.01,
  m: 1,
  km: 1000,
  in: 0.0254,
  ft: 0.3048
}

/** What a column of each kind of table can stand for. */
export const COLUMN_ROLES = {
  survey: ['x', 'y', 'z', 'latitude', 'longitude', 'distance', 'level', 'cell'],
  particleSizes: ['size', 'lower', 'upper', 'share'],
  equipment: [
    ...['name', 'kind', 'x', 'y', 'z', 'length', 'width', 'height'],
    ...['xMin', 'yMin', 'zMin', 'xMax', 'yMax', 'zMax', 'material', 'loss'],
    ...['power', 'azimuth', 'downtilt', 'antenna', 'polarization', 'channel', 'cableLoss', 'gain']
  ]
} as const

/**
 * Tells an antenna pattern of Ekahau from a scenario or a dust profile, which are JSON too. The
 * start of the file is enough, and it may have been decoded wrongly from UTF-16.
 */
export const isPatternJson = (text: string): boolean =>
  /^[^\w"]{0,999}\{[^]*"(horizontalPlane|elevationPlane|antennaTypes|[he]plane)"\s*:\s*[[{]/.test(
    text.slice(0, JSON_SIGN_WITHIN).replaceAll('\0', '')
  )
