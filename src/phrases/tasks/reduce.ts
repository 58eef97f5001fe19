/** Works out a task's dates with the language's own dialects, and then its other readings. */
import type { Either } from 'fp-ts/lib/Either.js'
import { outOfRange } from '../../combinators/errors.js'
import { quote, type Span } from '../../combinators/index.js'
import {
  addDuration,
  inRange,
  intervalOf,
  lastSecond,
  left,
  right,
  toISOString,
  toPlainDate,
} from '../../core/index.js'
import type {
  Dialect,
  Explanation,
  Instant,
  Interval,
  OpenInterval,
  Recurrence,
  ResolveError,
  Step,
  Trace,
  Warning,
} from '../../core/index.js'
import { andThen, valueOrNone } from '../../core/results.js'
import { traitsOf } from '../../core/traits.js'
import { faultOfDuration } from '../../time/recurrence/validity.js'
import type { Amount, Bound, IntervalExpression, Phrase } from '../expression.js'
import { filled, type Messages } from '../messages.js'
import type { LanguageOptions } from '../options.js'
import { lengthOf } from '../reduce/amounts.js'
import type { Resolved } from '../reduce/scope.js'
import type { RecurrenceDialect } from '../repeats/index.js'
import { cycleOf, widestOf } from '../shape.js'
import { phraseOf, relative } from '../terms.js'
import type { Task, TaskChoice, TaskExpression } from './expression.js'
import { hasTime, isRepeat, isUnderADay, scaleOf, type When } from './shapes.js'

/** A language's dialects and messages, with the user's options. */
export interface DateDialects {
  readonly say: Messages
  readonly instant: Dialect<Phrase, Instant, LanguageOptions>
  readonly interval: Dialect<IntervalExpression, Interval | OpenInterval, LanguageOptions>
  readonly recurrence: RecurrenceDialect
}

/** A value with its steps, and with the other values that each of its warnings offers. */
interface Explained<Value> {
  readonly value: Value
  readonly steps: readonly Step[]
  readonly doubts: readonly { readonly warning: Warning; readonly others?: readonly Value[] | undefined }[]
}

/** Resolves an expression, and passes its value and each of its other readings through `convert`. */
function explainAs<Expression, From, Options, To>(
  dialect: Dialect<Expression, From, Options>,
  expression: Expression,
  now: Instant,
  convert: (value: From) => Resolved<To>,
): Resolved<Explained<To>> {
  const result = traitsOf(dialect).explainParsed?.({ now, zone: now.zone })(expression)
  return andThen(
    result as Either<ResolveError, Explanation<Expression, From>>,
    ({ value, steps, warnings }) => {
      const doubts = warnings.map((warning) => ({
        warning,
        others: warning.alternatives?.flatMap(
          (other) => valueOrNone(convert((other.recurrence ?? other) as From)) ?? [],
        ),
      }))
      return andThen(convert(value), (value) => right({ value, steps, doubts }))
    },
  )
}

type Start = NonNullable<Task['when']>
type Due = NonNullable<Task['deadline']>

/** The instant if the phrase has a time, and else its day. */
const pointOf = (instant: Instant, phrase: Phrase): Due =>
  scaleOf(phrase) === 'time' ? instant : toPlainDate(instant)

const lasting = (start: Instant, amounts: readonly Amount[], span: Span): Resolved<Interval> =>
  andThen(inRange(valueOrNone(addDuration(lengthOf(amounts, 1))(start)), span), (end) =>
    intervalOf(start, end, span),
  )

function repeatLasting(repeat: Recurrence, amounts: readonly Amount[], span: Span): Resolved<Recurrence> {
  const duration = lengthOf(amounts, 1)
  const fault = faultOfDuration(duration, repeat.allDay)
  return fault ? left(outOfRange(span, fault)) : right({ ...repeat, duration })
}

function whenOf(
  dialects: DateDialects,
  when: When,
  length: TaskChoice['length'],
  now: Instant,
): Resolved<Explained<Start>> {
  const { span } = when
  const { instant, interval, recurrence } = dialects
  if (isRepeat(when)) {
    return explainAs(recurrence, when, now, (repeat) =>
      length ? repeatLasting(repeat, length, span) : right(repeat),
    )
  }
  const anchor = when._tag === 'Phrase' ? when : when._tag === 'Range' ? when.start?.phrase : when.anchor
  // A length from "tonight" starts at that part's usual hour, and not where the evening starts.
  const amounts = when._tag === 'Lasting' ? (when.direction > 0 ? when.amounts : null) : length
  if (anchor && amounts && isUnderADay(amounts)) {
    return explainAs(instant, anchor, now, (start) => lasting(start, amounts, span))
  }
  if (when._tag === 'Phrase' && !length && scaleOf(when) !== 'period') {
    return explainAs(instant, when, now, (value) => right(pointOf(value, when)))
  }
  if (anchor && length) {
    return whenOf(dialects, { _tag: 'Lasting', amounts: length, direction: 1, anchor, span }, null, now)
  }
  if (when._tag === 'Range' && !when.start && !hasTime(when)) {
    const today = { phrase: phraseOf(relative(0, 'day', span)), included: true }
    return explainAs(interval, { ...when, start: today }, now, (value) => right(value as Interval))
  }
  return explainAs(interval, when, now, (value): Resolved<Start> => {
    if (value._tag === 'Interval') return right(value)
    // "until 5pm" lasts from now, and "after 5pm" is its start.
    return value.end
      ? intervalOf(now, value.end, span)
      : right(anchor ? pointOf(value.start, anchor) : value.start)
  })
}

function dueOf(
  { instant, interval, say }: DateDialects,
  { phrase, included }: Bound,
  now: Instant,
): Resolved<Explained<Due>> {
  if (scaleOf(phrase) !== 'period' || !included) {
    return explainAs(instant, phrase, now, (value) => right(pointOf(value, phrase)))
  }
  const [first, last] = [
    explainAs(instant, phrase, now, right),
    explainAs(interval, phrase, now, (period) => right(toPlainDate(lastSecond(period as Interval)))),
  ]
  if (last._tag === 'Left' || first._tag === 'Left' || first.right.value.epochSeconds <= now.epochSeconds) {
    return last
  }
  // "by next week" is its last day, but may mean before it starts.
  const other = toPlainDate(first.right.value)
  const warning = {
    _tag: 'Ambiguous',
    message: say.ambiguous(say.date(last.right.value), say.date(other)),
    span: phrase.span,
  } as const
  return right({ ...last.right, doubts: [...last.right.doubts, { warning, others: [other] }] })
}

/** A value's first moment, written so that earlier ones sort first. */
const orderOf = (value: Start): string => toISOString('start' in value ? value.start : value)

/** In "monday, due friday" the Friday is the one after that Monday, though another may come sooner. */
function deadlineOf(
  dialects: DateDialects,
  deadline: Bound,
  now: Instant,
  start?: Explained<Start>,
): Resolved<Explained<Due>> {
  const due = dueOf(dialects, deadline, now)
  const from = start?.steps.at(-1)?.value
  if (!from || due._tag === 'Left' || !cycleOf(widestOf(deadline.phrase))) return due
  const day = orderOf(due.right.value)
  return day < orderOf(start.value).slice(0, day.length) ? dueOf(dialects, deadline, from) : due
}

function taskOf(dialects: DateDialects, choice: TaskChoice, now: Instant): Resolved<Explained<Task>> {
  const when = choice.when ? whenOf(dialects, choice.when, choice.length, now) : right(undefined)
  return andThen(when, (start) =>
    andThen(choice.deadline ? deadlineOf(dialects, choice.deadline, now, start) : right(undefined), (due) => {
      const value: Task = {
        _tag: 'Task',
        title: choice.title,
        when: start?.value ?? null,
        deadline: due?.value ?? null,
      }
      const doubtsOf = <Value>(field: 'when' | 'deadline', explained?: Explained<Value>) =>
        explained?.doubts.map(({ warning, others }) => ({
          warning,
          others: others?.map((other): Task => ({ ...value, [field]: other })),
        })) ?? []
      const steps = [...(start?.steps ?? []), ...(due?.steps ?? [])]
      return right({ value, steps, doubts: [...doubtsOf('when', start), ...doubtsOf('deadline', due)] })
    }),
  )
}

/** Two readings with the same dates are one, whatever their titles. */
const keyOfDates = ({ when, deadline }: Task): string => JSON.stringify([when, deadline])

export function reduceTask(
  dialects: DateDialects,
  sentence: string,
  expression: TaskExpression,
  now: Instant,
  trace: Trace | undefined,
): Resolved<Task> {
  const task = taskOf(dialects, expression, now)
  if (task._tag === 'Left') return task
  const { value, steps, doubts } = task.right
  if (!trace) return right(value)

  /** A warning's alternatives are dates, so each task travels in one, which `readingsOf` takes it out of. */
  const warn = ({ _tag, message, span }: Warning, tasks?: readonly Task[]): void => {
    const others = tasks?.filter((other) => keyOfDates(other) !== keyOfDates(value))
    if (others?.length !== 0) {
      trace.warn(
        _tag,
        message,
        span,
        others?.map((task) => ({ ...now, task })),
      )
    }
  }
  const doubt = ({ start, end }: Span): string => {
    const words = expression.text.slice(start - expression.span.start, end - expression.span.start)
    return filled(sentence, [quote(words)], dialects.say)
  }

  for (const step of steps) trace.step(step.description, step.span, step.value)
  for (const { warning, others } of doubts) warn(warning, others)
  for (const choice of expression.others) {
    const other = valueOrNone(taskOf(dialects, choice, now))
    const tasks = other ? [other.value, ...other.doubts.flatMap(({ others }) => others ?? [])] : []
    warn({ _tag: 'Ambiguous', message: doubt(choice.span), span: choice.span }, tasks)
  }
  for (const span of expression.unread) warn({ _tag: 'IgnoredItem', message: doubt(span), span })
  return right(value)
}
