import type { Method } from '../problem/method'
import { WAVE } from '../wave/method'

/** The method that solves every scenario. This is the only file of a run that names one. */
export const METHOD: Method = WAVE
