// A German dialect: "morgen", "in 3 Tagen", "vor 2 Wochen um 14:30".
import {
  choice,
  clockTime,
  integer,
  chars,
  map,
  optional,
  pick,
  sequence,
  spellings,
  words,
  type Span,
  type Time,
} from 'datelect/combinators'
import {
  addToWall,
  defineDialect,
  floorWall,
  formatError,
  placeWall,
  toISOString,
  wallOf,
  type Instant,
} from 'datelect/core'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

type Unit = 'day' | 'week' | 'month'

interface German {
  readonly _tag: 'German'
  readonly amount: number
  readonly unit: Unit
  readonly time: Time | null
  readonly span: Span
}

const space = chars(' ', { max: Infinity, expected: 'a space' })
const unit = words(spellings({ day: 'Tag Tagen', week: 'Woche Wochen', month: 'Monat Monaten' }), {
  expected: 'a unit such as Tagen',
})
const direction = words({ in: 1, vor: -1 }, { expected: '"in" or "vor"' })
const namedDay = words(
  { gestern: -1, heute: 0, morgen: 1, übermorgen: 2 },
  { expected: 'a day such as morgen' },
)

const step = choice([
  pipe(
    namedDay,
    map((amount) => ({ amount, unit: 'day' as const })),
  ),
  sequence([direction, space, integer, space, unit], (sign, count, unit) => ({ amount: sign * count, unit })),
])

const grammar = sequence(
  [step, optional(pick(space, 'um', space, clockTime()))],
  (step, time, span): German => ({ _tag: 'German', ...step, time, span }),
)

const UNIT_NAMES = { day: 'Tagen', week: 'Wochen', month: 'Monaten' }

const german = defineDialect<German, Instant>({
  tags: ['German'],
  grammar: () => grammar,
  reduce({ amount, unit, time, span }, { now, zone }, trace) {
    const midnight = floorWall(addToWall(wallOf(now), amount, unit), 'day')
    const clock = time ? time.hour * 3600 + (time.minute ?? 0) * 60 + (time.second ?? 0) : 0
    const result = placeWall(zone, midnight + clock, 0, span, trace)
    if (E.isRight(result)) trace?.step(`move by ${amount} ${unit}s`, span, result.right)
    return result
  },
  print({ amount, unit, time }) {
    const clock =
      time && [time.hour, time.minute, time.second].map((field) => String(field ?? 0).padStart(2, '0'))
    return `${amount < 0 ? 'vor' : 'in'} ${Math.abs(amount)} ${UNIT_NAMES[unit]}${clock ? ` um ${clock.join(':')}` : ''}`
  },
})

const evaluate = german.evaluate({ now: new Date('2024-06-05T10:00:00Z'), zone: 'Europe/Berlin' })

for (const text of ['Übermorgen', 'vor 2 Wochen um 14:30', 'in 3 Tgaen']) {
  console.log(pipe(evaluate(text), E.match(formatError(text), toISOString)))
}
