// A form checked with io-ts. Every bad field is reported, each with its typed error.
import {
  bounded,
  durationOf,
  english,
  englishInterval,
  firstOf,
  formatError,
  iso,
  requiring,
  toPlainDate,
} from 'datelect'
import { dateErrorOf, dateFromString, plainDateFromString, valueFromString } from 'datelect/codecs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'

// A server would give `new Date()` here. As a function, the context is made afresh for each request.
const context = () => ({ now: new Date('2024-06-05T10:00:00Z'), zone: 'Europe/Berlin', strict: true })

// English or ISO, from today to 90 days ahead.
const dueDate = pipe(firstOf(english, iso), bounded({ min: toPlainDate, max: durationOf({ days: 90 }) }))

// A whole date, today at the latest.
const birthday = pipe(english, requiring('year', 'month', 'day'), bounded({ max: toPlainDate }))

// A stretch that ends by today. Here "March" is the one that has been.
const reportRange = pipe(englishInterval.with({ prefer: 'past' }), bounded({ max: toPlainDate }))

const Form = t.type({
  title: t.string,
  due: dateFromString(dueDate, context),
  birthday: plainDateFromString(birthday, context),
  report: valueFromString(reportRange, context),
})

function describe(error: t.ValidationError): string {
  const field = error.context.at(-1)?.key
  const cause = dateErrorOf(error, Form)
  return cause
    ? `${field} (${cause._tag}): ${formatError(String(error.value))(cause)}`
    : `${field}: missing or not text`
}

for (const form of [
  { title: 'Taxes', due: 'friday at 3pm', birthday: '17 May 1990', report: 'March' },
  { title: 'Taxes', due: '2024-W30-1', birthday: '1990-05-17', report: 'last 7 days' },
  { due: 'in 4 months', birthday: '17 May', report: 'last mnoth' },
]) {
  console.log(
    pipe(
      Form.decode(form),
      E.matchW((errors) => errors.map(describe).join('\n'), Form.encode),
    ),
  )
}
