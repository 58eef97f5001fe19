/** Reads a range from the two fields that most APIs have. */
import type { Either } from 'fp-ts/lib/Either.js'
import { left, quote, right, unexpectedInput, type Span } from '../combinators/errors.js'
import type { Context } from '../core/context.js'
import type { Dialect, RangeForms } from '../core/dialect.js'
import type { DateError } from '../core/errors.js'
import { intervalOf } from '../core/intervals.js'
import { traitsOf } from '../core/traits.js'
import type { Instant } from '../time/instant.js'
import type { Interval, OpenInterval } from '../time/interval.js'
import type { RepeatingInterval } from '../time/repeating-interval.js'
import { traitsOfMembers } from './composition.js'
import { contextNow, type ContextSource } from './context-source.js'

/**
 * The two fields. One that is absent or blank leaves its side open.
 *
 * @category Forms
 */
export interface FromTo {
  readonly from?: string | null | undefined
  readonly to?: string | null | undefined
}

type Side = keyof FromTo

/**
 * An error with the field that is at fault. Its spans are in that field's text. Where the error had a `field` of its
 * own, such as "day" for 30 February, that is now its `part`.
 *
 * @category Errors
 */
export type FromToError<Error = never> = (DateError | Error) & {
  readonly field: 'from' | 'to'
  readonly part?: string
}

type Range = Interval | OpenInterval

export type RangeDialect<Error> = Pick<
  Dialect<unknown, Range | RepeatingInterval, never, Error>,
  'parser' | 'parse' | 'evaluate'
>

/** The parts of any error that tell where it lies. A wrapper's own may have none of them. */
interface Fault {
  readonly _tag?: string
  readonly span?: Span
  readonly first?: Span
  readonly warning?: { readonly span: Span }
  readonly field?: string
  readonly side?: string
}

type Outcome = Either<Fault, Range>

/** Each field's text, or null where it is blank. */
type Texts = Readonly<Record<Side, string | null>>

const SIDES = ['from', 'to'] as const

/** Assigns an error to `field`, and makes its spans relative to that field's `text`, which started at `offset`. */
function blame(fault: Fault, field: Side, text = '', offset = 0): Outcome {
  const inText = (at: number): number => Math.min(Math.max(at - offset, 0), text.length)
  const moved = ({ start, end }: Span): Span => ({ start: inText(start), end: inText(end) })
  const { span, first, warning, field: part } = fault
  return left({
    ...fault,
    ...(span && { span: moved(span) }),
    ...(first && { first: moved(first) }),
    ...(warning && { warning: { ...warning, span: moved(warning.span) } }),
    ...(part && { part }),
    field,
  })
}

/** The fields as one text, and where each starts in it. */
function joined(forms: RangeForms, { from, to }: Texts): { text: string } & Record<Side, number> {
  const form = from === null ? forms.to : to === null ? forms.from : forms.both
  const fill = (part: string): string =>
    part.replace(/\{([01])\}/g, (_, place) => (place === '0' ? from : to) ?? '')
  const startOf = (slot: string): number => fill(form.slice(0, form.indexOf(slot))).length
  return {
    text: fill(form),
    from: from === null ? 0 : startOf('{0}'),
    to: to === null ? Infinity : startOf('{1}'),
  }
}

/** The range that the fields make as one text. Undefined if they do not fit the dialect's grammar in that way. */
function readTogether(
  evaluate: (text: string) => Either<Fault, Range | RepeatingInterval>,
  forms: RangeForms,
  texts: Texts,
): Outcome | undefined {
  const places = joined(forms, texts)
  const result = evaluate(places.text)
  if (result._tag === 'Right') {
    const value = result.right
    // Exactly the blank fields must give open sides. A field that holds a whole range could fill both.
    const fits =
      value._tag !== 'RepeatingInterval' && !value.start === !texts.from && !value.end === !texts.to
    return fits ? right(value) : undefined
  }
  const { _tag, span, side } = result.left
  if (_tag === 'UnexpectedInput') return undefined
  // A fault of the range as a whole, such as an end before the start, is laid on `to` unless the start is too early.
  const isOfTo = texts.from === null || (side !== 'min' && (span?.end ?? 0) > places.to)
  const field = isOfTo ? 'to' : 'from'
  return blame(result.left, field, texts[field] ?? '', places[field])
}

/** From the start of what one field says by itself to the end of what the other says. */
function readApart(
  evaluate: (text: string) => Either<Fault, Range | RepeatingInterval>,
  texts: Texts,
): Outcome {
  const edges: (Instant | null)[] = []
  for (const field of SIDES) {
    const text = texts[field]
    const result = text === null ? right(null) : evaluate(text)
    if (result._tag === 'Left') return blame(result.left, field, text ?? '')
    const value = result.right?._tag === 'RepeatingInterval' ? null : result.right
    const edge = field === 'from' ? value?.start : value?.end
    if (text !== null && !edge) return blame(notOneDate(text), field, text)
    edges.push(edge ?? null)
  }
  const [start = null, end = null] = edges
  if (!start || !end) return right({ _tag: 'OpenInterval', start, end } as OpenInterval)
  const interval = intervalOf(start, end, { start: 0, end: texts.to?.length ?? 0 })
  return interval._tag === 'Left' ? blame(interval.left, 'to', texts.to ?? '') : interval
}

const notOneDate = (text: string) =>
  unexpectedInput(text, ['one date rather than a range'], { start: 0, end: text.length })

/** Why fields that are not read together are refused. The message speaks of one field's text alone. */
function refusalOf(dialect: RangeDialect<unknown>, forms: RangeForms, texts: Texts): Outcome {
  const given = SIDES.flatMap((field) => (texts[field] === null ? [] : { field, text: texts[field] }))
  const places = joined(forms, texts)
  const together = dialect.parse(places.text)
  // If the joined text failed in `to`, check `to` first. In "13" to "15 Julyy", "13" also fails alone, but is not at
  // fault.
  const reachedTo =
    together._tag === 'Left' && 'span' in together.left && together.left.span.start >= places.to
  for (const { field, text } of reachedTo ? [...given].reverse() : given) {
    const alone = dialect.parse(text)
    if (alone._tag === 'Left') return blame(alone.left, field, text)
  }
  const isOneDate = (text: string): boolean =>
    dialect.parse(joined(forms, { from: text, to: text }).text)._tag === 'Right'
  const { field = 'to', text = '' } = given.find(({ text }) => !isOneDate(text)) ?? given.at(-1) ?? {}
  const message = traitsOf(dialect).sentences?.()?.rangeForDate?.(quote(text))
  return blame({ ...notOneDate(text), ...(message && { message }) }, field, text)
}

const isBlank = (text: unknown): boolean =>
  text === undefined || text === null || (typeof text === 'string' && text.trim() === '')

/**
 * Reads a `from` and a `to` field as one range: "sep 1" and "oct 31" mean what "sep 1 to oct 31" means. `to` includes
 * its day. A blank field leaves its side open, and two blank fields are an error.
 *
 * @category Forms
 * @example
 * ```ts
 * import { englishInterval, fromTo, toISOString } from 'datelect'
 *
 * const read = fromTo(englishInterval.with({ prefer: 'past' }))({ now: new Date('2024-10-15T10:00Z') })
 * const result = read({ from: 'sep 1', to: 'oct 31' })
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-09-01T00:00:00+00:00/2024-11-01T00:00:00+00:00'
 * ```
 */
export function fromTo<Error = never>(
  dialect: RangeDialect<Error>,
): (context: Context) => (fields: FromTo) => Either<FromToError<Error>, Interval | OpenInterval> {
  const declared = traitsOfMembers(dialect).map(({ rangeForms }) => rangeForms?.())
  const allForms = declared.filter((forms) => forms !== undefined)
  return (context) => {
    const evaluate = dialect.evaluate(context) as (text: string) => Either<Fault, Range | RepeatingInterval>
    function read(fields: FromTo): Outcome {
      const { from, to } = Object(fields) as FromTo
      const texts = { from: isBlank(from) ? null : (from ?? null), to: isBlank(to) ? null : (to ?? null) }
      // The dialect itself says what is wrong with no text at all, or with something that is no text.
      const odd = SIDES.find((field) => texts[field] !== null && typeof texts[field] !== 'string')
      if (odd || (texts.from === null && texts.to === null)) {
        const refusal = dialect.parse(odd ? (texts[odd] as string) : '')
        return blame(refusal._tag === 'Left' ? refusal.left : notOneDate(''), odd ?? 'from')
      }
      for (const forms of allForms) {
        const outcome = readTogether(evaluate, forms, texts)
        if (outcome) return outcome
      }
      const [forms] = allForms
      return forms && !declared.includes(undefined)
        ? refusalOf(dialect, forms, texts)
        : readApart(evaluate, texts)
    }
    return read as (fields: FromTo) => Either<FromToError<Error>, Range>
  }
}

/** `fromTo` for input of any type, with the context that `source` gives at this moment. */
export function fromToNow<Error>(
  dialect: RangeDialect<Error>,
  source: ContextSource,
): (input: unknown) => Either<FromToError<Error>, Range> {
  const read = fromTo(dialect)
  return (input) => {
    const context = contextNow(source)
    if (context._tag === 'Right') return read(context.right)(input as FromTo)
    return left({ ...context.left, field: 'from', part: context.left.field })
  }
}
