import { onScopeDispose, ref, watch, type Ref } from 'vue'
import { useTypingStore } from './typing-store'

export interface TextBinding {
  /** The stored value as text. */
  shown(): string
  /** Stores what the text means, or returns why it cannot. */
  accept(text: string): string | undefined
}

export interface TypedText {
  readonly text: Ref<string>
  readonly refusal: Ref<string | undefined>
  readonly listeners: Record<string, (event: Event) => void>
}

/** Text that is checked and stored as it is typed. Escape brings back what was there before. */
export function useTypedText(binding: TextBinding): TypedText {
  const typing = useTypingStore()
  const id = Symbol('field')
  const text = ref(binding.shown())
  const refusal = ref<string>()
  let beforeTyping = text.value
  let lastStored = text.value

  function showStored(): void {
    text.value = beforeTyping = lastStored = binding.shown()
    refusal.value = undefined
  }

  function restore(): void {
    if (binding.shown() !== beforeTyping) binding.accept(beforeTyping)
  }

  function input(event: Event): void {
    if (!(
      event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement
    )) {
      return
    }
    text.value = event.target.value
    refusal.value = binding.accept(text.value)
    // Typing a refused 1000 has stored 100 on the way. Nobody meant that, so the old value returns.
    if (refusal.value !== undefined) restore()
    lastStored = binding.shown()
  }

  function keydown(event: Event): void {
    if (!(event instanceof KeyboardEvent) || event.key !== 'Escape') return
    restore()
    showStored()
  }

  function blur(): void {
    if (refusal.value === undefined) showStored()
  }

  watch(binding.shown, (stored) => stored !== lastStored && showStored())
  watch(refusal, (reason) => typing.mark(id, reason !== undefined))
  onScopeDispose(() => typing.mark(id, false))

  return { text, refusal, listeners: { input, keydown, blur } }
}
