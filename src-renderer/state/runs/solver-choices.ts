export const QUALITY_LABELS = {
  draft: 'Draft',
  standard: 'Standard',
  fine: 'Fine',
  finest: 'Finest'
}
export const ENGINE_LABELS = { simd: 'SIMD, float32', fftjs: 'fft.js, float64' }
export const PROPAGATOR_LABELS = { exact: 'Exact', narrowAngle: 'Narrow-angle' }
