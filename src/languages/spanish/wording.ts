/** How Spanish writes an expression. */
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
import { VOCABULARY } from './vocabulary.js'

const writer = /* @__PURE__ */ writerOf(VOCABULARY)

export const { noun, month, minutes } = writer

const amounts: Wording['amounts'] = (all) =>
  writer.amounts(all).replace(/unos (?=semana|hora|década|catorcena)/g, 'unas ')

const isFeminine = (period: Period): boolean =>
  /^(?:morning|afternoon|night|week|fortnight|hour|decade)$/.test(period)

export const the = (period: Period, text = noun(period)): string =>
  `${isFeminine(period) ? 'la' : 'el'} ${text}`

const de = (text: string): string => `de ${text}`.replace(/^de el /, 'del ')

const nounOf = ({ period, fiscal }: Relative | Nth): string => `${noun(period)}${fiscal ? ' fiscal' : ''}`

export const atHour = (hour: number, rest: string): string => `${hour === 1 ? 'la' : 'las'} ${hour}${rest}`

function clock(time: Clock): string {
  const { hour, minute, second, assumedHalf } = time
  if (hour === 24 && minute === null) return 'medianoche'
  // "las 6:45" would be read as in the evening.
  if (assumedHalf) {
    return hour === 6 ? `las 7 menos ${60 - (minute ?? 0)}` : atHour(hour % 12 || 12, minutes(time))
  }
  const isPlain = hour === 0 || hour > 12 || second !== null
  return atHour(hour, `${minutes(time)}${isPlain ? '' : hour < 12 ? ' a. m.' : ' p. m.'}`)
}

function date(term: CalendarDate): string {
  const year = writer.year(term)
  const fields = [
    term.day && `el ${term.month ? '' : 'día '}${term.day}`,
    term.month && month(term.month),
    year,
  ]
  if (term.month !== null || term.day !== null) return fields.filter(Boolean).join(' de ')
  return `${term.fiscal ? 'el año fiscal ' : /^(?:19|2[01])/.test(String(year)) ? '' : 'el año '}${String(year)}`
}

function relative(term: Relative, anchor: string | null): string {
  const { period, offset, name } = term
  if (anchor) return `${the(period)} ${['antes ', '', 'después '][offset + 1] ?? ''}${de(anchor)}`
  if (period === 'day' && !name) {
    return ['anteayer', 'ayer', 'hoy', 'mañana', 'pasado mañana'][offset + 2] ?? ''
  }
  const text = name?.replace(/^el /, '') ?? nounOf(term)
  const isShe = isFeminine(period) && !name
  const [ending, article] = isShe ? ['a', 'la'] : ['o', 'el']
  if (offset === 0) return `${isShe ? 'esta' : 'este'} ${text}`
  if (offset === 1) return `${article} próxim${ending} ${text}`
  return `${article} ${text} ${offset === 2 ? `después ${de(article + ' próxim')}` : offset === -2 ? 'antepasad' : 'pasad'}${ending}`
}

function nth(term: Nth, wider: Term | undefined): string {
  const { index, count, period } = term
  if (isNumbered(term) && period === 'week' && (!wider || wider._tag === 'Shift' || wider._tag === 'Edge')) {
    return `la semana ${index}`
  }
  const [ending, mark] = isFeminine(period) ? ['a', '.ª'] : ['o', '.º']
  const place =
    index > 0
      ? `${index}${mark}`
      : `${index === -1 ? '' : index === -2 ? 'pen' : `${-index}${mark} `}últim${ending}`
  if (count === 1) return the(period, `${place} ${nounOf(term)}`)
  return `l${ending}s ${index === 1 ? `primer${ending}s` : index === -1 ? `${place}s` : place} ${count} ${noun(period, count)}`
}

function shift({ amounts: all, direction }: Shift, anchor: string | null): string {
  const [first] = all
  // In brackets a word has only its first meaning, which for "a" is "to".
  const from = anchor?.startsWith('(') ? anchor.replace(/ a (?=la|medianoche)/g, ' ') : anchor
  if (from) return `${amounts(all)} ${direction < 0 ? 'antes' : 'después'} ${de(from)}`
  const isComing =
    direction > 0 && all.length === 1 && first?.count === 1 && kindOf(first.period) === 'dayName'
  return isComing
    ? `este próximo ${noun(first.period)}`
    : `${direction < 0 ? 'hace' : 'dentro de'} ${amounts(all)}`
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
    days.length + place === 0
      ? text
      : term._tag === 'Clock'
        ? `a ${text}`
        : `por ${text}`.replace('por el', 'al'),
  )
  return [day.join(''), ...time].join(' ').trim()
}

/** "antes de ayer" is a day, and "después de 3 días" a shift. */
const beyond = (preposition: string, comparison: string, text: string): string =>
  /^(?:\d[\d,]* |un[oa]s |ayer)/.test(text) ? `${comparison} ${text}` : `${preposition} ${de(text)}`

const EDGES = {
  start: ['el principio', 'principios'],
  middle: ['mediados', 'hacia mediados'],
  end: ['el final', 'finales'],
} as const

export const WORDING: Wording = {
  now: 'ahora',
  clock,
  date,
  recurring: ({ period, name }) => name ?? the(period),
  relative,
  nth,
  amounts,
  shift,
  edge: ({ edge, vague }, anchor) => `${EDGES[edge][vague ? 1 : 0]} ${de(anchor)}`,
  phrase,
  range: (start, end) =>
    [
      // "desde hace 3 días" ends now.
      start &&
        (start.included
          ? end && !start.text.startsWith('hace')
            ? `desde ${start.text}`
            : `a partir ${de(start.text)}`
          : beyond('después', 'más tarde que', start.text)),
      end &&
        (end.included
          ? `hasta ${end.text}`
          : `${start ? 'pero ' : ''}${beyond('antes', 'antes que', end.text)}`),
    ]
      .filter(Boolean)
      .join(' '),
  lasting({ amounts: all, direction }, anchor) {
    if (anchor) {
      return `durante ${amounts(all)} ${direction < 0 ? `terminando ${anchor}` : `a partir ${de(anchor)}`}`
    }
    const ending = all[0] && isFeminine(all[0].period) ? 'as' : 'os'
    return `l${ending} ${direction < 0 ? 'últim' : 'próxim'}${ending} ${amounts(all).replace(/un(?=[oa]s )/, 'poc')}`
  },
}
