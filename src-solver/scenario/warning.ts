/** Something to know before trusting the numbers. The message ends with what to do about it. */
export interface Warning {
  readonly code: string
  readonly message: string
}
