import { once } from '../combinators/index.js'
import { ALL_DIALECTS, type OtherDialectName } from '../compare/dialects.js'
import { LANGUAGE_DIALECTS, type DialectKind } from '../compare/languages.js'
import type { Members } from '../core/carried.js'
import { traitsOf } from '../core/traits.js'
import { TAGS, type ValueTag } from '../dialects/pattern/expression.js'
import * as engines from './engine-expressions.js'
import * as english from './english-expressions.js'
import { englishRecurrenceExpression } from './english-recurrence.js'
import { localizedExpression } from './localized-expression.js'
import * as notations from './notation-expressions.js'
import { patternExpression } from './pattern-expression.js'
import type { PossibleValue } from './possible-values.js'
import * as postgres from './postgres-expressions.js'
import { rruleExpression } from './recurrence.js'
import { taskExpression } from './task.js'

/** How to recognise what a dialect gives. */
export interface Kind {
  readonly expression: { readonly is: (input: unknown) => boolean }
  readonly gives: (value: PossibleValue) => boolean
}

const tagged =
  (...tags: readonly PossibleValue['_tag'][]) =>
  (value: PossibleValue): boolean =>
    tags.includes(value._tag)

/** Accepts only whole microseconds. A text with a finer fraction must go to the dialect, which rounds it. */
const inMicroseconds =
  (...tags: readonly PossibleValue['_tag'][]) =>
  (value: PossibleValue): boolean =>
    tags.includes(value._tag) && !('nanosecond' in value && value.nanosecond % 1000 !== 0)

const fitsInt32 = (part: number): boolean => part === (part | 0)

/** An `interval` holds 32 bits each of months and days, and 64 of microseconds. */
const isPostgresInterval = (value: PossibleValue): boolean =>
  value._tag === 'Duration' &&
  fitsInt32(value.months) &&
  fitsInt32(value.days) &&
  Math.abs(value.seconds) <= 2 ** 63 / 1e6 &&
  value.nanoseconds % 1000 === 0

/** All languages share their expressions. */
const OF_LANGUAGES: Readonly<Record<DialectKind, Kind>> = {
  Date: { expression: english.phraseExpression, gives: tagged('Instant') },
  Interval: { expression: english.phraseIntervalExpression, gives: tagged('Interval', 'OpenInterval') },
  Duration: { expression: english.englishDurationExpression, gives: tagged('Duration') },
  Recurrence: { expression: englishRecurrenceExpression, gives: tagged('Recurrence') },
  Task: { expression: taskExpression, gives: tagged('Task') },
}

const OF_OTHERS: Readonly<Record<OtherDialectName, Kind>> = {
  localized: { expression: localizedExpression, gives: tagged('Instant') },
  php: { expression: engines.phpExpression, gives: tagged('Instant') },
  gnu: { expression: engines.gnuExpression, gives: tagged('Instant') },
  postgres: { expression: postgres.postgresExpression, gives: tagged('Instant', 'Infinity') },
  postgresTimestamp: {
    expression: postgres.postgresTimestampExpression,
    gives: inMicroseconds('PlainDateTime', 'Infinity'),
  },
  postgresDate: { expression: postgres.postgresDateExpression, gives: tagged('PlainDate', 'Infinity') },
  postgresTime: { expression: postgres.postgresTimeExpression, gives: inMicroseconds('PlainTime') },
  postgresDuration: { expression: postgres.postgresDurationExpression, gives: isPostgresInterval },
  twiki: { expression: notations.twikiExpression, gives: tagged('Instant') },
  twikiInterval: { expression: notations.twikiIntervalExpression, gives: tagged('Interval') },
  cronspell: { expression: notations.cronspellExpression, gives: tagged('Instant') },
  iso: { expression: notations.isoExpression, gives: tagged('Instant') },
  isoInterval: {
    expression: notations.isoIntervalExpression,
    gives: tagged('Interval', 'OpenInterval', 'RepeatingInterval'),
  },
  isoDuration: { expression: notations.isoDurationExpression, gives: tagged('Duration') },
  datemath: { expression: notations.datemathExpression, gives: tagged('Instant') },
  rrule: { expression: rruleExpression, gives: tagged('Recurrence') },
}

/**
 * Identifies a dialect by its `tags` array, which is unique to its definition and shared by all that `with` makes of
 * it.
 */
const identityOf = ({ evaluate, parse }: Members): unknown => traitsOf(parse ? { parse } : { evaluate }).tags

const kindNamed = (name: string): Kind => {
  const listed = LANGUAGE_DIALECTS.find((dialect) => dialect.name === name)
  return listed ? OF_LANGUAGES[listed.kind] : OF_OTHERS[name as OtherDialectName]
}

const byIdentity = once(
  () =>
    new Map<unknown, Kind>([
      ...Object.entries(ALL_DIALECTS).map(
        ([name, dialect]) => [identityOf(dialect), kindNamed(name)] as const,
      ),
      // All the patterns that give one kind of value share their tags.
      ...Object.entries(TAGS).map(
        ([tag, tags]) => [tags, { expression: patternExpression, gives: tagged(tag as ValueTag) }] as const,
      ),
    ]),
)

/** Undefined for a dialect of the caller's own. */
export const kindOf = (dialect: Members): Kind | undefined => byIdentity().get(identityOf(dialect))
