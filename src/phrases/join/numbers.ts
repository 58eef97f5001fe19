/** Gives each bare number the meaning that its neighbours call for. */
import { once } from '../../combinators/index.js'
import type { Term } from '../expression.js'
import { DAY, MONTH } from '../periods.js'
import { clockOfNumber, isBare, isClock, sizeOfPiece } from '../pieces.js'
import type { BareNumber, BareOrdinal, Piece } from '../pieces.js'
import { isKind } from '../shape.js'
import { dateIn, partialDate, shortYear } from '../terms.js'

/** What stands around a bare number. */
interface Neighbourhood {
  /** The pieces of its own phrase, with the number itself. */
  readonly own: readonly Piece[]
  /** The pieces on the other side of a range, if the number is next to the word that links the sides. */
  readonly other: readonly Piece[]
  /** The piece that faces it across the link, and the other side's bare number. */
  readonly facing: Piece | undefined
  readonly twin: BareNumber | undefined
  /** Whether its own phrase, or either side, names a period of this size. */
  readonly has: (size: number) => boolean
  readonly eitherHas: (size: number) => boolean
}

interface NumberRule {
  readonly pattern: (number: BareNumber, around: Neighbourhood) => unknown
  readonly result: (number: BareNumber, around: Neighbourhood) => Term | undefined
  /** In English, with " | " between them. */
  readonly examples: string
}

const isDated = (piece?: Piece): boolean => piece?._tag === 'PartialDate' && piece.day !== null

const hasYear = (piece: Piece): boolean => piece._tag === 'PartialDate' && piece.year !== null

const isDayName = (piece: Piece): boolean => piece._tag === 'Recurring' && isKind(piece, 'dayName')

const isWithinDay = (piece: Piece): boolean => sizeOfPiece(piece) < DAY

const isNth = (piece: Piece) => piece._tag === 'Nth'

const asDay = ({ value, span }: BareNumber | BareOrdinal): Term => partialDate(null, null, value, span)

const asYear = ({ value, span }: BareNumber): Term => partialDate(value, null, null, span)

const isYear = ({ value }: BareNumber): boolean => value > 999

/** Whether the number is next to a range's link, on a side that has no time yet. */
const isOpenSide = ({ own, other }: Neighbourhood): boolean => other.length > 0 && !own.some(isClock)

/** The first rule whose pattern holds gives the number's meaning. */
export const NUMBER_RULES: Readonly<Record<string, NumberRule>> = {
  'a day that faces a date': {
    pattern: (number, { own, facing, has }) =>
      facing && isDated(facing) && !has(DAY) && (own.some(isClock) || number.span.start < facing.span.start),
    result: asDay,
    examples: '12-13 July 7pm | July 12-13 at 7pm',
  },
  'an hour across from a time': {
    pattern: (_, around) => isOpenSide(around) && around.other.some(isClock),
    result: clockOfNumber,
    examples: '9-11am',
  },
  'a day across from a date': {
    pattern: (_, around) => isOpenSide(around) && !around.twin && around.other.some(isDated),
    result: asDay,
    examples: 'July 13 to 15',
  },
  'the number of a week or a quarter': {
    pattern: (_, around) => isOpenSide(around) && !around.twin && around.other.some(isNth),
    result: ({ value, span }, { other }) =>
      other.filter(isNth).map((nth) => ({ ...nth, index: value, span }))[0],
    examples: 'week 31 to 35',
  },
  'two days of a month': {
    pattern: (_, around) =>
      isOpenSide(around) && around.twin && around.eitherHas(MONTH) && !around.eitherHas(DAY),
    result: asDay,
    examples: '4 to 22 next month',
  },
  'two hours of a day': {
    pattern: (number, around) => {
      const { own, other, twin } = around
      if (!twin || !isOpenSide(around)) return false
      const isInDay = around.eitherHas(DAY) || own.some(isWithinDay) || other.some(isWithinDay)
      const looksLikeHour = number.is24 || (!number.isLong && Math.max(number.value, twin.value) <= 12)
      return isInDay || twin.is24 || looksLikeHour
    },
    result: clockOfNumber,
    examples: '9 to 5 | tomorrow 13-15',
  },
  'a year': {
    pattern: (number, { own, other, twin }) =>
      isYear(number) && (twin ?? (own.some(isClock) || other.some(hasYear))),
    result: asYear,
    examples: '1850 to 1870 | 1840 to 2000 | May 3 10:30 1850',
  },
  'a day with a time': {
    // The date follows its day's name. In "for 4 friday 8pm" the number counts something else.
    pattern: (number, { own, has }) =>
      own.some(isClock) &&
      (own.slice(0, own.indexOf(number)).some(isDayName) ||
        has(MONTH) ||
        (number.value > 12 && own[0] === number && !has(DAY))),
    result: asDay,
    examples: 'friday 7 5pm | 15 8:30am',
  },
  'an hour in a part of the day or a zone': {
    pattern: (_, { own }) => !own.some(isClock) && own.some(isWithinDay),
    result: clockOfNumber,
    examples: '8 tonight',
  },
  'a day after its name': {
    // "friday 13" is a date, where "friday 5" is a time.
    pattern: ({ value, is24, isLong }, { own }) =>
      value >= 12 &&
      !is24 &&
      !isLong &&
      own.length === 2 &&
      own.some(isDayName) &&
      (value <= 31 || own[0]?._tag !== 'Number'),
    result: asDay,
    examples: 'friday 13',
  },
  'an hour of a day': {
    // After "3 May" a plain number is too likely a slip.
    pattern: (number, { own, has }) =>
      has(DAY) &&
      !own.some(isClock) &&
      (number.is24 ||
        number.isLong ||
        (number.value >= 1 && number.value <= 12 && (own[0] === number || !own.some(isDated)))),
    result: clockOfNumber,
    examples: 'tomorrow 9 | tomorrow 1530',
  },
  'a day of a month': {
    pattern: (number, { own, has }) => has(MONTH) && !has(DAY) && (own[0] === number || !own.some(hasYear)),
    result: asDay,
    examples: '15 next month',
  },
  'the short year of a quarter': {
    pattern: ({ value, isLong }, { own: [first], has }) =>
      value > 12 && !isLong && first?._tag === 'Nth' && sizeOfPiece(first) > MONTH && !has(DAY),
    result: ({ value, span }) => dateIn(shortYear(value), null, null, span),
    examples: 'Q3 24',
  },
}

const inOrder = /* @__PURE__ */ once(() => Object.values(NUMBER_RULES))

const hasSize = (pieces: readonly Piece[], size: number): boolean =>
  pieces.some((piece) => sizeOfPiece(piece) === size)

function meaningOf(number: BareNumber, own: readonly Piece[], other: readonly Piece[]): Term | undefined {
  const around: Neighbourhood = {
    own,
    other,
    facing: other[0] && number.span.start < other[0].span.start ? other[0] : other.at(-1),
    twin: other.find((piece) => piece._tag === 'Number'),
    has: (size) => hasSize(own, size),
    eitherHas: (size) => hasSize(own, size) || hasSize(other, size),
  }
  return inOrder()
    .find(({ pattern }) => pattern(number, around))
    ?.result(number, around)
}

/** An ordinal is a day beside a month, a day's name or another date. */
const dayOfOrdinal = (
  ordinal: BareOrdinal,
  own: readonly Piece[],
  other: readonly Piece[],
): Term | undefined =>
  hasSize([...own, ...other], MONTH) || other.some(isDated) || own.some(isDayName)
    ? asDay(ordinal)
    : undefined

/** A phrase has room for a bare day and a bare hour. */
const MAX_BARE = 2

/**
 * Gives each bare number in `own` its meaning, if it can. In a range, `other` is the opposite side, and `place` is the
 * index of the piece next to the link.
 */
export function settleNumbers(
  own: readonly Piece[],
  other: readonly Piece[] = [],
  place = -1,
): readonly Piece[] {
  if (!own.some(isBare) || own.filter(isBare).length > MAX_BARE) return own
  return own.map((piece, index) => {
    if (piece._tag === 'Ordinal') return dayOfOrdinal(piece, own, other) ?? piece
    return (piece._tag === 'Number' && meaningOf(piece, own, index === place ? other : [])) || piece
  })
}

/** After a word such as "by" or "until", a number by itself is an hour. */
export const asHour = (pieces: readonly Piece[]): readonly Piece[] =>
  pieces.length === 1 && pieces[0]?._tag === 'Number' && pieces[0].value <= 12
    ? [clockOfNumber(pieces[0])]
    : settleNumbers(pieces)
