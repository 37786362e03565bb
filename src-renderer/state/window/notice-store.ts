import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { MenuAction } from '../../ui/controls/choice'

const SHOWN_MS = 8000
const MOST_SHOWN = 4

export interface Notice {
  readonly message: string
  readonly tone: 'info' | 'danger'
  readonly action?: MenuAction
}

export const useNoticeStore = defineStore('notices', () => {
  const notices = shallowRef<readonly Notice[]>([])

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice)
  }

  function show(notice: Notice): void {
    const others = notices.value.filter(({ message }) => message !== notice.message)
    notices.value = [...others, notice].slice(-MOST_SHOWN)
  }

  function tell(message: string, action?: MenuAction): void {
    const notice: Notice = { message, tone: 'info', action }
    show(notice)
    setTimeout(() => dismiss(notice), SHOWN_MS)
  }

  /** Shows an error, which stays until the user dismisses it. */
  function fail(message: string): void {
    show({ message, tone: 'danger' })
  }

  return { notices, show, tell, fail, dismiss }
})
