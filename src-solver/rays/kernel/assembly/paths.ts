/**
 * Solves a sequence of planes for a point [exact-paths], in three steps:
 *
 *   1. Mirror the source in each plane in turn.
 *   2. Go back from the point toward each image, which gives the path's corners. Each must lie on a face.
 *   3. Follow a ray from corner to corner, through whatever slabs stand between, for its field.
 */
import { Cluster, Header, Leaf, Material, Plane, Point, Scratch, Slot } from '../layout'
import { amplitudeToward, launch, receivedBy, receivedInBoth } from './antennas'
import { noteEdge } from './edges'
import { meetFace, reflect, transmit } from './faces'
import { Slab } from './layers'
import { Listing, listPath, noteTurn } from './listing'
import { findNext } from './nearest'
import { crossRegions, depthAt } from './regions'
import { clusterOf, slotOf } from './sequences'
import { Hit, Ray, Scene } from './state'
import { decay, Pair, Scalar, turned, Vector } from './vector'

/** A knife edge passes the amplitude ½ + 0.62·ν at a clearance ν, up to all of it (Lee's straight line). */
const CLEARING: f32 = 0.62

/** Places of three float64 in memory. */
class Place {
  @inline static at(place: usize, axis: i32): f64 {
    return load<f64>(place + (axis << 3))
  }

  @inline static image(index: i32): usize {
    return Scene.scratch + Scratch.Images + 24 * index
  }

  @inline static corner(index: i32): usize {
    return Scene.scratch + Scratch.Corners + 24 * index
  }

  @inline static heightOver(plane: usize, place: usize): f64 {
    const normal = plane + Plane.Normal
    let height = -Place.at(normal, 3)
    for (let axis = 0; axis < 3; axis++) height += Place.at(normal, axis) * Place.at(place, axis)
    return height
  }

  @inline static distance(a: usize, b: usize): f64 {
    const x = Place.at(a, 0) - Place.at(b, 0)
    const y = Place.at(a, 1) - Place.at(b, 1)
    const z = Place.at(a, 2) - Place.at(b, 2)
    return sqrt(x * x + y * y + z * z)
  }

  @inline static vector(place: usize): v128 {
    return f32x4(<f32>Place.at(place, 0), <f32>Place.at(place, 1), <f32>Place.at(place, 2), 0)
  }

  @inline static direction(from: usize, to: usize): v128 {
    const x = <f32>(Place.at(to, 0) - Place.at(from, 0))
    const y = <f32>(Place.at(to, 1) - Place.at(from, 1))
    const z = <f32>(Place.at(to, 2) - Place.at(from, 2))
    return Vector.unit(f32x4(x, y, z, 0))
  }
}

function planeOf(sequence: usize, index: i32): usize {
  return load<u32>(sequence + (index << 2), 4)
}

function mirrorSource(sequence: usize, count: i32): void {
  for (let axis = 0; axis < 3; axis++) {
    const at = <f64>load<f32>(Scene.header + (axis << 2), Header.SourcePosition)
    store<f64>(Place.image(0) + (axis << 3), at)
    store<f64>(Place.corner(0) + (axis << 3), at)
  }
  for (let i = 0; i < count; i++) {
    const plane = planeOf(sequence, i)
    const twice: f64 = 2 * Place.heightOver(plane, Place.image(i))
    for (let axis = 0; axis < 3; axis++) {
      const at = Place.at(Place.image(i), axis) - twice * Place.at(plane + Plane.Normal, axis)
      store<f64>(Place.image(i + 1) + (axis << 3), at)
    }
  }
}

function findCorners(sequence: usize, count: i32, end: usize): bool {
  for (let axis = 0; axis < 3; axis++)
    store<f64>(Place.corner(count + 1) + (axis << 3), Place.at(end, axis))
  for (let i = count; i > 0; i--) {
    const plane = planeOf(sequence, i - 1)
    const later = Place.corner(i + 1)
    const above = Place.heightOver(plane, later)
    const below = -Place.heightOver(plane, Place.image(i))
    if (!(above >= 0 && below >= 0)) return false
    // A source in a corner of the hall has both its reflections there.
    const share: f64 = below == 0 ? 1 : above / (above + below)
    for (let axis = 0; axis < 3; axis++) {
      const at = (1 - share) * Place.at(later, axis) + share * Place.at(Place.image(i), axis)
      store<f64>(Place.corner(i) + (axis << 3), at)
    }
    const corner = Place.vector(Place.corner(i))
    if (!Vector.isWithin(corner, v128.load(plane, Leaf.Low), v128.load(plane, Leaf.High)))
      return false
    // Float32 rounding must leave the corner on its plane, and in the hall.
    for (let axis = 0; axis < 3; axis++) {
      const normal = Place.at(plane + Plane.Normal, axis)
      if (abs(normal) == 1)
        store<f64>(Place.corner(i) + (axis << 3), normal * Place.at(plane + Plane.Normal, 3))
    }
  }
  return true
}

/** Takes the ray to a face in `plane`, or without one for `length` metres. Edges that it grazes lower its weight. */
function followLeg(plane: usize, length: f32, pathLength: f32): bool {
  const wavelength = <f32>6.2831853 / Scene.wavenumber
  const reach = (<f32>0.5 / CLEARING) * sqrt<f32>((wavelength * pathLength) / 8)
  let edgesFrom: f32 = 0
  while (true) {
    findNext(reach, edgesFrom)
    const isThere = plane ? !Hit.isEdge && Hit.plane == plane : Hit.distance >= length
    if (!isThere && Hit.distance >= length) return false
    if (Hit.isEdge && !isThere) {
      const before = Ray.length + Hit.distance
      const zone: f32 =
        (wavelength * before * Scalar.max(pathLength - before, 1e-6)) / (2 * pathLength)
      Ray.weight *= Scalar.min(1, <f32>0.5 + (CLEARING * Hit.gap) / sqrt<f32>(zone))
      noteEdge()
      edgesFrom = Hit.distance
      continue
    }
    const distance = Scalar.min(Hit.distance, length)
    crossRegions(distance)
    Ray.depth = depthAt(distance)
    if (isThere) return true
    if (Hit.isSurface) return false
    meetFace()
    if (!Slab.passes || Slab.exit >= length) return false
    length -= Slab.exit
    edgesFrom = 0
    noteTurn(true)
    const before = Ray.origin
    transmit()
    // A path that is mirrored on a body's very corner would touch it for ever. Moving it on could carry it into steel.
    if (i32x4.all_true(f32x4.eq(before, Ray.origin))) return false
  }
}

function addTo(sums: usize, field: v128, amplitude: f64): void {
  const re = amplitude * <f64>f32x4.extract_lane(field, 0)
  const im = amplitude * <f64>f32x4.extract_lane(field, 1)
  store<f64>(sums, load<f64>(sums) + re)
  store<f64>(sums, load<f64>(sums, 8) + im, 8)
  store<f64>(sums, load<f64>(sums, 16) + re * re + im * im, 16)
}

function addPath(key: u64, sequence: usize, point: usize): void {
  const count = load<i32>(sequence)
  Listing.turns = 0
  const end = point + Point.Aim
  if (!findCorners(sequence, count, end)) return
  const length = Place.distance(Place.image(count), point + Point.Position)
  // The last leg points away from the last image. Mirroring that back gives the first.
  let direction = Place.direction(Place.image(count), end)
  for (let i = count - 1; i >= 0; i--) {
    const normal = Place.vector(planeOf(sequence, i) + Plane.Normal)
    direction = Vector.along(direction, -2 * Vector.dot(direction, normal), normal)
  }
  launch(direction, amplitudeToward(Scene.address(Header.SourceAntenna), direction))
  for (let i = 0; i <= count; i++) {
    Ray.origin = Place.vector(Place.corner(i))
    const plane = i < count ? planeOf(sequence, i) : 0
    if (!followLeg(plane, <f32>Place.distance(Place.corner(i), Place.corner(i + 1)), <f32>length))
      return
    if (!plane) break
    meetFace()
    noteTurn(false)
    reflect()
    Ray.weight *= sqrt<f32>(1 - load<f32>(Hit.material, Material.Scattering))
  }
  const wavenumber = load<f64>(Scene.header, Header.Wavenumber)
  const antenna: usize = load<u32>(point, Point.Antenna)
  const received = Listing.record ? receivedInBoth(antenna) : receivedBy(antenna)
  const field = Pair.mul(received, turned(-wavenumber * length))
  const amplitude = <f64>Ray.weight / (2 * wavenumber * length)
  const scattered = v128.shuffle<f32>(Ray.depth, Ray.depth, 3, 3, 3, 3)
  const left = decay(Vector.scaled(f32x4.add(f32x4.abs(Ray.depth), scattered), 0.5))
  const delayed = Pair.mul(field, turned(-f32x4.extract_lane(Ray.depth, 2)))
  if (Listing.record) {
    listPath(length, <u32>key, Vector.scaled(delayed, <f32>amplitude * f32x4.extract_lane(left, 1)))
    return
  }
  addTo(point + Point.Clean, field, amplitude * <f64>f32x4.extract_lane(left, 0))
  addTo(point + Point.Dusty, delayed, amplitude * <f64>f32x4.extract_lane(left, 1))
  store<u32>(point, load<u32>(point, Point.Paths) + 1, Point.Paths)
}

/** Adds the paths of the sorted keys from one index to another to the points of their clusters. */
export function solvePaths(from: i32, to: i32): void {
  for (let index = from; index < to; index++) {
    const key = load<u64>(Scene.address(Header.Keys) + (index << 3))
    const sequence: usize = load<u32>(slotOf(key), Slot.Sequence)
    const cluster = clusterOf(key)
    mirrorSource(sequence, load<i32>(sequence))
    for (let i = 0; i < load<i32>(cluster, Cluster.Points); i++)
      addPath(key, sequence, load<u32>(cluster, Cluster.FirstPoint) + i * Point.Bytes)
  }
}

/** Lists the paths of such keys to one point, from the address `records` on. Gives the address of their end. */
export function listPaths(from: i32, to: i32, point: usize, records: usize): usize {
  Listing.record = records
  for (let index = from; index < to; index++) {
    const key = load<u64>(Scene.address(Header.Keys) + (index << 3))
    const sequence: usize = load<u32>(slotOf(key), Slot.Sequence)
    mirrorSource(sequence, load<i32>(sequence))
    addPath(key, sequence, point)
  }
  const end = Listing.record
  Listing.record = 0
  return end
}
