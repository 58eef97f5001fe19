/** The syntax of a recurrence's clauses. The rule that reads the most wins, and of equals the first. */
import {
  choice,
  digits,
  filter,
  longest,
  map,
  notBefore,
  optional,
  skip,
  upTo,
  zoneName,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import { daysInMonth } from '../../../core/index.js'
import {
  ahead,
  form,
  kindOf,
  lengthOf,
  maybe,
  named,
  numberIn,
  part,
  partialDate,
  phraseOf,
  rolling,
  sizeOf,
  unless,
  valued,
  word,
  type Amount,
  type Bound,
  type IntervalExpression,
  type Phrase,
  type Term,
  type Tokens,
} from '../../../phrases/index.js'
import type { Clause, Dates, Days, During, Every, Exception, Weekday, Weekdays } from './expression.js'
import { alone, isDayName, LEAP_YEAR, listOf, listsOf, type Lists } from './lists.js'

/**
 * A clause, or a sign that the text repeats. "Mondays" and "every" are `Repeats`. "Tue & Thu" is `Several`, which is
 * enough in a whole text but not in a sentence. A `Lead` says nothing and needs a clause after it, and a `Filler` only says nothing.
 */
export type Piece = Clause | { readonly _tag: 'Repeats' | 'Several' | 'Lead' | 'Filler' }

export interface ClauseRule {
  readonly parser: Parser<readonly Piece[]>
  /** Whole texts that need this rule, with " | " between them. */
  readonly examples: string
}

export type ClauseRules = Readonly<Record<string, ClauseRule>>

/** What the rules are made of: English's tokens, lists of them, and its two grammars. */
export interface Parts extends Tokens, Lists {
  readonly date: Parser<Phrase>
  readonly dates: Parser<IntervalExpression>
}

const REPEATS: Piece = { _tag: 'Repeats' }

const several = (items: readonly unknown[]): Piece[] => (items.length > 1 ? [{ _tag: 'Several' }] : [])

/** A pattern's result is its pieces, or undefined for no match. */
const rule = (parser: Parser<readonly Piece[] | undefined>, examples: string): ClauseRule => ({
  parser: filter(parser, (pieces) => pieces !== undefined),
  examples,
})

const every = (count: number, period: Every['period'], span: Span): Every => ({
  _tag: 'Every',
  count,
  period,
  span,
})

const weekdaysOn = (days: readonly Weekday[], places: readonly number[], span: Span): Weekdays => ({
  _tag: 'Weekdays',
  days,
  places,
  span,
})

const daysAt = (places: readonly number[], span: Span): Days => ({ _tag: 'Days', places, span })

const CYCLES = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year', 'workday'] as const

/** The largest unit that counts a length in whole numbers: "1.5 hours" is 90 minutes. */
function inOneUnit(amounts: readonly Amount[], span: Span): Every | undefined {
  const { months, days, seconds, nanoseconds } = lengthOf(amounts, 1)
  if (nanoseconds || amounts.some(({ period }) => kindOf(period) !== 'unit')) return undefined
  if (months) {
    return days || seconds
      ? undefined
      : months % 12
        ? every(months, 'month', span)
        : every(months / 12, 'year', span)
  }
  const total = days * sizeOf('day') + seconds
  const period =
    (['week', 'day', 'hour', 'minute'] as const).find((unit) => total % sizeOf(unit) === 0) ?? 'second'
  return every(total / sizeOf(period), period, span)
}

function stepsOf(amounts: readonly Amount[], span: Span): Clause[] | undefined {
  const [first, second] = amounts
  if (first && !second && Number.isInteger(first.count)) {
    const { count, period, vague } = first
    if (period === 'weekend' || isDayName(period) || (period === 'workday' && count === 1)) {
      return [every(count, 'week', span), weekdaysOn([period], [], { ...span })]
    }
    const cycle = CYCLES.find((each) => each === period)
    if (cycle) return [{ ...every(count, cycle, span), ...(vague && { vague }) }]
  }
  const step = inOneUnit(amounts, span)
  return step && [step]
}

const ADVERBS: readonly (readonly [string, Omit<Every, '_tag' | 'span'>])[] = [
  ['daily; everyday', { count: 1, period: 'day' }],
  ['weekly', { count: 1, period: 'week' }],
  ['monthly', { count: 1, period: 'month' }],
  ['yearly; annually|annual', { count: 1, period: 'year' }],
  ['hourly', { count: 1, period: 'hour' }],
  ['; half-hourly', { count: 30, period: 'minute' }],
  ['; minutely', { count: 1, period: 'minute' }],
  ['; secondly', { count: 1, period: 'second' }],
  ['fortnightly', { count: 2, period: 'week' }],
  ['quarterly', { count: 1, period: 'quarter', adverb: 'quarterly' }],
  ['; biweekly|bi-weekly', { count: 2, period: 'week', adverb: 'biweekly' }],
  ['; bimonthly|bi-monthly', { count: 2, period: 'month', adverb: 'bimonthly' }],
  ['; biannually|bi-annually|biyearly|bi-yearly', { count: 6, period: 'month', adverb: 'biannually' }],
  ['; semiannually|semi-annually|half-yearly', { count: 6, period: 'month' }],
  ['; biennially', { count: 2, period: 'year' }],
  ['; semimonthly|semi-monthly', { count: 1, period: 'month', times: 2 }],
  ['; semiweekly|semi-weekly', { count: 1, period: 'week', times: 2 }],
]

const EVERY = 'every|each; every single|each and every|ev'

function frequencyRules({ amounts, stepped, ordinal, count, hyphen, weekdays, dayPart }: Parts): ClauseRules {
  const each = word(EVERY)
  const adverb = form`${valued(...ADVERBS)}`((meaning, span): Every => ({ _tag: 'Every', ...meaning, span }))
  const other = choice([
    part`${each} ${valued(['other; alternate', 2])}`,
    part`[on] ${valued(['; alternate|alternating', 2])}`,
  ])
  const unit = filter(stepped, (period) => kindOf(period) === 'unit')
  const times = choice([valued(['once', 1], ['twice', 2], ['; thrice', 3]), part`${count} (times; time|x)`])
  const steps = longest([amounts, form`${unit}`((period): Amount[] => [{ count: 1, period }])])
  const often = (times: number, [step, ...rest]: readonly Clause[] = []) =>
    step?._tag === 'Every' ? [REPEATS, times === 1 ? step : { ...step, times }, ...rest] : undefined
  return {
    'an adverb': rule(
      form`[on a|on an] ${adverb} [; basis]`((step) => [REPEATS, step]),
      'daily | on a weekly basis',
    ),
    'a number and an adverb': rule(
      form`${count}${hyphen}${adverb}`((count, step, span) => [
        REPEATS,
        every(count * step.count, step.period, span),
      ]),
      '4-weekly',
    ),
    nightly: rule(
      form`(nightly)`((span) => [REPEATS, { _tag: 'DayParts', parts: ['night'], span }]),
      'nightly at 11',
    ),
    'every period, or so many': rule(
      form`${each} ${unless(word('week day|week days'))} ${steps}`((amounts, span) =>
        often(1, stepsOf(amounts, span)),
      ),
      'every week | every 3 days | every half hour | every 4 weekends',
    ),
    // As a rule of its own, it lets `complete` finish "every mo", which is also a month.
    'every named day': rule(
      form`${each} ${weekdays} ${unless(part`(the) ${ordinal}`)}`(({ days }, span) => [
        REPEATS,
        weekdaysOn(days, [], span),
      ]),
      'every monday | each tue and thu',
    ),
    'every other period': rule(
      form`${choice([other, part`${each} ${filter(ordinal, (place) => place > 0)}`])} ${filter(unit, (period) => period !== 'day')}`(
        (count, period, span) => often(1, stepsOf([{ count, period }], span)),
      ),
      'every other week | every 3rd month',
    ),
    'every other day': rule(
      form`${other} ${choice([filter(stepped, (period) => period === 'day'), form`${ahead(dayPart)}`(() => 'day')])}`(
        (count, period, span) => [REPEATS, every(count, period, span)],
      ),
      'every other day | on alternate days  | every other evening',
    ),
    'every other named day': rule(
      form`${other} ${weekdays}`((count, { days }, span) =>
        String(days) === 'workday'
          ? [REPEATS, every(count, 'workday', span)]
          : [REPEATS, every(count, 'week', span), weekdaysOn(days, [], { ...span })],
      ),
      'every other friday | alternate mondays | every other weekday',
    ),
    'so often in each period': rule(
      form`${times} (a|per; an|every|each|in a|/) ${steps}`((times, amounts, span) =>
        often(times, stepsOf(amounts, span)),
      ),
      'once a week | twice a day at 9am and 9pm | once every 2 weeks',
    ),
    'so often and an adverb': rule(
      form`${times}${hyphen}${adverb}`((times, step, span) => often(times, [{ ...step, span }])),
      'twice daily at 8am and 8pm',
    ),
    'a little word before every': rule(
      form`(of; on|at|in|for) ${ahead(each)}`(() => [{ _tag: 'Lead' }]),
      'the 4th of every other month',
    ),
    'every, before days or times': rule(
      form`[; once] ${each}`(() => [REPEATS]),
      'every 15th | once every friday',
    ),
  }
}

const withinOf = ({ the }: Parts) =>
  part`(of; in) ${the} [; a] ${named({ month: 'month', week: 'week', quarter: 'quarter', year: 'year' })}`

function datesOf({ month, numbers, of, the, year }: Parts): Parser<Dates> {
  const datesIn = (month: number, days: readonly number[], span: Span): Dates => ({
    _tag: 'Dates',
    month,
    days,
    span,
  })
  const days = filter(numbers, (days) => days.every((day) => day > 0))
  return part`${longest([
    form`${month} ${the} ${days}`(datesIn),
    form`${the} ${days} ${maybe(of)} ${month}`((days, month, span) => datesIn(month, days, span)),
  ])} ${unless(part`[,] ${year}`)}`
}

function dayRules(parts: Parts): ClauseRules {
  const { weekdays, weekday, places, numbers, months, the, of, and, ordinal, name, small, dayName } = parts
  const each = word(EVERY)
  const day = word('day; days')
  const edge = named({ start: 'start; beginning|begin', middle: 'middle; mid', end: 'end' })
  const ofPeriod = named({ month: 'month', quarter: 'quarter', year: 'year' })
  const numericDate = filter(
    parts.date,
    ({ terms: [term, more] }) =>
      !more && term._tag === 'PartialDate' && term.year === null && term.month !== null && !term.assumedOrder,
  )
  return {
    'days of the week': rule(
      form`[on; on a] ${the} ${weekdays} [; only]`(({ days, isPlural }, span) => [
        ...(isPlural ? [REPEATS] : several(days)),
        weekdaysOn(days, [], span),
      ]),
      'fridays | mon-fri | Tue & Thu | weekdays | every weekend | MWF',
    ),
    'a place that may be an interval': rule(
      form`${each} ${ordinal} ${choice([weekdays, form`${day}`(() => null)])}`((place, named, span) => [
        REPEATS,
        { ...(named ? weekdaysOn(named.days, [place], span) : daysAt([place], span)), mayBeInterval: true },
      ]),
      'every 2nd friday | every 4th day',
    ),
    'days of the week by their place': rule(
      form`[on] ${the} ${places} ${weekdays}`((places, { days, isPlural }, span) => [
        ...(isPlural ? [REPEATS] : several(places)),
        weekdaysOn(days, places, span),
      ]),
      'the first and third friday of every month | last working day of every quarter',
    ),
    'places among several days of the week': rule(
      form`[on; for] ${the} ${places} (; instance|instances|occurrence|occurrences) (of) ${weekdays}`(
        (places, { days }, span) => [{ ...weekdaysOn(days, places, span), isPooled: true }],
      ),
      'the first instance of tuesday or thursday in every month',
    ),
    'a day of the week and its number': rule(
      form`[on] ${weekday} (the) ${ordinal}`((day, place, span) => [
        { ...weekdaysOn([day], [], span), isCondition: true },
        daysAt([place], { ...span }),
      ]),
      'every friday the 13th',
    ),
    'a condition on the day of the week': rule(
      form`(if it is; if it's|if it falls on|when it is|when it falls on|only on|but only on) [a] ${weekdays}`(
        ({ days }, span) => [{ ...weekdaysOn(days, [], span), isCondition: true }],
      ),
      'every 13th if it is a friday',
    ),
    'days by their place': rule(
      form`[on|from] ${the} ${places} [; calendar] ${maybe(day)}`((places, span) => [
        ...several(places),
        daysAt(places, span),
      ]),
      'the 1st and 15th | every month on the last day | every 1st-5th',
    ),
    'days by their number': rule(
      form`(on; on day|on days|day|days) ${the} ${numbers}`((places, span) => [daysAt(places, span)]),
      'monthly on 15 | day 5 of every month',
    ),
    'every and a number': rule(
      form`${each} ${ahead(small)} ${numbers} ${unless(parts.month, of, weekday, day, parts.stepped, word('-|to|or'))}`(
        (places, span) => (places.length > 1 ? [REPEATS, daysAt(places, span)] : undefined),
      ),
      'every 1, 15',
    ),
    'the edges of a period': rule(
      form`[at|on] ${the} ${listOf(alone(edge), part`${skip(and)}${the} `)}`((edges, span) => [
        { _tag: 'Edges', edges, span },
      ]),
      'end of every month | each month at the beginning',
    ),
    'the end of a named period': rule(
      form`${each} ${ofPeriod} [-] (end)`((period, span) => [
        REPEATS,
        every(1, period, span),
        { _tag: 'Edges', edges: ['end'], span: { ...span } },
      ]),
      'every month-end',
    ),
    'the period that holds the days': rule(
      form`${withinOf(parts)}`((period, span) => [{ _tag: 'Within', period, span }]),
      'every first friday of the month',
    ),
    'dates of the year': rule(
      form`[on] ${datesOf(parts)}`((dates) => [dates]),
      'every aug 30 | every year on december 21st and 31st | every 4th of July',
    ),
    'a date of the year in digits': rule(
      form`[on] ${ahead(skip(digits(1, 2), '/'))} ${upTo(numericDate, ' ')}`(({ terms: [term] }, span) =>
        term._tag === 'PartialDate' && term.month && term.day
          ? [{ _tag: 'Dates', month: term.month, days: [term.day], span }]
          : undefined,
      ),
      'every year on 12/25',
    ),
    months: rule(
      form`[in|of; during|only in] ${months}`((numbers, span) => [{ _tag: 'Months', numbers, span }]),
      'every june | mondays in june and july | the 4th thursday of every november',
    ),
    'weeks of the year': rule(
      form`[in|of] (week; weeks) ${listOf(alone(numberIn(small, 1, 53)), part`${skip(and)}[week] `)}`(
        (numbers, span) => [{ _tag: 'Weeks', numbers, span }],
      ),
      'every fri in week 12 and 14',
    ),
    'a name': rule(
      form`[on] ${name}`(({ name }, span) => [{ _tag: 'Named', name, span }]),
      'every payday',
    ),
    'the start of the week': rule(
      form`(; with weeks starting) [on] ${dayName}`((day, span) => [{ _tag: 'WeekStart', day, span }]),
      'every other week on sunday and monday, with weeks starting on sunday',
    ),
  }
}

/** "at 9", or times of which the last shows that they are times: "9 and 11am". */
const timesOf = ({ clocks, plainClock, anyClock, and, dayPart }: Parts) =>
  form`${choice([
    part`(at; @|at about|at around|around|by) ${clocks}`,
    part`${ahead(choice([plainClock, skip(anyClock, and, plainClock), part`${anyClock} (in the|at) ${dayPart}`, skip('0', digits(3))]))} ${clocks}`,
  ])}`((clocks, span) => ({ _tag: 'Times', clocks, span }))

function timeRules(parts: Parts): ClauseRules {
  const { anyClock, to, dayParts, the, zone, and, sixtieths, small, numberEnd } = parts
  const minute = choice([
    part`:${sixtieths}${numberEnd}`,
    numberIn(small, 0, 59),
    valued(['; quarter|a quarter', 15], ['; half', 30]),
  ])
  const minutes = listOf(alone(minute), and)
  return {
    times: rule(
      form`${timesOf(parts)}`((times) => [times]),
      'daily at 9 | every day 9am and 5:30pm | weekdays at half past 8',
    ),
    'parts of the day in the plural': rule(
      form`[in] ${the} ${ahead(word('; mornings|afternoons|evenings|nights'))} ${dayParts} [; only]`(
        (parts, span) => [REPEATS, { _tag: 'DayParts', parts, span }],
      ),
      'monday mornings',
    ),
    'parts of the day': rule(
      form`[in|at; on] ${the} ${dayParts}`((parts, span) => [{ _tag: 'DayParts', parts, span }]),
      'every morning | every friday evening at 7 | daily at 8 in the evening',
    ),
    'a range of times': rule(
      choice([
        form`[from] ${anyClock} ${skip(to)} ${anyClock}`((from, to, span) => [
          { _tag: 'Hours', from, to, span },
        ]),
        form`(between) ${anyClock} (and; &|-|to) ${anyClock}`((from, to, span) => [
          { _tag: 'Hours', from, to, span },
        ]),
      ]),
      'every 2 hours from 9am to 5pm | hourly between 9 and 5',
    ),
    'minutes past the hour': rule(
      form`[at] ${choice([part`${minutes} [; minutes|mins|min] (past; after) [the hour|the]`, part`${ahead(skip(':'))} ${minutes}`])}`(
        (numbers, span) => [{ _tag: 'Minutes', numbers, span }],
      ),
      'every hour at :15 | hourly at 15 and 45 past',
    ),
    'on the hour': rule(
      form`${valued(['on the hour; at the top of the hour', 0], ['; on the half hour', 30])}`(
        (minute, span) => [{ _tag: 'Minutes', numbers: [minute], span }],
      ),
      'every hour on the hour',
    ),
    'a zone': rule(
      form`[in] ${zone} [; time]`((zone) => [zone]),
      'daily at 9am Europe/Paris | mondays at 3pm ET',
    ),
    'a zone with no area': rule(
      form`(; zone) ${zoneName()}`((zone) => [zone]),
      'daily at 9am, zone Japan',
    ),
  }
}

const firstTermsOf = (period: IntervalExpression): Term[] =>
  period._tag === 'Phrase'
    ? [period.terms[0]]
    : period._tag === 'Range'
      ? [period.start, period.end].flatMap((bound) => bound?.phrase.terms[0] ?? [])
      : []

/** A time, or a named day or part of one, which comes round too often to bound a recurrence on both sides. */
const isFrequent = (term: Term): boolean =>
  term._tag === 'Clock' || (term._tag === 'Recurring' && !term.name && sizeOf(term.period) < sizeOf('week'))

/** "this month" and "July 2025" come once, where "July" comes every year. */
const comesOnce = (term: Term): boolean =>
  term._tag === 'Now' ||
  (term._tag === 'Relative' && kindOf(term.period) !== 'dayName') ||
  (term._tag === 'PartialDate' && term.year !== null)

const during = (period: IntervalExpression, span: Span): During => ({ _tag: 'During', period, span })

const between = (start: Bound | null, end: Bound | null, span: Span): During[] => [
  during({ _tag: 'Range', start, end, span: { ...span } }, span),
]

const TIMES = 'times; time|x|occurrences|occurrence|occurences|repeats|repetitions|instances|sessions'

const EXCEPT = 'except; except for|but not|excluding|not|but|other than|apart from|skip|skipping|minus'

/** Where a date must end, since English would read on into the next clause. */
function stopOf({ count, weekday, ordinal, the, anyClock, plainClock, and }: Parts) {
  return choice([
    word(`${EVERY}|${EXCEPT}`.replaceAll(';', '|')),
    part`[for] ${skip(count)} ${word(TIMES)}`,
    part`(on) ${the} ${skip(choice([weekday, ordinal]))}`,
    part`${skip(choice([part`(at) ${anyClock}`, plainClock]))}${skip(and)}${skip(anyClock)}${notBefore(digits(1))}`,
  ])
}

function limitRules(parts: Parts): ClauseRules {
  const { count, amounts } = parts
  const stop = stopOf(parts)
  const side = word('until|till|til|through|thru|ending|starting|beginning|for')
  const date = upTo(parts.date, stop)
  const dates = upTo(parts.dates, stop)
  const starts = valued(
    ['starting|from; starts|start|beginning|begins|commencing|as of|effective|since', true],
    ['after; starting after', false],
  )
  const ends = valued(
    ['until; till|til|untill|up to|up until|through|thru|to|ending|ends|end|stopping|stop', true],
    ['before; ending before', false],
  )
  const opensPeriod = choice([
    word('this|next; today|tomorrow|the rest|the remainder'),
    skip(parts.month),
    skip(parts.year),
  ])
  const closed = filter(
    dates,
    (period) =>
      period._tag === 'Range' &&
      period.start !== null &&
      period.end !== null &&
      !firstTermsOf(period).every(isFrequent),
  )
  return {
    'a start': rule(
      form`${starts} [on|from] ${upTo(date, side)} [; onwards|onward]`((included, phrase, span) =>
        between({ phrase, included }, null, span),
      ),
      'daily starting monday | fridays starting in may',
    ),
    'an end': rule(
      form`${ends} [on; by] ${date}`((included, phrase, span) => between(null, { phrase, included }, span)),
      'daily until june 30 | every friday ending on 1 Sept',
    ),
    'a start and an end': rule(
      form`${ahead(word('from|between'))} ${closed}`((period, span) => [during(period, span)]),
      'daily from july 3 to 15 | mondays between july 1 and august 31',
    ),
    'a length from now': rule(
      form`(for; over|during|in) (the next; the coming) ${longest([amounts, form`${parts.unit}`((period): Amount[] => [{ count: 1, period }])])}`(
        (amounts, span) => [during(rolling(1, amounts, { ...span }), span)],
      ),
      'tuesdays for the next six weeks | every other fri for the next year',
    ),
    'a period that comes once': rule(
      form`${skip(choice([word('during; throughout'), part`[in|for; all of] ${ahead(opensPeriod)}`]))} ${upTo(dates, choice([side, skip(parts.plainClock), word('at')]))}`(
        (period, span) => (firstTermsOf(period).every(comesOnce) ? [during(period, span)] : undefined),
      ),
      'every day next week | mondays in july 2025  | daily for the rest of the month',
    ),
    'a length': rule(
      form`(for; for up to|ending after|ends after) ${amounts}`((amounts, span) => [
        { ...during(rolling(1, amounts, { ...span }), span), fromFirst: true },
      ]),
      'every monday for 6 weeks',
    ),
    'dates besides the rule': rule(
      form`(also; plus) [on] ${listOf(alone(upTo(parts.date, choice([word('and'), stop]))), parts.and)}`(
        (dates, span) => [{ _tag: 'Also', dates, span }],
      ),
      'mondays at 9am, and also on 4 July and 6 July at 3pm',
    ),
    'a count': rule(
      form`[for; up to|for up to|ending after|ends after|stop after|a total of|repeat] ${choice([
        part`${count} ${word(TIMES)}`,
        part`(; x) ${count}`,
        valued(['; once', 1], ['; twice', 2], ['; thrice', 3]),
      ])} [; total|in total|only]`((count, span) => [{ _tag: 'Count', count, span }]),
      'daily 10 times | every 2 hours twice | weekly x6',
    ),
    'words that change nothing': rule(
      form`(; repeat|repeats|repeating|repeated|recurring|recurs|forever|indefinitely|all day|from now on)`(
        () => [{ _tag: 'Filler' }],
      ),
      'repeat every day forever',
    ),
  }
}

const datePhrases = ({ month, days, span }: Dates): Phrase[] =>
  days.map((day) => phraseOf(partialDate(null, month, day, { ...span })))

/** A day of the week by itself, or with a month, is left out each time. */
const isDated = (period: IntervalExpression): boolean =>
  period._tag !== 'Phrase'
    ? period._tag === 'Lasting' ||
      (period.start !== null && period.end !== null && !firstTermsOf(period).some(isFrequent))
    : !period.terms.some(isFrequent) ||
      period.terms.some((term) => term._tag === 'PartialDate' && term.day !== null)

function exceptionRules(parts: Parts): ClauseRules {
  const { weekdays, places, months, the, and, reading, dayName, year } = parts
  const ofMonth = maybe(part`(of) (the|every|each) (month)`)
  const stop = choice([
    word('every|each|and|or|until|till|starting|beginning|for|at|noon|midnight'),
    skip(filter(reading, ({ _tag }) => _tag === 'Clock')),
    part`${skip(parts.count)} ${word(TIMES)}`,
  ])
  const exception = longest([
    form`[every] ${the} ${optional(part`${places} `)}${weekdays} ${ofMonth}`(
      (places, { days }, span): Exception[] => [weekdaysOn(days, places ?? [], span)],
    ),
    form`${the} ${places} [day] ${ofMonth}`((places, span): Exception[] => [daysAt(places, span)]),
    form`${months}`((numbers, span): Exception[] => [{ _tag: 'Months', numbers, span }]),
    map(datePhrases)(
      filter(datesOf(parts), ({ month, days }) => days.every((day) => day <= daysInMonth(LEAP_YEAR, month))),
    ),
    // A comma ends a date, but not in "Monday, June 3" or "June 3, 2025".
    alone(filter(upTo(parts.dates, choice([stop, part`, ${unless(year)}`])), isDated)),
    alone(filter(part`${ahead(skip(dayName, ','))} ${upTo(parts.dates, stop)}`, isDated)),
  ])
  // Later in the list, a time is that of the whole text: "except sunday, at 9am".
  const list = choice([alone(timesOf(parts)), listOf(part`[on|in; during] ${exception}`, and)])
  return {
    exceptions: rule(
      form`${word(EXCEPT)} ${list}`((exceptions, span) => [{ _tag: 'Except', exceptions, span }]),
      'daily except sundays | every monday except in june and july | every day but not on june 23rd and july 4th',
    ),
  }
}

export function clauseRules(tokens: Tokens, date: Parts['date'], dates: Parts['dates']): ClauseRules {
  const parts = { ...tokens, ...listsOf(tokens), date, dates }
  return {
    ...frequencyRules(parts),
    ...dayRules(parts),
    ...timeRules(parts),
    ...limitRules(parts),
    ...exceptionRules(parts),
  }
}
