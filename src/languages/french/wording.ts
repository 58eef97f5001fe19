/** How French writes an expression. */
import { confirms, isNumbered, kindOf, writerOf } from '../../phrases/index.js'
import type {
  CalendarDate,
  Clock,
  Nth,
  Period,
  Printed,
  Relative,
  Shift,
  Term,
  Wording,
} from '../../phrases/index.js'
import { cardinals } from './numbers.js'
import { VOCABULARY } from './vocabulary.js'

const writer = /* @__PURE__ */ writerOf(VOCABULARY)

export const { noun, month, minutes } = writer

const amounts: Wording['amounts'] = (all) => writer.amounts(all).replace(/\b1 année/, '1 an')

const isFeminine = (period: Period): boolean =>
  /^(?:night|week|fortnight|hour|minute|(?:milli)?second|year|decade)$/.test(period)

const startsWithVowel = (text: string): boolean => /^(?:[aeiou]|heure|hier)/i.test(text)

export const the = (period: Period, text = noun(period)): string =>
  `${startsWithVowel(text) ? "l'" : isFeminine(period) ? 'la ' : 'le '}${text}`

const de = (text: string): string =>
  startsWithVowel(text) ? `d'${text}` : `de ${text}`.replace(/^de le /, 'du ').replace(/^de les /, 'des ')

const until = (text: string): string =>
  `jusqu'à ${text}`.replace(/^(jusqu')à le /, '$1au ').replace(/^(jusqu')à les /, '$1aux ')

const nounOf = ({ period, fiscal }: Relative | Nth): string =>
  !fiscal ? noun(period) : period === 'year' ? 'exercice' : `${noun(period)} fiscal`

export const dayNumber = (day: number): string => (day === 1 ? '1er' : String(day))

function clock(time: Clock): string {
  const { hour, minute, second, assumedHalf } = time
  if (hour === 24 && minute === null) return 'minuit'
  const rest = minutes(time).replace(':', ' ')
  // At the end of a range, an early hour without its zero may be in the afternoon.
  if (!assumedHalf) {
    return second === null ? `${hour > 0 && hour < 7 ? '0' : ''}${hour} h${rest}` : `${hour}${minutes(time)}`
  }
  // "six heures 45" would be read as in the evening.
  if (hour === 6) return `sept heures moins ${60 - (minute ?? 0)}`
  return `${hour % 12 === 1 ? 'une heure' : `${String(cardinals()[hour % 12 || 12])} heures`}${rest}`
}

function date(term: CalendarDate): string {
  const year = writer.year(term)
  const fields = [term.day && `le ${dayNumber(term.day)}`, term.month && month(term.month), year]
  if (term.month !== null || term.day !== null) return fields.filter(Boolean).join(' ')
  return `${term.fiscal ? "l'exercice " : /^(?:19|2[01])/.test(String(year)) ? '' : "l'année "}${String(year)}`
}

function relative(term: Relative, anchor: string | null): string {
  const { period, offset, name, fiscal } = term
  if (anchor) {
    return `${the(period)} ${offset === 0 ? de(anchor) : `${offset < 0 ? 'avant' : 'après'} ${anchor}`}`
  }
  if (period === 'day' && !name) {
    return ['avant-hier', 'hier', "aujourd'hui", 'demain', 'après-demain'][offset + 2] ?? ''
  }
  const text = name ?? nounOf(term)
  const isShe = isFeminine(period) && !name && !fiscal
  const [next, last] = isShe ? ['prochaine', 'dernière'] : ['prochain', 'dernier']
  if (offset === 0) return `${isShe ? 'cette' : startsWithVowel(text) ? 'cet' : 'ce'} ${text}`
  if (offset === -2) return `l'avant-${last} ${text}`
  const whole = name || /Name/.test(kindOf(period)) ? text : the(period, text)
  return `${whole} ${offset === 2 ? `après ${isShe ? 'la' : 'le'} ` : ''}${offset > 0 ? next : last}`
}

function nth(term: Nth, wider: Term | undefined): string {
  const { index, count, period } = term
  if (isNumbered(term) && period === 'week' && (!wider || wider._tag === 'Shift' || wider._tag === 'Edge')) {
    return `la semaine ${index}`
  }
  const [first, last] = isFeminine(period) ? ['première', 'dernière'] : ['premier', 'dernier']
  const place =
    index === 1
      ? first
      : index > 0
        ? `${index}e`
        : `${index === -1 ? '' : index === -2 ? 'avant-' : `${-index}e `}${last}`
  if (count === 1) return the(period, `${place} ${nounOf(term)}`)
  return `les ${Math.abs(index) === 1 ? `${count} ${place}s` : `${place} ${count}`} ${noun(period, count)}`
}

function shift({ amounts: all, direction }: Shift, anchor: string | null): string {
  const [first] = all
  // In brackets a word has only its first meaning, which for "à" is "to".
  const from = anchor?.startsWith('(') ? anchor.replace(/ à /g, ' ') : anchor
  if (from) return `${amounts(all)} ${direction < 0 ? 'avant' : 'après'} ${from}`
  const isComing =
    direction > 0 && all.length === 1 && first?.count === 1 && kindOf(first.period) === 'dayName'
  return isComing ? `${noun(first.period)} qui vient` : `${direction < 0 ? 'il y a' : 'dans'} ${amounts(all)}`
}

/** A term with the word that ties it to the narrower one before it. */
function around({ term, text }: Printed, narrower: Printed | undefined): string {
  if (!narrower) return text
  return confirms(term, narrower.term) || term._tag === 'Shift' ? `, ${text}` : ` ${de(text)}`
}

/** The narrowest day first, since a term with an anchor takes all that follows it. */
function phrase(days: readonly Printed[], times: readonly Printed[]): string {
  const day = days.map((each, place) => around(each, days[place + 1])).reverse()
  const time = times.map(({ term, text }, place) =>
    term._tag === 'Clock' && days.length + place > 0 ? `à ${text}` : text,
  )
  return [day.join(''), ...time].join(' ').trim()
}

/** "après demain" is a day, "après midi" a part of one, and "après 3 jours" a shift. */
const beyond = (preposition: string, comparison: string, text: string): string =>
  `${/^(?:\d[\d,]* |quelques|demain|hier|\S+ heure)/.test(text) ? comparison : preposition} ${text}`

export const WORDING: Wording = {
  now: 'maintenant',
  clock,
  date,
  recurring: ({ period, name }) => name ?? (kindOf(period) === 'dayName' ? noun(period) : the(period)),
  relative,
  nth,
  amounts,
  shift,
  edge: ({ edge, vague }, anchor) =>
    `${vague ? 'vers ' : ''}${{ start: 'le début', middle: 'le milieu', end: 'la fin' }[edge]} ${de(anchor)}`,
  phrase,
  range: (start, end) =>
    [
      start &&
        (start.included
          ? `${end?.included ? '' : 'à partir '}${de(start.text)}`
          : beyond('après', 'plus tard que', start.text)),
      end &&
        (end.included
          ? until(end.text)
          : `${start ? 'mais ' : ''}${beyond('avant', 'plus tôt que', end.text)}`),
    ]
      .filter(Boolean)
      .join(' '),
  lasting: ({ amounts: all, direction }, anchor) =>
    anchor
      ? `pendant ${amounts(all)} ${direction < 0 ? `se terminant ${anchor}` : `à partir ${de(anchor)}`}`
      : `les ${amounts(all)} ${direction < 0 ? 'écoulé' : 'suivant'}${all.every(({ period }) => isFeminine(period) && period !== 'year') ? 'es' : 's'}`,
}
