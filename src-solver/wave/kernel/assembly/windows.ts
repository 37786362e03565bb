// Work on one plane of a window: `rows` rows of `length` bytes. A load may reach past the end of a
// row, but its spare lanes are never used.

import { Simd } from './vector'

export function clear(at: u32, stride: u32, length: u32, rows: u32): void {
  const zero = f32x4.splat(0)
  for (; rows > 0; rows--, at += stride) {
    let x: u32 = 0
    for (; x + 32 <= length; x += 32) {
      v128.store(at + x, zero)
      v128.store(at + x, zero, 16)
    }
    for (; x < length; x += 16) Simd.storeWithin(at + x, zero, length - x)
  }
}

export function copy(
  to: u32,
  toStride: u32,
  from: u32,
  fromStride: u32,
  length: u32,
  rows: u32
): void {
  for (; rows > 0; rows--, to += toStride, from += fromStride) {
    let x: u32 = 0
    for (; x + 32 <= length; x += 32) {
      v128.store(to + x, v128.load(from + x))
      v128.store(to + x, v128.load(from + x, 16), 16)
    }
    for (; x < length; x += 16) Simd.storeWithin(to + x, v128.load(from + x), length - x)
  }
}

/** `fromStride` may be negative, which mirrors the rows. */
export function add(
  to: u32,
  toStride: u32,
  from: u32,
  fromStride: u32,
  length: u32,
  rows: u32,
  scale: f32
): void {
  const scales = f32x4.splat(scale)
  for (; rows > 0; rows--, to += toStride, from += fromStride) {
    for (let x: u32 = 0; x < length; x += 16) {
      Simd.storeWithin(
        to + x,
        Simd.madd(v128.load(from + x), scales, v128.load(to + x)),
        length - x
      )
    }
  }
}

export function addReversed(
  to: u32,
  toStride: u32,
  from: u32,
  fromStride: u32,
  length: u32,
  rows: u32,
  scale: f32
): void {
  const scales = f32x4.splat(scale)
  for (; rows > 0; rows--, to += toStride, from += fromStride) {
    let x: u32 = 0
    for (; x + 16 <= length; x += 16) {
      const source = v128.load(from + length - 16 - x)
      const reversed = v128.shuffle<f32>(source, source, 3, 2, 1, 0)
      v128.store(to + x, Simd.madd(reversed, scales, v128.load(to + x)))
    }
    // A whole vector here could start before the memory does.
    for (; x < length; x += 4) {
      store<f32>(to + x, load<f32>(to + x) + scale * load<f32>(from + length - 4 - x))
    }
  }
}

export function scaleColumns(at: u32, stride: u32, length: u32, rows: u32, weights: u32): void {
  for (; rows > 0; rows--, at += stride) {
    for (let x: u32 = 0; x < length; x += 16) {
      Simd.storeWithin(at + x, f32x4.mul(v128.load(at + x), v128.load(weights + x)), length - x)
    }
  }
}

export function scaleRows(at: u32, stride: u32, length: u32, rows: u32, weights: u32): void {
  for (; rows > 0; rows--, at += stride, weights += 4) {
    if (load<f32>(weights) == 1) continue
    const weight = v128.load32_splat(weights)
    for (let x: u32 = 0; x < length; x += 16) {
      Simd.storeWithin(at + x, f32x4.mul(v128.load(at + x), weight), length - x)
    }
  }
}

/** Σ|u|² over both planes. */
export function power(re: u32, im: u32, stride: u32, length: u32, rows: u32): f64 {
  const whole = length & ~15
  const inside = i32x4.lt_s(i32x4(0, 4, 8, 12), i32x4.splat(length - whole))
  let total = f64x2.splat(0)
  for (; rows > 0; rows--, re += stride, im += stride) {
    const lastRe = v128.and(v128.load(re + whole), inside)
    const lastIm = v128.and(v128.load(im + whole), inside)
    let sum = Simd.madd(lastRe, lastRe, f32x4.mul(lastIm, lastIm))
    for (let x: u32 = 0; x < whole; x += 16) {
      const uRe = v128.load(re + x)
      const uIm = v128.load(im + x)
      sum = f32x4.add(sum, Simd.madd(uRe, uRe, f32x4.mul(uIm, uIm)))
    }
    total = f64x2.add(total, f64x2.promote_low_f32x4(sum))
    total = f64x2.add(total, f64x2.promote_low_f32x4(v128.shuffle<f64>(sum, sum, 1, 1)))
  }
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1)
}
