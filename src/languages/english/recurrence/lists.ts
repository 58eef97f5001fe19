/** Lists and ranges of days, months and times, made of English's own tokens. */
import {
  choice,
  filter,
  gather,
  longest,
  map,
  notBefore,
  skip,
  type Parser,
} from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import {
  ahead,
  clock,
  DAYS,
  form,
  kindOf,
  maybe,
  named,
  numberIn,
  part,
  unless,
  valued,
  word,
  type Clock,
  type DayName,
  type DayPart,
  type Reading,
  type Tokens,
  type WrittenZone,
} from '../../../phrases/index.js'
import { rules } from '../rules/index.js'
import type { Weekday } from './expression.js'

/** As many as a year has days, which is the most that a text can leave out. */
export const MAX_ITEMS = 366

/** A year with no 29 February, and one with it. */
export const COMMON_YEAR = 2001
export const LEAP_YEAR = 2004

export interface Lists {
  /** Stands between the items of a list. */
  readonly and: Parser<unknown>
  /** Stands between the ends of a range. */
  readonly to: Parser<unknown>
  /** "monday", "tue & thu", "mon-fri", "weekdays". `isPlural` says that the words repeat by themselves. */
  readonly weekdays: Parser<{ readonly days: Weekday[]; readonly isPlural: boolean }>
  /** One kind of day, in the singular or the plural. */
  readonly weekday: Parser<Weekday>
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
  readonly clocks: Parser<Clock[]>
  readonly zone: Parser<WrittenZone>
}

export const listOf = <Item>(item: Parser<readonly Item[]>, separator: Parser<unknown>): Parser<Item[]> =>
  gather(item, separator, (items) => right(items.flat()), MAX_ITEMS)

export const alone = <Item>(item: Parser<Item>): Parser<Item[]> => map((value: Item) => [value])(item)

/** From one number to another, going round after `length`. */
export const runOf = (first: number, last: number, length = Infinity): number[] =>
  Array.from(
    { length: last - first + 1 + (last < first ? length : 0) },
    (_, index) => ((first + index - 1) % length) + 1,
  )

const daysFrom = (first: DayName, last: DayName): DayName[] =>
  runOf(DAYS.indexOf(first) + 1, DAYS.indexOf(last) + 1, 7).flatMap((day) => DAYS[day - 1] ?? [])

/** One item, or a range of them. */
function ranged(item: Parser<number>, to: Parser<unknown>, length?: number): Parser<number[]> {
  const range = form`${item} ${skip(to)} ${item}`((first, last) =>
    length !== undefined || (first > 0 && first < last && last <= MAX_ITEMS)
      ? runOf(first, last, length)
      : undefined,
  )
  return choice([filter(range, (run) => run !== undefined), alone(item)])
}

function weekdaysOf({ dayName, weekend, unit }: Tokens, and: Parser<unknown>, to: Parser<unknown>) {
  const pluralName = valued(...DAYS.map((day) => [`${day}s; ${day}'s`, day] as const))
  const plural = choice([
    pluralName,
    named({
      workday: 'weekdays; week days|working days|business days|work days|workdays|weeknights|weeknight',
      weekend: 'weekends; weekend days|wknds',
    }),
  ])
  const singular = longest([
    dayName,
    weekend,
    filter(unit, (period) => period === 'workday'),
    named({ workday: '; week day', weekend: '; weekend day' }),
  ])
  const letter = named({
    monday: '; m|mo',
    tuesday: '; t|tu',
    wednesday: '; w|we',
    thursday: '; th',
    friday: '; f|fr',
    saturday: '; sa',
    sunday: '; su',
  })
  const end = choice([pluralName, dayName])
  const some = (isPlural: boolean) => (days: Weekday[]) => [{ days, isPlural }]
  const item = longest([
    map(some(false))(alone(singular)),
    map(some(true))(alone(plural)),
    map(some(false))(form`[; from] ${end} ${skip(to)} ${end}`(daysFrom)),
    map(some(false))(form`${letter}-${letter}`(daysFrom)),
    map(some(false))(filter(listOf(alone(letter), skip('/')), (days) => days.length > 1)),
    map(some(false))(
      valued<Weekday[]>(['; mwf', ['monday', 'wednesday', 'friday']], ['; tth', ['tuesday', 'thursday']]),
    ),
  ])
  return {
    weekday: longest([plural, singular]),
    weekdays: form`${listOf(item, choice([and, part` `]))}`((items) => ({
      days: items.flatMap(({ days }) => days),
      isPlural: items.some(({ isPlural }) => isPlural),
    })),
  }
}

/** The pieces that a reading is, or may mean. */
const piecesIn = (reading: Reading): Reading[] =>
  '_tag' in reading && reading._tag === 'Meanings' ? [...reading.meanings] : [reading]

function clockIn(reading: Reading): Clock | undefined {
  const found = piecesIn(reading).find((piece) => '_tag' in piece && piece._tag === 'Clock')
  if (!found || !('hour' in found)) return undefined
  const { hour, minute, second, nanosecond, assumedHalf, zone, span } = found
  return { _tag: 'Clock', hour, minute, second, nanosecond, assumedHalf, zone, span }
}

const zoneIn = (reading: Reading): WrittenZone | undefined =>
  '_tag' in reading && (reading._tag === 'NamedZone' || reading._tag === 'Abbreviation') ? reading : undefined

/** What `convert` finds in the piece that English's own rules read here. */
const pieceAs = <Value>(
  piece: Parser<Reading>,
  convert: (reading: Reading) => Value | undefined,
): Parser<Value> => filter(map(convert)(piece), (value) => value !== undefined)

export function listsOf(tokens: Tokens): Lists {
  const { vocabulary, ordinal, the, small, notTime, month, dayPart, spelled, hour, reading } = tokens
  const and = choice([part` [,] (and; &|+|/|or) `, part` , `])
  const to = word('to|through; thru|until|till|til|-|–')
  const fromEnd = vocabulary.fromEnd?.(tokens) ?? valued<number>()
  const place = longest([
    fromEnd,
    form`${ordinal} (; to the last|from the last|from the end)`((place) => -place),
    ordinal,
    valued(['last; final', -1], ['; next to the last', -2]),
  ])
  const times = word('times|x|occurrences')
  const number = choice([
    place,
    part`${choice([small, numberIn(spelled, 1, 31)])}${notTime} ${unless(times)}`,
  ])
  const andThe = skip(and, skip(maybe(word('on'))), the, part` `)
  const toThe = part`${to} ${the}`

  const piece = longest(
    Object.values(rules(tokens)).flatMap((rule) => (rule && !rule.follows && !rule.only ? rule.parser : [])),
  )
  const plainClock = pieceAs(piece, clockIn)
  const longNumber = form`${reading}`((found) =>
    found._tag === 'Number' && found.isLong && found.value < 2400 && found.value % 100 < 60
      ? clock(Math.floor(found.value / 100), found.value % 100, !found.is24 && found.value < 1300, found.span)
      : undefined,
  )
  // English takes three numbers in a row for no time, but here they follow "at".
  const inList = form`${numberIn(small, 0, 24)}${ahead(skip(','))}`((hour, span) =>
    clock(hour, null, hour >= 1 && hour <= 12, span),
  )
  const bare = choice([inList, pieceAs(hour, clockIn), filter(longNumber, (time) => time !== undefined)])
  const anyClock = longest([plainClock, part`${notBefore(ordinal)}${bare} ${unless(times)}`])
  const pluralPart = valued(
    ...Object.keys(vocabulary.dayParts ?? {}).map((name) => [`; ${name}s`, name as DayPart] as const),
  )
  return {
    and,
    to,
    ...weekdaysOf(tokens, and, to),
    place,
    places: listOf(ranged(place, toThe), andThe),
    numbers: listOf(ranged(number, toThe), andThe),
    months: listOf(ranged(month, to, 12), and),
    dayParts: listOf(alone(choice([pluralPart, dayPart, named({ morning: '; first thing' })])), and),
    plainClock,
    anyClock,
    clocks: listOf(alone(anyClock), part`${skip(and)}[at|@] `),
    zone: pieceAs(piece, zoneIn),
  }
}

export const isDayName = (period: Parameters<typeof kindOf>[0]): period is DayName =>
  kindOf(period) === 'dayName'
