/** A task, and what a language's task dialect parses. */
import * as t from 'io-ts'
import type { Task, TaskExpression } from '../phrases/tasks/expression.js'
import { node, nullable, oneOf, refined, span } from './basics.js'
import {
  englishDurationExpression,
  phraseExpression,
  phraseIntervalExpression,
} from './english-expressions.js'
import { englishRecurrenceExpression } from './english-recurrence.js'
import { recurrence } from './recurrence.js'
import { instant, interval, plainDate } from './values.js'
import type { Amount } from '../phrases/index.js'

/**
 * Checks a stored `Task`.
 *
 * @category Codecs
 */
export const task: t.Type<Task> = t.type(
  {
    _tag: t.literal('Task'),
    title: t.string,
    when: t.union([plainDate, instant, interval, recurrence, t.null]),
    deadline: t.union([plainDate, instant, t.null]),
  },
  'Task',
)

const length = refined(t.unknown, 'amounts of units', (amounts) =>
  englishDurationExpression.is({ _tag: 'Amounts', amounts, direction: 1, span: { start: 0, end: 0 } }),
) as t.Type<readonly Amount[]>

const choice = {
  title: t.string,
  when: t.union([phraseIntervalExpression, englishRecurrenceExpression, t.null]),
  length: nullable(length),
  deadline: nullable(t.type({ phrase: phraseExpression, included: t.boolean })),
  parts: t.readonlyArray(t.type({ role: oneOf('when', 'deadline'), span })),
}

/**
 * What `englishTask` or any other language's task dialect parses.
 *
 * @category Codecs
 */
export const taskExpression: t.Type<TaskExpression> = node('TaskLine', {
  ...choice,
  others: t.readonlyArray(t.type({ ...choice, span })),
  unread: t.readonlyArray(span),
  text: t.string,
})
