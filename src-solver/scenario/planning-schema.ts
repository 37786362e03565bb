import { z } from 'zod'
import { between, coordinate, corners, frequencyGHz, gainDbi, name, point } from './fields'

export const MAX_ERROR_DB = 30

const linkBudget = z.strictObject({
  technology: z.enum(['nr', 'wifi']).describe('5G NR or Wi-Fi 6.'),
  bandwidthMHz: between(5, 400),
  subcarrierSpacingKHz: between(15, 120).describe('15, 30, 60 or 120 for NR; 78.125 for Wi-Fi.'),
  noiseFigureDb: between(0, 30).default(9),
  receiverGainDbi: gainDbi.default(0).describe('For the maps; named receivers have their own.'),
  fadeMarginDb: between(0, 60).default(0).describe('Taken off the wanted signal.'),
  interferenceMarginDb: between(0, 60).default(0).describe('Added to the noise.'),
  calibrationDb: between(-100, 100)
    .optional()
    .describe('Added to every predicted level, as a survey has shown it; 0 if left out.'),
  errorDb: between(0.1, MAX_ERROR_DB)
    .optional()
    .describe("The standard deviation of the prediction's error; 6 if left out."),
  reliabilityPercent: between(50, 99.9999)
    .optional()
    .describe('How sure a spot is to be; 95 if left out.'),
  accessPointNoiseFigureDb: between(0, 30).optional().describe('For the uplink; 5 if left out.'),
  layers: z.int().min(1).max(8).optional().describe('The most that an access point carries.'),
  downlinkPercent: between(1, 100)
    .optional()
    .describe('Of the time; 70 with a device, and else 100, if left out.')
})

const device = z.strictObject({
  name,
  powerDbm: between(-50, 50),
  gainDbi: gainDbi.default(0).describe('Of its antenna, taken to be the same all round.'),
  heightM: between(0, 1e4).default(1.5),
  noiseFigureDb: between(0, 30).default(9),
  layers: z.int().min(1).max(8).default(1)
})

const names = z.array(name).min(1).max(1000)

const rate = between(0.001, 10_000)

/** What the requirement and a zone have in common. */
const terms = {
  minPowerDbm: between(-200, 50).optional(),
  minRsrpDbm: between(-200, 50).optional(),
  minSinrDb: between(-30, 80).optional(),
  minThroughputMbps: rate.optional().describe('In the downlink.'),
  minUplinkMbps: rate.optional().describe('It needs a device.'),
  maxDelaySpreadNs: between(0.1, 1e6).optional().describe("It needs the scenario's multipath."),
  minServers: z.int().min(1).max(200).optional().describe('Transmitters that must reach a spot.'),
  coveragePercent: between(1, 100)
    .default(95)
    .describe('The share of the floor, or of each named place, that must meet every limit.'),
  frequencyGHz: frequencyGHz.optional().describe("The scenario's first if left out."),
  device: name
    .optional()
    .describe(
      'One of planning.devices, or vehicle, scanner or camera. With it the uplink is judged too.'
    ),
  demand: z
    .strictObject({
      count: z.int().min(1).max(1e6),
      downlinkMbps: between(0, 10_000).default(0),
      uplinkMbps: between(0, 10_000).default(0)
    })
    .optional()
    .describe('So many devices, spread evenly, and what each needs.')
}

const zone = z.strictObject({
  name,
  outlineM: corners
    .optional()
    .describe('Its corners seen from above; the whole floor if left out.'),
  heightM: coordinate
    .optional()
    .describe("Of the floor map on which it is judged; the device's if left out."),
  receivers: names.optional().describe('Judge along these routes instead of on the floor.'),
  ...terms
})

const exclusion = z.strictObject({
  name,
  outlineM: corners.describe('Its corners seen from above.'),
  heightM: coordinate.optional().describe('Where it holds; at every height if left out.')
})

const requirement = z.strictObject({
  ...terms,
  slice: name.optional().describe('The floor map; the first horizontal slice if left out.'),
  receivers: names.optional().describe('Judge at these receivers instead of the whole floor.'),
  obstacles: names.optional().describe('Judge within 1 m of these instead of the whole floor.')
})

const placement = z.strictObject({
  candidates: z
    .union([
      z.strictObject({ spacingM: between(0.5, 1000), heightM: coordinate }),
      z.strictObject({ pointsM: z.array(point).min(1).max(1000) })
    ])
    .describe('Where access points can be mounted: a level grid, or a list.'),
  transmitter: name.optional().describe('The one to copy to each mount; the first if left out.'),
  maxCount: z.int().min(1).max(32).default(8).describe('The most access points to try.'),
  channelCount: z.int().min(1).max(32).default(1).describe('Channels to share among them.')
})

export const planningSchema = z.strictObject({
  linkBudget: linkBudget.optional().describe('Without it, the preset nearest in frequency.'),
  requirement: requirement.optional(),
  zones: z.array(zone).max(100).optional().describe('Each has a requirement of its own.'),
  exclusions: z.array(exclusion).max(200).optional().describe('Where no coverage is needed.'),
  devices: z.array(device).max(50).optional(),
  maxEirpDbm: between(-50, 100).optional().describe('A transmitter over it gets a warning.'),
  placement: placement.optional()
})
