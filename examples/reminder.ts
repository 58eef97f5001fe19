/** Splits a reminder into its task and its time, and asks where the time can be read two ways. */
import { english, find, toISOString, type Context } from 'datelect'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

export interface Reminder {
  readonly task: string
  readonly time: string
  /** What to ask the writer before saving it. */
  readonly questions: readonly string[]
}

/** What is left of a sentence without its date and the words that lead up to either part. */
const taskOf = (before: string, after: string): string =>
  `${before.replace(/\b(?:on|in|at)\s+$/i, '')} ${after}`
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(?:remind me\s*)?(?:to\s+)?/i, '')

export const reminderOf =
  (context: Context) =>
  (text: string): E.Either<string, Reminder> => {
    const [found] = find(english)(text)
    if (!found) return E.left('When should I remind you?')
    const { start, end } = found.span
    return pipe(
      english.explain(context)(text.slice(start, end)),
      E.mapLeft((error) => error.message),
      E.map(({ value, warnings }) => ({
        task: taskOf(text.slice(0, start), text.slice(end)),
        time: toISOString(value),
        questions: warnings.map((warning) => warning.message),
      })),
    )
  }

const remind = reminderOf({ now: new Date('2024-06-05T08:20:00Z'), zone: 'Europe/Berlin' })

for (const text of [
  'remind me tomorrow at 5pm to call the bank',
  'water the plants next friday',
  'buy 2000 staples',
]) {
  console.log(E.toUnion(remind(text)))
}
