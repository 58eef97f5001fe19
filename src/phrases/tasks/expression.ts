/** What a line of a to-do list says, and what it means. Both are plain JSON, and are stored as they are. */
import type { Instant, Interval, PlainDate, Recurrence, Span } from '../../core/index.js'
import type { Amount, Bound, IntervalExpression } from '../expression.js'
import type { RecurrenceExpression } from '../repeats/expression.js'

/**
 * What is to be done, when, and by when.
 *
 * @category Values
 */
export interface Task {
  readonly _tag: 'Task'
  /** The line as it was typed, without its dates. It is empty if the line is only a date. */
  readonly title: string
  readonly when: PlainDate | Instant | Interval | Recurrence | null
  readonly deadline: PlainDate | Instant | null
}

/**
 * One way to split a line into its title and its dates.
 *
 * @category Expressions
 */
export interface TaskChoice {
  readonly title: string
  readonly when: IntervalExpression | RecurrenceExpression | null
  /** How long `when` lasts, as in "30 min call at 4". */
  readonly length: readonly Amount[] | null
  readonly deadline: Bound | null
  /** The words that left the title, in the order of the text, for a page to highlight. */
  readonly parts: readonly { readonly role: 'when' | 'deadline'; readonly span: Span }[]
}

/**
 * What a language's task dialect parses: the likeliest choice, and what is in doubt.
 *
 * @category Expressions
 */
export interface TaskExpression extends TaskChoice {
  readonly _tag: 'TaskLine'
  /** The other choices, each with the span of the words that it takes otherwise. */
  readonly others: readonly (TaskChoice & { readonly span: Span })[]
  /** Words of the title that seem to be part of a date, and could not be read as one. */
  readonly unread: readonly Span[]
  /** As it was typed. */
  readonly text: string
  readonly span: Span
}
