/** What one reading of a text goes by, and how it refuses or warns. */
import { conflict, quote } from '../../../combinators/index.js'
import { left } from '../../../core/index.js'
import type { Instant, Interval, OpenInterval, Setting, Span, WarningTag } from '../../../core/index.js'
import type { IntervalExpression } from '../../expression.js'
import type { LanguageDialects } from '../../language.js'
import type { Messages } from '../../messages.js'
import type { LanguageOptions } from '../../options.js'
import type { Resolved } from '../../reduce/scope.js'
import type { Clause } from '../expression.js'
import type { RepeatMessages } from '../language.js'
import type { RepeatPrinter } from '../print.js'

export type { Resolved }

/** A language with its options, as the reducer needs it. */
export interface Speaker {
  readonly options: LanguageOptions
  readonly dates: LanguageDialects['parts']
  readonly print: RepeatPrinter
  /** The language's messages about dates. */
  readonly messages: Messages
  readonly say: (key: keyof RepeatMessages, ...values: string[]) => string
  /** The clauses of a name's definition, where it is made of clauses. */
  readonly clausesIn: (text: string) => readonly Clause[] | undefined
}

/** Each way in which people read one recurrence differently. */
export type RepeatDoubt =
  'interval' | 'place' | 'weekStart' | 'half' | 'midnight' | 'underWay' | 'limit' | 'length'

export interface RepeatScope {
  readonly speaker: Speaker
  readonly setting: Setting
  /** Notes a doubt, and says whether to take its less likely reading. */
  readonly doubts: (doubt: RepeatDoubt, span: Span) => boolean
  readonly warn: (tag: WarningTag, message: string, span: Span) => void
  /** Reads a period as the interval dialect does in that setting. */
  readonly locate: (period: IntervalExpression, setting: Setting) => Resolved<Interval | OpenInterval>
}

export const locateFrom = (
  now: Instant,
  period: IntervalExpression,
  { locate, setting }: RepeatScope,
): Resolved<Interval | OpenInterval> => locate(period, { ...setting, now })

const quoted = (clause: Clause, { speaker }: RepeatScope): string => quote(speaker.print.clause(clause))

export const refusal = (
  cause: keyof RepeatMessages,
  span: Span,
  scope: RepeatScope,
  part = '',
): Resolved<never> => left({ _tag: 'OutOfRange', message: scope.speaker.say(cause, part), span })

export const blame = (clause: Clause, cause: keyof RepeatMessages, scope: RepeatScope): Resolved<never> =>
  refusal(cause, clause.span, scope, quoted(clause, scope))

export function clash(one: Clause, other: Clause, scope: RepeatScope): Resolved<never> {
  const [first, second] = one.span.start <= other.span.start ? [one, other] : [other, one]
  const message = scope.speaker.say('clash', quoted(first, scope), quoted(second, scope))
  return left(conflict('recurrence', first.span, second.span, message))
}

export function warnOf(
  clause: Clause,
  tag: WarningTag,
  cause: keyof RepeatMessages,
  scope: RepeatScope,
): void {
  scope.warn(tag, scope.speaker.say(cause, quoted(clause, scope)), clause.span)
}
