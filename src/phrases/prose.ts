/** What a language tells `find`: which runs of pieces are no date in running text, and which words to weigh beside the others. */
import { wordTablesOf } from '../combinators/kit/word-tables.js'
import type { Neighbours } from '../core/index.js'
import type { Vocabulary } from './grammar/vocabulary.js'
import { spellingsIn, type Spellings } from './grammar/words.js'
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

/** A found date includes the "at" of "at 5" and the "the" of "the 5th", but no other leading word, such as "on". */
const isLeftToSentence = (first: Single | undefined): boolean =>
  first?._tag === 'Lead' && first.role !== 'at' && first.role !== 'article'

/**
 * Whether a run starts with a signed shift, such as "-15 minutes". In prose that dash is a minus only after a date, so
 * not in "10-15 minutes".
 */
function isSigned(all: readonly Single[]): boolean {
  const signed = all.find(({ _tag }) => _tag !== 'Number' && _tag !== 'Lead')
  return signed?._tag === 'Operator' && signed.takes === 'around' && signed.term._tag === 'Shift'
}

/** "for 3 days" and "from 9 to 5" may count anything, but "between 0730 and 0930" is a time. */
const mayCount = (each: Single): boolean =>
  each._tag === 'Link' || each._tag === 'Length' || (each._tag === 'Number' && !(each.is24 && each.isLong))

/** Each meaning of a word. */
const wordsOf = (each: Single | undefined): Single[] =>
  each?._tag === 'Meanings' ? flattened(each.meanings) : each ? [each] : []

/** A run that ends in "the" or "to" is no date, and joining it would only cost time. */
const needsMore = (each: Single): boolean =>
  each._tag === 'Lead' ||
  (each._tag === 'Link' && (each.role === 'to' || each.role === 'and' || each.role === 'from'))

const isFrom = (each: Single): boolean => each._tag === 'Link' && each.role === 'from'

const isDayPart = (each: Single): boolean => 'period' in each && kindOf(each.period) === 'dayPart'

/**
 * A bare number before a date is mostly the sentence's own: "table for 4 friday", "invoice 1042 by the 28th". It is
 * the date's where it starts a range or goes with a part of the day or a zone: "9-11am", "8 tonight".
 */
function startsWithStrayNumber(all: readonly Single[]): boolean {
  const [first, second] = all
  if (first?._tag !== 'Number' || first.is24 || !second) return false
  const isTied = wordsOf(second).some(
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
  (all.length === 1 && each._tag === 'Meanings' && wordsOf(each).every(isTypedOnly))

export const inProse =
  (join: Join): Join =>
  (readings, span, text) => {
    const all = flattened(readings)
    const [first] = all
    const isUnlikely =
      isLeftToSentence(first) ||
      first?._tag === 'Group' ||
      wordsOf(all.at(-1)).every(needsMore) ||
      all.some(isTypedOnly) ||
      isCrowded(all) ||
      all.every(mayCount) ||
      isSigned(all) ||
      startsWithStrayNumber(all)
    const joined = isUnlikely ? undefined : join(readings, span, text)
    // This error tells `find` to pass over the whole of "30 Feb".
    if (joined?._tag !== 'Right') return joined?.left._tag === 'FieldOutOfRange' ? joined : undefined
    // The "at" is part of the found date in "at 3pm or later", but not in "at Christmas".
    const isLead = first?._tag === 'Lead' || first?._tag === 'Meanings'
    const opening = joined.right._tag === 'Range' ? joined.right.start?.phrase : undefined
    const startsLater =
      isLead &&
      (joined.right._tag === 'Phrase'
        ? joined.right.span.start > span.start
        : first._tag === 'Lead' && first.role !== 'article' && opening?.span.start !== span.start)
    // In "7am from Monday to Friday" the time is that of each day, and not the start of the range.
    const isDaily = first?._tag === 'Clock' && opening && wordsOf(all[1]).some(isFrom)
    return startsLater || isDaily ? undefined : joined
  }

/**
 * A language's `neighbours`: its own lists, and all that its vocabulary tells already. That is its little words, the
 * words of its ranges and repeats, its numbers, its units, its parts of the day and its named days.
 *
 * @category Writing a language
 */
export function neighboursOf(vocabulary: Vocabulary, own: Neighbours): Neighbours {
  const { leads = {}, links = {}, units, plurals = {}, dayParts = {} } = vocabulary
  const list = (name: Exclude<keyof Neighbours, 'english'>, ...groups: (Spellings | undefined)[]) =>
    [own[name] ?? '', ...groups.flatMap(spellingsIn)].join()
  // "Morgen" is a part of the day, but "morgen" needs no cue.
  const nearDays = spellingsIn(Object.values(vocabulary.nearDays).join('|').toLowerCase())
  const partsOfDay = Object.values(dayParts)
    .flatMap(spellingsIn)
    .filter((word) => !nearDays.includes(word.toLowerCase()))
  const { at, on, of, article, particle } = leads
  return {
    ...own,
    before: list('before', vocabulary.repeats, links.before, links.after, links.between),
    holidays: list('holidays', ...Object.values(vocabulary.namedDays ?? {}), vocabulary.countryDays),
    zoneNouns: list('zoneNouns', vocabulary.zoneNoun),
    joiners: list('joiners', at, on, leads.in, of, article, particle),
    ranges: list('ranges', links.to, '-|--'),
    conjunctions: list('conjunctions', links.and, '/'),
    fillers: list('fillers', links.by, links.before, links.after, links.onwards, links.backwards, links.due),
    cues: list(
      'cues',
      on,
      leads.in,
      links.from,
      links.since,
      links.between,
      links.by,
      links.before,
      links.after,
    ),
    numberCues: list('numberCues', at, on),
    leftOut: list('leftOut', '<|>|<=|>=|->'),
    ordinary: list(
      'ordinary',
      ...partsOfDay,
      vocabulary.runs?.full,
      vocabulary.weekend,
      vocabulary.few,
      vocabulary.hedges,
      leads.about,
      leads.other,
    ),
    labels: list('labels', 'version|release|build|ticket|port|iso|tel|fax'),
    counted: list('counted', ...Object.values(units), plurals.hour, 'km|kg|kb|mb|gb'),
    idioms: list('idioms', '24/7'),
    // Building the parsers waits until `find` asks.
    get numbers() {
      const parsers = [vocabulary.spelledNumber, vocabulary.spelledOrdinal].flatMap(
        (build) => build?.() ?? [],
      )
      return list('numbers', ...parsers.flatMap(wordTablesOf).flat())
    },
  }
}
