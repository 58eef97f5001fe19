/** In running text, some runs of pieces are no date. `find` itself weighs the words around the others. */
import type { Join } from './join/index.js'
import { isList, type Reading } from './pieces.js'

type Single = Exclude<Reading, readonly Reading[]>

function flattened(readings: readonly Reading[], into: Single[] = []): Single[] {
  for (const reading of readings) {
    if (isList(reading)) flattened(reading, into)
    else into.push(reading)
  }
  return into
}

function isUnlikely(readings: readonly Reading[]): boolean {
  const all = flattened(readings)
  const [first, last] = [all[0], all.at(-1)]
  // In a sentence, a dash is no minus sign, unless a date stands before it. "10-15 minutes" has none.
  const signed = all.find(({ _tag }) => _tag !== 'Number' && _tag !== 'Lead')
  const isSigned = signed?._tag === 'Operator' && signed.takes === 'around' && signed.term._tag === 'Shift'
  if (
    isSigned ||
    first?._tag === 'Group' ||
    last?._tag === 'Lead' ||
    all.some(({ _tag }) => _tag === 'TypedOnly')
  ) {
    return true
  }
  // "for 3 days" and "from 9 to 5" may count anything, but "between 0730 and 0930" is a time.
  return all.every(
    (each) =>
      each._tag === 'Link' ||
      each._tag === 'Length' ||
      (each._tag === 'Number' && !(each.is24 && each.isLong)),
  )
}

export const inProse =
  (join: Join): Join =>
  (readings, span, text) => {
    const joined = join(readings, span, text)
    // This error tells `find` to pass over the whole of "30 Feb".
    if (joined?._tag !== 'Right') return joined?.left._tag === 'FieldOutOfRange' ? joined : undefined
    // A word such as "on" is left to the sentence, where the "at" of "at 3pm or later" is the clock's own.
    const [first] = flattened(readings)
    const isLead = first?._tag === 'Lead' || first?._tag === 'Meanings'
    const opening = joined.right._tag === 'Range' ? joined.right.start?.phrase : undefined
    const startsLater =
      isLead &&
      (joined.right._tag === 'Phrase'
        ? joined.right.span.start > span.start
        : first._tag === 'Lead' && first.role !== 'article' && opening?.span.start !== span.start)
    return startsLater || isUnlikely(readings) ? undefined : joined
  }
