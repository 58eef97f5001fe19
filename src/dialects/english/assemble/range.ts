/**
 * range  = [ phrase ] [ opener ] phrase joiner phrase | [ phrase ] opener phrase | joiner phrase
 *        | phrase ( "onwards" | "or earlier" | "to date" )
 * opener = "from" | "between" | "since" | "after"
 * joiner = "to" | "-" | "and" | "by" | "before"
 */
import type { Span } from '../../../combinators/index.js'
import type { EnglishPhrase, EnglishRange } from '../expression.js'
import { isLink, isPlain, isTime, type LinkRole, type Piece } from '../pieces.js'
import { clock } from '../terms.js'
import { asHour } from './numbers.js'
import { mapped, phrase, type Assembled } from './phrase.js'
import { sidesOf, type Sides } from './sides.js'

const OPENERS: readonly LinkRole[] = ['from', 'between', 'since', 'after']
const JOINERS: readonly LinkRole[] = ['to', 'dash', 'and', 'by', 'before']

export function range(pieces: readonly Piece[], span: Span, text: string): Assembled<EnglishRange> {
  const links = pieces.filter(isLink)
  const opener = links[0] && OPENERS.includes(links[0].role) ? links.shift() : undefined
  const [joiner, extra] = links
  if (extra || (opener?.role === 'between' ? !joiner : joiner?.role === 'and')) return undefined
  const place = joiner ? pieces.indexOf(joiner) : pieces.length
  const first = pieces.slice(0, place).filter(isPlain)
  const second = pieces.slice(place + 1)
  if (opener && pieces.indexOf(opener) === place - 1) return undefined
  const starting = (phrase: EnglishPhrase) => ({ phrase, included: opener?.role !== 'after' })
  const ending = (phrase: EnglishPhrase) => ({ phrase, included: joiner?.role !== 'before' })
  const between = (last: readonly Piece[]) =>
    mapped(sidesOf(first, last, text), ([start, end]: Sides): EnglishRange => ({
      _tag: 'Range',
      start: starting(start),
      end: ending(end),
      span,
    }))
  const openEnded = () =>
    mapped(phrase(asHour(first), text), (start): EnglishRange => ({
      _tag: 'Range',
      start: starting(start),
      end: null,
      span,
    }))
  const upTo = (last: readonly Piece[]) =>
    mapped(phrase(asHour(last), text), (end): EnglishRange => ({
      _tag: 'Range',
      start: null,
      end: ending(end),
      span,
    }))
  const untilNow = () => between([{ _tag: 'Now', span: { ...span } }])

  if (joiner && JOINERS.includes(joiner.role)) {
    if (second.length === 0) return undefined
    if (first.length === 0) return joiner.role === 'dash' ? undefined : upTo(second)
    // "monday before 5pm" is part of a day, but "monday before friday" is no range.
    const isLimit = !opener && (joiner.role === 'before' || joiner.role === 'by')
    return !isLimit ? between(second) : asHour(second).every(isTime) ? between(asHour(second)) : undefined
  }
  if (second.length > 0 || joiner?.role === 'ending') return undefined
  if (opener?.role === 'since' || joiner?.role === 'toDate') return untilNow()
  if (joiner?.role === 'backwards') return opener ? undefined : upTo(first)
  if (!opener || opener === pieces[0]) return openEnded()
  // "tomorrow after 5pm" lasts until that day is over.
  const time = asHour(pieces.slice(pieces.indexOf(opener) + 1, place))
  return time.every(isTime) ? between([clock(24, null, false, { ...span })]) : undefined
}
