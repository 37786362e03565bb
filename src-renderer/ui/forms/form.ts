import { inject, provide, type InjectionKey, type Ref } from 'vue'
import type { z } from 'zod'
import type { Objection } from '../../../src-solver/scenario/error'
import { splitPath, startsWith, valueAt, withValueAt, type Path } from './path'
import { refusalOf } from './refusal'

/** A form holds the value that its fields edit. Each field names its part by a dotted path. */
export interface Form {
  read(at: string): unknown
  /** Returns the reason if the value is refused, and then changes nothing. */
  write(at: string, value: unknown, unit?: string): string | undefined
  /** Returns a conflict with other fields, which is shown but does not stop the typing. */
  objectionAt(at: string): string | undefined
}

export interface FormSource<Root> {
  readonly schema: z.ZodType
  value(): Root
  change(next: Root, at: string): void
  /** Returns a reason to refuse the value that the schema cannot express. */
  refusal?(next: Root, path: Path): string | undefined
  objections?(): readonly Objection[]
}

const FORM: InjectionKey<Form> = Symbol('form')

export function createForm<Root>(source: FormSource<Root>): Form {
  return {
    read: (at) => valueAt(source.value(), splitPath(at)),
    write(at, value, unit) {
      const next = withValueAt(source.value(), splitPath(at), value)
      const refusal = refusalOf(source.schema, next, unit) ?? source.refusal?.(next, splitPath(at))
      if (refusal === undefined) source.change(next, at)
      return refusal
    },
    objectionAt: (at) =>
      source.objections?.().find((objection) => startsWith(objection.path, splitPath(at)))?.message
  }
}

/** A form that edits the value of a ref. */
export const formOver = <Root>(held: Ref<Root>, schema: z.ZodType): Form =>
  createForm({ schema, value: () => held.value, change: (next) => (held.value = next) })

export function provideForm(form: Form): Form {
  provide(FORM, form)
  return form
}

export function useForm(): Form {
  const form = inject(FORM)
  if (!form) throw new Error('A field stands outside any form.')
  return form
}

/** Makes the paths of the fields inside relative to `base`. */
export function provideScope(base: () => string): Form {
  const outer = useForm()
  const full = (at: string): string => [base(), at].filter((part) => part !== '').join('.')
  return provideForm({
    read: (at) => outer.read(full(at)),
    write: (at, value, unit) => outer.write(full(at), value, unit),
    objectionAt: (at) => outer.objectionAt(full(at))
  })
}
