/** The words of a verdict. */
import type { Need } from '../radio/needs'
import { LIMIT_FIELDS } from '../radio/needs'
import { figure, listOf, shown } from '../scenario/wording'
import type { LimitKey } from './criteria'

/** In the order in which they are listed. */
export const LIMITS = {
  minPowerDbm: { label: 'Power', unit: ' dBm' },
  minRsrpDbm: { label: 'RSRP', unit: ' dBm' },
  minSinrDb: { label: 'SINR', unit: ' dB' },
  minThroughputMbps: { label: 'Throughput', unit: ' Mbit/s' },
  minUplinkSinrDb: { label: 'Uplink SINR', unit: ' dB' },
  minUplinkMbps: { label: 'Uplink throughput', unit: ' Mbit/s' },
  minServers: { label: 'Access points in reach', unit: '' },
  maxDelaySpreadNs: { label: 'Delay spread', unit: ' ns' }
} as const satisfies Record<LimitKey, object>

export const isUpperLimit = (key: LimitKey): boolean => key.startsWith('max')

export const limitText = (key: LimitKey, value: number): string =>
  `${LIMITS[key].label} ${isUpperLimit(key) ? '≤' : '≥'} ${value}${LIMITS[key].unit}`.replace(
    '-',
    '−'
  )

/** Rounded down, so that a plan that fails never reads as if it had reached its target. */
export const percentText = (percent: number): string =>
  `${figure(Math.floor(100 * percent + 1e-9) / 100, 5)}%`

/** Such as "RSRP ≥ −85 dBm and SINR ≥ 10 dB on 99% of the free floor". */
export function needText(need: Need): string {
  const limits = LIMIT_FIELDS.flatMap((key) => {
    const value = need[key]
    return value === undefined ? [] : limitText(key, value)
  })
  const names = [...(need.obstacles ?? []), ...(need.receivers ?? [])].map(shown)
  const where =
    names.length > 0
      ? `the spots at ${names.length > 1 ? 'each of ' : ''}${listOf(names, 'and')}${need.zone === undefined ? '' : ` (${shown(need.zone)})`}`
      : need.zone === undefined
        ? 'the free floor'
        : shown(need.zone)
  const height = need.receivers ? ' at the receivers’ heights' : ''
  const device = need.device ? `, for the device ${shown(need.device.name)}${height}` : ''
  const { demand } = need
  const load = demand
    ? `, with ${demand.count} that each need ${demand.downlinkMbps} Mbit/s down and ${demand.uplinkMbps} up`
    : ''
  return `${listOf(limits, 'and')} on ${need.coveragePercent}% of ${where}${device}${load}`
}
