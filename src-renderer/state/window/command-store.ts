import { defineStore } from 'pinia'
import { shallowRef, type Component } from 'vue'

/** An action that a button, a key or the desktop menu's entry of the same id can start. */
export interface Command {
  readonly id: string
  readonly label: string
  readonly icon?: Component
  readonly keys?: readonly string[]
  /** Whether its keys also work while a field is being typed in. */
  readonly whileTyping?: boolean
  enabled?(): boolean
  run(): unknown
}

/** The window registers the commands, and a feature runs one by its id without knowing its owner. */
export const useCommandStore = defineStore('commands', () => {
  const all = shallowRef<readonly Command[]>([])

  const isEnabled = (command: Command): boolean => command.enabled?.() ?? true
  const find = (id: string): Command | undefined => all.value.find((command) => command.id === id)

  function register(commands: readonly Command[]): void {
    all.value = commands
  }

  function run(id: string): void {
    const command = find(id)
    if (command && isEnabled(command)) void command.run()
  }

  return { all, register, find, isEnabled, run }
})
