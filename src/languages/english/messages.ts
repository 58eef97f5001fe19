/** All that English says to the person who typed. The option `messages` replaces any of it. */
import type { Field } from '../../core/index.js'
import type { Messages, Need } from '../../phrases/index.js'
import { printClock, printDate, printPeriod } from './words.js'

const EXAMPLE = 'such as "tomorrow at 5pm" or "June 12"'

const NEEDS: Readonly<Record<Need, string>> = {
  date: 'a time before it, such as "3pm"',
  day: 'one day to go with it, such as "Friday"',
  week: 'a week to go with it, such as "next week"',
  month: 'a month to go with it, such as "June"',
  year: 'a year to go with it, such as "2025"',
  time: 'a time before it, such as "3pm"',
  period: 'to be a period here, such as "June" or "next week"',
  wholeNumber: 'a whole number, such as 2',
}

const FIELDS: Readonly<Record<Field, string>> = {
  year: 'a year',
  month: 'a month',
  day: 'a day',
  time: 'a time of day',
  zone: 'a time zone',
}

const date: Messages['date'] = (value) => {
  const day = printDate(value.day, value.month, String(value.year))
  if (value._tag === 'PlainDate') return day
  const { hour, minute, second } = value
  return `${day} at ${printClock({ hour, minute: minute || second ? minute : null, second: second || null, nanosecond: 0, assumedHalf: false })}`
}

/** English's messages, which a new language can borrow until it has its own. */
export const MESSAGES: Messages = {
  date,
  range: (start, end) => [start && `from ${start}`, end && `up to ${end}`].filter(Boolean).join(' '),

  blank: () => `Type a date, ${EXAMPLE}.`,
  unknownWord: (word) => `${word} is not part of a date; type one ${EXAMPLE}.`,
  typo: (_, suggestion) => `Did you mean ${suggestion}?`,
  misplaced: (word) => `${word} does not fit here; remove it, or type a date ${EXAMPLE}.`,
  unfinished: (text) => `${text} is not a whole date yet; add the rest.`,
  noDirection: (forward, back) => `That says how long but not when; type ${forward} or ${back}.`,
  repeats: (word) => `${word} makes this repeat; type a single date, such as "next Monday".`,
  rangeForDate: (range) => `${range} is a range; type a single date.`,
  needs: (need, part) => `${part} needs ${NEEDS[need]}.`,
  conflict: (first, second) => `${first} and ${second} do not go together; keep one of them.`,
  outOfRange: ({ field, value, min, max }) =>
    `The ${printPeriod(field)} must be from ${min} to ${max}, found ${value}.`,
  tooFew: (period, count) =>
    `That period has ${count ? `only ${count}` : 'no'} ${printPeriod(period, count || 1)}.`,
  noSuchName: (name) => `No ${name} is known for that time; type the date itself.`,
  wrongDate: (actual) => `That day is ${actual}; correct the date, or leave it out.`,
  endsBeforeStart: (start, end) => `The end, ${end}, must come after the start, ${start}.`,
  unknownZone: (zone) => `There is no time zone ${zone}; type one such as "Europe/Paris".`,
  tooLarge: () => 'That is too long or too far away to be read as a date.',

  ambiguous: (read, other) => `This is read as ${read}, but could mean ${other}.`,
  vague: (read) => `This is not exact, and is read as ${read}.`,
  weekdayMismatch: (actual, written) =>
    `That date is a ${printPeriod(actual)}, not a ${printPeriod(written)}.`,
  skippedTime: () => 'The clocks skip that time, so it is read as the time after the change.',
  repeatedTime: () => 'The clocks show that time twice, and it is read as the first.',
  noFiscalYear: () => 'The fiscal year is taken to start in January.',

  outOfBounds({ side, isPeriod, bound }) {
    const [verb, relation] = side === 'min' ? ['start', 'after'] : ['end', 'before']
    return `${isPeriod ? `The period must ${verb}` : 'The date must be'} on or ${relation} ${date(bound)}.`
  },
  missingFields: (fields) =>
    `The date must include ${fields
      .map((field) => FIELDS[field])
      .join(', ')
      .replace(/, (?=[^,]*$)/, ' and ')}.`,

  goTo: (term) => `go to ${term}`,
  move: (direction, amounts) => `${direction < 0 ? 'subtract' : 'add'} ${amounts}`,
}
