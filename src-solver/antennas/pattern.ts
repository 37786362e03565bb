import { RAD_PER_DEG } from '../maths/constants'
import type { Antenna, Point } from '../scenario/schema'
import { measuredShape } from './measured'
import { panelShape } from './panel'
import type { AimedAntenna } from './receiver'
import { DIPOLE, ELEMENT, gaussianShape, ISOTROPIC, type Shape } from './shapes'

/** An antenna as it is aimed in the hall. Directions are unit vectors; cable loss is left out. */
export interface Pattern {
  /** Linear power gain. */
  gain(x: number, y: number, z: number): number
  /** The square root of the gain, with the sign that keeps it smooth across nulls. */
  amplitude(x: number, y: number, z: number): number
  readonly peakGain: number
  /** Where the main lobe points, steering included. */
  readonly boresight: Point
  /** The finest angular detail; π for an isotropic antenna. */
  readonly narrowestBeamwidthRad: number
}

function shapeOf(antenna: Antenna): Shape {
  switch (antenna.type) {
    case 'isotropic':
      return ISOTROPIC
    case 'dipole':
      return DIPOLE
    case 'gaussian':
      return gaussianShape(antenna)
    case 'tr38901':
      return ELEMENT
    case 'panel':
      return panelShape(antenna)
    case 'measured':
      return measuredShape(antenna)
  }
}

/** [antenna-aim]: the whole antenna is turned by its azimuth and then tipped by its downtilt. */
export function patternOf(transmitter: AimedAntenna): Pattern {
  const shape = shapeOf(transmitter.antenna)
  const cosAzimuth = Math.cos(transmitter.azimuthDeg * RAD_PER_DEG)
  const sinAzimuth = Math.sin(transmitter.azimuthDeg * RAD_PER_DEG)
  const cosTilt = Math.cos(transmitter.downtiltDeg * RAD_PER_DEG)
  const sinTilt = Math.sin(transmitter.downtiltDeg * RAD_PER_DEG)

  const amplitude = (x: number, y: number, z: number): number => {
    const level = x * cosAzimuth + y * sinAzimuth
    return shape.amplitude(
      level * cosTilt - z * sinTilt,
      y * cosAzimuth - x * sinAzimuth,
      level * sinTilt + z * cosTilt
    )
  }

  const [ahead, left, up] = shape.boresight
  const level = ahead * cosTilt + up * sinTilt
  return {
    gain: (x, y, z) => amplitude(x, y, z) ** 2,
    amplitude,
    peakGain: shape.peakGain,
    boresight: [
      level * cosAzimuth - left * sinAzimuth,
      level * sinAzimuth + left * cosAzimuth,
      up * cosTilt - ahead * sinTilt
    ],
    narrowestBeamwidthRad: shape.narrowestBeamwidthRad
  }
}
