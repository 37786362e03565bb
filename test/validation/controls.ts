/** Changes that take a mechanism out of a scenario, and the controls that many cases share. */
import type { Change, Control } from './case'

export const withTransmitter =
  (fields): Change =>
  (scenario) => ({ ...scenario, transmitters: [{ ...scenario.transmitters[0], ...fields }] })

export const withReceiver =
  (fields): Change =>
  (scenario) => ({ ...scenario, receivers: [{ ...scenario.receivers[0], ...fields }] })

export const withSurfaces =
  (others): Change =>
  ({ hall, ...rest }) => ({ ...rest, hall: { ...hall, surfaces: { ...hall.surfaces, ...others } } })

export const otherPolarization: Change = (scenario) =>
  withTransmitter({
    polarization: scenario.transmitters[0].polarization === 'horizontal' ? 'vertical' : 'horizontal'
  })(scenario)

export const OTHER_POLARIZATION: Control = {
  name: 'Other polarisation',
  answerWith: otherPolarization
}

export const NO_DUST: Control = {
  name: 'No dust',
  solveWith: (scenario) => ({ ...scenario, dust: [] })
}

export const noObstacles = (name: string): Control => ({
  name,
  solveWith: (scenario) => ({ ...scenario, obstacles: [] })
})
