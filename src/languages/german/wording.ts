/** How German writes an expression. */
import { confirms, isNumbered, kindOf, sizeOf, wordingOf } from '../../phrases/index.js'
import type { CalendarDate, Clock, Nth, Period, Printed, Shift, Term, Wording } from '../../phrases/index.js'
import { cardinals } from './numbers.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'

const usual = /* @__PURE__ */ wordingOf(VOCABULARY, IDIOMS, {
  genders: [
    'Nacht|Woche|Doppelwoche|Stunde|Minute|Sekunde|Millisekunde',
    'Wochenende|Quartal|Halbjahr|Jahr|Jahrzehnt|Jahrhundert|Geschäftsjahr|Geschäftsquartal|Geschäftshalbjahr|Weihnachten|Ostern|Pfingsten|Silvester|Neujahr',
  ],
})

export const { noun, month, amounts, year, minutes } = usual

export const article = (period: Period): string => usual.the(period).slice(0, 3)

const nounOf = ({ period, fiscal }: Nth): string =>
  fiscal ? `Geschäfts${noun(period).toLowerCase()}` : noun(period)

const inDative = (plurals: string): string =>
  plurals.replace(/(?<=[tT]ag|[jJ]ahr|Monat|Quartal|woch|zehnt|hundert)e\b/g, 'en')

/** A text after a preposition that takes the dative. */
const after = (preposition: string, text: string): string =>
  `${preposition} ${text}`
    .replace(/(?<=^\S+ )(?:der|das|(?=\d+\. )|(?=Geschäftsjahr|Jahr ))/, 'dem ')
    .replace(/(?<=^\S+ )die(?= \S+ \d)/, 'den')
    .replace(/(?<=^\S+ )die /, 'der ')
    .replace(/(?<=^\S+ )dies(e|en|es) /, (_, ending) => (ending === 'e' ? 'dieser ' : 'diesem '))
    .replace(
      /(?<=^\S+ )(\S*(?:nächst|letzt|kommend))(e|en|es) /,
      (_, stem: string, ending) => `${ending === 'e' ? 'der' : 'dem'} ${stem}en `,
    )
    .replace(/(?<=^\S+ de[mr] +\S*letzt)e /, 'en ')
    .replace(/^(?:(i|vo)n|(zu)) dem /, '$1$2m ')
    .replace('  ', ' ')

function clock(time: Clock): string {
  const { hour, minute, assumedHalf } = time
  if (hour === 24 && minute === null) return 'Mitternacht'
  // After a start in the evening, a bare "12 Uhr" would be read as midnight.
  if (hour === 12 && !assumedHalf) return `12${minutes(time)} Uhr mittags`
  // Without its zero, an early hour would be read as in the afternoon.
  if (!assumedHalf) return `${hour > 0 && hour < 7 ? '0' : ''}${hour}${minutes(time)} Uhr`
  // "sechs Uhr 45" would be read as in the evening.
  if (hour === 6) return `${60 - (minute ?? 0)} Minuten vor sieben`
  const spoken = cardinals()[hour % 12 || 12]?.replace(/(?<=ein)s|\|.*/, '')
  return `${String(spoken)} Uhr${minutes(time).replace(':', ' ')}`
}

function date(term: CalendarDate): string {
  const written = year(term)
  if (term.month !== null) {
    return [term.day && `${term.day}.`, month(term.month), written].filter(Boolean).join(' ')
  }
  if (term.day !== null) return `der ${term.day}.`
  return `${term.fiscal ? 'Geschäftsjahr ' : /^(?:'|19|2[01])/.test(String(written)) ? '' : 'Jahr '}${String(written)}`
}

const relative: Wording['relative'] = (term, anchor) =>
  anchor
    ? `${usual.the(term.period)} ${after(['vor', 'von', 'nach'][term.offset + 1] ?? '', anchor)}`
    : usual.relative(term, null)

function nth(term: Nth, wider: Term | undefined): string {
  const { index, count, period, fiscal } = term
  if (isNumbered(term) && period === 'quarter' && !fiscal) return `Q${index}`
  if (isNumbered(term) && period === 'week' && (!wider || wider._tag === 'Shift' || wider._tag === 'Edge')) {
    return `KW ${index}`
  }
  const last = `${index === -1 ? '' : index === -2 ? 'vor' : `${-index}.-`}letzte${count > 1 ? 'n' : ''}`
  if (count > 1) {
    return `die ${index === 1 ? 'ersten' : index > 0 ? `${index}.` : last} ${count} ${noun(period, count)}`
  }
  return `${article(period)} ${index > 0 ? `${index}.` : last} ${nounOf(term)}`
}

function shift({ amounts: all, direction }: Shift, anchor: string | null): string {
  const [first] = all
  if (anchor) return `${amounts(all)} ${after(direction < 0 ? 'vor' : 'nach', anchor)}`
  const isComing =
    direction > 0 && all.length === 1 && first?.count === 1 && kindOf(first.period) === 'dayName'
  return isComing
    ? `kommenden ${noun(first.period)}`
    : `${direction < 0 ? 'vor' : 'in'} ${inDative(amounts(all))}`
}

/** A term with the words that tie it to the narrower one before it. */
function around({ term, text }: Printed, narrower: Printed | undefined): string {
  if (!narrower) return text
  if (confirms(term, narrower.term) || term._tag === 'Shift' || term._tag === 'Edge') return `, ${text}`
  const isDay =
    term._tag === 'PartialDate'
      ? term.day !== null
      : !('period' in term) || sizeOf(term.period) <= sizeOf('day')
  if (isDay || 'name' in term) return ` ${after('von', text)}`
  if (term._tag === 'PartialDate' && !term.fiscal) {
    return ` im ${term.month === null ? text.replace(/^(?!Jahr)/, 'Jahr ') : text}`
  }
  return ` ${after('in', text)}`
}

/** The narrowest day first, since a term with an anchor takes all that follows it. */
function phrase(days: readonly Printed[], times: readonly Printed[]): string {
  const day = days.map((each, place) => around(each, days[place + 1])).reverse()
  const time = times.map(({ term, text }, place) =>
    term._tag === 'Clock' && days.length + place > 0 ? `um ${text}` : text,
  )
  return [day.join(''), ...time].join(' ').trim()
}

/** "Ende Mai", "Ende nächster Woche", "Ende vom 1. Halbjahr" */
function ofEdge(anchor: string): string {
  const [, stem, unit] = /^(\S*nächst|\S*letzt|dies)e[ns]? (Woche|Monat|Quartal|Jahr)$/.exec(anchor) ?? []
  if (unit === 'Woche') return `${String(stem)}er ${unit}`
  if (unit) {
    return `${stem === 'dies' ? 'dieses' : `${String(stem)}en`} ${unit}${unit === 'Jahr' ? 'es' : 's'}`
  }
  return /^d\S+ |^\S*(?:nächst|letzt)/.test(anchor) ? after('von', anchor) : anchor
}

/** "nach 3 Tage vor Ostern" would start with a shift of its own. */
const beyond = (preposition: string, comparison: string, text: string): string =>
  /^(?:\d[\d,]* (?!Uhr)|ein paar)/.test(text) ? `${comparison} ${text}` : after(preposition, text)

export const WORDING: Wording = {
  ...usual,
  clock,
  date,
  recurring: ({ period, name }) =>
    name ??
    (kindOf(period) === 'dayPart'
      ? `${period === 'night' ? 'in der' : 'am'} ${noun(period)}`
      : `${kindOf(period) === 'dayName' ? '' : `${article(period)} `}${noun(period)}`),
  relative,
  nth,
  shift,
  edge: ({ edge, vague }, anchor) =>
    `${vague ? 'gegen ' : ''}${{ start: 'Anfang', middle: 'Mitte', end: 'Ende' }[edge]} ${ofEdge(anchor)}`,
  phrase,
  range: (start, end) =>
    [
      start &&
        (start.included
          ? after(end?.included ? 'von' : 'ab', start.text)
          : beyond('nach', 'später als', start.text)),
      end &&
        (end.included
          ? `bis ${/^(?:der|die|das) /.test(end.text) ? after('zu', end.text) : end.text}`
          : `${start ? 'aber ' : ''}${beyond('vor', 'früher als', end.text)}`),
    ]
      .filter(Boolean)
      .join(' '),
  lasting: ({ amounts: all, direction }, anchor) =>
    anchor
      ? `für ${amounts(all)} ${direction < 0 ? `endend ${anchor}` : after('ab', anchor)}`
      : `die ${direction < 0 ? 'letzten' : 'nächsten'} ${amounts(all).replace('ein paar', 'paar')}`,
}
