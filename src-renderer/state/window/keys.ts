type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>

/** Names a key press as commands do, such as `Mod+Shift+Z`, where Mod is Ctrl or ⌘. */
export function chordOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyPress): string {
  // Which signs need Shift depends on the keyboard's layout.
  const isSign = key.length === 1 && !/[a-z]/i.test(key)
  const name = key.length === 1 ? key.toUpperCase() : key
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && !isSign && 'Shift', name]
    .filter(Boolean)
    .join('+')
}

export function shortcutText(chord: string): string {
  return chord.replace('Mod', navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl')
}
