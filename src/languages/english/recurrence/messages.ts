/** All that `englishRecurrence` says besides what `english` does. Parts of the text come in quotes. */
const EXAMPLE = 'such as "every Monday at 9am" or "the 1st of every month"'

export const SAY = {
  blank: (): string => `Type how often, ${EXAMPLE}.`,
  noRepeat: (text: string): string => `${text} does not repeat; type how often, ${EXAMPLE}.`,
  typo: (suggestion: string): string => `Did you mean ${suggestion}?`,
  misplaced: (word: string): string => `${word} does not fit here; type how often, ${EXAMPLE}.`,
  unfinished: (text: string): string => `${text} is not whole yet; add the rest.`,
  notInCalendar: (word: string): string =>
    `${word} does not follow the calendar or the clock; type the days or times themselves.`,
  whichHolidays: (word: string): string => `${word} does not say which days; type their dates.`,

  clash: (first: string, second: string): string =>
    `${first} and ${second} do not fit in one rule; type them as two.`,
  noPeriod: (part: string): string => `${part} needs a period to repeat by, such as "every week".`,
  whichDays: (part: string): string =>
    `${part} does not say on which days; name each, as in "on Monday and Thursday".`,
  whichTimes: (part: string): string =>
    `${part} does not say at which times; name each, as in "at 9am and 5pm".`,
  badInterval: (part: string): string => `${part} needs a count from 1 to a million.`,
  workdays: (part: string): string =>
    `A rule cannot count working days, as ${part} does; name the days, or count in weeks.`,
  nthWeekend: (part: string): string =>
    `A rule cannot say ${part}; name one day, such as "the first Saturday".`,
  noSuchDay: (part: string): string => `${part} is not a day that the period has.`,
  pastMidnight: (part: string): string =>
    `${part} runs into the next day; name that day and its times instead.`,
  needsHours: (part: string): string => `${part} needs "every hour" to go with it.`,
  cannotLeaveOut: (part: string): string =>
    `No rule can say ${part} here; name the days that are wanted instead.`,
  halfOfHours: (part: string): string =>
    `${part} gives only one end of the hours; type "at 9am", or "from 9am to 5pm".`,
  cannotAdd: (part: string): string => `${part} needs single days, with a time only if the rule has one.`,
  tooMany: (part: string): string => `${part} makes more dates or times than a rule can list.`,
  tooManyTimes: (): string => 'That makes more times of day than a rule can list.',
  never: (): string => 'No date fits all of that.',
  ended: (): string => 'That ends before its first occurrence.',

  ambiguous: (read: string, other: string): string => `This is read as ${read}, but could mean ${other}.`,
  twice: (period: string): string => `twice a ${period}`,
  everySuchDay: (): string =>
    'This is read as every such day; for one of them, type "the first" or "the last" before it.',
  countsWorkdays: (): string => 'Each of these places is read as counting working days.',
  midnight: (): string => 'This is read as the midnight that starts the day.',
  vague: (read: string): string => `This is not exact, and is read as ${read}.`,
  skipsMonths: (day: string, months: string): string =>
    `This skips ${months}, with no ${day}; type "the last day" to include every month.`,
  skipsYears: (): string => 'This skips the years that have no 29 February.',
  noLength: (): string => 'Only the start of each occurrence is kept, and not how long it lasts.',
  daysOff: (): string => 'A rule leaves out the weekend, but not other days off.',
  leftOutOnce: (date: string): string =>
    `This is left out only once, on ${date}; name each year to leave it out again.`,
  notAnOccurrence: (): string => 'Nothing falls on that date, so nothing is left out.',
  listed: (count: number): string => `No rule gives these dates, so only the next ${count} are listed.`,

  repeat: (description: string): string => `repeat ${description}`,
}
