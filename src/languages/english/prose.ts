/** In running text, a match must look like a date and not like a verb, a count, a version or a phone number. */
import type { PartialDate, Span } from '../../combinators/index.js'
import type { Assemble } from './grammar/index.js'
import type { Piece } from './pieces.js'
import { names } from './shape.js'

/** How far to either side of a match its neighbours are read. */
const NEARBY = 16

/** Marks that tie a match to a longer number, a price or a name. */
const TIED_BEFORE = /(?:\d[-.:/,]|[$€£#+@_]|[a-z][.'’])$/i
const TIED_AFTER = /^(?:[-.:/,]\d|[%_°]|@\w)/

/** Words after which a date is likely. */
const CUE = /\b(?:on|in|by|since|until|till|from|before|after|due|during|through|early|late|every)\s+$/i

/** The end of a clause, or a word that cannot be the thing counted. */
const NO_NOUN =
  /^(?:\s*(?:$|[^\s\wÀ-ɏ])|\s+(?:to|and|or|but|so|if|for|with|at|in|on|by|about|is|was|then|when|i|we|you|he|she|they|it|the|please|works?)\b)/i

/** Names that are also ordinary words or people's names. */
const WEAK_NAME =
  /^(?:may|mar(?:ch)?|jan|dec|sep|sat|sun|wed|mon|morn(?:ing)?|afternoon|eve(?:ning)?|night|weekend|first thing|[ap]\.?m|[qhw] ?\d+|eo.|tomo|tm[rw]|yest|\d0s|(?:the )?\w+ half)\.?$/i

/** A short day name that may be a verb with its preposition. */
const VERB = /^(?:sat|wed) (?:at|in|on) /

/** What shows that a clock is one. */
const CLOCK_SIGN = /:\d\d|\dh\d|[\d ][ap][ .]*m|clock|noon|mid|past|quarter|minute|business/i

/** The text of a piece, and what its neighbours say. */
interface Setting {
  readonly own: string
  readonly before: string
  readonly after: string
  readonly isCued: boolean
  readonly endsClause: boolean
}

function isEvidentDate(
  { year, month, day }: PartialDate,
  { own, before, after, isCued, endsClause }: Setting,
): boolean {
  if (month === null && day === null) {
    return /^[a-z]/i.test(own) || (isCued && endsClause) || /\b(?:in|since)\s+$/i.test(before)
  }
  // "the 4th" is likelier a date than "the fourth" or "the 4" is.
  if (month === null) {
    return (
      endsClause &&
      (/\d[a-z]/i.test(own) ? isCued || /^the/i.test(own) : /\b(?:on|by|until)\s+$/i.test(before))
    )
  }
  if (day === null && year === null) {
    return !/\d\s*$/.test(before) && !/^\s*\d/.test(after) && (isCued || !WEAK_NAME.test(own))
  }
  // A fraction or a score; a version or a list of numbers.
  if (/^\d ?\/ ?\d$|^24\/7$/.test(own)) return isCued && endsClause
  if (/^\d+\.\d+(?:\.\d\d)?$|^\d\d? \d/.test(own)) return isCued
  return isCued || endsClause || year !== null || !/\b(?:may|march)\b/.test(own)
}

function isEvidentAlone(piece: Piece, setting: Setting): boolean {
  const { own, after, isCued, endsClause } = setting
  switch (piece._tag) {
    case 'Length':
      return false
    case 'Clock':
      return CLOCK_SIGN.test(own) || /^COB/.test(own) || (endsClause && (isCued || /^(?:at|@)/i.test(own)))
    case 'PartialDate':
      return isEvidentDate(piece, setting)
    default:
      // "this may take a while"
      if (/ may$/.test(own)) return isCued || /^\s*(?:$|[.!?])/.test(after)
      return isCued || !WEAK_NAME.test(own) || /^(?:[QH]\d|EO.)$/.test(own)
  }
}

function isEvident(pieces: readonly Piece[], { start, end }: Span, text: string): boolean {
  const [first] = pieces
  // In a sentence, a dash is no minus sign.
  if (!first || (first._tag === 'Operator' && /[-+]/.test(text.charAt(start)))) return false
  const before = text.slice(Math.max(0, start - NEARBY), start)
  const after = text.slice(end, end + NEARBY)
  if (TIED_BEFORE.test(before) || TIED_AFTER.test(after)) return false
  const terms = pieces.filter((piece) => piece._tag !== 'Link')
  const [only] = terms
  if (only && terms.length === 1 && only._tag !== 'Number') {
    const own = text.slice(only.span.start, only.span.end)
    return isEvidentAlone(only, {
      own,
      before,
      after,
      isCued: only !== first || CUE.test(before),
      endsClause: NO_NOUN.test(after),
    })
  }
  // "I am at 5" and "he sat in the morning sun" start with a verb.
  const found = text.slice(start, end)
  if (/^[ap]m\b/i.test(found) || (VERB.test(found) && !CUE.test(before) && !CLOCK_SIGN.test(found))) {
    return false
  }
  const numbers = terms.filter((piece) => piece._tag === 'Number')
  if (numbers.length === 0) return true
  if (pieces.at(-1)?._tag === 'Number' && !NO_NOUN.test(after)) return false
  if (numbers.length === terms.length) {
    return numbers.length > 1 && numbers.every(({ is24, isLong }) => is24 && isLong) && first._tag === 'Link'
  }
  return (
    terms.length < pieces.length || terms.some((piece) => names(piece, 'dayPart') || names(piece, 'dayName'))
  )
}

export const inProse =
  <Expression>(assemble: Assemble<Expression>): Assemble<Expression> =>
  (pieces, span, text) => {
    // A word such as "on" is left to the sentence.
    if (pieces[0]?.span.start !== span.start) return undefined
    const assembled = assemble(pieces, span, text)
    if (assembled?._tag === 'Right') return isEvident(pieces, span, text) ? assembled : undefined
    // This error tells `find` to pass over the whole of "30 Feb".
    return assembled?.left._tag === 'FieldOutOfRange' ? assembled : undefined
  }
