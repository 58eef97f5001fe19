/** Splits a reminder into its task and its time, and asks where the time is in doubt or was not understood. */
import {
  describeRecurrence,
  english,
  englishRecurrence,
  explainFound,
  find,
  firstOf,
  readingsOf,
  toISOString,
  toPlainDate,
  type Context,
} from 'datelect'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

export interface Reminder {
  readonly task: string
  /** What the writer may mean, likeliest first. Each is a plain date, a date with its time, or a recurrence in words. */
  readonly when: readonly string[]
  /** What to ask the writer before saving it. */
  readonly questions: readonly string[]
}

/** What is left of a sentence without its date and the words that lead up to either part. */
const taskOf = (before: string, after: string): string =>
  `${before.replace(/\b(?:on|in|at)\s+$/i, '')} ${after}`
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(?:remind me\s*)?(?:to\s+)?/i, '')

const when = firstOf(englishRecurrence, english)

export const reminderOf =
  (context: Context) =>
  (text: string): E.Either<string, Reminder> => {
    const findings = find(when)(text)
    const [unread] = findings.unread ?? []
    if (unread) return E.left(unread.error.message)
    const [found, another] = findings
    if (!found) return E.left('When should I remind you?')
    if (another) return E.left('Please give the day and the time in one place.')
    return pipe(
      explainFound(when)(context)(found),
      E.mapLeft((error) => error.message),
      E.map((explanation) => ({
        task: taskOf(text.slice(0, found.span.start), text.slice(found.span.end)),
        when: readingsOf(explanation).map((reading) =>
          reading._tag === 'Recurrence'
            ? describeRecurrence(reading)
            : toISOString(explanation.settles.includes('time') ? reading : toPlainDate(reading)),
        ),
        questions: explanation.warnings.map((warning) => warning.message),
      })),
    )
  }

const remind = reminderOf({ now: new Date('2024-06-05T08:20:00Z'), zone: 'Europe/Berlin' })

for (const text of [
  'remind me tomorrow at 5pm to call the bank',
  'water the plants next friday',
  'call Ann tomorow 5pm',
  'pay rent every 1st at 9am',
  'call Ann tomorrow',
  'buy 2000 staples',
]) {
  console.log(E.toUnion(remind(text)))
}
