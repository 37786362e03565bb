import type { Component } from 'vue'
import { gigahertz } from './number-text'

export interface Choice<Value> {
  readonly value: Value
  readonly label: string
}

export interface MenuAction {
  readonly label: string
  readonly icon?: Component
  readonly disabled?: boolean
  /** The hint is shown as a tooltip. */
  readonly hint?: string
  /** Whether a line stands above it. */
  readonly divided?: boolean
  run(): unknown
}

export const named = (names: readonly string[]): Choice<string>[] =>
  names.map((name) => ({ value: name, label: name }))

export const labelled = <Key extends string>(labels: Record<Key, string>): Choice<Key>[] =>
  (Object.keys(labels) as Key[]).map((value) => ({ value, label: labels[value] }))

export const frequencyChoices = (valuesGHz: readonly number[]): Choice<number>[] =>
  valuesGHz.map((value) => ({ value, label: gigahertz(value) }))
