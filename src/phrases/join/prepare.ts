/** Turns what the rules read into pieces: it applies the little words, the order of dates and the brackets. */
import type { PartialDate } from '../../combinators/index.js'
import { left, right } from '../../core/index.js'
import { lacking } from '../messages.js'
import type { LanguageOptions } from '../options.js'
import { isBare, isList, isZone } from '../pieces.js'
import type { Group, Lead, Meanings, NumericDate, Piece, Reading, TypedOnly } from '../pieces.js'
import { dateIn, shortYear, spanning } from '../terms.js'
import { mapJoined, type Joined } from './faults.js'
import { afterLead } from './leads.js'
import { phrase } from './phrase.js'

/** A reading that holds no others, unless in brackets. */
export type Item = Exclude<Reading, Meanings | TypedOnly | readonly Reading[]>

/** Four words with two meanings each. A text with more tries only its likeliest combinations. */
const MAX_COMBINATIONS = 16

/**
 * The combination of the words' meanings that has this number. 0 is each word's first meaning. Undefined if there are
 * no more.
 */
export function combinationOf(readings: readonly Reading[], number: number): Item[] | undefined {
  const backwards: Item[] = []
  let rest = number
  function add(reading: Reading | undefined): void {
    if (!reading) return
    if (isList(reading)) for (let place = reading.length - 1; place >= 0; place--) add(reading[place])
    else if (reading._tag === 'TypedOnly') add(reading.reading)
    else if (reading._tag !== 'Meanings') backwards.push(reading)
    else {
      const chosen = rest % reading.meanings.length
      rest = (rest - chosen) / reading.meanings.length
      add(reading.meanings[chosen])
    }
  }
  add(readings)
  return rest === 0 && number < MAX_COMBINATIONS ? backwards.reverse() : undefined
}

const isNumeric = (item: Item): item is NumericDate => item._tag === 'NumericDate'

const holdsZone = (piece: Piece): boolean => isZone(piece) || (piece._tag === 'Clock' && piece.zone !== null)

/** The first meanings of the words in brackets that make a phrase, or else the first of all. */
function likeliestIn({ readings }: Group, order: Order): Joined<Piece[]> {
  for (let number = 0, items; (items = combinationOf(readings, number)); number++) {
    const pieces = piecesOf(items, order)
    if (pieces?._tag === 'Right' && phrase(pieces.right)?._tag === 'Right') return pieces
  }
  return piecesOf(combinationOf(readings, 0) ?? [], order)
}

/**
 * Removes brackets. Beside an operator they enclose its anchor. Elsewhere they change nothing, except that a second
 * zone inside them is ignored.
 */
function withoutBrackets(items: readonly (Piece | Group)[], order: Order): Joined<Piece[]> {
  const pieces: Piece[] = []
  for (let place = 0, item = items[0]; item; item = items[++place]) {
    if (item._tag !== 'Group') {
      pieces.push(item)
      continue
    }
    const inside = likeliestIn(item, order)
    if (inside?._tag !== 'Right') return inside
    const [last, next] = [pieces.at(-1), items[place + 1]]
    const isLed = last?._tag === 'Operator' && last.takes === 'following'
    const operator = isLed ? last : next?._tag === 'Operator' && next.takes === 'preceding' ? next : undefined
    if (!operator) {
      if (!inside.right.every(isZone) || !pieces.some(holdsZone)) pieces.push(...inside.right)
      continue
    }
    const span = spanning(operator.span, item.span)
    const term = mapJoined(phrase(inside.right), (anchor) => ({ ...operator.term, anchor, span }))
    if (term?._tag !== 'Right') return term
    if (isLed) pieces.pop()
    else place++
    pieces.push(term.right)
  }
  return right(pieces)
}

export function piecesOf(items: readonly Item[], order: Order): Joined<Piece[]> {
  const pieces: (Piece | Group)[] = []
  let lead: Lead | undefined
  let article: Lead | undefined
  for (const item of items) {
    if (item._tag === 'Lead') {
      const isMisplaced =
        item.role === 'particle' ? pieces.length === 0 : article || (lead && item.role !== 'article')
      if (isMisplaced) return left(lacking('otherWord', item.span))
      if (item.role === 'article') article = item
      else if (item.role !== 'particle') lead = item
      continue
    }
    if (
      item._tag === 'Link' &&
      item.followsTime &&
      !pieces.some(({ _tag }) => _tag === 'Clock' || _tag === 'Number')
    ) {
      return undefined
    }
    const written = isNumeric(item) ? inOrder(item, order, items.filter(isNumeric)) : item
    const first = lead ?? article
    if (!first || written._tag === 'Group') pieces.push(written)
    else {
      const piece = afterLead(lead, article?.span, written)
      // "in 3" is the start of "in 3 days".
      if (!piece) return isBare(written) ? undefined : left(lacking('otherWord', first.span))
      pieces.push(piece)
    }
    lead = article = undefined
  }
  if (lead || article) return undefined
  return pieces.every((piece) => piece._tag !== 'Group') ? right(pieces) : withoutBrackets(pieces, order)
}

export type Order = LanguageOptions['dateOrder']

/** The order that a date shows by having a number that is no month. */
const shownBy = ({ first, second }: NumericDate): Order =>
  first > 12 ? 'DMY' : second > 12 ? 'MDY' : undefined

/** In the given order, or else in one that the dates of the text show: "01/02 - 25/02". Month first is the last guess. */
export function inOrder(date: NumericDate, given: Order, all: readonly NumericDate[]): PartialDate {
  const { first, second, year, span } = date
  if (given === 'YMD' && year?.isShort) return dateIn(shortYear(first), second, year.year % 100, span)
  // A year at the end shows that the text is not in YMD order.
  const isSet = given && (given !== 'YMD' || year === null)
  const order = isSet ? given : (shownBy(date) ?? all.map(shownBy).find(Boolean))
  const dated = order === 'DMY' ? dateIn(year, second, first, span) : dateIn(year, first, second, span)
  return order || first === second ? dated : { ...dated, assumedOrder: true }
}
