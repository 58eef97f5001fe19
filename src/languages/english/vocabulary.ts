/** The English words that the shared rules read. */
import { choice, once, spelledNumber, spelledOrdinal, type Parser } from '../../combinators/index.js'
import { form, numberIn, part, valued, type Vocabulary, type WordTokens } from '../../phrases/index.js'
import { amounts } from './amounts.js'

const half = (letter: string): string => `${letter}m; ${letter}.m.|${letter} m|${letter}. m.|${letter} . m .`

const spelledNumbers = /* @__PURE__ */ once(spelledNumber)

/** "nineteen eighty-four", "twenty oh five" */
function spelledYear(): Parser<number> {
  const spelled = spelledNumbers()
  const rest = choice([numberIn(spelled, 10, 99), part`(; oh|o|zero) [-] ${numberIn(spelled, 0, 9)}`])
  return form`${numberIn(spelled, 17, 20)} [-] ${rest}`((century, rest) => century * 100 + rest)
}

const fromEnd = ({ ordinal, hyphen }: WordTokens): Parser<number> =>
  choice([
    form`${ordinal}${hyphen}[to|from]${hyphen}(last|final)`((place) => -place),
    valued(['; penultimate|next to last', -2]),
  ])

export const VOCABULARY: Vocabulary = {
  months: {
    january: 'january; jan.',
    february: 'february; feb.',
    march: 'march; mar.',
    april: 'april; apr.',
    may: 'may',
    june: 'june; jun.',
    july: 'july; jul.',
    august: 'august; aug.',
    september: 'september; sept.|sep.',
    october: 'october; oct.',
    november: 'november; nov.',
    december: 'december; dec.',
  },
  days: {
    monday: 'monday; mon.',
    tuesday: 'tuesday; tue.|tues.',
    wednesday: 'wednesday; wed.|weds.',
    thursday: 'thursday; thu.|thur.|thurs.',
    friday: 'friday; fri.',
    saturday: 'saturday; sat.',
    sunday: 'sunday; sun.',
  },
  dayParts: {
    morning: 'morning; morn',
    afternoon: 'afternoon',
    evening: 'evening; eve',
    night: 'night; nite',
  },
  weekend: 'weekend; wknd|week-end',
  units: {
    day: 'day',
    week: 'week; wk',
    month: 'month; mo|mth',
    hour: 'hour; hr',
    minute: 'minute; min',
    year: 'year; yr',
    second: '; second|sec',
    quarter: 'quarter; qtr',
    workday: 'working day|business day; work day|workday|weekday',
    half: '; half-year',
    decade: '; decade',
    century: '; century',
  },
  plurals: {
    day: 'days',
    week: 'weeks; wks',
    month: 'months; mos|mths',
    hour: 'hours; hrs',
    minute: 'minutes; mins',
    year: 'years; yrs',
    second: 'seconds; secs',
    quarter: 'quarters; qtrs',
    workday: 'working days|business days; work days|workdays|weekdays',
    half: '; half-years',
    decade: '; decades',
    century: '; centuries',
    monday: '; mondays|monday',
    tuesday: '; tuesdays|tuesday',
    wednesday: '; wednesdays|wednesday',
    thursday: '; thursdays|thursday',
    friday: '; fridays|friday',
    saturday: '; saturdays|saturday',
    sunday: '; sundays|sunday',
    weekend: '; weekends|weekend',
  },
  shortUnits: {
    day: '; d',
    week: '; w',
    hour: '; h',
    minute: "; m|'",
    year: '; y',
    second: '; s',
    fortnight: '; fortnights|fortnight',
    millisecond: '; millisecond|milliseconds|ms|msec',
  },
  now: 'now; right now|just now|immediately|asap|at the moment|at present|at the present time|at this time',
  nearDays: {
    '0': 'today; tdy',
    '1': 'tomorrow; tmrw|tmr|tmw|tomo|tomoro|2moro',
    '-1': 'yesterday; yday|yest',
  },
  pointers: {
    next: 'next; following',
    last: 'last; previous|prior|prev|preceding',
    this: 'this; current|present',
  },
  final: 'last; final',
  fromEnd,
  half: 'half',
  beforePeriod: 'coming|past|year|fiscal|financial|FY',
  afterAmounts: 'ago|from|later|after|before',
  hours: {
    12: "noon; this noon|midday|mid-day|noonish|lunchtime|this lunchtime|this midday|12 noon|twelve noon|12:00 noon|12 o'clock noon",
    24: "midnight; this midnight|12 midnight|twelve midnight|12:00 midnight|12 o'clock midnight",
    17: 'close of business; COB|EOB|end of business|end of business day|close of play',
  },
  meridians: { am: half('a'), pm: half('p') },
  oclock: "o'clock; oclock|o' clock|o’ clock|o clock",
  zero: '; oh|o|zero',
  hedges: 'sharp|ish|approximately|exactly',
  numbered: { quarter: 'Q; quarter|qtr', half: '; H', week: 'week; wk|W|CW|week number' },
  ordinalEndings: 'th|st|nd|rd',
  spelledNumber: spelledNumbers,
  spelledOrdinal,
  spelledYear,
  few: 'a few; few|several',
  decimalMark: '.',
  amounts,
  leads: {
    at: 'at; @|at about|at around',
    on: 'on',
    in: 'in',
    of: 'of',
    about: '; around|about|approximately|approx|roughly|circa|exactly',
    other: '; for|due|due on|due at|during|over|sometime|sometime on|sometime in|all day|all of|the whole of',
    article: 'the',
  },
  links: {
    to: 'to|until; till|til|through|thru|untill|up to|up until|~|..|->',
    from: 'from; starting|starting from|beginning|beginning from|commencing|as of|effective|on or after|no earlier than|not before|>=',
    between: 'between; in between',
    since: 'since',
    after: 'after; later than|>',
    before: 'before; prior to|earlier than|but before|and before|<',
    by: 'by; due by|no later than|not later than|on or before|<=',
    and: 'and; &',
    ending: '; ending',
    onwards: 'onwards; onward|or later|and later|or after|and after',
    backwards: '; or earlier|and earlier|or before',
    toDate: '; to date|so far',
  },
  zones: {
    Eastern: 'Eastern',
    Central: 'Central',
    Mountain: 'Mountain',
    Pacific: 'Pacific',
    'Europe/London': '; UK time',
    'Asia/Shanghai': '; Beijing time',
    'Asia/Kolkata': '; India time|Indian time',
  },
  zoneNoun: 'time',
  repeats:
    'every|each|everyday|daily|nightly|weekly|biweekly|fortnightly|monthly|quarterly|yearly|annually|hourly|mondays|tuesdays|wednesdays|thursdays|fridays|saturdays|sundays|weekdays|weekends',
  separators: '·⋅•|',
}
