/** What the shared reducer says for `localized`. It is English, whatever the locale. */
import { describeShift, toISOString } from '../../core/index.js'
import { MONTHS, type Voice } from '../../phrases/index.js'
import { clockOf } from './clock.js'

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** For ranges, names, places in a period and the like, which no locale's text has. */
const notRead = (): string => 'That cannot be read as a date.'

export const VOICE: Voice = {
  say: {
    date: (date) => toISOString(date),
    outOfRange: ({ field, value, min, max }) => `The ${field} must be from ${min} to ${max}, found ${value}.`,
    unknownZone: (zone) => `There is no offset ${zone}.`,
    tooLarge: () => 'That is too far away to be read as a date.',
    ambiguous: (read, other) => `This is read as ${read}, but could mean ${other}.`,
    weekdayMismatch: (actual, written) =>
      `That date is a ${capitalized(actual)}, not a ${capitalized(written)}.`,
    skippedTime: () => 'The clocks skip that time, so it is read as the time after the change.',
    repeatedTime: () => 'The clocks show that time twice, and it is read as the first.',
    range: notRead,
    tooFew: notRead,
    noSuchName: notRead,
    wrongDate: notRead,
    endsBeforeStart: notRead,
    vague: notRead,
    noFiscalYear: notRead,
  },
  describe(term) {
    switch (term._tag) {
      case 'PartialDate':
        return ['go to', term.day, capitalized(MONTHS[Number(term.month) - 1] ?? ''), term.year]
          .filter((part) => part !== null)
          .join(' ')
      case 'Recurring':
        return `go to ${term.period === 'night' ? 'the night' : capitalized(term.period)}`
      case 'Shift':
        return term.amounts.map(({ count, period }) => describeShift(term.direction * count, period)).join()
      case 'Relative':
        return `go to the start of the ${term.period}${term.offset ? ` and ${describeShift(term.offset, term.period)}` : ''}`
      case 'Clock':
        return `set the time to ${clockOf(term)}${term.zone ? ` UTC${term.zone.name}` : ''}`
      default:
        return 'stay at the present'
    }
  },
}
