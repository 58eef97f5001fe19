/** The words and numbers that the rules share. */
import {
  anyChars,
  chars,
  choice,
  digits,
  DIGITS,
  filter,
  label,
  LETTERS,
  map,
  notBefore,
  numbered,
  once,
  pick,
  skip,
  spelledNumber,
  spelledOrdinal,
  WHITESPACE,
  words,
  type Parser,
} from '../../../combinators/index.js'
import type { EnglishDayName, EnglishPeriod } from '../expression.js'
import { DAYS, MONTHS } from '../periods.js'
import { A_NUMBER, A_UNIT, maybe, named, word } from './words.js'

const UNITS = {
  day: 'day',
  week: 'week|wk',
  month: 'month|mo|mth',
  hour: 'hour|hr',
  minute: 'minute|min',
  year: 'year|yr',
  second: 'second|sec',
  quarter: 'quarter|qtr',
  workday: 'business day|working day|work day|workday|weekday',
  decade: 'decade',
  century: 'century',
}

/** Each spelling in the plural, then in the singular. */
const inEitherNumber = <Name extends string>(groups: Readonly<Record<Name, string>>): Record<Name, string> =>
  Object.fromEntries(
    Object.entries<string>(groups).map(([name, group]) => [
      name,
      `${group.replace(/\||$/g, 's$&').replace('rys', 'ries')}|${group}`,
    ]),
  ) as Record<Name, string>

/** Units that make sense only after a number. */
const LENGTHS = {
  day: 'd',
  week: 'w',
  hour: 'h',
  minute: "m|'",
  year: 'y',
  second: 's',
  fortnight: 'fortnights|fortnight',
  millisecond: 'millisecond|milliseconds|ms|msec',
}

const SHORT_DAYS = {
  monday: 'mon',
  tuesday: 'tue|tues',
  wednesday: 'wed|weds',
  thursday: 'thu|thur|thurs',
  friday: 'fri',
  saturday: 'sat',
  sunday: 'sun',
}

const PARTS = {
  morning: 'morning|morn',
  afternoon: 'afternoon',
  evening: 'evening|eve',
  night: 'night|nite',
}

const A_DAY = 'a day such as Monday'
const A_MONTH = 'a month such as May'

/** A full name, or a short one that may end in a full stop. */
const fullOrShort = <Value>(full: Parser<Value>, short: Parser<Value>): Parser<Value> =>
  choice([full, pick(short, maybe('.'))])

function numbers() {
  /** What may not follow a number: more of it, a word, or the rest of a date or time. */
  const numberEnd = notBefore(choice([chars(DIGITS + LETTERS), skip(chars('.:/'), chars(DIGITS))]))
  const spelled = spelledNumber()
  const spelledIn = (min: number, max: number) => filter(spelled, (value) => value >= min && value <= max)
  const hyphen = anyChars(`${WHITESPACE}-`)
  const [one, two, four] = [
    digits(1, 2),
    digits(2, 2, { expected: A_NUMBER }),
    digits(4, 4, { expected: A_NUMBER }),
  ]
  return {
    hyphen,
    numberEnd,
    spelled,
    spelledIn,
    oneOrTwoDigits: one,
    twoDigits: two,
    fourDigits: four,
    /** One or two digits that stand by themselves. */
    small: pick(one, numberEnd),
    count: filter(choice([digits(1, 6), spelled]), (count) => count > 0),
    ordinal: label(choice([pick(digits(1, 3), word('th|st|nd|rd')), spelledOrdinal()]), A_NUMBER),
    /** The second half of "ten forty-five" or "nineteen oh five". */
    spelledPair: choice([spelledIn(10, 99), pick(word('oh|o|zero'), hyphen, spelledIn(0, 9))]),
  }
}

function names() {
  const days = Object.fromEntries<string>(DAYS.map((day) => [day, day])) as Record<EnglishDayName, string>
  const dayName = fullOrShort(named(A_DAY, days), named(A_DAY, SHORT_DAYS))
  const shortMonths = { ...numbered(MONTHS.map((month) => month.slice(0, 3))), sept: 9 }
  const month = fullOrShort(
    words(numbered(MONTHS), { expected: A_MONTH }),
    words(shortMonths, { expected: A_MONTH }),
  )
  const dayPart = named(A_DAY, PARTS)
  const unit = named(A_UNIT, UNITS)
  const weekend = named(A_UNIT, { weekend: 'weekend|wknd|week-end|week end' })
  const units = named(A_UNIT, inEitherNumber(UNITS))
  const lengths = named(A_UNIT, LENGTHS)
  const half = (letter: string) =>
    ['m', '.m.', '.m', ' m', '. m.', ' . m .'].map((rest) => letter + rest).join('|')
  const period: Parser<EnglishPeriod> = choice([weekend, unit, dayName, dayPart])
  return {
    dayName,
    month,
    dayPart,
    unit,
    weekend,
    /** What an amount can count. */
    counted: choice([units, lengths]),
    units,
    /** What a shift can count, which includes "2 fridays". */
    stepped: choice([named(A_UNIT, inEitherNumber({ ...UNITS, ...days })), lengths]),
    /** What can be the third of a wider period. */
    period,
    /** What can be this, next or last. */
    periodOrMonth: choice([period, map((number: number) => MONTHS[number - 1] as EnglishPeriod)(month)]),
    meridian: named('am/pm', { am: half('a'), pm: half('p') }),
  }
}

function build() {
  const gap = anyChars(WHITESPACE)
  return {
    gap,
    the: maybe(word('the'), gap),
    apostrophe: chars("'’", { expected: '"\'"' }),
    ...numbers(),
    ...names(),
  }
}

export const tokens: () => ReturnType<typeof build> = /* @__PURE__ */ once(build)
