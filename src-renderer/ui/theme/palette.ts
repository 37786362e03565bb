import { usePreferredDark } from '@vueuse/core'
import { computed, type ComputedRef } from 'vue'

/** Colours for what is drawn on a canvas, where style sheets do not reach. */
export interface Palette {
  readonly panel: string
  readonly outside: string
  readonly floor: string
  readonly grid: string
  readonly axis: string
  readonly text: string
  readonly muted: string
  readonly wall: string
  readonly metal: string
  readonly dielectric: string
  readonly goods: string
  readonly dust: string
  readonly transmitter: string
  readonly receiver: string
  readonly selection: string
  readonly danger: string
  /** Told apart by people with any common colour blindness (Okabe and Ito's hues). */
  readonly series: readonly string[]
}

export const FONT_FAMILY = "'Inter Variable', system-ui, sans-serif"

export const LIGHT: Palette = {
  panel: '#ffffff',
  outside: '#eceff3',
  floor: '#ffffff',
  grid: '#e8ebef',
  axis: '#c3cad3',
  text: '#1b2129',
  muted: '#5b6673',
  wall: '#39424e',
  metal: '#98a3b1',
  dielectric: '#d9cfc0',
  goods: '#b9cfe6',
  dust: '#c9821a',
  transmitter: '#e0355f',
  receiver: '#0b7f8c',
  selection: '#1f6bf0',
  danger: '#d92d2d',
  series: ['#0072b2', '#d55e00', '#009e73', '#b85f96', '#b88400', '#3f9fd6']
}

const DARK: Palette = {
  panel: '#1b1f26',
  outside: '#101318',
  floor: '#1e232b',
  grid: '#2a303a',
  axis: '#434c59',
  text: '#e3e7ed',
  muted: '#98a3b1',
  wall: '#b4bdc9',
  metal: '#5d6877',
  dielectric: '#756a59',
  goods: '#3f5a78',
  dust: '#f0b04f',
  transmitter: '#ff6b8f',
  receiver: '#4fd1de',
  selection: '#6aa5ff',
  danger: '#ff6b66',
  series: ['#56b4e9', '#f28a3c', '#2fc79b', '#e394c3', '#f0d442', '#9aa7ff']
}

export function usePalette(): ComputedRef<Palette> {
  const dark = usePreferredDark()
  return computed(() => (dark.value ? DARK : LIGHT))
}

export const colourAt = (palette: Palette, position: number): string =>
  palette.series[position % palette.series.length]
