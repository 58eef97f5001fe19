/** Decodes the tokens of a `time`. A number is never part of a date here, and most words of a date are refused. */
import type { Either } from 'fp-ts/lib/Either.js'
import { left, right, type Span, type TextError } from '../../../combinators/errors.js'
import type { PostgresTimeExpression, PostgresZone } from '../expression.js'
import { isWholeDate } from './date-parts.js'
import { addDateWord, WHOLE_DATE } from './date-word.js'
import { expectedAt, setTime, setZone, type Draft, type Fault } from './draft.js'
import type { Decoder } from './index.js'
import type { WordMeaning } from './keywords.js'
import { addLabelled, checkLabelUsed, takeLabel } from './labels.js'
import { checkDst, checkRanges, settleTime } from './settle.js'
import { addClock, addPackedTime, addPackedTimeAndOffset, checkClock, splitAtDash } from './times.js'
import type { Token, Word } from './tokens.js'
import { addWord } from './words.js'
import { addOffset, addZoneWord } from './zones.js'

const TIME = 'a time such as 04:05'

const KINDS_OF_A_DATE: readonly WordMeaning['kind'][] = ['month', 'weekday', 'namedDay', 'special']

/** A date can only come first: before a time with colons, or in a text that ends in a compound. */
function isLeadingDate(token: Token, tokens: readonly Token[]): boolean {
  if (token !== tokens[0] || tokens.length < 2) return false
  const endsInCompound = tokens.at(-1)?._tag === 'Compound'
  if (token._tag === 'Number') return token.fraction !== null && endsInCompound
  return token._tag === 'Compound' && (endsInCompound || tokens[1]?._tag === 'Time')
}

function addTimeWord(draft: Draft, word: Word): Fault {
  const { keyword, span } = word
  if (keyword.kind === 'namedDay' && keyword.value === 'now') return setTime(draft, { _tag: 'Now', span })
  return KINDS_OF_A_DATE.includes(keyword.kind) ? expectedAt(draft, TIME, span) : addWord(draft, word)
}

function add(draft: Draft, token: Token): Fault {
  const { span } = token
  if (isLeadingDate(token, draft.source.tokens)) return addDateWord(draft, span)
  switch (token._tag) {
    case 'Number': {
      const label = takeLabel(draft)
      return label ? addLabelled(draft, label, token) : addPackedTime(draft, token)
    }
    case 'Compound': {
      if (token.startsWith === 'letter') return addZoneWord(draft, span)
      const split = splitAtDash(draft, span)
      return split ? addPackedTimeAndOffset(draft, ...split) : expectedAt(draft, TIME, span)
    }
    case 'Time':
      if (draft.source.version >= 16 && draft.label?.value === 'time') takeLabel(draft)
      return checkLabelUsed(draft) ?? addClock(draft, token)
    case 'OffsetToken':
      return addOffset(draft, token)
    case 'NamedZone':
      return setZone(draft, token, 'place', span)
    case 'Word':
      return addTimeWord(draft, token)
  }
}

const changesItsOffset = (zone: PostgresZone): boolean =>
  zone._tag === 'PosixZone'
    ? (zone.daylightSeconds ?? zone.standardSeconds) !== zone.standardSeconds
    : zone._tag === 'NamedZone' && !/^(?:Etc\/|GMT|Greenwich|Universal)/i.test(zone.name)

/** PostgreSQL works out the zone's offset, which can take a whole date, and only then drops it. */
function checkOffsetKnown(draft: Draft, span: Span): Fault {
  const { date, zone } = draft
  if (isWholeDate(date)) return undefined
  if (zone?.written && changesItsOffset(zone.written)) {
    const message = 'A time in this zone needs a date before it, such as 1999-01-08.'
    return expectedAt(draft, 'a fixed offset', zone.span, message)
  }
  const needsDate = !zone || (zone.offsetKind === 'place' && zone.written?._tag === 'Abbreviation')
  return date && needsDate ? expectedAt(draft, WHOLE_DATE, span) : undefined
}

/** Labels must give every field, down to a fraction of a second. */
function checkLabelledTime(draft: Draft): Fault {
  const { time, nanosecond } = draft
  return time?._tag === 'LabelledTime' && [time.hour, time.minute, time.second, nanosecond].includes(null)
    ? expectedAt(draft, 'h, mm and s, with a fraction of a second', time.span)
    : undefined
}

function finish(draft: Draft, span: Span): Either<TextError, PostgresTimeExpression> | undefined {
  const { date, zone, meridian } = draft
  const time = draft.time?._tag === 'Now' ? draft.time : draft.time && settleTime(draft, span)
  if (!time) return undefined
  const fault =
    checkLabelUsed(draft) ??
    checkRanges(draft) ??
    (time._tag === 'Time' ? checkClock(time) : undefined) ??
    checkLabelledTime(draft) ??
    checkDst(draft) ??
    checkOffsetKnown(draft, span)
  if (fault) return left(fault)
  return right({
    _tag: 'TimeFields',
    time,
    meridian: meridian?.value ?? null,
    zone: zone?.written ?? null,
    ignored: date && date.span !== time.span ? [date.span] : [],
    span,
  })
}

export const timeDecoder: Decoder<PostgresTimeExpression> = { needs: TIME, room: 129, add, finish }
