import { describe, expect, it } from 'vitest'
import { run, scene, surfaces } from '../../scenes'

describe('the power in a march', () => {
  it('is conserved between ideal walls, from end to end', async () => {
    const slices = [1, 30, 60, 99].map((x) => ({
      name: `x = ${x}`,
      plane: 'crossSection',
      positionM: x,
      spacingM: 0.05
    }))
    const transmitter = {
      antenna: { type: 'gaussian', beamwidthDeg: 5 },
      azimuthDeg: 3,
      downtiltDeg: 2
    }
    const walls = surfaces('ideal', { xMin: 'open', xMax: 'open' })
    const result = await run(
      scene({ sizeM: [100, 6, 5], frequencyGHz: 3.5, at: [0, 3, 2.5], transmitter, walls, slices })
    )
    // An isotropic receiver gathers λ²/4π, and all 100 mW cross each section, 3.6° off its normal.
    const aperture = (0.299792458 / 3.5) ** 2 / (4 * Math.PI)
    for (const { powerDbm, cellM } of result.slices) {
      const milliwatts = powerDbm.reduce((sum, level) => sum + 10 ** (level / 10), 0)
      expect(((milliwatts * cellM[0] * cellM[1]) / aperture) * Math.cos(0.063)).toBeCloseTo(100, 0)
    }
  })
})
