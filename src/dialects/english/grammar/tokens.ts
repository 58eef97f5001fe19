/** The words and numbers that the rules share. In each table the full and commonest spelling comes first. */
import {
  anyChars,
  chars,
  choice,
  digits,
  DIGITS,
  filter,
  LETTERS,
  map,
  notBefore,
  numbered,
  once,
  optional,
  pick,
  sequence,
  skip,
  spelledNumber,
  spelledOrdinal,
  WHITESPACE,
  words,
  type Parser,
  type Silent,
} from '../../../combinators/index.js'
import type { EnglishPeriod } from '../expression.js'
import { DAYS, MONTHS } from '../periods.js'

/** A table from groups of spellings, with "|" between them. Each group's first comes before any short form. */
export function table<const Value>(...groups: readonly (readonly [string, Value])[]): Record<string, Value> {
  const split = groups.map(([group, value]) => group.split('|').map((word) => [word, value] as const))
  return Object.fromEntries([...split.flatMap((group) => group.slice(0, 1)), ...split.flat()])
}

/** A table whose meanings are words. */
export const meaning = <Meaning extends string>(
  groups: Readonly<Record<Meaning, string>>,
): Record<string, Meaning> =>
  table(...Object.entries<string>(groups).map(([name, group]) => [group, name as Meaning] as const))

/** Any of these whole words, with "|" between them. */
export const word = (group: string, expected = `"${group.replace(/\|.*/, '')}"`): Silent =>
  skip(words(table([group, null]), { expected }))

export const maybe = (...parts: readonly (Parser<unknown> | string)[]): Silent =>
  skip(optional(skip(...parts)))

const UNITS = {
  day: 'day|days|d',
  week: 'week|weeks|wk|wks|w',
  month: 'month|months|mo|mos|mth|mths',
  hour: 'hour|hours|hr|hrs|h',
  minute: 'minute|minutes|min|mins|m',
  year: 'year|years|yr|yrs|y',
  second: 'second|seconds|sec|secs|s',
  quarter: 'quarter|quarters|qtr|qtrs',
  workday: ['business ', 'working ', 'work ', 'work', 'week']
    .map((kind) => `${kind}day|${kind}days`)
    .join('|'),
  decade: 'decade|decades',
  century: 'century|centuries',
}

const PARTS = { morning: 'morning|morn', afternoon: 'afternoon', evening: 'evening|eve', night: 'night|nite' }

const A_UNIT = 'a unit such as days'

function names<Value>(
  full: Record<string, Value>,
  short: Record<string, Value>,
  expected: string,
): Parser<Value> {
  return choice([words(full, { expected }), pick(words(short, { expected }), maybe('.'))])
}

function build() {
  const gap = anyChars(WHITESPACE)
  const hyphen = anyChars(`${WHITESPACE}-`)
  /** What would make a number part of a longer one, a word or a time. */
  const numberEnd = notBefore(choice([chars(DIGITS + LETTERS), skip(chars('.:/'), chars(DIGITS))]))
  const spelled = spelledNumber()
  const fullDays = table(...DAYS.map((day) => [`${day}|${day}s`, day] as const))
  const shortDays = meaning({
    monday: 'mon',
    tuesday: 'tue|tues',
    wednesday: 'wed|weds',
    thursday: 'thu|thur|thurs',
    friday: 'fri',
    saturday: 'sat',
    sunday: 'sun',
  })
  const shortMonths = { ...numbered(MONTHS.map((month) => month.slice(0, 3))), sept: 9 }
  const dayName = names(fullDays, shortDays, 'a day such as Monday')
  const month = names(numbered(MONTHS), shortMonths, 'a month such as May')
  const dayPart = words(meaning(PARTS), { expected: 'a part of the day' })
  const units = meaning(UNITS)
  /** No single letters: "next m" says too little. */
  const unit = words(Object.fromEntries(Object.entries(units).filter(([name]) => name.length > 1)), {
    expected: A_UNIT,
  })
  const weekend = words(meaning({ weekend: 'weekend|weekends|wknd|week-end' }), { expected: A_UNIT })
  const inPlural = Object.entries(units).filter(([name]) => name.length > 3 && name.endsWith('s'))
  const lengths = meaning({
    fortnight: 'fortnight|fortnights',
    millisecond: 'milliseconds|millisecond|ms|msec',
    minute: "'",
  })
  const ordinalDigits = pick(digits(1, 3), word('th|st|nd|rd'))
  return {
    gap,
    hyphen,
    numberEnd,
    spelled,
    dayName,
    month,
    dayPart,
    unit,
    weekend,
    the: maybe(word('the'), gap),
    apostrophe: chars("'’"),
    count: filter(choice([digits(1, 6), spelled]), (count) => count > 0),
    ordinal: choice([ordinalDigits, spelledOrdinal()]),
    /** What an amount can count. */
    counted: words<EnglishPeriod>(
      { ...Object.fromEntries(inPlural), ...units, ...lengths },
      { expected: A_UNIT },
    ),
    /** What can be this, next or the third. */
    period: choice([weekend, unit, dayName, dayPart]) satisfies Parser<EnglishPeriod>,
    monthName: map((number: number) => MONTHS[number - 1] as EnglishPeriod)(month),
    /** A number of one or two digits that stands by itself. */
    small: sequence([digits(1, 2), numberEnd], (value) => value),
  }
}

export const tokens: () => ReturnType<typeof build> = /* @__PURE__ */ once(build)
