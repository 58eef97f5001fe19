/** What each keyword adds to the draft. */
import { conflict, type Span } from '../../../combinators/errors.js'
import { offsetOf } from '../../../combinators/vocabulary/items.js'
import type { NamedDay, Special } from '../expression.js'
import { addMonthName } from './date-parts.js'
import {
  cancelSpecial,
  expectedAt,
  midnightAt,
  setDate,
  setTime,
  setWord,
  setZone,
  type Draft,
  type Fault,
} from './draft.js'
import type { Label } from './keywords.js'
import { checkLabelUsed } from './labels.js'
import type { Word } from './tokens.js'

function addNamedDay(draft: Draft, word: NamedDay['word'], span: Span): Fault {
  cancelSpecial(draft)
  const fault = setDate(draft, { _tag: 'NamedDay', word, span })
  if (fault || word !== 'now') return fault
  return setTime(draft, { _tag: 'Now', span }) ?? setZone(draft, null, 'standard', span)
}

/** From version 16 on, the word takes the place of the date, the time and the zone, as "now" does. */
function addSpecial(draft: Draft, value: Special['word'], span: Span): Fault {
  const fault = draft.source.version >= 16 ? addNamedDay(draft, 'now', span) : undefined
  return fault ?? setWord(draft, 'special', { value, span })
}

/** A daylight abbreviation says "DST" already. */
function addDst(draft: Draft, span: Span): Fault {
  const first = draft.dst ?? (draft.zone?.offsetKind === 'daylight' ? draft.zone.span : null)
  if (first) return conflict('"DST"', first, span)
  draft.dst = span
  return undefined
}

export const misplacedT = (draft: Draft, span: Span): Fault =>
  expectedAt(draft, 'a date, "T" and a time', span, '"T" must stand between a whole date and a time.')

/** Up to version 15, nothing may stand between "T" and its time. */
function addLabel(draft: Draft, value: Label, word: Word): Fault {
  const { tokens, version } = draft.source
  const next = tokens[tokens.indexOf(word) + 1]?._tag
  const isBeforeTime = next === 'Number' || next === 'Time' || next === 'Compound'
  if (value === 'time' && version < 16 && !isBeforeTime) return misplacedT(draft, word.span)
  const fault = checkLabelUsed(draft)
  draft.label = { value, span: word.span }
  return fault
}

export function addWord(draft: Draft, word: Word): Fault {
  const { keyword, span } = word
  switch (keyword.kind) {
    case 'month':
      return addMonthName(draft, keyword.value, span)
    case 'weekday':
      return setWord(draft, 'weekday', { value: keyword.value, span })
    case 'meridian':
      return setWord(draft, 'meridian', { value: keyword.value, span })
    case 'era':
      return setWord(draft, 'era', { value: keyword.value, span })
    case 'namedDay':
      return addNamedDay(draft, keyword.value, span)
    case 'special':
      return addSpecial(draft, keyword.value, span)
    case 'allballs':
      cancelSpecial(draft)
      return setTime(draft, midnightAt(span)) ?? setZone(draft, offsetOf(0, span), 'standard', span)
    case 'abbreviation':
      return (
        setZone(draft, { _tag: 'Abbreviation', name: keyword.value, span }, keyword.offsetKind, span) ??
        (keyword.offsetKind === 'daylight' && draft.dst ? conflict('"DST"', draft.dst, span) : undefined)
      )
    case 'dst':
      return addDst(draft, span)
    case 'label':
      return addLabel(draft, keyword.value, word)
    case 'noise':
      return undefined
  }
}
