import {
  Ban,
  CircleAlert,
  CircleCheck,
  CirclePause,
  Clock,
  LoaderCircle,
  TriangleAlert
} from '@lucide/vue'
import type { Component } from 'vue'
import type { RunSummary, SweepSummary } from '../../../src-main/contract/contract'

export interface Sign {
  readonly icon: Component
  readonly tone?: 'good' | 'warning' | 'danger' | 'spin'
}

const SIGNS = {
  queued: { icon: Clock },
  running: { icon: LoaderCircle, tone: 'spin' },
  done: { icon: CircleCheck, tone: 'good' },
  warned: { icon: TriangleAlert, tone: 'warning' },
  failed: { icon: CircleAlert, tone: 'danger' },
  cancelled: { icon: Ban },
  interrupted: { icon: CirclePause, tone: 'warning' },
  stopped: { icon: CirclePause, tone: 'warning' }
} as const

export function signOf(work: RunSummary | SweepSummary): Sign {
  const warned = work.status === 'done' && 'warningCount' in work && work.warningCount > 0
  return SIGNS[warned ? 'warned' : work.status]
}
