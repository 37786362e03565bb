// V8 needs these inlined, and a method is the one place where TypeScript's tools accept `@inline`.
export class Simd {
  /** a · b + c, fused where the build has relaxed SIMD. */
  @inline static madd(a: v128, b: v128, c: v128): v128 {
    if (ASC_FEATURE_RELAXED_SIMD) return f32x4.relaxed_madd(a, b, c)
    else return f32x4.add(c, f32x4.mul(a, b))
  }

  /** c − a · b */
  @inline static nmadd(a: v128, b: v128, c: v128): v128 {
    if (ASC_FEATURE_RELAXED_SIMD) return f32x4.relaxed_nmadd(a, b, c)
    else return f32x4.sub(c, f32x4.mul(a, b))
  }

  @inline static low32(a: v128, b: v128): v128 {
    return v128.shuffle<f32>(a, b, 0, 4, 1, 5)
  }

  @inline static high32(a: v128, b: v128): v128 {
    return v128.shuffle<f32>(a, b, 2, 6, 3, 7)
  }

  @inline static low64(a: v128, b: v128): v128 {
    return v128.shuffle<f64>(a, b, 0, 2)
  }

  @inline static high64(a: v128, b: v128): v128 {
    return v128.shuffle<f64>(a, b, 1, 3)
  }

  /** Stores no more than `room` bytes of a vector: what lies past a window is another thread's. */
  @inline static storeWithin(at: u32, value: v128, room: u32): void {
    if (room >= 16) {
      v128.store(at, value)
    } else {
      v128.store32_lane(at, value, 0)
      if (room > 4) v128.store32_lane(at + 4, value, 1)
      if (room > 8) v128.store32_lane(at + 8, value, 2)
    }
  }

  @inline static addWithin(at: u32, value: v128, room: u32): void {
    Simd.storeWithin(at, f32x4.add(v128.load(at), value), room)
  }
}
