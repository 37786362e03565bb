import { expect, it } from 'vitest'
import { planDrawing } from '../../../src-main/report/plan-drawing'
import { LETTER_PX } from '../../../src-main/report/style'
import { accessPoint, scenarioWith } from '../../solver/planning/open-air'
import { surfaces } from '../../solver/scenes'

const machine = (name, x, y, side) => ({
  name,
  minM: [x - side / 2, y - side / 2, 0],
  maxM: [x + side / 2, y + side / 2, 2],
  material: 'metal'
})

it('gives every name and number of a crowded plan a place of its own', () => {
  const outlineM = [
    [40, 10],
    [70, 10],
    [70, 30],
    [40, 30]
  ]
  const scenario = scenarioWith({
    hall: { sizeM: [100, 40, 6], surfaces: surfaces('concrete') },
    transmitters: [
      accessPoint('Over the filler', [20, 20, 5]),
      accessPoint('Beside the first', [22, 20, 5]),
      accessPoint('At the zone', [42, 28, 5]),
      accessPoint('In the corner', [99, 39, 5])
    ],
    obstacles: [
      machine('Filler', 20, 20, 12),
      machine('Pump', 80, 8, 1),
      machine('Valve', 81, 8, 1),
      machine('Oven', 85, 25, 12)
    ],
    planning: { zones: ['Packing', 'Robots'].map((name) => ({ name, outlineM, minPowerDbm: -80 })) }
  })
  const svg = planDrawing(scenario, { title: 'Layout' }).source
  const labels = [...svg.matchAll(/<text class="(?:name|inside)" x="(.*?)" y="(.*?)">(.*?)</g)].map(
    ([, x, y, text]) => ({ text, x: Number(x), y: Number(y), half: (text.length * LETTER_PX) / 2 })
  )
  expect(labels.map(({ text }) => text).sort()).toEqual(
    [
      '1',
      '2',
      '3',
      'Oven',
      'Packing',
      'Robots',
      ...scenario.transmitters.map(({ name }) => name)
    ].sort()
  )
  const clashes = labels.flatMap((a, index) =>
    labels
      .slice(0, index)
      .filter((b) => Math.abs(a.x - b.x) < a.half + b.half && Math.abs(a.y - b.y) < 10)
      .map((b) => [a.text, b.text])
  )
  expect(clashes).toEqual([])
})
