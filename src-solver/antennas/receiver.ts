import type { Receiver, Transmitter } from '../scenario/schema'

export type AimedAntenna = Pick<Transmitter, 'antenna' | 'azimuthDeg' | 'downtiltDeg'>

/** A receiver's antenna and aim, with the defaults that a scenario leaves out. */
export const aimedAntennaOf = ({
  antenna = { type: 'isotropic' },
  azimuthDeg = 0,
  downtiltDeg = 0
}: Pick<Receiver, keyof AimedAntenna>): AimedAntenna => ({ antenna, azimuthDeg, downtiltDeg })
