import { expect, it } from 'vitest'
import { patternOf } from '../../../src-solver/antennas/pattern'
import { solve } from '../../../src-solver/run/solve'
import { parseScenario } from '../../../src-solver/checks/parse'

const RAD = Math.PI / 180
const toward = (clockwiseDeg, downDeg) => [
  Math.cos(downDeg * RAD) * Math.cos(clockwiseDeg * RAD),
  -Math.cos(downDeg * RAD) * Math.sin(clockwiseDeg * RAD),
  -Math.sin(downDeg * RAD)
]
const cutOf = (loss) => Array.from({ length: 360 }, (_, deg) => loss(deg))
const antennaOf = (across, down) =>
  ({
    type: 'measured',
    gainDbi: 14,
    mirrored: false,
    horizontalLossDb: cutOf(across),
    verticalLossDb: cutOf(down)
  }) as const
const lossesOf = (antenna) => {
  const pattern = patternOf({ antenna, azimuthDeg: 0, downtiltDeg: 0 })
  return (clockwiseDeg, downDeg) =>
    14 - 10 * Math.log10(pattern.gain(...toward(clockwiseDeg, downDeg)))
}

/** A column of four elements that point 25° to the right, phased 6° down. */
function trueLossDb(clockwiseDeg, downDeg) {
  const half = (Math.PI / 2) * (Math.sin(downDeg * RAD) - Math.sin(6 * RAD)) || 1e-9
  const column = Math.sin(4 * half) / (4 * Math.sin(half))
  const element = (0.55 + 0.45 * Math.cos((clockwiseDeg - 25) * RAD) * Math.cos(downDeg * RAD)) ** 2
  return Math.min(60, -20 * Math.log10(Math.abs(column) * element))
}
const panel = antennaOf(
  (deg) => trueLossDb(deg, 6),
  (deg) => trueLossDb(25, deg)
)

it('rebuilds the main lobe between the cuts, when they go through a peak that is off to the side and down', () => {
  const lossAt = lossesOf(panel)
  for (let bearing = -25; bearing <= 75; bearing += 10)
    for (let dip = -10; dip <= 22; dip += 4)
      expect(Math.abs(lossAt(bearing, dip) - trueLossDb(bearing, dip))).toBeLessThan(0.5)
})

it('has one value at each pole', () => {
  const lossAt = lossesOf(panel)
  for (const pole of [90, 270])
    for (const bearing of [0, 77, 200])
      expect(lossAt(bearing, pole === 90 ? 89.999 : -89.999)).toBeCloseTo(
        panel.verticalLossDb[pole],
        2
      )
})

it('takes cuts that miss the peak as lying in the antenna’s own planes', () => {
  const antenna = antennaOf(
    (deg) => 4 + 2 * Math.sin(deg * RAD),
    (deg) => 4 - 3 * Math.sin(2 * deg * RAD)
  )
  const lossAt = lossesOf(antenna)
  for (let deg = 0; deg < 360; deg += 7) {
    expect(lossAt(deg, 0)).toBeCloseTo(antenna.horizontalLossDb[deg], 6)
    expect(lossAt(0, deg)).toBeCloseTo(antenna.verticalLossDb[deg], 6)
  }
})

it('splits a disagreement at the crossing, and keeps it there', () => {
  const lossAt = lossesOf(
    antennaOf(
      (deg) => 5 - 5 * Math.cos(deg * RAD),
      (deg) => 5.4 - 5.4 * Math.cos(deg * RAD)
    )
  )
  expect(lossAt(180, 0)).toBeCloseTo(10.4, 3)
  expect(lossAt(165, 0)).toBeCloseTo(5 + 5 * Math.cos(15 * RAD), 3)
  expect(lossAt(180, 15)).toBeCloseTo(5.4 + 5.4 * Math.cos(15 * RAD), 3)
})

it.each(['horizontal', 'vertical'])(
  'is solved to within 0.5 dB of the %s cut, down to 20 dB',
  async (name) => {
    const [rangeM, isLevel] = [40, name === 'horizontal']
    const cut = isLevel ? panel.horizontalLossDb : panel.verticalLossDb
    const sizeM = isLevel ? [82, 82, 7] : [82, 2, 82]
    const positionM = isLevel ? [41, 41, 6] : [41, 1, 41]
    const pointsM = cut.map((_, deg) =>
      (isLevel ? toward(deg, 6) : toward(0, deg)).map(
        (part, axis) => positionM[axis] + rangeM * part
      )
    )
    const surfaces = Object.fromEntries(
      ['xMin', 'xMax', 'yMin', 'yMax', 'floor', 'ceiling'].map((side) => [side, 'open'])
    )
    const { links } = await solve(
      parseScenario({
        version: 1,
        frequenciesGHz: [2.99792458],
        hall: { sizeM, surfaces },
        transmitters: [
          { name: 'AP', positionM, powerDbm: 0, azimuthDeg: isLevel ? 0 : 25, antenna: panel }
        ],
        receivers: [{ name: 'cut', pointsM }]
      })
    )
    const peakDbm = 14 - 20 * Math.log10((4 * Math.PI * rangeM) / 0.1)
    const errors = cut.flatMap((lossDb, deg) =>
      lossDb <= 20 ? Math.abs(links[0].powerDbm[deg] - peakDbm + lossDb) : []
    )
    expect(errors.length).toBeGreaterThan(60)
    expect(Math.max(...errors)).toBeLessThan(0.5)
  }
)
