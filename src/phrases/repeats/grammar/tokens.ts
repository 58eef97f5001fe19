/** What the rules of repeats are made of: the language's tokens, lists and ranges of them, and its dates. */
import {
  before,
  chars,
  choice,
  digits,
  filter,
  gather,
  longest,
  map,
  notBefore,
  skip,
  upTo,
  WHITESPACE,
} from '../../../combinators/index.js'
import type { Parser, Silent } from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import type { Clock, DayName, DayPart, IntervalExpression, Phrase, WrittenZone } from '../../expression.js'
import { ahead, form, gap, maybe, part, ruleGiving, unless, type Rules } from '../../grammar/pattern.js'
import { byNumber, numberIn, type Tokens } from '../../grammar/tokens.js'
import { A_DATE, named, spellingsIn, tableOf, valued, word, type Spellings } from '../../grammar/words.js'
import { atHour, withClock } from '../../join/halves.js'
import { DAYS } from '../../periods.js'
import { clockOfNumber, isList, type Reading } from '../../pieces.js'
import { minutesOf } from '../../rules/idioms/clocks.js'
import { clock, FIRST_WAKING_HOUR, fromHour } from '../../terms.js'
import { MAX_ITEMS, type Clause, type Weekday } from '../expression.js'
import { nameOfDay, numberOfDay, runOf } from '../numbers.js'
import type { RepeatWords } from '../words.js'

/**
 * What a rule gives: clauses, and signs of whether the text repeats. "mondays" and "every" are `Repeats`, which an
 * `Every` clause implies. "Tue & Thu" is `Several`, which is enough in a whole text but not in a sentence. A `Lead`
 * says nothing, and needs a clause after it.
 */
export type RepeatPiece = Clause | Sign | readonly (Clause | Sign)[]

export interface Sign {
  readonly _tag: 'Repeats' | 'Several' | 'Lead'
}

export const REPEATS: Sign = { _tag: 'Repeats' }

/**
 * As `rule`, for a language's repeats. It gives a clause such as `{ _tag: 'Every', count, period, span }`, or a list of
 * them. `{ _tag: 'Repeats' }` in the list says that the words repeat by themselves.
 *
 * @category Writing a language
 */
export const repeatRule = /* @__PURE__ */ ruleGiving<RepeatPiece>()

/** Days of the week. `isPlural` says that the words repeat by themselves. */
export interface NamedDays {
  readonly days: readonly Weekday[]
  readonly isPlural: boolean
}

/**
 * What a language's rules of repeats get.
 *
 * @category Writing a language
 */
export interface RepeatTokens extends Tokens {
  readonly words: RepeatWords
  readonly each: Silent
  /** Stands between the items of a list. */
  readonly and: Silent
  /** Stands between the ends of a range. */
  readonly to: Silent
  /** The word before days, and an article, where they are. */
  readonly onThe: Silent
  /** One kind of day, in the singular or the plural. */
  readonly weekday: Parser<Weekday>
  /** "monday", "tue & thu", "mon-fri", "weekdays" */
  readonly weekdays: Parser<NamedDays>
  /** "1st", "last", "2nd last", with negative numbers from the end. */
  readonly place: Parser<number>
  readonly places: Parser<number[]>
  /** Days of a month, which may also be plain numbers. */
  readonly numbers: Parser<number[]>
  readonly months: Parser<number[]>
  readonly dayParts: Parser<DayPart[]>
  /** A time that shows by itself that it is one. */
  readonly plainClock: Parser<Clock>
  /** That, or a bare hour. */
  readonly anyClock: Parser<Clock>
  /** As `anyClock`, where no list can stand, so that "8 y 20" is one time. */
  readonly singleClock: Parser<Clock>
  /** A time with its word for "at", as the dates read it. Only that word makes the "una" of "a la una" an hour. */
  readonly ledClock: Parser<Clock>
  readonly clocks: Parser<Clock[]>
  readonly zone: Parser<WrittenZone>
  /** What the language's two date dialects read. */
  readonly date: Parser<Phrase>
  readonly dates: Parser<IntervalExpression>
  /** Several items, with "and" or commas between them. */
  readonly listOf: <Item>(item: Parser<Item>) => Parser<Item[]>
}

export const joined = <Item>(items: Parser<readonly Item[]>, separator: Parser<unknown>): Parser<Item[]> =>
  gather(items, separator, (lists) => right(new Array<Item>().concat(...lists)), MAX_ITEMS)

export const alone = <Item>(item: Parser<Item>): Parser<Item[]> => map((value: Item) => [value])(item)

export const defined = <Value>(parser: Parser<Value | undefined>): Parser<Value> =>
  filter(parser, (value) => value !== undefined)

/** A word of any of these groups. Only the first group's are offered. */
export const anyOf = (first: Spellings | undefined, ...others: readonly (Spellings | undefined)[]): Silent =>
  word(`${first?.split(';')[0] ?? ''};${[first?.split(';')[1], ...others].flatMap(spellingsIn).join('|')}`)

/** More than a time or a count starts with. */
const TOO_MANY_DIGITS = 9

/** `upTo` tries its stop at every offset, so the stop must give up at once inside a run of spaces or digits. */
export const endingAt = <Value>(parser: Parser<Value>, ...stops: readonly Parser<unknown>[]): Parser<Value> =>
  upTo(parser, skip(notBefore(chars(WHITESPACE)), notBefore(digits(TOO_MANY_DIGITS)), choice(stops)))

/** One number, or a range of them. With `length`, a range may go round: "November to March". */
function ranged(item: Parser<number>, to: Silent, length?: number): Parser<number[]> {
  const end = part`${to} ${filter(item, (last) => Math.abs(last) <= MAX_ITEMS)}`
  return defined(
    form`${item} ${maybe(end)}`((first, last) => {
      if (last === null) return [first]
      const runsForward = first * last > 0 && first < last
      return length || runsForward ? runOf(first, last, length) : undefined
    }),
  )
}

function weekdayTokens({ vocabulary }: Tokens, words: RepeatWords, and: Silent, to: Silent) {
  type Table = Readonly<Partial<Record<Weekday, Spellings>>> | undefined
  const kinds = [...DAYS, 'workday', 'weekend'] as const
  const table = (first: Table, second: Table) =>
    valued(...kinds.flatMap((day) => [[first?.[day], day] as const, [second?.[day], day] as const]))
  const { days, weekend = '', units, plurals, dayParts = {}, hours } = vocabulary
  const singular = table({ ...days, weekend, workday: units.workday ?? '' }, words.days)
  const weekday = longest([singular, table(words.pluralDays, plurals)])
  const dayName = filter(weekday, (day) => day !== 'workday' && day !== 'weekend')
  const letter = named(words.dayLetters ?? {})
  // The day of "Montagabend". The rest of the word is a clause of its own.
  const names = DAYS.flatMap((day) =>
    spellingsIn(days[day].split(';')[0]).map((name) => [name, day] as const),
  )
  const inCompound = part`${tableOf(A_DATE, [], names, true)}[-]${before(anyOf('', ...Object.values(dayParts), hours?.[12]))}`

  const daysFrom = (first: DayName, last: DayName) =>
    runOf(numberOfDay(first), numberOfDay(last), 7).map(nameOfDay)
  const asItem = (isPlural: boolean) => map((days: readonly Weekday[]): NamedDays => ({ days, isPlural }))
  const item = longest([
    asItem(false)(alone(singular)),
    asItem(true)(alone(weekday)),
    asItem(false)(alone(inCompound)),
    asItem(false)(form`${dayName} ${to} ${dayName}`(daysFrom)),
    asItem(false)(form`${letter}-${letter}`(daysFrom)),
    asItem(false)(form`${letter}/${joined(alone(letter), skip('/'))}`((first, rest) => [first, ...rest])),
    asItem(false)(valued(...(words.dayGroups ?? []))),
  ])
  const separator = choice([part`${and}${maybe(word(words.pluralArticle))} `, gap])
  const all = (items: readonly NamedDays[]): NamedDays => ({
    days: items.flatMap(({ days }) => days),
    isPlural: items.some(({ isPlural }) => isPlural),
  })
  return { weekday, weekdays: gather(item, separator, (items) => right(all(items)), MAX_ITEMS) }
}

/** The time that a rule of dates has read, if it has read one. It may come with its half of the day. */
function clockIn(reading: Reading): Clock | undefined {
  if (isList(reading)) {
    const [time, half, other] = reading
    const written = time && !other && clockIn(time)
    const terms = written && half && !isList(half) && half._tag === 'Recurring' && withClock([half], written)
    return terms && terms._tag === 'Right' ? clockIn(terms.right[0] ?? []) : undefined
  }
  if (reading._tag === 'Meanings') return reading.meanings.map(clockIn).find(Boolean)
  if (reading._tag !== 'Number') return reading._tag === 'Clock' ? reading : undefined
  // "0730" and "18h" are times, but "2h" may be a length.
  const { is24, isLong, value, span } = reading
  const isTime = is24 && (isLong ? span.end - span.start === 4 : value >= FIRST_WAKING_HOUR && value < 24)
  return isTime ? clockIn(clockOfNumber(reading)) : undefined
}

const zoneIn = (reading: Reading): WrittenZone | undefined =>
  !isList(reading) && (reading._tag === 'NamedZone' || reading._tag === 'Abbreviation') ? reading : undefined

const isOnTheClock = ({ hour, minute }: Clock): boolean => hour <= 24 && (minute ?? 0) < 60

function clockTokens(tokens: Tokens, words: RepeatWords, rules: Rules, and: Silent) {
  const { small, reading, hour, ordinal } = tokens
  const piece = longest(
    Object.values(rules).flatMap((rule) => (rule && !rule.follows && !rule.only ? rule.parser : [])),
  )
  const stored = map((time: Clock) => ('is24' in time ? atHour(time, time.hour) : time))
  const plainClock = stored(filter(defined(map(clockIn)(piece)), isOnTheClock))
  // In "at 9, 10, 11" each number is an hour, though the rules for dates would not read it as one.
  const inList = form`${numberIn(small, 0, 24)}${ahead(skip(','))}`((hour, span) =>
    clock(hour, null, hour >= 1 && hour < (tokens.vocabulary.plainHoursFrom ?? 13), span),
  )
  const inOneNumber = form`${reading}`((found) =>
    found._tag === 'Number' && found.isLong && found.value < 2400 ? clockOfNumber(found) : undefined,
  )
  const bare = stored(filter(choice([inList, hour, defined(inOneNumber)]), isOnTheClock))
  const anyClock = longest([plainClock, part`${notBefore(ordinal)}${bare} ${unless(word(words.times))}`])
  // "a las 8 y 20" is one time, as it is in a date. Two times are "a las 8 y a las 20".
  const withMinutes = stored(
    form`${tokens.wholeHour} ${word(words.andMinutes)} ${minutesOf(tokens)} ${unless(tokens.meridian)}`(
      (hour, minutes, span) => fromHour(minutes, hour, span),
    ),
  )
  const singleClock = choice([withMinutes, anyClock])
  const afterArticle = defined(
    map((read: Reading) => clockIn((isList(read) && read.length === 2 && read[1]) || read))(piece),
  )
  return {
    plainClock,
    anyClock,
    ledClock: part`${ahead(word(words.at))}${stored(filter(afterArticle, isOnTheClock))}`,
    singleClock,
    clocks: longest([
      joined(alone(singleClock), part`${and}${word(words.at)} `),
      joined(alone(anyClock), part`${and}${maybe(word(words.at))} `),
    ]),
    zone: defined(map(zoneIn)(piece)),
  }
}

/** "the 9th to last day" counts from the end, but "the 10th to the last day" is a range. */
const FIRST_DAY_OF_RANGE = 10

export function repeatTokensOf(
  tokens: Tokens,
  words: RepeatWords,
  dateRules: Rules,
  grammars: Pick<RepeatTokens, 'date' | 'dates'>,
): RepeatTokens {
  const { vocabulary, ordinal, the, small, notTime, month, dayPart, spelled } = tokens
  const and = skip(choice([part` [,] ${anyOf(words.and, '&|+|/')} `, part` , `]))
  const to = anyOf(words.to, '-|–')
  const onThe = part`${maybe(word(words.on))} ${the}`
  const place = longest([
    vocabulary.fromEnd?.(tokens) ?? valued<number>(),
    form`${choice([byNumber(vocabulary.finals), part`${ordinal}[-] ${anyOf(vocabulary.final, words.fromEnd)}`])}`(
      (place) => -place,
    ),
    ordinal,
    valued([vocabulary.final, -1]),
  ])
  const plainNumber = part`${choice([small, numberIn(spelled, 1, 31)])}${notTime} ${unless(word(words.times))}`
  const [andThe, toThe] = [part`${and}${onThe} `, part`${to} ${the}`]
  const toLast = form`${numberIn(ordinal, FIRST_DAY_OF_RANGE, 31)} ${toThe} ${word(vocabulary.final)}`(
    (day) => runOf(day, 31),
  )
  const listOf = <Item>(item: Parser<Item>) => gather(item, and, (items) => right([...items]), MAX_ITEMS)
  return {
    ...tokens,
    ...grammars,
    ...weekdayTokens(tokens, words, and, to),
    ...clockTokens(tokens, words, dateRules, and),
    words,
    each: word(words.every),
    and,
    to,
    onThe,
    place,
    places: joined(choice([toLast, ranged(place, toThe)]), andThe),
    numbers: joined(choice([toLast, ranged(choice([place, plainNumber]), toThe)]), andThe),
    months: joined(ranged(month, to, 12), and),
    dayParts: listOf(choice([named(words.pluralParts ?? {}), dayPart])),
    listOf,
  }
}
