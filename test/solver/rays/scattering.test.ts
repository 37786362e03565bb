import { describe, expect, it } from 'vitest'
import { checkScenario, parseScenario } from '../../../src-solver/checks/parse'
import { estimate } from '../../../src-solver/run/estimate'
import { friisDbm } from '../../validation/closed-forms'
import { bothWays, dB, dbmOf, meansOf, spread, wavelength } from './fluxes'
import { box, distance, run, scene, surfaces } from '../scenes'

describe('a scattering steel floor', () => {
  const [from, to] = [
    [6, 8, 2],
    [12, 8, 3]
  ]
  const scattering = 0.75
  let diffuse = 0
  for (let x = 0.05; x < 18; x += 0.1) {
    for (let y = 0.05; y < 16; y += 0.1) {
      const [down, up] = [from, to].map((end) => distance(end, [x, y, 0]))
      diffuse +=
        (0.01 * scattering * spread(down) * (from[2] / down) * (to[2] / up)) / (Math.PI * up ** 2)
    }
  }
  const mirrored =
    spread(distance(from, to)) + (1 - scattering) * spread(distance(from, [12, 8, -3]))
  const floor = { material: 'metal', scattering }
  const hall = { sizeM: [18, 16, 5], at: from, walls: surfaces('open', { floor }) }

  it("gives Lambert's integral, a tenth of it in the other polarisation", async () => {
    const [same, other] = await meansOf({ ...hall, receivers: bothWays(to) })
    expect(Math.abs(same - dbmOf(mirrored + 0.9 * diffuse))).toBeLessThan(0.2)
    expect(Math.abs(other - dbmOf(0.1 * diffuse))).toBeLessThan(0.4)
  })

  it.each([
    ['a surface', hall],
    [
      'a body',
      { sizeM: hall.sizeM, at: from, obstacles: [{ ...box([0, 0, 0], [18, 16, 0.01]), ...floor }] }
    ]
  ])('is the same by the wave method, as %s', async (_, fields) => {
    const receivers = [{ name: 'r', pointsM: [to], averagingM: 2.5 }]
    const levels = []
    for (const method of ['wave', 'rays'])
      levels.push(
        ...(await meansOf({ ...fields, receivers, solver: { method, quality: 'draft' } }))
      )
    expect(Math.abs(levels[0] - levels[1])).toBeLessThan(0.5)
  })
})

describe('clutter', () => {
  const open = { sizeM: [12, 6, 4], at: [1, 3, 2], pointsM: [[11, 3, 2]] }

  it.each(['wave', 'rays'])(
    'that absorbs all takes 1/e in each mean free path, by %s',
    async (method) => {
      const clutter = [
        { name: 'all', meanFreePathM: 20, absorption: 1 },
        {
          name: 'part',
          region: { minM: [4, 0, 0], maxM: [7, 6, 4] },
          meanFreePathM: 2,
          absorption: 1
        }
      ]
      const [link] = (await run(scene({ ...open, clutter, solver: { method, quality: 'draft' } })))
        .links
      const wanted = friisDbm(2.4, 10) + dB(Math.exp(-10 / 20 - 3 / 2))
      for (const [level] of [link.powerDbm, link.localMeanDbm])
        expect(Math.abs(level - wanted)).toBeLessThan(0.25)
    }
  )

  it('is refused by name beyond the hall', () => {
    const clutter = [
      {
        name: 'Racks',
        region: { minM: [4, 0, 0], maxM: [70, 6, 4] },
        meanFreePathM: 2,
        absorption: 0.5
      }
    ]
    expect(checkScenario(scene({ ...open, clutter }))[0].message).toMatch(
      /Clutter "Racks".*outside the hall/
    )
  })
})

it.each(['wave', 'rays'])(
  'brings what coarse dust scatters out of a beam to its side, by %s',
  async (method) => {
    const [k, radius, permittivity, filled] = [(2 * Math.PI) / wavelength(28), 5e-4, 8, 0.004]
    const x = k * radius
    // Rayleigh's cross-section, with the next term in x.
    const ratio = ((permittivity - 1) / (permittivity + 2)) ** 2
    const rate =
      2 *
      filled *
      k *
      x ** 3 *
      ratio *
      (1 + (1.2 * x * x * (permittivity - 2)) / (permittivity + 2))
    const dust = {
      name: 'pellets',
      material: { permittivity: { real: permittivity, loss: 0 }, densityKgM3: 2000 },
      amount: { concentrationMgM3: 2000e6 * filled },
      sizes: { type: 'single', diameterUm: 2e6 * radius },
      region: { minM: [2.5, 0.1, 0.5], maxM: [3.5, 1.1, 1.5] }
    }
    const fields = {
      sizeM: [5, 4, 2],
      frequencyGHz: 28,
      at: [0, 0.6, 1],
      pointsM: [[3, 3.6, 1]],
      dust: [dust]
    }
    const transmitter = { antenna: { type: 'gaussian', beamwidthDeg: 5 } }
    const [link] = (
      await run(scene({ ...fields, transmitter, solver: { method, quality: 'draft' } }))
    ).links
    const wanted = dbmOf(0.9 * (1 - Math.exp(-rate)) * spread(3), 28)
    expect(Math.abs(link.localMeanDbm[0] - wanted)).toBeLessThan(0.6)
    expect(link.localMeanNoDustDbm[0] ?? -Infinity).toBeLessThan(wanted - 20)
  }
)

it('estimates the rays for coarse dust, though nothing sends on the highest frequency', () => {
  const pellets = {
    name: 'pellets',
    material: 'mineral',
    amount: { concentrationMgM3: 1e6 },
    sizes: { type: 'single', diameterUm: 3000 }
  }
  const bytesAt = (frequenciesGHz) => {
    const input = scene({
      sizeM: [4, 4, 3],
      at: [1, 2, 2],
      transmitter: { frequenciesGHz: [28] },
      frequenciesGHz,
      slices: [{ name: 'map', plane: 'horizontal', positionM: 1 }],
      dust: [pellets],
      solver: { method: 'rays', quality: 'draft' }
    })
    return estimate(parseScenario(input), 1).memoryBytes
  }
  expect(bytesAt([28, 60])).toBe(bytesAt([28]))
})
