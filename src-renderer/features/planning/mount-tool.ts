import { Crosshair } from '@lucide/vue'
import type { Tool } from '../../state/plan/tools'
import { withMountToggled } from './edits'

export const MOUNTS: Tool = {
  id: 'mounts',
  label: 'Pick mounts',
  icon: Crosshair,
  key: '',
  hint: 'Click each place where an access point could hang, or a mount to remove it. Esc ends.',
  repeats: true,
  draw: ({ scenario }, { to }) => ({ scenario: withMountToggled(scenario, to), selection: [] })
}
