import { z } from 'zod'

export const between = (min: number, max: number): z.ZodNumber => z.number().min(min).max(max)

export const name = z.string().min(1).max(200)
export const coordinate = between(-1e4, 1e4)
export const point = z.tuple([coordinate, coordinate, coordinate])
/** A place seen from above: x and y. */
export const spot = z.tuple([coordinate, coordinate])
/** The most points of an outline or a wall. */
export const MAX_CORNERS = 500
export const corners = z.array(spot).min(3).max(MAX_CORNERS)
export const frequencyGHz = between(0.4, 100)
export const gainDbi = between(-30, 70)

export const minM = point.describe('The corner with the lowest x, y and z.')
export const maxM = point.describe('The corner with the highest x, y and z.')

export const permittivity = z
  .strictObject({ real: between(1, 1e4), loss: between(0, 1e10) })
  .describe('Relative permittivity: real − j·loss.')

export const conductivitySPerM = between(0, 1e8)
  .optional()
  .describe('Adds σ/(ωε₀) to the loss at each frequency.')

/** A box along the axes, which dust or clutter fills. */
export const region = z.strictObject({ minM, maxM })
