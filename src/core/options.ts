import { listOf, quote } from '../combinators/errors.js'
import { invalidContext, type InvalidContext } from './errors.js'

/**
 * Which values an option of a dialect takes, and what to say of any other.
 *
 * @category Writing a dialect
 */
export interface OptionCheck {
  /** Completes "must be …". */
  readonly expected: string
  readonly accepts: (value: unknown) => boolean
  /** Stands in for `expected` where what to say depends on the refused value. */
  readonly expectedFor?: (value: unknown) => string
  /** What `with` keeps where the option is set already. By default, the later value. */
  readonly merge?: (earlier: unknown, later: unknown) => unknown
}

export type OptionChecks<Options> = { readonly [Name in keyof Options]-?: OptionCheck }

/**
 * The check for an option that takes one of `values`.
 *
 * @category Writing a dialect
 */
export const oneOf = (...values: readonly (string | number | boolean)[]): OptionCheck => ({
  expected: listOf(values.map(String)),
  accepts: (value) => values.some((each) => each === value),
})

/** The error for an unknown option or a bad value. Ignoring a misspelled option would give a plausible wrong date. */
export function checkOptions(checks: object, options: unknown): InvalidContext | undefined {
  if (typeof options !== 'object' || options === null) return invalidContext('options', 'an object')
  const known = new Map<string, OptionCheck>(Object.entries(checks))
  for (const [name, value] of Object.entries(options)) {
    const check = known.get(name)
    if (!check) {
      return { _tag: 'InvalidContext', message: `This dialect has no option ${quote(name)}.`, field: name }
    }
    if (value !== undefined && !check.accepts(value)) {
      return invalidContext(name, check.expectedFor?.(value) ?? check.expected)
    }
  }
  return undefined
}

/** `later`, which has passed `checkOptions`, laid over `earlier`. */
export function mergeOptions<Options>(
  checks: OptionChecks<Options> | undefined,
  earlier: Partial<Options>,
  later: Partial<Options>,
): Partial<Options> {
  const merged = { ...earlier, ...later }
  for (const name of Object.keys(later) as (keyof Options)[]) {
    const merge = checks?.[name].merge
    if (!merge || earlier[name] === undefined || later[name] === undefined) continue
    merged[name] = merge(earlier[name], later[name]) as Options[keyof Options]
  }
  return merged
}

const CONTEXT_KEYS = ['now', 'zone', 'strict']

/**
 * The error for an option that was put in the context, as in `{ now, dateOrder }`. It would be ignored there, and so
 * give a wrong date. It is let pass if the dialect has that option set too.
 */
export function misplacedIn(
  context: unknown,
  names: readonly string[],
  options: object,
): InvalidContext | undefined {
  for (const name of names) {
    const isSetIn = (holder: unknown) => (holder as Record<string, unknown> | undefined)?.[name] !== undefined
    if (!isSetIn(context) || isSetIn(options) || CONTEXT_KEYS.includes(name)) continue
    const message = `"${name}" is an option, not part of the context. Write dialect.with({ ${name} }).`
    return { _tag: 'InvalidContext', message, field: name }
  }
  return undefined
}
