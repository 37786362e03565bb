/** Figures shown at the pointer. */
export interface Readout {
  readonly title: string
  readonly rows: readonly {
    readonly label: string
    readonly value: string
    readonly colour?: string
  }[]
}
