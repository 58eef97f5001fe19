/** An office's own calendar: its paydays and sprints, the public holidays, and a fiscal year from October. */
import {
  english,
  englishInterval,
  holidays,
  naming,
  toISOString,
  toPlainDate,
  type LanguageOptions,
  type PlainDate,
} from 'datelect'

const context = { now: new Date('2024-11-20T15:00:00Z'), zone: 'America/New_York' }

const day = (year: number, month: number, day: number): PlainDate => ({ _tag: 'PlainDate', year, month, day })

const withNames = naming({
  ...holidays.US,
  payday: 'last working day of the month',
  'sprint end': [day(2024, 11, 8), day(2024, 11, 22), day(2024, 12, 6)],
  'all hands': 'first tuesday of the month at 10am',
})

const CLOSED_ON = [
  "new year's day",
  'memorial day',
  'independence day',
  'labor day',
  'thanksgiving',
  'black friday',
  'christmas',
]

const readHoliday = naming(holidays.US)(english).evaluate(context)

const isDayOff = (date: PlainDate): boolean =>
  CLOSED_ON.some((name) => {
    const holiday = readHoliday(`${name} ${date.year}`)
    return holiday._tag === 'Right' && toISOString(toPlainDate(holiday.right)) === toISOString(date)
  })

const options: LanguageOptions = { fiscalYearStart: 10, isDayOff }

const when = withNames(english).with(options).evaluate(context)
const period = withNames(englishInterval).with(options).evaluate(context)

const results = [
  ...['payday', '2 working days after thanksgiving at 9am', 'next sprint end', 'all hands', 'paydya'].map(
    (text) => [text, when(text)] as const,
  ),
  ...['Q1 FY25', 'last fiscal quarter', 'since last payday'].map((text) => [text, period(text)] as const),
]

for (const [text, result] of results) {
  console.log(`${text}: ${result._tag === 'Right' ? toISOString(result.right) : result.left.message}`)
}
