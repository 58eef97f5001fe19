import type { Either } from 'fp-ts/lib/Either.js'
import { outOfRange, right } from '../../../combinators/errors.js'
import type { TextError } from '../../../combinators/index.js'
import { readContext } from '../../../core/context.js'
import { left, oneOf, type Context, type DateError } from '../../../core/index.js'
import { checkOptions, misplacedIn, type OptionChecks } from '../../../core/options.js'
import { pattern, type PatternDialect } from '../dialect.js'
import { localeCheck } from '../names.js'
import type { PatternValue } from '../value-types.js'
import { isDayNumber, readDayNumber } from './day-numbers.js'
import { isLikely } from './format.js'
import { noPattern, survey } from './survey.js'
import type { AmbiguousPattern, ColumnOptions, NoPattern, PatternDoubt } from './survey.js'

/**
 * The format of a column.
 *
 * @category Notations
 */
export interface InferredPattern {
  /** For `pattern`, with the same `locale`. */
  readonly pattern: string
  /** The rows that are not blank and that the pattern cannot read. The first row is 1, and blank rows count. */
  readonly misfits: readonly number[]
  /** Other patterns that may be meant. Absent if there are none. */
  readonly doubts?: readonly PatternDoubt[]
}

/**
 * The dates of a column.
 *
 * @category Values
 */
export interface Column {
  /** The patterns that its rows have, the commonest first. Day numbers have none. */
  readonly patterns: string[]
  /** One for each text. Null for a blank, a heading or a null marker. */
  readonly rows: (Either<DateError, PatternValue> | null)[]
  /** Other patterns that may be meant. */
  readonly doubts: PatternDoubt[]
}

export const columnChecks = (): OptionChecks<ColumnOptions> => ({
  locale: localeCheck,
  dateOrder: oneOf('MDY', 'DMY', 'YMD'),
  prefer: oneOf('future', 'past'),
  dayNumbers: oneOf(1900, 1904),
  nulls: {
    expected: 'a list of texts',
    accepts: (nulls) => Array.isArray(nulls) && nulls.every((each) => typeof each === 'string'),
  },
})

function faultOfCall(name: string, texts: unknown, checks: object, options: unknown): string | undefined {
  const isList = typeof texts !== 'string' && Symbol.iterator in Object(texts)
  const fault = checkOptions(checks, options)?.message.replace('This dialect', name)
  return fault ?? (isList ? undefined : `${name} needs a list of texts, one for each row.`)
}

/**
 * The one pattern that reads the most rows of a column, if that is four fifths of them. Blanks, a heading and null
 * markers do not count. It never chooses between patterns that fit equally and are equally usual.
 *
 * @category Notations
 * @example
 * ```ts
 * import { inferPattern } from 'datelect'
 *
 * inferPattern(['01/05/19', '', '30/04/19']) // => { _tag: 'Right', right: { pattern: 'dd/MM/yy', misfits: [] } }
 * inferPattern(['01/05/19', '02/05/19'])._tag // => 'Left'
 * ```
 */
export function inferPattern(
  texts: Iterable<string | null | undefined>,
  options: Pick<ColumnOptions, 'locale' | 'dateOrder'> = {},
): Either<AmbiguousPattern | NoPattern, InferredPattern> {
  const { locale, dateOrder } = columnChecks()
  const fault = faultOfCall('inferPattern', texts, { locale, dateOrder }, options)
  return fault === undefined ? patternOfRows([...texts], options) : noPattern(fault)
}

/** `inferPattern`, for rows that need not be in an array. */
export function patternOfRows(
  rows: Parameters<typeof survey>[0],
  options: ColumnOptions,
): Either<AmbiguousPattern | NoPattern, InferredPattern> {
  const result = survey(rows, { ...options, wants: 'pattern' })
  if (result._tag === 'Left') return result
  const { patterns, unread, doubts } = result.right
  return right({
    pattern: String(patterns[0]),
    misfits: unread.map((place) => place + 1),
    ...(doubts.length > 0 && { doubts }),
  })
}

/** Makes what `make` gives for a pattern only once. */
export function perPattern<Made>(make: (letters: string) => Made): (letters: string) => Made {
  const made = new Map<string, Made>()
  return (letters) => made.get(letters) ?? (made.set(letters, make(letters)).get(letters) as Made)
}

/** The pattern whose error says the most about a bad row: "31/02/2024 10:00" has the form of one with a time. */
export function closestPattern(
  text: string,
  patterns: readonly string[],
  dialectOf: (letters: string) => PatternDialect,
): string {
  const hasForm = (letters: string): boolean => {
    const result = dialectOf(letters).parse(text)
    return result._tag === 'Left' && result.left._tag === 'FieldOutOfRange'
  }
  return (patterns.length > 1 ? patterns.find(hasForm) : undefined) ?? patterns[0] ?? 'yyyy-MM-dd'
}

/** A pattern reads any number as epoch time, so a small one would give a date in 1970. */
export function faultOfEpoch(text: string, dialect: PatternDialect): TextError | undefined {
  const parsed = dialect.parse(text)
  if (parsed._tag === 'Left' || parsed.right._tag !== 'PatternEpoch' || isLikely(parsed.right)) {
    return undefined
  }
  return outOfRange(
    { start: 0, end: text.length },
    'This number is far from the other rows. It is unlikely to be epoch time.',
  )
}

/**
 * Finds the format of a column from its rows, and reads each of them. The column may have a heading, blanks and null
 * markers, and its rows may differ in anything but the order of day, month and year. Where two orders fit equally, the
 * error lists both; `dateOrder` chooses. Under `strict`, so does any doubt.
 *
 * @category Start here
 * @example
 * ```ts
 * import { readColumn, toISOString } from 'datelect'
 *
 * const column = readColumn(['Paid', '30/04/2019', 'N/A', '13.05.2019 14:30'], { now: new Date() })
 * const rows = column._tag === 'Right' ? column.right.rows : []
 * rows.map((row) => row?._tag === 'Right' && toISOString(row.right)) // => [false, '2019-04-30', false, '2019-05-13T14:30:00']
 * ```
 */
export function readColumn(
  texts: Iterable<string | null | undefined>,
  context: Context,
  options: ColumnOptions = {},
): Either<AmbiguousPattern | NoPattern, Column> {
  const fault = faultOfCall('readColumn', texts, columnChecks(), options) ?? faultOfContext(context, options)
  if (fault !== undefined) return noPattern(fault)
  const { locale, prefer, dayNumbers } = options
  const dialectOf = perPattern((letters) => pattern(letters).with({ locale, prefer }))
  const resolverOf = perPattern((letters) => dialectOf(letters).resolve(context))
  const evaluatorOf = perPattern((letters) => dialectOf(letters).evaluate(context))

  const cells = [...texts]
  const rows: Column['rows'] = cells.map(() => null)
  const result = survey(cells, {
    ...options,
    wants: 'column',
    isStrict: context.strict === true,
    onDate: (place, expression, letters) => (rows[place] = resolverOf(letters)(expression)),
  })
  if (result._tag === 'Left') return result
  const { patterns, doubts, unread, isGap } = result.right
  for (const place of unread) {
    if (isGap(place)) continue
    const text = cells[place] ?? ''
    const letters = closestPattern(text, patterns, dialectOf)
    const fault = faultOfEpoch(text, dialectOf(letters))
    if (dayNumbers && isDayNumber(text)) rows[place] = readDayNumber(text, dayNumbers)
    else rows[place] = fault ? left(fault) : evaluatorOf(letters)(text)
  }
  return right({ patterns, rows, doubts })
}

function faultOfContext(context: Context, options: ColumnOptions): string | undefined {
  const misplaced = misplacedIn(context, Object.keys(columnChecks()), options)
  if (misplaced) {
    return `"${misplaced.field}" is an option, not part of the context. Give it in the third argument.`
  }
  const setting = readContext(context)
  return setting._tag === 'Left' ? setting.left.message : undefined
}
