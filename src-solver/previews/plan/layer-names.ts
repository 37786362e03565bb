/** What a layer's name tells of it, in the languages and the CAD standards that plans most often come in. */
import type { Material } from '../../scenario/schema'
import type { PlanLayer } from '../previews'

export interface LayerChoice {
  readonly name: string
  /** Partitions follow the lines. Machines fill closed outlines and blocks. */
  readonly as: 'partitions' | 'machines'
  readonly material: Material
  /** Up to the ceiling if left out. */
  readonly heightM?: number
  /** Of a wall that is drawn as one line without a width. */
  readonly thicknessM?: number
}

export const PLAN_DEFAULTS = { thicknessM: 0.1, machineHeightM: 2 } as const

/** Matches whole words, with or without a plural's s. A star stands for the rest of a word. */
const words = (list: string): RegExp =>
  new RegExp(`\\b(${list.replaceAll('*', '[a-z]*').trim().split(/\s+/).join('|')})s?\\b`)

const RACKS = 'rack racking *regal *regale rayonnage estanteria scaffal* shelf shelves shelving'

/** The first that matches counts: "Wall dimensions" are no walls, "Room walls" are, and a "Robot path" is no robot. */
const MEANINGS = [
  [
    'annotation',
    words(`dim dimension* *text* txt note anno* defpoints title* border grid* axis axes hatch* patt
      pattern fill viewport label tag iden symb* legend cent(er|re)line cent(er|re) cntr hidden cote
      cotation cota quote hachure *bemass* *schraff* *achse *achsen beschrift* clearance`)
  ],
  [
    'other',
    words(`demo demol* abbruch removed stem footing footer foundation fndn fundament* below above
      overhead ovhd head header light* lamp socket outlet cabinet finish* fnsh paint tile elev
      elevation section sign`)
  ],
  [
    'walls',
    words(`*wall *wand *wande *waende *mauer* partition prht mur muro muri muur muren cloison pared
      paredes parede parete pareti tabique tramezz[oi] murature? alvenaria wanden vagg vaggar vegg vaeg
      scian[ay] sten[ay] zdi seina seinat duvar* masonry brickwork blockwork`)
  ],
  [
    'other',
    words(`route path track lane aisle walk* zone area room space stair* roof* ceiling slab
      door window opening glaz furn furni* fixture tree planting couch* sofa toilet sanit* plumb* elec*
      cable duct* marking parking swing reach envelope`)
  ],
  [
    'columns',
    words('column col pillar pilar pilares pilastr[oi] poteaux? pilier *stutzen? *stuetzen?')
  ],
  [
    'machines',
    words(`mach machin* *maschine* maquina* macchin* maszyn* equip* eqpm eqp ${RACKS} tank silo
      robot press presses kiln furnace conveyor`)
  ]
] as const

export type Meaning = (typeof MEANINGS)[number][0]

/** Scripts that do not part words as Latin does, or have no letters of it. */
const WALLS_IN_OTHER_SCRIPTS = /^(стен[аы]?|перегородки|[内外]?[墙牆壁]体?|벽체?)$/i
/** Where no layer is named as walls, they are taken to be on one of these. */
const GENERAL =
  /^(0|default|(floor ?)?plan|grundriss|building( outline)?|outline|gebaude|batiment)$/

const MATERIALS: [RegExp, Material][] = [
  [words('glass glas* verre'), 'glass'],
  [words('concrete conc *beton* hormigon'), 'concrete'],
  [words('drywall plasterboard gypsum trockenbau*'), 'plasterboard']
]

/** CAD puts the name of a referenced drawing in front of its layers. */
const REFERENCE = /^.*(\$\d+\$|\|)/

export const isOfReference = (name: string): boolean => REFERENCE.test(name)

export const ownNameOf = (name: string): string => name.replace(REFERENCE, '').trim() || name

const wordsOf = (name: string): string =>
  ownNameOf(name)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' ')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replaceAll('æ', 'ae')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()

export function meaningOf(name: string): Meaning | undefined {
  if (WALLS_IN_OTHER_SCRIPTS.test(ownNameOf(name))) return 'walls'
  const text = wordsOf(name)
  return MEANINGS.find(([, pattern]) => pattern.test(text))?.[0]
}

export const isOfRacks = (name: string): boolean => words(RACKS).test(wordsOf(name))

/** How a layer is built if it is picked and no more is said. */
export function usualChoiceOf(name: string, as?: LayerChoice['as']): LayerChoice {
  const meaning = meaningOf(name)
  const named = MATERIALS.find(([pattern]) => pattern.test(wordsOf(name)))?.[1]
  if (as === 'partitions' || (!as && meaning !== 'machines' && meaning !== 'columns'))
    return { name, as: 'partitions', material: named ?? 'brick' }
  return meaning === 'columns'
    ? { name, as: 'machines', material: /steel|stahl/i.test(name) ? 'metal' : 'concrete' }
    : { name, as: 'machines', material: 'metal', heightM: PLAN_DEFAULTS.machineHeightM }
}

/** The visible layers that are named as something solid. No other is built unasked. */
export function suggestedChoicesOf(layers: readonly PlanLayer[]): LayerChoice[] {
  const names = layers.filter(({ hidden }) => !hidden).map(({ name }) => name)
  const hasWalls = names.some((name) => meaningOf(name) === 'walls')
  return names
    .filter((name) => {
      const meaning = meaningOf(name)
      if (meaning === 'walls' || meaning === 'columns' || meaning === 'machines') return true
      return !hasWalls && (GENERAL.test(wordsOf(name)) || (names.length === 1 && !meaning))
    })
    .map((name) => usualChoiceOf(name))
}
