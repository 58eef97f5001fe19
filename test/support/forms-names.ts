/** Names of each kind, and the forms of English texts that use them, fiscal years, vague words and places. */
import { holidays } from '../../src/index.js'
import { english, englishInterval } from './forms-english.js'

const date = (year, month, day) => ({ _tag: 'PlainDate', year, month, day })

export const OFFICE_NAMES = {
  ...holidays.US,
  payday: 'last working day of the month',
  'eve of payday': 'the day before payday',
  launch: [date(2010, 3, 28)],
  'sprint end': [date(1990, 1, 5), date(2010, 10, 31), date(2030, 6, 1)],
  'leap day': (year) => (year % 4 === 0 ? date(year, 2, 29) : undefined),
}

const withNames = (forms) => ({
  ...forms,
  piece: `${forms.piece}|<name>|<name>|<fiscal>|<vague>|fiscal|early|a few`,
  aDay: `<named> <part> <zone>|<named>|<named>|<named>|<named>|<few> working days <side> <named>|${forms.aDay}`,
  period: `<fiscal>|<fiscal>|<fiscal>|<vague>|<vague>|${forms.period}`,
  shift: `in a few <unit>s|several <unit>s ago|within <few> days|${forms.shift}`,
  zone: `${forms.zone}|Tokyo time|in London|Pacific Time`,
  named: '<name>|<name>|<pointer> <name>|<name> <YYYY>|the <day> <side> <name>',
  name: Object.keys(OFFICE_NAMES),
  fiscal: 'FY<YY>|Q<quarter> FY<YYYY>|<pointer> fiscal year|<pointer> fiscal quarter',
  vague: 'early <Month>|late <pointer> <wide>|mid <YYYY>',
})

export const NAMED_FORMS = {
  namedEnglish: withNames(english),
  namedEnglishInterval: withNames(englishInterval),
}
