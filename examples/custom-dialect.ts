// The dates of a company's planning tool, where time is counted in sprints: "sprint 12", "S12 review at 14:30".
import {
  chars,
  clockTime,
  integer,
  optional,
  pick,
  sequence,
  skip,
  within,
  words,
  type Span,
  type Time,
} from 'datelect/combinators'
import {
  addToWall,
  defineDialect,
  formatError,
  placeWall,
  toISOString,
  wallTime,
  type Instant,
} from 'datelect/core'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

const FIRST_SPRINT = wallTime(2024, 1, 8)

/** How many days into its two weeks each event falls. */
const EVENTS = { planning: 0, freeze: 9, review: 11 }

interface SprintDate {
  readonly _tag: 'SprintDate'
  readonly sprint: number
  readonly event: keyof typeof EVENTS
  readonly time: Time | null
  readonly span: Span
}

const space = chars(' ', { max: Infinity, expected: 'a space' })
const label = skip(words({ sprint: null, S: null }, { expected: '"sprint"' }), optional(space))
const event = words(
  { planning: 'planning', freeze: 'freeze', review: 'review' },
  { expected: 'an event such as review' },
)

const grammar = sequence(
  [
    label,
    within(integer, 'sprint', 1, 999),
    optional(pick(space, event), 'planning'),
    optional(pick(space, 'at', space, clockTime())),
  ],
  (sprint, event, time, span): SprintDate => ({ _tag: 'SprintDate', sprint, event, time, span }),
)

const sprints = defineDialect<SprintDate, Instant>({
  tags: ['SprintDate'],
  grammar: () => grammar,
  reduce({ sprint, event, time, span }, { zone }, trace) {
    const midnight = addToWall(FIRST_SPRINT, (sprint - 1) * 14 + EVENTS[event], 'day')
    const clock = time ? time.hour * 3600 + (time.minute ?? 0) * 60 + (time.second ?? 0) : 0
    const result = placeWall(zone, midnight + clock, 0, span, trace)
    if (E.isRight(result)) trace?.step(`go to the ${event} of sprint ${sprint}`, span, result.right)
    return result
  },
  print({ sprint, event, time }) {
    const clock =
      time && [time.hour, time.minute, time.second].map((field) => String(field ?? 0).padStart(2, '0'))
    return `sprint ${sprint} ${event}${clock ? ` at ${clock.join(':')}` : ''}`
  },
})

const evaluate = sprints.evaluate({ now: new Date('2024-06-05T10:00:00Z'), zone: 'Europe/Berlin' })

for (const text of ['sprint 12', 'S12 review at 14:30', 'S12 reveiw']) {
  console.log(pipe(evaluate(text), E.match(formatError(text), toISOString)))
}
