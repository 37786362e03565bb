/** Writes the hall's surfaces and its solid bodies into the tracer's memory. */
import type { Axis } from '../../geometry/axes'
import { AXES, onAxis } from '../../geometry/axes'
import type { Convex, Extents, HalfSpace } from '../../geometry/convex'
import { isAlongAxis } from '../../geometry/convex'
import { BoxTree } from '../../maths/box-tree'
import type { Span } from '../../maths/span'
import { hull, widen } from '../../maths/span'
import type { Permittivity, Wall } from '../../media/layers'
import type { Problem, ShellPiece, Solid } from '../../problem/problem'
import type { Heap } from '../kernel/heap'
import { Body, Header, Leaf, Material, Plane, Substance } from '../kernel/layout'
import { paddedBox, slackOf, writeShape } from './shapes'
import { setBounds, treeOver } from './tree'

/** In metres. Bodies this close may share a slab or a joint, which the kernel then looks into. */
const NEARBY = 0.05

/** In metres. A body that goes on without end is cut off so far beyond the reach of its edges. */
const BEYOND = 10

/** The spacing of float32 numbers, as a share of their size. */
const FLOAT_STEP = 2 ** -23

function setMaterial(heap: Heap, material: number, permittivity: Permittivity): void {
  const isConductor = permittivity === 'conductor'
  heap.setWords(material + Material.Substance, [
    isConductor ? Substance.Conductor : Substance.Dielectric
  ])
  if (!isConductor)
    heap.setFloats(material + Material.Permittivity, [permittivity.re, permittivity.im])
}

function setSurface(heap: Heap, material: number, wall: Wall | null): void {
  if (!wall) return heap.setWords(material + Material.Substance, [Substance.Open])
  setMaterial(heap, material, wall.layer.permittivity)
  if (wall.isIdeal) heap.setWords(material + Material.Substance, [Substance.Ideal])
  heap.setFloats(material + Material.Thickness, [wall.layer.thickness])
  heap.setFloats(material + Material.Roughness, [wall.roughness])
  heap.setFloats(material + Material.Scattering, [wall.scattering ?? 0])
}

/** A box in float32, cut off where no ray can feel it. A foil keeps two faces that differ. */
function roundedBox({ box }: Convex, { size }: Problem, margin: number): Extents {
  const [x, y, z] = AXES.map((axis): Span => {
    const from = Math.fround(Math.max(box[axis][0], -margin))
    const to = Math.fround(Math.min(box[axis][1], size[axis] + margin))
    return [from < to ? from : Math.fround(to * (1 - 2 * FLOAT_STEP)), to]
  })
  return [x, y, z]
}

/** Gives faces that lie in one plane and look the same way one record, so that they make one mirror. */
class Planes {
  private readonly known = new Map<string, { address: number; bounds: Extents }>()
  private next: number

  constructor(
    private readonly heap: Heap,
    readonly first: number
  ) {
    this.next = first
  }

  /** For the face of a box at one `end` of an axis, which looks along that axis the way of `sign`. */
  ofBox(box: Extents, axis: Axis, end: number, sign: number): number {
    const at = box[axis][end]
    const [x, y, z] = box.with(axis, widen([at, at], NEARBY))
    return this.of({ normal: onAxis(axis, sign), offset: sign * at }, [x, y, z])
  }

  of({ normal, offset }: HalfSpace, box: Extents): number {
    const key = `${normal.map((part) => Math.round(1e6 * part))} ${isAlongAxis(normal) ? Math.fround(offset) : Math.round(1e5 * offset)}`
    const before = this.known.get(key)
    const address = before?.address ?? this.next
    const [x, y, z] = AXES.map((axis) =>
      before ? hull(before.bounds[axis], box[axis]) : box[axis]
    )
    this.known.set(key, { address, bounds: [x, y, z] })
    setBounds(this.heap, address, [x, y, z])
    if (before) return address
    this.heap.setDoubles(address + Plane.Normal, [...normal, offset])
    this.next += Plane.Bytes
    return address
  }
}

/** The shell comes last, and conductors before it: where bodies overlap, the later one counts. */
export function rankedBodiesOf({ solids, shell }: Problem): (Solid | ShellPiece)[] {
  const rankOf = ({ permittivity }: Solid): number => Number(permittivity === 'conductor')
  return [...solids.toSorted((a, b) => rankOf(a) - rankOf(b)), ...shell]
}

/** `edgeReach` is how far from an edge a ray still feels it. Gives the address of the first body. */
export function writeBodies(
  heap: Heap,
  header: number,
  problem: Problem,
  edgeReach: number
): number {
  const { size, walls } = problem
  const slack = slackOf(size)
  const bodies = rankedBodiesOf(problem)
  const surfacesOf = (list: readonly (Wall | null)[]): number => {
    const address = heap.take(list.length * Material.Bytes)
    list.forEach((wall, index) => setSurface(heap, address + index * Material.Bytes, wall))
    return address
  }
  const faceCount = bodies.reduce(
    (sum, { faces, round }) => sum + (round ? 2 : (faces?.length ?? 6)),
    6
  )
  const planes = new Planes(heap, heap.reserve(faceCount * Plane.Bytes))
  const [x, y, z] = size.map((length): Span => [0, Math.fround(length)])
  for (const axis of AXES)
    for (const end of [0, 1]) planes.ofBox([x, y, z], axis, end, end ? -1 : 1)

  const boxes = bodies.map((body) =>
    body.faces ? paddedBox(body, slack) : roundedBox(body, problem, 2 * edgeReach + BEYOND)
  )
  const neighbours = new BoxTree(boxes)
  const first = heap.take(bodies.length * Body.Bytes)
  bodies.forEach((body, index) => {
    const [record, box] = [first + index * Body.Bytes, boxes[index]]
    const around = box.map((span) => widen(span, NEARBY))
    setBounds(heap, record, box)
    heap.setWords(record + Body.IsJoined, [
      Number(neighbours.some(around, (other) => other !== index))
    ])
    if ('walls' in body) heap.setWords(record + Body.IsShell, [1])
    else {
      setMaterial(heap, record + Body.Material, body.permittivity)
      heap.setFloats(record + Body.Material + Material.Scattering, [body.scattering ?? 0])
    }
    if (!body.faces) {
      const faces = AXES.flatMap((axis) => [
        planes.ofBox(box, axis, 0, -1),
        planes.ofBox(box, axis, 1, 1)
      ])
      return heap.setWords(record + Body.Planes, faces)
    }
    const surfaces = 'walls' in body && surfacesOf(body.walls)
    const shape = writeShape(heap, body, slack, (face, n) => ({
      plane: planes.of(face, box),
      material: surfaces ? surfaces + n * Material.Bytes : record + Body.Material,
      isOpen: 'walls' in body && !body.walls[n]
    }))
    heap.setWords(record + Leaf.Shape, [shape])
  })
  heap.setFloats(header + Header.HallSize, size)
  heap.setFloats(header + Header.EdgeReach, [edgeReach])
  heap.setFloats(header + Header.Slack, [slack])
  heap.setWords(header + Header.Surfaces, [surfacesOf(walls.flat())])
  heap.setWords(header + Header.SurfacePlanes, [planes.first])
  heap.setWords(header + Header.Bodies, [treeOver(heap, first, bodies.length, Body.Bytes)])
  return first
}
