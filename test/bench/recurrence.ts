/** Times recurrences beside rrule.js. bench.ts includes these rows, and this file runs them alone. */
import { occurrences, rrule } from 'datelect'
import { deepStrictEqual } from 'node:assert'
import rruleJs from 'rrule'
import { race, report } from './measure.js'

const read = rrule.evaluate({ now: new Date('2024-06-05T14:20:30Z') })

const RULES = [
  'FREQ=DAILY',
  'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
  'FREQ=WEEKLY;INTERVAL=2;BYDAY=FR',
  'FREQ=MONTHLY;BYMONTHDAY=1,15',
  'FREQ=MONTHLY;BYDAY=-1FR',
  'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1',
  'FREQ=YEARLY;BYMONTH=11;BYDAY=4TH',
  'FREQ=HOURLY;INTERVAL=2;BYHOUR=9,11,13,15,17',
  'FREQ=MINUTELY;INTERVAL=15',
]

const UTC = 'DTSTART:20240605T090000Z'
const NEW_YORK = 'DTSTART;TZID=America/New_York:20240605T090000'

/** Each entrant reads the text and then lists, so neither keeps anything from an earlier pass. */
const LIST_ALL = {
  datelect: (text) => [...occurrences(read(text).right)],
  'rrule.js': (text) => rruleJs.rrulestr(text).all(),
}

const nextAfter = (from) => ({
  datelect: (text) => [occurrences(read(text).right, { from }).next().value],
  'rrule.js': (text) => [rruleJs.rrulestr(text).after(from, true)],
})

function raceAlike(texts, entrants) {
  // rrule.js gives true moments only where the host's zone is UTC.
  process.env.TZ = 'UTC'
  for (const text of texts) {
    deepStrictEqual(
      entrants.datelect(text).map(({ epochSeconds }) => epochSeconds * 1000),
      entrants['rrule.js'](text).map(Number),
      text,
    )
  }
  return race(texts, entrants)
}

const textsOf = (start, end = '', rules = RULES) => rules.map((rule) => `${start}\nRRULE:${rule}${end}`)

/** Each row's title, and a function that gives its times. */
export const recurrenceRows = new Map([
  ['rrule, 100 occurrences in UTC', () => raceAlike(textsOf(UTC, ';COUNT=100'), LIST_ALL)],
  ['rrule, 10 occurrences in UTC', () => raceAlike(textsOf(UTC, ';COUNT=10'), LIST_ALL)],
  ['rrule, 10 occurrences in a zone', () => raceAlike(textsOf(NEW_YORK, ';COUNT=10'), LIST_ALL)],
  [
    'rrule, the next one a year on',
    () => raceAlike(textsOf(UTC), nextAfter(new Date('2025-06-05T14:20:30Z'))),
  ],
])

if (process.argv[1] === import.meta.filename) for (const [title, row] of recurrenceRows) report(title, row())
