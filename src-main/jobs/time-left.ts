/** Once this share of the work is done, the time left comes from the measured speed alone. */
const TRUSTED_FRACTION = 0.2

/** Blends the estimate with the measured speed, which gains weight as the work proceeds. */
export function secondsLeft(
  estimateSeconds: number,
  elapsedSeconds: number,
  fraction: number
): number {
  if (fraction <= 0) return estimateSeconds
  const trust = Math.min(1, fraction / TRUSTED_FRACTION)
  const totalSeconds = (trust * elapsedSeconds) / fraction + (1 - trust) * estimateSeconds
  return Math.max(0, totalSeconds * (1 - fraction))
}
