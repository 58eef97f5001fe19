// A booking form checked with io-ts. Every bad field is reported, each with its typed error.
import { formatError, php, twikiInterval } from 'datelect'
import { dateErrorOf, dateFromString, valueFromString } from 'datelect/codecs'
import * as t from 'io-ts'

// A server would give `new Date()` here. As a function, the context is made afresh for each request.
const context = () => ({ now: new Date('2024-06-05T10:00:00Z'), zone: 'Europe/Berlin', strict: true })

const Booking = t.type({
  guest: t.string,
  arrival: dateFromString(php, context),
  departure: dateFromString(php, context),
  season: valueFromString(twikiInterval, context),
})

function describe(error: t.ValidationError): string {
  const field = error.context.at(-1)?.key
  const cause = dateErrorOf(error)
  return cause
    ? `${field} (${cause._tag}): ${formatError(String(error.value))(cause)}`
    : `${field}: missing or not text`
}

for (const form of [
  { guest: 'guest-1', arrival: 'next friday 3pm', departure: '2024-06-10 11:00', season: '2024-06/P3m' },
  { arrival: 'tomorow', departure: '2024-06-31', season: '2024-06-01/14' },
]) {
  const result = Booking.decode(form)
  console.log(result._tag === 'Right' ? Booking.encode(result.right) : result.left.map(describe).join('\n'))
}
