/** In running text, a match must look like a date and not like a verb, a count, a version or a phone number. */
import type { Span } from '../../combinators/index.js'
import type { Assemble } from './grammar/index.js'
import type { Piece } from './pieces.js'
import { names } from './terms.js'

/** How far to either side of a match its neighbours are read. */
const NEARBY = 24

/** Marks that tie a match to a longer number, a price or a name. */
const TIED_BEFORE = /(?:\d[-.:/,]|[$€£#+@_]|[a-z][.'’])$/i
const TIED_AFTER = /^(?:[-.:/,]\d|[%_°]|@\w)/

/** Words after which a date is likely. */
const CUE =
  /\b(?:on|in|by|since|until|till|from|before|after|due|during|through|early|late|every|year)\s+(?:the\s+)?$/i

/** The end of a clause, or a word that cannot be the thing counted. */
const NO_NOUN =
  /^(?:\s*(?:$|[^\s\wÀ-ɏ])|\s+(?:to|and|or|but|so|if|for|with|at|in|on|by|about|is|was|then|when|i|we|you|he|she|they|it|the|please|works?)\b)/i

/** Names that are also ordinary words or people's names, and numbers that may be anything. */
const WEAK_WORD =
  /^(?:may|march|mar|jan|sat|sun|wed|mon|dec|sep|morn|eve|morning|afternoon|evening|night|weekend|[ap]\.?m|[qhw] ?\d+|eo[a-z]|cob|tomo|tm[rw]|yest)\.?$/i

const isNumber = (piece: Piece): boolean => piece._tag === 'Number'

function isEvident(pieces: readonly Piece[], { start, end }: Span, text: string): boolean {
  const [first] = pieces
  const last = pieces.at(-1)
  // A word such as "on" is left to the sentence.
  if (!first || !last || first.span.start > start) return false
  const found = text.slice(start, end)
  const before = text.slice(Math.max(0, start - NEARBY), start)
  const after = text.slice(end, end + NEARBY)
  if (TIED_BEFORE.test(before) || TIED_AFTER.test(after)) return false
  if (first._tag === 'Operator' && !/^\w/.test(found)) return false
  const [isCued, endsClause] = [CUE.test(before), NO_NOUN.test(after)]
  const terms = pieces.filter((piece) => piece._tag !== 'Link')
  const isRange = terms.length > 1 && terms.length < pieces.length
  if (terms.every(isNumber) || (isNumber(last) && !endsClause)) return false
  if (
    terms.some(isNumber) &&
    !isRange &&
    !terms.some((piece) => names(piece, 'dayPart') || names(piece, 'dayName'))
  ) {
    return false
  }
  const [only] = terms
  if (terms.length > 1 || !only) return true
  const own = text.slice(only.span.start, only.span.end)
  const hasCue = isCued || only !== first
  switch (only._tag) {
    case 'Length':
      return only.isWhole
    case 'Clock':
      if (/^(?:at|@)/i.test(own)) return endsClause || /\d:\d\d|[ap]\.?m|clock|noon|mid/i.test(own)
      return (
        /:\d\d|\dh\d|[\d ][ap][ .]*m|clock|noon|mid|past|quarter|minute|business/i.test(own) ||
        (hasCue && endsClause)
      )
    case 'PartialDate':
      if (only.month === null && only.day === null) {
        return (
          /^year|^[a-z]+.[a-z]/i.test(own) ||
          (hasCue && endsClause) ||
          (isCued && /\b(?:in|since)\s+$/i.test(before))
        )
      }
      if (only.month === null) {
        return (
          endsClause &&
          (/^\d+[a-z]/i.test(own)
            ? hasCue || /\bthe\s+$/i.test(before)
            : /\b(?:on|by|until) the\s+$/i.test(before))
        )
      }
      if (only.day === null && only.year === null) {
        return !/\d\s*(?:\w\w\s+)?$/.test(before) && !/^\s*\d/.test(after) && (hasCue || !WEAK_WORD.test(own))
      }
      if (/^\d\/\d$/.test(own)) return hasCue && endsClause
      if (/^\d+\.\d+(?:\.\d\d)?$/.test(own)) return hasCue
      return hasCue || endsClause || only.year !== null || !/\bmay\b|\bmarch\b/.test(own)
    default:
      return (
        !WEAK_WORD.test(own) ||
        /^[QH]\d$|^EO/.test(own) ||
        hasCue ||
        (/\b(?:the|at)\s+$/i.test(before) && own === 'weekend')
      )
  }
}

export const inProse =
  <Expression>(assemble: Assemble<Expression>): Assemble<Expression> =>
  (pieces, span, text) => {
    const assembled = assemble(pieces, span, text)
    if (assembled?._tag === 'Right') return isEvident(pieces, span, text) ? assembled : undefined
    // This error tells `find` to pass over the whole of "30 Feb".
    return assembled?.left._tag === 'FieldOutOfRange' ? assembled : undefined
  }
