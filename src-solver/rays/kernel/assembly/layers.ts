/**
 * Γ and T of what a ray has met, for TE and TM at once [fresnel], [slab]. The bodies that the ray would
 * pass on a straight line, up to the open air, count as the layers of one slab [chord].
 */
import { Body, Header, Material, Substance } from '../layout'
import { Chord, measureChordOf } from './shapes'
import { Hit, Ray, Scene } from './state'
import { collect, found } from './tree'
import { decayOf, Pair, Scalar, turned, Vector } from './vector'

/** The amplitude that a conductor gives back [least-loss]. */
const CONDUCTOR_GAMMA: f32 = 0.99975

/** Of the amplitude, 150 dB down. No more than this passes a slab that counts as opaque. */
const OPAQUE: f32 = 3e-8

/** Bodies whose distances differ by less than this share are one slab, so that rounding opens no gap between them. */
export const TOUCHING: f32 = 1.0 / 262144

/** What lies behind so many layers is not looked at. */
const MOST_LAYERS = 64

export class Slab {
  static reflection: v128 = f32x4(0, 0, 0, 0)
  /** Against a wave that has come the same straight way through air. */
  static transmission: v128 = f32x4(0, 0, 0, 0)
  static passes: bool = false
  /** The distance at which the ray comes out. */
  static exit: f32 = 0
}

/** The product of the layers' characteristic matrices, each scaled by its exp(−jk₀dq), and of those factors. */
class Product {
  static a: v128 = f32x4(0, 0, 0, 0)
  static b: v128 = f32x4(0, 0, 0, 0)
  static c: v128 = f32x4(0, 0, 0, 0)
  static d: v128 = f32x4(0, 0, 0, 0)
  static passed: v128 = f32x4(0, 0, 0, 0)
}

/** q = √(ε − 1 + s²). Since ε′ ≥ 1, its square has a positive real part. */
function normalIndexOf(material: usize, sine: f32): v128 {
  const re = load<f32>(material, Material.Permittivity) - 1 + sine * sine
  const im = load<f32>(material + 4, Material.Permittivity)
  const root = sqrt<f32>((sqrt<f32>(re * re + im * im) + re) / 2)
  return Pair.of(root, im / (2 * root))
}

/** q for TE, and q/ε for TM. */
function admittanceOf(material: usize, index: v128): v128 {
  const divided = Pair.div(index, v128.load64_splat(material, Material.Permittivity))
  return v128.shuffle<f64>(index, divided, 0, 2)
}

function addLayer(material: usize, sine: f32, thickness: f32): void {
  const index = normalIndexOf(material, sine)
  const admittance = admittanceOf(material, index)
  const turns = Scene.wavenumber * thickness
  const once = Vector.scaled(
    turned(-turns * Vector.x(index)),
    decayOf(Scalar.min(-turns * f32x4.extract_lane(index, 1), 20))
  )
  const echo = Vector.scaled(Pair.mul(once, once), 0.5)
  const even = f32x4.add(Pair.real(0.5), echo)
  const odd = f32x4.sub(Pair.real(0.5), echo)
  const upper = Pair.div(odd, admittance)
  const lower = Pair.mul(odd, admittance)
  const a = Product.a
  const c = Product.c
  Product.a = f32x4.add(Pair.mul(a, even), Pair.mul(Product.b, lower))
  Product.b = f32x4.add(Pair.mul(a, upper), Pair.mul(Product.b, even))
  Product.c = f32x4.add(Pair.mul(c, even), Pair.mul(Product.d, lower))
  Product.d = f32x4.add(Pair.mul(c, upper), Pair.mul(Product.d, even))
  Product.passed = Pair.mul(Product.passed, once)
}

/** Sets Γ from the field and its slope behind the last layer, and gives twice the incident amplitude, times s. */
function close(sine: f32, field: v128, slope: v128): v128 {
  const front = Vector.scaled(
    f32x4.add(Pair.mul(Product.a, field), Pair.mul(Product.b, slope)),
    sine
  )
  const frontSlope = f32x4.add(Pair.mul(Product.c, field), Pair.mul(Product.d, slope))
  const incident = f32x4.add(front, frontSlope)
  Slab.reflection = Pair.div(f32x4.sub(front, frontSlope), incident)
  return incident
}

function closeWithAir(sine: f32): v128 {
  return close(sine, Pair.real(1), Pair.real(sine))
}

function closeWithHalfSpace(material: usize, sine: f32): void {
  const substance = load<i32>(material, Material.Substance)
  if (substance == Substance.Dielectric) {
    close(sine, Pair.real(1), admittanceOf(material, normalIndexOf(material, sine)))
    return
  }
  const field = substance == Substance.Ideal ? f32x4.splat(0) : f32x4(0, 0, 1, 0)
  close(sine, field, f32x4.sub(Pair.real(1), field))
  Slab.reflection = Vector.scaled(Slab.reflection, CONDUCTOR_GAMMA)
}

function closeWithSurface(surface: usize, sine: f32): void {
  const thickness = load<f32>(surface, Material.Thickness)
  if (isDielectric(surface) && isFinite(thickness)) {
    addLayer(surface, sine, thickness)
    closeWithAir(sine)
  } else closeWithHalfSpace(surface, sine)
}

function isDielectric(material: usize): bool {
  return load<i32>(material, Material.Substance) == Substance.Dielectric
}

function surfaceAhead(): usize {
  return Scene.address(Header.Surfaces) + Hit.hallSurface * Material.Bytes
}

export function isOpen(surface: usize): bool {
  return load<i32>(surface, Material.Substance) == Substance.Open
}

/** Of the `count` bodies found, the one that counts just beyond a distance, or 0 in the open. */
function bodyAfter(distance: f32, count: i32): usize {
  let best: usize = 0
  for (let i = 0; i < count; i++) {
    const body = found(i)
    if (body < best) continue
    measureChordOf(body)
    if (Chord.entry > Scalar.min(Chord.exit, distance * (1 + TOUCHING))) continue
    // A foil can be too thin to have a length at this distance, and must stop the ray all the same.
    if (Chord.exit > distance || (Chord.exit == distance && !isDielectric(body + Body.Material)))
      best = body
  }
  return best
}

function followBodies(sine: f32): void {
  let body = Hit.body
  let from = Hit.distance
  for (let layers = 0; layers < MOST_LAYERS && isDielectric(body + Body.Material); layers++) {
    measureChordOf(body)
    let to = Scalar.max(from, Scalar.min(Chord.exit, Hit.hallDistance))
    let count = 0
    if (load<u32>(body, Body.IsJoined)) {
      count = collect(Scene.address(Header.Bodies), from, to * (1 + TOUCHING), 0)
      for (let i = 0; i < count; i++) {
        const other = found(i)
        if (other <= body) continue
        measureChordOf(other)
        const isAhead =
          Chord.exit > from || (Chord.exit == from && !isDielectric(other + Body.Material))
        if (isAhead && Chord.entry <= Chord.exit) to = Scalar.min(to, Scalar.max(from, Chord.entry))
      }
    }
    addLayer(body + Body.Material, sine, (to - from) * sine)
    if (Pair.power(Product.passed) < OPAQUE * OPAQUE) break
    if (to * (1 + TOUCHING) >= Hit.hallDistance) {
      // A lining lies on the surface behind it. A wall that stands on the floor has no such backing.
      const facing = Vector.sum(v128.and(f32x4.abs(Hit.normal), Vector.mask(Hit.hallSurface >> 1)))
      if (facing < 0.99) break
      if (isOpen(surfaceAhead())) closeWithAir(sine)
      else closeWithSurface(surfaceAhead(), sine)
      return
    }
    const next = bodyAfter(to, count)
    if (!next) {
      const inAir = turned(Scene.wavenumber * (to - Hit.distance) * sine * sine)
      const passed = Vector.scaled(Pair.mul(Product.passed, inAir), 2 * sine)
      Slab.transmission = Pair.div(passed, closeWithAir(sine))
      Slab.passes = true
      Slab.exit = to
      return
    }
    if (load<u32>(next, Body.IsShell)) break
    body = next
    from = to
  }
  closeWithHalfSpace(body + Body.Material, sine)
}

/** Sets `Slab` for the face or the surface in `Hit`, which is not open. */
export function meetSlab(): void {
  const sine = Scalar.max(-Vector.dot(Ray.direction, Hit.normal), 1e-4)
  const material = Hit.material
  const substance = load<i32>(material, Material.Substance)
  Slab.passes = false
  if (substance == Substance.Conductor)
    Slab.reflection = f32x4(-CONDUCTOR_GAMMA, 0, CONDUCTOR_GAMMA, 0)
  else if (
    substance == Substance.Dielectric &&
    Hit.isSurface &&
    !isFinite(load<f32>(material, Material.Thickness))
  ) {
    const admittance = admittanceOf(material, normalIndexOf(material, sine))
    Slab.reflection = Pair.div(
      f32x4.sub(Pair.real(sine), admittance),
      f32x4.add(Pair.real(sine), admittance)
    )
  } else {
    Product.a = Product.d = Product.passed = Pair.real(1)
    Product.b = Product.c = f32x4.splat(0)
    if (!Hit.isSurface) followBodies(sine)
    else closeWithSurface(material, sine)
  }
  // [roughness]
  const phase = Scene.wavenumber * load<f32>(material, Material.Roughness) * sine
  if (phase > 0) Slab.reflection = Vector.scaled(Slab.reflection, decayOf(2 * phase * phase))
}
