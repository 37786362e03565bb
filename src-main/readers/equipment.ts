/** Equipment lists: a machine, an access point or a receiver in each row. */
import { type Box, boxAround } from '../../src-solver/geometry/body'
import { toDb } from '../../src-solver/maths/decibels'
import type { COLUMN_ROLES, EquipmentKind } from '../../src-solver/previews/options'
import type { EquipmentPreview } from '../../src-solver/previews/previews'
import {
  MATERIAL_NAMES,
  type Material,
  type Obstacle,
  type Point,
  type Receiver,
  type Transmitter
} from '../../src-solver/scenario/schema'
import { figure, listOf, shown } from '../../src-solver/scenario/wording'
import { isBlank } from './cells'
import { coordinateRole, keyOf, METRES, type Role, type Roles, unitsOf } from './columns'
import { Unsettled } from './refusals'
import type { Row } from './sheet'
import { badRow, type Table } from './table'

type Name = (typeof COLUMN_ROLES.equipment)[number]
type List = Table<Name>

const DEGREES = unitsOf({ '° deg degree degrees': 1, rad: 180 / Math.PI })

const face = (axis: string, end: string, index: number): Role => ({
  titles: `${axis}${end}|${end}${axis}|${axis}${index}`,
  units: METRES
})
const extent = (axis: string, words: string): Role => ({
  titles: `${words}|size${axis}|${axis}size|d${axis}`,
  units: METRES
})

export const EQUIPMENT_ROLES: Roles<Name> = {
  name: {
    titles:
      '(machine|equipment|ap|receiver|device)?name|label|machine|equipment|ap|accesspoint|receiver|device'
  },
  kind: { titles: 'kind|type|category' },
  x: coordinateRole('x'),
  y: coordinateRole('y'),
  z: coordinateRole('z', '|elevation|mount(ing)?height'),
  length: extent('x', 'length|l'),
  width: extent('y', 'width|w|depth'),
  height: extent('z', 'height|h'),
  xMin: face('x', 'min', 1),
  yMin: face('y', 'min', 1),
  zMin: face('z', 'min', 1),
  xMax: face('x', 'max', 2),
  yMax: face('y', 'max', 2),
  zMax: face('z', 'max', 2),
  material: { titles: 'material' },
  loss: { titles: 'loss|attenuation', units: unitsOf({ 'dbm dbperm': 1 }) },
  power: {
    titles: '(tx|transmit|output)?power',
    units: new Map([
      ['dbm', (dbm) => dbm],
      ['dbw', (dbw) => dbw + 30],
      ['mw', toDb],
      ['w', (watts) => toDb(1000 * watts)]
    ])
  },
  azimuth: { titles: 'azimuth|rotation', units: DEGREES },
  downtilt: { titles: '(down)?tilt', units: DEGREES },
  antenna: { titles: 'antenna(type)?' },
  polarization: { titles: 'polari[sz]ation|pol' },
  channel: { titles: 'channel' },
  cableLoss: { titles: 'cableloss', units: unitsOf({ db: 1 }) },
  gain: { titles: '(antenna)?gain', units: unitsOf({ 'dbi db': 1 }) }
}

const KINDS: [EquipmentKind, RegExp][] = [
  ['machines', /^(machine|obstacle|rack|partition|wall)s?$/],
  ['accessPoints', /^(ap|accesspoint|transmitter|tx|basestation|gnb)s?$/],
  ['receivers', /^(receiver|rx|ue|client|sensor)s?$/]
]

const MATERIALS = new Map<string, Material>([
  ...MATERIAL_NAMES.map((name) => [name.toLowerCase(), name] as const),
  ...['steel', 'stainlesssteel', 'iron', 'castiron', 'aluminium', 'aluminum'].map(
    (name) => [name, 'metal'] as const
  ),
  ['drywall', 'plasterboard'],
  ['timber', 'wood']
])

const ANTENNAS = new Map<string, 'isotropic' | 'dipole' | 'tr38901'>([
  ['isotropic', 'isotropic'],
  ['dipole', 'dipole'],
  ['omni', 'dipole'],
  ['tr38901', 'tr38901']
])

const POLARIZATIONS = new Map<string, Transmitter['polarization']>([
  ['vertical', 'vertical'],
  ['v', 'vertical'],
  ['horizontal', 'horizontal'],
  ['h', 'horizontal']
])

function wordOf<Value>(
  table: List,
  row: Row,
  name: Name,
  words: Map<string, Value>
): Value | undefined {
  const text = table.text(row, name)
  if (isBlank(text)) return undefined
  const value = words.get(keyOf(text))
  if (value === undefined)
    throw badRow(
      row,
      `the ${name} is ${shown(text)}, but must be ${listOf([...new Set(words.values())].map(String), 'or')}`
    )
  return value
}

function kindOf(table: List, row: Row): EquipmentKind {
  const word = keyOf(table.text(row, 'kind'))
  const named = KINDS.find(([, pattern]) => pattern.test(word))?.[0] ?? table.options.items
  if (named) return named
  const gives = (...names: Name[]): boolean => names.some((name) => !isBlank(table.text(row, name)))
  if (gives('length', 'width', 'xMax', 'yMax', 'material')) return 'machines'
  if (gives('power', 'antenna')) return 'accessPoints'
  if (table.has('power') || table.has('length') || table.has('xMax'))
    throw badRow(row, 'it has neither a size nor a power, and its kind is not "receiver"')
  table.note('Rows with neither a size nor a power were read as receivers.')
  return 'receivers'
}

const tidy = (metres: number): number => Number(metres.toFixed(9))

const SIZES = { x: 'length', y: 'width', z: 'height' } as const
/** A wall that is thicker than this both ways was given by the two ends of a slanted line. */
const THICKEST_WALL_M = 2

interface Span {
  readonly fromM: number
  readonly toM: number
  readonly isCentred: boolean
}

function spanOf(table: List, row: Row, axis: keyof typeof SIZES): Span {
  const [face, to] = [table.number(row, `${axis}Min`), table.number(row, `${axis}Max`)]
  const given = face ?? (axis === 'z' ? table.number(row, 'z') : table.required(row, axis))
  const isPoint = face === undefined && given !== undefined
  // The option speaks of x and y only, since most lists give z as the machine's base.
  const option = axis === 'z' ? undefined : table.options.anchor
  const isCentred =
    isPoint && (option ? option === 'centre' : /cent(re|er)/i.test(table.titleOf(axis)))
  if (isPoint && !isCentred && !option && axis !== 'z')
    table.note(
      "A machine's x and y were read as its corner nearest to the origin, not as its centre."
    )
  const [at, shareBefore] = [given ?? 0, isCentred ? 0.5 : 0]
  const size = to === undefined ? table.required(row, SIZES[axis]) : (to - at) / (1 - shareBefore)
  if (size <= 0) throw badRow(row, `the machine has no extent along ${axis}`)
  const fromM = at - shareBefore * size
  return { fromM: tidy(fromM), toM: tidy(fromM + size), isCentred }
}

function boxOf(table: List, row: Row): Box {
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => spanOf(table, row, axis))
  const box = boxAround([
    [x.fromM, y.fromM, z.fromM],
    [x.toM, y.toM, z.toM]
  ])
  const thicknessM = Math.min(x.toM - x.fromM, y.toM - y.fromM)
  const isWall = /^(wall|partition)/.test(keyOf(table.text(row, 'kind')))
  if (isWall && thicknessM > THICKEST_WALL_M && /x2/i.test(table.titleOf('xMax')))
    throw badRow(
      row,
      `as a box between these corners the wall would be ${figure(thicknessM)} m thick. Give a slanted wall by its centre, length, width and rotation`
    )
  const turnDeg = table.number(row, 'azimuth') ?? 0
  if (turnDeg % 180 === 0) return box
  if (!x.isCentred || !y.isCentred)
    throw badRow(
      row,
      `the machine is turned by ${turnDeg}°, so its x and y must be its centre. Say so in their titles, or choose the centre as the anchor`
    )
  table.note("A machine's rotation was read as counter-clockwise, as seen from above.")
  return { ...box, rotationDeg: turnDeg % 360 }
}

function machineOf(table: List, row: Row, name: string): Obstacle {
  const box = boxOf(table, row)
  const lossDbPerM = table.number(row, 'loss')
  if (lossDbPerM !== undefined) {
    if (!isBlank(table.text(row, 'material')))
      table.note('Where a row has both a loss and a material, the loss was taken.')
    return { name, ...box, lossDbPerM }
  }
  const material = wordOf(table, row, 'material', MATERIALS)
  if (!material) table.note('Machines without a material were taken as metal.')
  return { name, ...box, material: material ?? 'metal' }
}

function positionOf(table: List, row: Row): Point {
  const { label, unit = '' } = table.headingOf('z')
  const mayBeAngle = /elevation/i.test(label) && table.has('azimuth') && !METRES.has(unit)
  if (mayBeAngle && !table.isMapped('z'))
    throw new Unsettled(
      'columns',
      `Beside an azimuth, ${label} could be a height or an angle. Say which column is z.`
    )
  return [
    table.required(row, 'x'),
    table.required(row, 'y'),
    table.number(row, 'z') ?? table.required(row, table.has('height') ? 'height' : 'z')
  ]
}

function downtiltOf(table: List, row: Row): number | undefined {
  const downtiltDeg = table.number(row, 'downtilt')
  if (downtiltDeg && !/down/i.test(table.titleOf('downtilt')))
    table.note('A positive tilt was read as downwards, and a negative one as upwards.')
  return downtiltDeg
}

function azimuthOf(table: List, row: Row): number | undefined {
  const azimuthDeg = table.number(row, 'azimuth')
  if (azimuthDeg)
    table.note('Azimuths were read as counter-clockwise from the x axis, not as compass bearings.')
  return azimuthDeg
}

function accessPointOf(table: List, row: Row, name: string): Transmitter {
  const type = wordOf(table, row, 'antenna', ANTENNAS)
  if (!type) table.note('Access points without an antenna were given an isotropic one.')
  if (!isBlank(table.text(row, 'gain')))
    table.note(
      "An access point's gain comes from its antenna, so its gain in the list was not used."
    )
  const azimuthDeg = azimuthOf(table, row) ?? 0
  const powerDbm = table.required(row, 'power')
  if (!Number.isFinite(powerDbm)) throw badRow(row, 'the power must be above 0 W')
  if (!table.headingOf('power').unit && !/[a-z]/i.test(table.text(row, 'power')))
    table.note('Powers without a unit were read as dBm.')
  const channel = table.number(row, 'channel')
  return {
    name,
    positionM: positionOf(table, row),
    powerDbm,
    polarization: wordOf(table, row, 'polarization', POLARIZATIONS) ?? 'vertical',
    azimuthDeg,
    downtiltDeg: downtiltOf(table, row) ?? 0,
    cableLossDb: table.number(row, 'cableLoss') ?? 0,
    ...(channel !== undefined && { channel }),
    antenna: { type: type ?? 'isotropic' }
  }
}

function receiverOf(table: List, row: Row, name: string): Receiver {
  // Lists name the antennas of terminals freely ("whip", "internal"), which is no reason to refuse them.
  const known = <Value>(role: Name, words: Map<string, Value>): Value | undefined => {
    const text = table.text(row, role)
    const value = words.get(keyOf(text))
    if (value === undefined && !isBlank(text))
      table.note(`Where a receiver's ${role} is not one that Dustwave knows, it was left out.`)
    return value
  }
  const type = known('antenna', ANTENNAS)
  const polarization = known('polarization', POLARIZATIONS)
  const gainDbi = table.number(row, 'gain') ?? 0
  const plain = { name, pointsM: [positionOf(table, row)], ...(polarization && { polarization }) }
  if (!type || type === 'isotropic') return { ...plain, gainDbi }
  if (gainDbi !== 0)
    table.note(
      "Where a receiver's antenna has a gain of its own, the gain in the list was not used."
    )
  const [azimuthDeg, downtiltDeg] = [azimuthOf(table, row), downtiltOf(table, row)]
  return { ...plain, gainDbi: 0, antenna: { type }, azimuthDeg, downtiltDeg }
}

export function readEquipment(table: List, listName: string): EquipmentPreview {
  if (!table.has('xMin')) table.need('x', 'y')
  const id = table.titles.findIndex((title) => /^(id|tag)$/.test(keyOf(title)))
  if (!table.has('name') && id >= 0) table.assign('name', id)
  const items = table.collect((row) => {
    const kind = kindOf(table, row)
    if (!table.text(row, 'name')) table.note('Rows without a name were named after their line.')
    // The apostrophe is how spreadsheets keep a name from being read as a formula.
    const name =
      table
        .text(row, 'name')
        .replace(/^'(?=[=+\-@\d])/, '')
        .normalize('NFC') || `${listName.slice(0, 180)} ${row.line}`
    if (kind === 'machines') return { obstacle: machineOf(table, row, name) }
    if (kind === 'accessPoints') return { transmitter: accessPointOf(table, row, name) }
    return { receiver: receiverOf(table, row, name) }
  })
  return {
    kind: 'equipment',
    name: listName,
    notes: table.notes,
    obstacles: items.flatMap(({ obstacle }) => obstacle ?? []),
    transmitters: items.flatMap(({ transmitter }) => transmitter ?? []),
    receivers: items.flatMap(({ receiver }) => receiver ?? [])
  }
}
