/** A language's wording, made from its word tables. */
import type { CalendarDate, Clock, Lasting, Nth, Period, Relative, Shift, Term } from './expression.js'
import { usualIn, type Offset, type Vocabulary } from './grammar/vocabulary.js'
import { spellingsIn, type Spellings } from './grammar/words.js'
import { writerOf, type Writer } from './grammar/writer.js'
import { kindOf, MONTHS } from './periods.js'
import type { Printed, PrintedBound, Wording } from './print.js'
import type { Idioms, Pointer } from './rules/idioms/words.js'
import { confirms, isNumbered } from './shape.js'
import { FIRST_WAKING_HOUR, looksLikeYear } from './terms.js'

/**
 * What `wordingOf` needs to know besides the words. Where a word changes with gender, as articles and pointers do, its
 * first spellings are taken to be its forms in the order of the genders: 'prochain|prochaine'.
 *
 * @category Writing a language
 */
export interface Style {
  /** The nouns of the second gender, and of the third if there is one. Any other noun has the first. */
  readonly genders?: readonly Spellings[]
  /** The article of several periods, by gender: 'los|las'. */
  readonly pluralArticle?: Spellings
  /** What takes an article: `days` as in "el lunes", `dates` as in "le 5 mai", `pointers` as in "le mois prochain". */
  readonly hasArticle?: readonly ('days' | 'dates' | 'pointers')[]
  /** The offsets whose pointer follows its period, where the tables have one for each side. */
  readonly pointsAfter?: readonly number[]
  /** "les 7 derniers jours", and not "los últimos 7 días". */
  readonly countsFirst?: true
  /** Between a day, its month and its year: " de ". A space if absent. */
  readonly dateJoiner?: string
  /** Before a part of the day that follows a day: "por" la tarde. */
  readonly beforeDayPart?: string
  /** Between the start of a range and an end that is left out: "mais" avant. */
  readonly but?: string
  /** A place in a period. If absent, digits and the first of `ordinalEndings`. */
  readonly ordinal?: (place: number, gender: number, isPlural: boolean) => string
  /** How a little word and the text after it merge, applied in order: `[/^de le /, 'du ']`. */
  readonly mergers?: readonly (readonly [pattern: RegExp, replacement: string])[]
}

/** The form of a word for a gender, or its only form. */
function formOf(group: Spellings | undefined, gender: number): string {
  const [offered, tolerated] = (group ?? '').split(';').map(spellingsIn)
  const forms = offered?.length ? offered : (tolerated ?? [])
  return forms[gender] ?? forms[0] ?? ''
}

const spaced = (...texts: readonly (string | false | null | undefined)[]): string =>
  texts.filter(Boolean).join(' ')

/**
 * A `Wording` that uses the usual spellings of a language's tables, so that its shared rules read the text back. Spread
 * it to replace a part. It comes with a `Writer`, and with `the`, which gives a period its article.
 *
 * @category Writing a language
 */
export function wordingOf(
  vocabulary: Vocabulary,
  idioms: Partial<Idioms> = {},
  style: Style = {},
): Wording & Writer & { readonly the: (period: Period, text?: string) => string } {
  const { leads = {}, links = {}, pointers = {}, nearDays, hours = {} } = vocabulary
  const { beforeAmounts = {}, afterAmounts = {}, sides = {}, pointersAfter = {} } = idioms
  const { hasArticle = [], genders = [], mergers = [] } = style
  const writer = writerOf(vocabulary)
  const { noun, amounts } = writer
  const pointersBefore: Idioms['pointersBefore'] = {
    '-1': pointers.last ?? '',
    '0': pointers.this ?? '',
    '1': pointers.next ?? '',
    ...Object.fromEntries(
      Object.entries(idioms.pointersBefore ?? {}).filter(
        ([key]) => Math.abs(Number(key)) > 1 || !/\d/.test(key),
      ),
    ),
  }

  const merged = (word: string, text: string): string =>
    mergers.reduce((whole, [pattern, replacement]) => whole.replace(pattern, replacement), spaced(word, text))
  const after = (group: Spellings | undefined, text: string): string => merged(usualIn(group), text)
  const genderOf = (written: string): number =>
    genders.findIndex((nouns) => spellingsIn(nouns).includes(written)) + 1
  const article = (gender: number, text: string): string => merged(formOf(leads.article, gender), text)
  const several = (gender: number, text: string): string =>
    merged(formOf(style.pluralArticle ?? usualIn(leads.article), gender), text)
  const the = (period: Period, text = noun(period)): string => article(genderOf(noun(period)), text)
  const nounOf = ({ period, fiscal }: Pick<Relative, 'period' | 'fiscal'>): string =>
    (fiscal && usualIn((idioms.fiscal as Partial<Record<Period, Spellings>> | undefined)?.[period])) ||
    noun(period)
  const ordinal = style.ordinal ?? ((place: number) => `${place}${usualIn(vocabulary.ordinalEndings)}`)
  const beside = (direction: number, anchor: string): string =>
    after(direction < 0 ? sides.before : sides.after, anchor)

  function clock(time: Clock): string {
    const { hour, minute, assumedHalf } = time
    const name = minute === null && !assumedHalf && usualIn(hours[hour])
    if (name) return name
    const [rest, oclock] = [writer.minutes(time), usualIn(vocabulary.oclock)]
    // A number with no leading zero leaves the half of the day open, as the text did.
    if (assumedHalf && hour !== 6) return spaced(`${hour % 12 || 12}${rest}`, !rest && oclock)
    const isPlain = !rest && hour >= Math.max(vocabulary.plainHoursFrom ?? 13, FIRST_WAKING_HOUR)
    return `${String(hour).padStart(isPlain ? 1 : 2, '0')}${rest || (oclock ? ` ${oclock}` : ':00')}`
  }

  function date(term: CalendarDate): string {
    const year = writer.year(term)
    if (term.month !== null) {
      const text = [term.day, writer.month(term.month), year].filter(Boolean).join(style.dateJoiner ?? ' ')
      return term.day && hasArticle.includes('dates') ? article(0, text) : text
    }
    if (term.day !== null) {
      return article(0, hasArticle.includes('dates') ? String(term.day) : ordinal(term.day, 0, false))
    }
    const label = term.fiscal ? nounOf({ period: 'year', fiscal: true }) : noun('year')
    return term.fiscal || !looksLikeYear(Number(year))
      ? article(genderOf(label), `${label} ${String(year)}`)
      : String(year)
  }

  /** A period with its pointer, or nothing if the tables have no such pointer. */
  function pointed(
    pointer: Pointer,
    { period, name, fiscal }: Pick<Relative, 'period' | 'name' | 'fiscal'>,
  ): string {
    const written = name ?? nounOf(fiscal ? { period, fiscal } : { period })
    const gender = genderOf(written)
    const [before, behind] = [pointersBefore[pointer], pointersAfter[pointer]].map((group) =>
      formOf(group, gender),
    )
    // A date has its own article, and takes no pointer before that.
    const isDate = /\d/.test(written) && hasArticle.includes('dates')
    const follows = behind && (!before || isDate || style.pointsAfter?.includes(Number(pointer)))
    if (!follows && !before) return ''
    const text = follows ? `${written} ${behind}` : merged(String(before), written)
    const isProper = name !== undefined || /Name/.test(kindOf(period))
    const isBare =
      isDate || (pointer === '0' && !follows) || (follows && isProper && !hasArticle.includes('days'))
    return hasArticle.includes('pointers') && !isBare ? article(gender, text) : text
  }

  function relative(term: Relative, anchor: string | null): string {
    const { period, offset, name } = term
    if (anchor) return `${the(period)} ${offset === 0 ? after(leads.of, anchor) : beside(offset, anchor)}`
    const key = String(offset) as Offset
    if (name || term.fiscal) return pointed(key, term)
    if (period === 'day') return usualIn(nearDays[key])
    const [word] = idioms.nearPeriods?.find((each) => each[1] === offset && each[2] === period) ?? []
    return usualIn(word?.split(';')[0]) || pointed(key, term)
  }

  function reach(term: Relative): number {
    let most = Math.abs(term.offset)
    while (most > 0 && !relative({ ...term, offset: Math.sign(term.offset) * most }, null)) most--
    return most
  }

  function nth(term: Nth, wider: Term | undefined): string {
    const { index, count, period } = term
    if (
      isNumbered(term) &&
      period === 'week' &&
      (!wider || wider._tag === 'Shift' || wider._tag === 'Edge')
    ) {
      return spaced(
        hasArticle.length > 0
          ? the(period, usualIn(vocabulary.numbered?.week))
          : usualIn(vocabulary.numbered?.week),
        String(index),
      )
    }
    const gender = genderOf(nounOf(term))
    const last = formOf(count > 1 && index === -1 ? idioms.runs?.last : vocabulary.final, gender)
    const fromEnd =
      index === -1
        ? last
        : formOf(vocabulary.finals?.[-index], gender) || `${ordinal(-index, gender, false)} ${last}`
    const place = index > 0 ? ordinal(index, gender, count > 1) : fromEnd
    if (count === 1) return article(gender, `${place} ${nounOf(term)}`)
    const both = style.countsFirst && Math.abs(index) === 1 ? `${count} ${place}` : `${place} ${count}`
    return several(gender, `${both} ${noun(period, count)}`)
  }

  function shift({ amounts: all, direction }: Shift, anchor: string | null): string {
    if (anchor) return `${amounts(all)} ${beside(direction, anchor)}`
    const [first, second] = all
    const isOneDay = first?.count === 1 && !second && kindOf(first.period) === 'dayName'
    const nearest = isOneDay && pointed(direction < 0 ? 'latest' : 'nearest', first)
    const [before, behind] =
      direction < 0 ? [beforeAmounts.ago, afterAmounts.earlier] : [beforeAmounts.in, afterAmounts.later]
    if (nearest || before) return nearest || after(before, amounts(all))
    return behind ? `${amounts(all)} ${usualIn(behind)}` : `${direction < 0 ? '-' : '+'}${amounts(all)}`
  }

  /** The narrowest day comes first, since a term with an anchor takes all that follows it. */
  function phrase(days: readonly Printed[], times: readonly Printed[]): string {
    const day = days.map(({ term, text }, place) => {
      const narrower = days[place + 1]
      if (!narrower) return text
      return confirms(term, narrower.term) || term._tag === 'Shift'
        ? `, ${text}`
        : ` ${after(leads.of, text)}`
    })
    const time = times.map(({ term, text }, place) => {
      if (days.length + place === 0) return text
      return term._tag === 'Clock' ? after(leads.at, text) : merged(style.beforeDayPart ?? '', text)
    })
    return spaced(day.reverse().join(''), ...time)
  }

  /**
   * Puts "after" or "before" in front of a text. It uses the word's second spelling where the first would change the
   * meaning: "après demain" is a day, and "après 3 jours" is a shift.
   */
  function beyond(group: Spellings | undefined, text: string): string {
    const [usual = '', second = usual] = spellingsIn(group)
    const isAmount = /^\d[\d,.]* /.test(text) && !MONTHS.some((month) => text.split(' ')[1] === noun(month))
    const words = [vocabulary.few, ...Object.values(nearDays), ...Object.values(hours)]
      .map(usualIn)
      .filter(Boolean)
    return merged(isAmount || words.some((word) => text.startsWith(word)) ? second : usual, text)
  }

  function range(start: PrintedBound | null, end: PrintedBound | null): string {
    // With no "to" after it, "from" is written in its last offered spelling, which must be one that can stand alone.
    const from = end?.included ? usualIn(links.from) : (spellingsIn(links.from?.split(';')[0]).at(-1) ?? '')
    const upTo = (text: string) =>
      start && links.upTo ? after(links.upTo, text) : spaced(start && style.but, beyond(links.before, text))
    return spaced(
      start && (start.included ? merged(from, start.text) : beyond(links.after, start.text)),
      end && (end.included ? after(links.to, end.text) : upTo(end.text)),
    )
  }

  function lasting({ amounts: all, direction }: Lasting, anchor: string | null): string {
    if (anchor) {
      const start =
        direction < 0 ? after(links.ending, anchor) : range({ text: anchor, included: true }, null)
      return `${beforeAmounts.for ? after(beforeAmounts.for, amounts(all)) : spaced(amounts(all), usualIn(afterAmounts.long))} ${start}`
    }
    const [first, second] = all
    const gender = first ? genderOf(noun(first.period)) : 0
    const run = formOf(direction < 0 ? idioms.runs?.last : idioms.runs?.next, gender)
    if (first?.vague && !second) return several(gender, `${run} ${noun(first.period, 2)}`)
    const isCounted = style.countsFirst && !second && Number.isInteger(first?.count)
    return several(gender, isCounted ? amounts(all).replace(' ', ` ${run} `) : `${run} ${amounts(all)}`)
  }

  return {
    ...writer,
    the,
    now: usualIn(vocabulary.now),
    clock,
    date,
    recurring: ({ period, name }) =>
      name ?? (kindOf(period) === 'dayName' && !hasArticle.includes('days') ? noun(period) : the(period)),
    relative,
    reach,
    nth,
    shift,
    edge: ({ edge, vague }, anchor) =>
      after((vague ? idioms.thirds : idioms.edges)?.[edge], after(leads.of, anchor)),
    phrase,
    range,
    lasting,
  }
}
