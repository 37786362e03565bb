import { expect, it } from 'vitest'
import {
  firstPlacement,
  scaledByMarks
} from '../../../../src-renderer/state/plan/picture-placement'

it('first fits a picture inside the floor', () => {
  expect([4, 1].map((aspect) => firstPlacement([40, 20, 8], aspect).widthM)).toEqual([40, 20])
})

it('scales a picture by two points and moves the first to where it belongs', () => {
  const placement = { originM: [1, 1] as [number, number], widthM: 10, opacity: 0.5 }
  expect(
    scaledByMarks(
      placement,
      [
        [2, 3],
        [5, 7]
      ],
      15,
      [0, 0]
    )
  ).toEqual({ originM: [-3, -6], widthM: 30, opacity: 0.5 })
})
