/** All that English says to the person who typed. The option `messages` replaces any of it. */
import { messagesOf, type Messages } from '../../phrases/index.js'
import { printClock, printDate, printPeriod } from './words.js'

/**
 * English's messages, which a new language can borrow until it has its own.
 *
 * @category Writing a language
 */
export const MESSAGES: Messages = /* @__PURE__ */ messagesOf({
  example: { date: '"tomorrow at 5pm" or "June 12"', range: '"last 7 days" or "June 1 to 15"' },
  date(value) {
    const day = printDate(value.day, value.month, String(value.year))
    if (value._tag === 'PlainDate') return day
    const { hour, minute, second } = value
    return `${day} at ${printClock({ hour, minute: minute || second ? minute : null, second: second || null, nanosecond: 0, assumedHalf: false })}`
  },
  range: { both: 'from {0} up to {1}', from: 'from {0}', upTo: 'up to {1}' },

  blank: 'Type a date, such as {example}.',
  unknownWord: '{0} is not part of a date; type one such as {example}.',
  typo: 'Did you mean {1}?',
  misplaced: '{0} does not fit here; remove it, or type a date such as {example}.',
  unfinished: '{0} is not a whole date yet; add the rest.',
  noDirection: 'That says how long but not when; type {0} or {1}.',
  repeats: '{0} makes this repeat; type a single date, such as "next Monday".',
  rangeForDate: '{0} is a range; type a single date.',
  needs: {
    day: '{0} needs one day to go with it, such as "Friday".',
    week: '{0} needs a week to go with it, such as "next week".',
    month: '{0} needs a month to go with it, such as "June".',
    year: '{0} needs a year to go with it, such as "2025".',
    time: '{0} needs a time before it, such as "3pm".',
    period: '{0} needs to be a period here, such as "June" or "next week".',
    wholeNumber: '{0} needs a whole number, such as 2.',
  },
  conflict: '{0} and {1} do not go together; keep one of them.',
  outOfRange: ({ field, value, min, max }) =>
    `The ${printPeriod(field)} must be from ${min} to ${max}, found ${value}.`,
  tooFew: (period, count) =>
    `That period has ${count ? `only ${count}` : 'no'} ${printPeriod(period, count || 1)}.`,
  noSuchName: 'No {0} is known for that time; type the date itself.',
  wrongDate: 'That day is {0}; correct the date, or leave it out.',
  endsBeforeStart: 'The end, {1}, must come after the start, {0}.',
  unknownZone: 'There is no time zone {0}; type one such as "Europe/Paris".',
  tooLarge: 'That is too long or too far away to be read as a date.',

  ambiguous: 'This is read as {0}, but could mean {1}.',
  vague: 'This is not exact, and is read as {0}.',
  weekdayMismatch: (actual, written) =>
    `That date is a ${printPeriod(actual)}, not a ${printPeriod(written)}.`,
  skippedTime: 'The clocks skip that time, so it is read as the time after the change.',
  repeatedTime: 'The clocks show that time twice, and it is read as the first.',
  noFiscalYear: 'The fiscal year is taken to start in January.',

  outOfBounds: {
    min: 'The date must be on or after {0}.',
    max: 'The date must be on or before {0}.',
    start: 'The period must start on or after {0}.',
    end: 'The period must end on or before {0}.',
  },
  missingFields: {
    sentence: 'The date must include {0}.',
    names: { year: 'a year', month: 'a month', day: 'a day', time: 'a time of day', zone: 'a time zone' },
    and: ' and ',
  },

  goTo: 'go to {0}',
  move: { forward: 'add {0}', back: 'subtract {0}' },
})
