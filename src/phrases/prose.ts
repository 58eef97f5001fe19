/** In running text, some runs of pieces are no date. `find` itself weighs the words around the others. */
import type { Join } from './join/index.js'
import { kindOf } from './periods.js'
import { isList, type Reading } from './pieces.js'

type Single = Exclude<Reading, readonly Reading[]>

function flattened(readings: readonly Reading[], into: Single[] = []): Single[] {
  for (const reading of readings) {
    if (isList(reading)) flattened(reading, into)
    else into.push(reading)
  }
  return into
}

/** "at 5" and "the 5th" take in their little word. Any other, such as "on", is left to the sentence. */
const isLeftToSentence = (first: Single | undefined): boolean =>
  first?._tag === 'Lead' && first.role !== 'at' && first.role !== 'article'

/** In a sentence, a dash is no minus sign, unless a date stands before it. "10-15 minutes" has none. */
function isSigned(all: readonly Single[]): boolean {
  const signed = all.find(({ _tag }) => _tag !== 'Number' && _tag !== 'Lead')
  return signed?._tag === 'Operator' && signed.takes === 'around' && signed.term._tag === 'Shift'
}

/** "for 3 days" and "from 9 to 5" may count anything, but "between 0730 and 0930" is a time. */
const mayCount = (each: Single): boolean =>
  each._tag === 'Link' || each._tag === 'Length' || (each._tag === 'Number' && !(each.is24 && each.isLong))

const isDayPart = (each: Single): boolean => 'period' in each && kindOf(each.period) === 'dayPart'

/**
 * A bare number before a date is mostly the sentence's own: "table for 4 friday", "invoice 1042 by the 28th". It is
 * the date's where it starts a range or goes with a part of the day or a zone: "9-11am", "8 tonight".
 */
function startsWithStrayNumber(all: readonly Single[]): boolean {
  const [first, second] = all
  if (first?._tag !== 'Number' || first.is24 || !second) return false
  const words = second._tag === 'Meanings' ? flattened(second.meanings) : [second]
  const isTied = words.some(
    (word) =>
      (word._tag === 'Link' && word.role !== 'by' && word.role !== 'from' && word.role !== 'since') ||
      (word._tag === 'Lead' && word.role === 'of'),
  )
  if (isTied || second._tag === 'Abbreviation' || second._tag === 'NamedZone') return false
  return all.some(({ _tag }) => _tag === 'Clock') || !all.some(isDayPart)
}

/** A range has two times at most, and no date has a dozen parts. Refusing more at once keeps repeated text cheap. */
const MAX_PARTS = 12

const isCrowded = (all: readonly Single[]): boolean =>
  all.filter(({ _tag }) => _tag !== 'Lead' && _tag !== 'Meanings').length > MAX_PARTS ||
  all.filter(({ _tag }) => _tag === 'Clock').length > 2

/** "tom" is no date in a sentence, and nor is "all day" by itself. */
const isTypedOnly = (each: Single, _: number, all: readonly Single[]): boolean =>
  each._tag === 'TypedOnly' ||
  (all.length === 1 && each._tag === 'Meanings' && flattened(each.meanings).every(isTypedOnly))

export const inProse =
  (join: Join): Join =>
  (readings, span, text) => {
    const all = flattened(readings)
    const [first] = all
    const isUnlikely =
      isLeftToSentence(first) ||
      first?._tag === 'Group' ||
      all.at(-1)?._tag === 'Lead' ||
      all.some(isTypedOnly) ||
      isCrowded(all) ||
      all.every(mayCount) ||
      isSigned(all) ||
      startsWithStrayNumber(all)
    const joined = isUnlikely ? undefined : join(readings, span, text)
    // This error tells `find` to pass over the whole of "30 Feb".
    if (joined?._tag !== 'Right') return joined?.left._tag === 'FieldOutOfRange' ? joined : undefined
    // The "at" of "at 3pm or later" is the clock's own, but not that of "at Christmas".
    const isLead = first?._tag === 'Lead' || first?._tag === 'Meanings'
    const opening = joined.right._tag === 'Range' ? joined.right.start?.phrase : undefined
    const startsLater =
      isLead &&
      (joined.right._tag === 'Phrase'
        ? joined.right.span.start > span.start
        : first._tag === 'Lead' && first.role !== 'article' && opening?.span.start !== span.start)
    return startsLater ? undefined : joined
  }
