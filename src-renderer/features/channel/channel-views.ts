export const VIEWS = {
  profile: 'Power delay profile',
  response: 'Frequency response',
  azimuthDeg: 'Azimuths',
  elevationDeg: 'Elevations',
  paths: 'Strongest paths',
  mimo: 'MIMO matrix',
  figure: 'Along the receiver',
  doppler: 'Doppler spectrum',
  fading: 'Fading in time',
  export: 'Export'
}

export type ChannelView = keyof typeof VIEWS

/** These show what the run has stored, and the others one point. */
export const ALONG_RECEIVER: readonly ChannelView[] = ['figure', 'doppler', 'fading']
