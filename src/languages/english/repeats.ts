/** The English words, rules and sentences of repeats. */
import { choice, once } from '../../combinators/index.js'
import type { Dialect, Recurrence } from '../../core/index.js'
import {
  defineRepeats,
  describerOf,
  named,
  numberIn,
  part,
  repeatRule,
  valued,
  word,
  type RecurrenceExpression,
  type RepeatOptions,
  type Repeats,
} from '../../phrases/index.js'
import { dialects, ENGLISH } from './language.js'
import { WORDING } from './wording.js'
import { printOrdinal, printPeriod } from './words.js'

const WORDS: Repeats['words'] = {
  every: 'every|each; every single|each and every|ev',
  everyOther: 'every other; each other|every alternate|alternate|alternating',
  adverbs: {
    day: 'daily; everyday',
    week: 'weekly',
    month: 'monthly',
    year: 'yearly; annually|annual',
    quarter: 'quarterly',
    hour: 'hourly',
    minute: '; minutely',
    second: '; secondly',
  },
  steps: [
    ['fortnightly', { count: 2, period: 'week' }],
    ['; half-hourly', { count: 30, period: 'minute' }],
    ['; biweekly|bi-weekly', { count: 2, period: 'week', adverb: 'biweekly' }],
    ['; bimonthly|bi-monthly', { count: 2, period: 'month', adverb: 'bimonthly' }],
    ['; biannually|bi-annually|biyearly|bi-yearly', { count: 6, period: 'month', adverb: 'biannually' }],
    ['; semiannually|semi-annually|half-yearly', { count: 6, period: 'month' }],
    ['; biennially', { count: 2, period: 'year' }],
    ['; semimonthly|semi-monthly', { count: 1, period: 'month', times: 2 }],
    ['; semiweekly|semi-weekly', { count: 1, period: 'week', times: 2 }],
  ],
  times: 'times; time|x|occurrences|occurrence|occurences|repeats|repetitions|instances|sessions',
  counts: { 1: 'once', 2: 'twice', 3: '; thrice' },
  per: 'a|per; an|in a',
  days: { workday: '; week day', weekend: '; weekend day' },
  pluralDays: {
    monday: "mondays; monday's",
    tuesday: "tuesdays; tuesday's",
    wednesday: "wednesdays; wednesday's",
    thursday: "thursdays; thursday's",
    friday: "fridays; friday's",
    saturday: "saturdays; saturday's",
    sunday: "sundays; sunday's",
    workday: 'weekdays; week days|weeknights|weeknight',
    weekend: 'weekends; weekend days|wknds',
  },
  pluralParts: {
    morning: '; mornings',
    afternoon: '; afternoons',
    evening: '; evenings',
    night: 'nightly; nights',
  },
  dayLetters: {
    monday: '; m|mo',
    tuesday: '; t|tu',
    wednesday: '; w|we',
    thursday: '; th',
    friday: '; f|fr',
    saturday: '; sa',
    sunday: '; su',
  },
  dayGroups: [
    ['; mwf', ['monday', 'wednesday', 'friday']],
    ['; tth', ['tuesday', 'thursday']],
  ],
  fromEnd: '; to the last|from the last|from the end',
  edges: { start: 'start; beginning|begin', middle: 'middle; mid', end: 'end' },
  condition:
    "if it is a; if it is|if it's|if it's a|if it falls on|if it falls on a|when it is|when it is a|when it falls on|when it falls on a|only on|only on a|but only on|but only on a|if it is the",
  after: 'after; starting after|following',
  before: 'before; ending before|prior to',
  onOrAfter: '; on or after',
  onOrBefore: '; on or before',
  on: 'on; on a',
  in: 'in; only in|in a',
  of: 'of; of a',
  at: 'at; at about|at around|around|by',
  atMinute: '; at minute|at minutes',
  and: 'and; or',
  from: 'from',
  to: 'to|through; thru|until|till|til',
  starting: 'starting; from|starts|start|beginning|begins|commencing|as of|effective|since',
  until:
    'until; till|til|untill|up to|up until|through|thru|to|ending|ends|end|stopping|stop|ending by|ends by|end by|stop by',
  for: 'for; for up to|up to|ending after|ends after|stop after|a total of|for a total of|repeat',
  forNext:
    'for the next; over the next|during the next|in the next|for the coming|over the coming|during the coming|in the coming',
  lasting: '; each lasting|lasting|each for',
  during: 'during; throughout|all of',
  opensPeriod: '; the rest|the remainder',
  except: 'except|except for|but not|excluding|other than|apart from; not|but|skip|skipping|minus',
  exceptAt: '; except the one on|except the ones on',
  also: 'also; plus|and also',
  fillers:
    '; repeat|repeats|repeating|repeated|recurring|recurs|forever|indefinitely|all day|from now on|only|total|in total',
  notInCalendar: 'full moon|new moon|blue moon|sunrise|sunset|dawn|dusk|high tide|low tide|solstice|equinox',
  holidays: 'public holidays|bank holidays|federal holidays|school holidays|holidays|holiday',
  afterAdverb: 'to|and|so|if|please',
}

const listed = (items: readonly (string | number)[]): string =>
  items.join(', ').replace(/, (?=[^,]*$)/, ' and ')

const place = (number: number): string =>
  number >= 0 ? printOrdinal(number) : number === -1 ? 'last' : `${printOrdinal(-number)} last`

const WRITTEN: Parameters<typeof describerOf>[1]['wording'] = {
  place,
  noun: printPeriod,
  step: (count, period) =>
    count === 1 || (count === 2 && !['hour', 'minute', 'second'].includes(period))
      ? `every ${count === 2 ? 'other ' : ''}${printPeriod(period)}`
      : `every ${count} ${printPeriod(period, count)}`,
  list: (list, numbers, period) =>
    ({
      hours: `in the hours from ${listed(numbers.map((hour) => `${hour % 12 || 12}${hour < 12 ? 'am' : 'pm'}`))}`,
      seconds: `at ${listed(numbers)} seconds past the minute`,
      positions: `keeping the ${listed(numbers.map(place))} of these in each ${period}`,
      weeks: `in the ${listed(numbers.map(place))} week of the year`,
    })[list],
  repeats: 'every, #',
  within: 'of the #',
  weekdayRange: 'on # to #',
  placed: 'on the # #',
  pooled: 'on the # instance of #',
  days: 'on the #',
  places: 'on the # day',
  orLast: '# or the last day of a shorter month',
  beside: '# # the #',
  edges: 'at the #',
  parts: 'in the #',
  minutes: 'at # minutes past the hour',
  weeks: 'in week #',
  after: 'after #',
  before: 'before #',
  also: 'and also on #',
  withLeftOut: '# counting those left out',
  weekStart: 'with weeks starting on #',
  zone: 'zone #',
}

const rules: Repeats['rules'] = (tokens) => {
  const { each, places, weekdays, onThe, small, listOf, dayName, count, plainClock, unit } = tokens
  const sixtieths = listOf(
    choice([numberIn(small, 0, 59), valued(['; quarter|a quarter', 15], ['; half', 30])]),
  )
  const often = choice([valued(['; once', 1], ['; twice', 2]), part`${count} (; times|time)`])
  return {
    'on a weekly basis': repeatRule`(; on a|on an) ${named(WORDS.adverbs)} (; basis)`(
      (period, span) => ({ _tag: 'Every', count: 1, period, span }),
      'on a weekly basis',
    ),
    'the end of a named period':
      repeatRule`${each} ${named({ month: 'month', quarter: 'quarter', year: 'year' })} [-] (end)`(
        (period, span) => [
          { _tag: 'Every', count: 1, period, span },
          { _tag: 'Edges', edges: ['end'], span },
        ],
        'every month-end',
      ),
    'places among several days of the week':
      repeatRule`[; for] ${onThe} ${places} (; instance|instances|occurrence|occurrences) (of) ${weekdays}`(
        (places, { days }, span) => ({ _tag: 'Weekdays', days, places, isPooled: true, span }),
        'the first instance of tuesday or thursday in every month',
      ),
    'a calendar day': repeatRule`${onThe} ${places} (; calendar day|calendar days)`(
      (places, span) => ({ _tag: 'Days', places, span }),
      'the last calendar day of every month',
    ),
    'next to the last': repeatRule`${onThe} (; next to the last) ${choice([weekdays, word('day')])}`(
      (named, span) =>
        typeof named === 'object' && named
          ? { _tag: 'Weekdays', days: named.days, places: [-2], span }
          : { _tag: 'Days', places: [-2], span },
      'the next to the last friday of every month',
    ),
    'the last day of a shorter month': repeatRule`${onThe} ${places} (; day of a shorter month)`(
      (places, span) =>
        places.length > 1 && places.at(-1) === -1
          ? { _tag: 'Days', places: places.slice(0, -1), orLast: true, span }
          : undefined,
      'monthly on the 30th or the last day of a shorter month',
    ),
    'first thing': repeatRule`(; first thing) [in the morning]`(
      (span) => ({ _tag: 'DayParts', parts: ['morning'], span }),
      'every monday first thing',
    ),
    'minutes past the hour': repeatRule`[at] ${sixtieths} [; minutes|mins|min] (past; after) [the hour|the]`(
      (numbers, span) => ({ _tag: 'Minutes', numbers, span }),
      'hourly at 15 and 45 past',
    ),
    'on the hour':
      repeatRule`${valued(['on the hour; at the top of the hour', 0], ['; on the half hour', 30])}`(
        (minute, span) => ({ _tag: 'Minutes', numbers: [minute], span }),
        'every hour on the hour',
      ),
    'a count after an x': repeatRule`(; x) ${count}`(
      (count, span) => ({ _tag: 'Count', count, span }),
      'weekly x6',
    ),

    // Descriptions of rules from iCalendar need the rest.
    'seconds past the minute': repeatRule`(; at) ${sixtieths} (; seconds past the minute)`(
      (numbers, span) => ({ _tag: 'Minutes', numbers, list: 'seconds', span }),
      'every minute at 0 and 30 seconds past the minute',
    ),
    'some hours of the day': repeatRule`(; in the hours from) ${listOf(plainClock)}`(
      (clocks, span) => ({ _tag: 'Minutes', numbers: clocks.map(({ hour }) => hour), list: 'hours', span }),
      'every 20 minutes in the hours from 9am and 10am',
    ),
    'some of the occurrences': repeatRule`(; keeping the) ${places} (; of these in each) ${unit}`(
      (numbers, _, span) => ({ _tag: 'Minutes', numbers, list: 'positions', span }),
      'every week on monday and friday, keeping the last of these in each week',
    ),
    'weeks by their place': repeatRule`(; in the) ${places} (; week of the year)`(
      (numbers, span) => ({ _tag: 'Weeks', numbers, span }),
      'every monday in the last week of the year',
    ),
    'a condition with a place': repeatRule`(; if it is a|if it is the) ${places} ${weekdays}`(
      (places, { days }, span) => ({ _tag: 'Weekdays', days, places, isCondition: true, span }),
      'every 13th if it is the 2nd friday',
    ),
    'a count with those left out': repeatRule`${often} (; counting those left out)`(
      (count, span) => ({ _tag: 'Count', count, withLeftOut: true, span }),
      'daily 3 times counting those left out, except tomorrow',
    ),
    'the start of the week': repeatRule`(; with weeks starting) [on] ${dayName}`(
      (day, span) => ({ _tag: 'WeekStart', day, span }),
      'every other week on sunday and monday, with weeks starting on sunday',
    ),
  }
}

const MESSAGES: Repeats['messages'] = {
  howOften: 'Type how often, such as "every Monday at 9am" or "the 1st of every month".',
  noRepeat: '{0} does not repeat; type how often, such as "every Monday at 9am" or "the 1st of every month".',
  notInRepeat:
    '{0} does not fit here; type how often, such as "every Monday at 9am" or "the 1st of every month".',
  unfinishedRepeat: '{0} is not whole yet; add the rest.',
  notInCalendar: '{0} does not follow the calendar or the clock; type the days or times themselves.',
  whichHolidays: '{0} does not say which days; type their dates.',
  clash: '{0} and {1} do not fit in one rule; type them as two.',
  noRule: 'No rule can say {0}; type the days or times themselves.',
  noPeriod: '{0} needs a period to repeat by, such as "every week".',
  whichDays: '{0} does not say on which days; name each, as in "on Monday and Thursday".',
  whichTimes: '{0} does not say at which times; name each, as in "at 9am and 5pm".',
  badInterval: '{0} needs a count from 1 to a million.',
  workdays: 'A rule cannot count working days, as {0} does; name the days, or count in weeks.',
  nthWeekend: 'A rule cannot say {0}; name one day, such as "the first Saturday".',
  noSuchDay: '{0} is not a day that the period has.',
  otherMonth:
    '{0} can reach into another month, which a rule cannot follow; count from the start or the end of the month.',
  pastMidnight: '{0} runs into the next day; name that day and its times instead.',
  needsHours: '{0} needs "every hour" to go with it.',
  halfOfHours: '{0} gives only one end of the hours; type "at 9am", or "from 9am to 5pm".',
  cannotLeaveOut: 'No rule can say {0} here; name the days that are wanted instead.',
  cannotAdd: '{0} needs single days, with a time only if the rule has one.',
  tooMany: '{0} makes more dates than a rule can list: it counts to 10,000, and adds or leaves out 366 days.',
  tooManyTimes: '{0} makes more times of day than a rule can list, which is 7,200 at most.',
  never: 'No date fits all of that.',
  ended: 'That ends before its first occurrence.',

  unsure: '{0} may be meant in another way than it is read.',
  everySuchDay: 'This is read as every such day; for one of them, type "the first" or "the last" before it.',
  countsWorkdays: 'Each of these places is read as counting working days.',
  midnight: 'This is read as the midnight that starts the day.',
  noLength: 'This length is left out, since there is no time of day for it to start at.',
  daysOff: 'A rule leaves out the weekend, but not other days off.',
  skipsMonths: 'This skips {1}, with no {0}; type "the last day" to include every month.',
  skipsYears: 'This skips the years that have no 29 February.',
  leftOutOnce: 'This is left out only once, on {0}; name each year to leave it out again.',
  notAnOccurrence: 'Nothing falls on that date, so nothing is left out.',
  listed: 'No rule gives these dates, so only the next {0} are listed.',
  repeat: 'repeat {0}',
}

export const ENGLISH_REPEATS: Repeats = {
  words: WORDS,
  wording: WRITTEN,
  rules,
  messages: MESSAGES,
  everyday: {
    phrases: `every day, every weekday, every week, every month, every year, every other week, every 2 weeks, daily,
      weekly, monthly, yearly, every hour, every morning, every weekend, every first Monday, every last Friday,
      every {day}, every {count} days, every {count} weeks, every {count} months, every {count} hours,
      every {count} minutes`,
    additions: 'on {day}',
  },
}

/**
 * What `englishRecurrence` parses. All languages share the type.
 *
 * @category Expressions
 */
export type EnglishRecurrenceExpression = RecurrenceExpression

/**
 * A recurrence as people type it: "every other friday at 9am", "the 1st and 15th of every month until June".
 *
 * @category Start here
 * @example
 * ```ts
 * import { englishRecurrence, occurrences, toISOString } from 'datelect'
 *
 * const read = englishRecurrence.evaluate({ now: new Date('2024-06-05T10:20:00Z') })
 * const fridays = read('every other friday at 9am, twice')
 * const dates = fridays._tag === 'Right' ? [...occurrences(fridays.right)] : []
 * dates.map(toISOString) // => ['2024-06-07T09:00:00+00:00', '2024-06-21T09:00:00+00:00']
 * ```
 */
export const englishRecurrence: Dialect<RecurrenceExpression, Recurrence, RepeatOptions> =
  /* @__PURE__ */ defineRepeats(ENGLISH, dialects, ENGLISH_REPEATS)

const inEnglish = /* @__PURE__ */ once(() => describerOf(WORDING, { words: WORDS, wording: WRITTEN }))

/**
 * A recurrence in the language of a recurrence dialect, such as `germanRecurrence`, which reads the text back.
 *
 * @category Languages
 * @example
 * ```ts
 * import { describeRecurrence, germanRecurrence, rrule } from 'datelect'
 *
 * const read = rrule.evaluate({ now: new Date('2024-06-05T09:00Z') })('FREQ=WEEKLY;BYDAY=FR')
 * const text = read._tag === 'Right' && describeRecurrence(read.right, germanRecurrence)
 * text // => 'jede Woche am Freitag um 9 Uhr, ab 7. Juni 2024, UTC'
 * ```
 */
export function describeRecurrence(
  recurrence: Recurrence,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- With an optional one, `map` would not type-check.
  language: Pick<Dialect<RecurrenceExpression, Recurrence>, 'print'>,
): string
// This one stays last, since `list.map(describeRecurrence)` takes its type from the last signature.
/**
 * A recurrence in English, with its start, its end, the dates that it adds or leaves out, and its zone. Where
 * `englishRecurrence` gave the value, it reads the text back in any context.
 *
 * @category Values
 * @example
 * ```ts
 * import { describeRecurrence, rrule } from 'datelect'
 *
 * const read = rrule.evaluate({ now: new Date('2024-06-05T09:00Z') })('FREQ=MONTHLY;BYDAY=-1FR;COUNT=3')
 * const text = read._tag === 'Right' && describeRecurrence(read.right)
 * text // => 'every month on the last Friday at 9am, starting 28 June 2024, 3 times, UTC'
 * ```
 */
export function describeRecurrence(recurrence: Recurrence): string
export function describeRecurrence(
  recurrence: Recurrence,
  language?: Pick<Dialect<RecurrenceExpression, Recurrence>, 'print'> | number,
): string {
  return inEnglish()(recurrence, typeof language === 'object' ? language : undefined)
}
