/** √G of antennas that point along +x, for a unit vector, written without the solver's code. */
export const dipole = (_x, _y, z) =>
  (Math.sqrt(1.641) * Math.cos((Math.PI / 2) * z)) / Math.sqrt(1 - z * z)

export const element = (x, y, z) => {
  const [azimuth, elevation] = [Math.atan2(y, x), Math.asin(z)].map(
    (angle) => (angle * 180) / Math.PI / 65
  )
  return 10 ** ((8 - Math.min(12 * azimuth ** 2 + 12 * elevation ** 2, 30)) / 20)
}

export const gaussian = (beamwidthDeg: number, gainDbi: number) => (x, y, z) =>
  x > 0
    ? 10 ** (gainDbi / 20) *
      2 ** (-(y * y + z * z) / (2 * Math.sin((beamwidthDeg * Math.PI) / 360) ** 2))
    : 0

/** The same pattern, turned counter-clockwise and then tipped down. */
export function aimed(pattern, azimuthDeg: number, downtiltDeg = 0) {
  const [a, t] = [azimuthDeg, downtiltDeg].map((angle) => (angle * Math.PI) / 180)
  return (x, y, z) => {
    const level = x * Math.cos(a) + y * Math.sin(a)
    return pattern(
      level * Math.cos(t) - z * Math.sin(t),
      y * Math.cos(a) - x * Math.sin(a),
      level * Math.sin(t) + z * Math.cos(t)
    )
  }
}
