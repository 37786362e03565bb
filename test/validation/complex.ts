/** Complex numbers for the answers, which share no code with the solver. */
export type C = [number, number]

export const times = (a: C, b: C): C => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]]
export const over = (a: C, b: C): C =>
  times(a, [b[0] / (b[0] ** 2 + b[1] ** 2), -b[1] / (b[0] ** 2 + b[1] ** 2)])
export const plus = (a: C, b: C, weight = 1): C => [a[0] + weight * b[0], a[1] + weight * b[1]]
export const turn = (size: number, angle: number): C => [
  size * Math.cos(angle),
  size * Math.sin(angle)
]
export const size = (a: C) => Math.sqrt(a[0] * a[0] + a[1] * a[1])
export const root = (a: C): C => turn(Math.sqrt(size(a)), Math.atan2(a[1], a[0]) / 2)
