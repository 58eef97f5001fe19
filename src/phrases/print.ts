/** Writes an expression in a language's words. */
import { printDateTime } from '../core/index.js'
import type {
  Amount,
  Bound,
  CalendarDate,
  Clock,
  Edge,
  IntervalExpression,
  Lasting,
  Nth,
  Phrase,
  Recurring,
  Relative,
  Shift,
  Term,
  WrittenZone,
} from './expression.js'
import { usualIn, type Vocabulary } from './grammar/vocabulary.js'
import { dateOfRule, dayOfRule } from './named-days.js'
import { seriesOf } from './periods.js'
import { isTime } from './pieces.js'
import { anchorOf } from './shape.js'
import { partialDate, phraseOf, shift } from './terms.js'

/**
 * A term with its text.
 *
 * @category Writing a language
 */
export interface Printed {
  readonly term: Term
  readonly text: string
}

/**
 * One side of a range, as text.
 *
 * @category Writing a language
 */
export interface PrintedBound {
  readonly text: string
  readonly included: boolean
}

/**
 * How a language writes each part of an expression, so that its own rules read it back. An expression may come from
 * another language, so every field counts. `anchor` is the printed anchor, if the term has one.
 *
 * @category Writing a language
 */
export interface Wording {
  readonly now: string
  /** Without its zone, and without a word such as "at". */
  readonly clock: (term: Clock) => string
  readonly date: (term: CalendarDate) => string
  readonly recurring: (term: Recurring) => string
  readonly relative: (term: Relative, anchor: string | null) => string
  /** The largest offset that `relative` has words for, in the direction of this term. 2 if absent. */
  readonly reach?: (term: Relative) => number
  /** `wider` is the term that it is a part of. */
  readonly nth: (term: Nth, wider: Term | undefined) => string
  readonly amounts: (amounts: readonly Amount[]) => string
  readonly shift: (term: Shift, anchor: string | null) => string
  readonly edge: (term: Edge, anchor: string) => string
  /** The terms that give the day, and those that give the time, each from the widest to the narrowest. */
  readonly phrase: (days: readonly Printed[], times: readonly Printed[]) => string
  readonly range: (start: PrintedBound | null, end: PrintedBound | null) => string
  readonly lasting: (term: Lasting, anchor: string | null) => string
}

interface Printer {
  readonly term: (term: Term) => string
  readonly expression: (expression: IntervalExpression) => string
}

const withZone = (text: string, zone: WrittenZone | null | undefined): string =>
  zone ? `${text} ${/^[+-]/.test(zone.name) ? 'UTC' : ''}${zone.name}` : text

/** What stands in brackets, so that it takes in no more and no less than it should. */
type Brackets = 'none' | 'anchors' | 'terms'

/** Every language of the library has words up to "the week after next". */
const USUAL_REACH = 2

export function printerOf(
  wording: Wording,
  brackets: Brackets,
  namedDays: Vocabulary['namedDays'] = {},
): Printer {
  /** A built-in day by the language's name for it, or else by its date, or else by its rule: "{easter+60}". */
  function named(term: Recurring | Relative, rule: string): Term {
    const name = Object.hasOwn(namedDays, rule) && usualIn(namedDays[rule])
    if (name) return { ...term, name }
    const fields = dateOfRule(rule)
    if (!fields) return dayOfRule(rule) ? { ...term, name: `{${rule}}` } : term
    const date = partialDate(null, ...fields, term.span)
    return term._tag === 'Recurring' ? date : { ...term, name: wording.date(date) }
  }

  /** The same term, in a form that the language has words for. */
  function sayable(term: Term): Term {
    if ('name' in term && term.name) return named(term, term.name)
    if (term._tag !== 'Relative' || term.fiscal) return term
    const { offset, period, anchor, span } = term
    const reach = anchor ? 1 : (wording.reach?.(term) ?? USUAL_REACH)
    if (Math.abs(offset) <= reach) return term
    const direction = offset < 0 ? -1 : 1
    const further = [{ count: Math.abs(offset) - reach, period: seriesOf(period).cycle ?? period }]
    return { ...shift(further, direction, span), anchor: phraseOf({ ...term, offset: direction * reach }) }
  }

  function term(term: Term, wider?: Term): string {
    const inner = anchorOf(term)
    const anchor = inner && (brackets === 'none' ? phrase(inner) : `(${phrase(inner)})`)
    switch (term._tag) {
      case 'Now':
        return wording.now
      case 'Clock':
        return withZone(wording.clock(term), term.zone)
      case 'PartialDate':
        return wording.date(term)
      case 'DateTime':
        return printDateTime(term)
      case 'Recurring':
        return wording.recurring(term)
      case 'Relative':
        return wording.relative(term, anchor)
      case 'Nth':
        return wording.nth(term, wider)
      case 'Shift':
        return wording.shift(term, anchor)
      case 'Edge':
        return wording.edge(term, String(anchor))
    }
  }

  function phrase({ terms, zone }: Phrase): string {
    const printed = terms
      .map(sayable)
      .map((each, place) => ({ term: each, text: term(each, terms[place - 1]) }))
    const [days, times] = [false, true].map((wanted) =>
      printed.filter((each) => isTime(each.term) === wanted),
    )
    // A term such as "the 2nd Sunday" cannot have brackets of its own, since it needs the words after it.
    const isSplit = brackets === 'terms' && terms.length > 1 && terms.every(({ _tag }) => _tag !== 'Nth')
    const alone = (each: Printed) =>
      `(${isTime(each.term) ? wording.phrase([], [each]) : wording.phrase([each], [])})`
    return withZone(isSplit ? printed.map(alone).join(' ') : wording.phrase(days ?? [], times ?? []), zone)
  }

  const bound = (side: Bound | null): PrintedBound | null =>
    side && {
      text: brackets === 'terms' ? `(${phrase(side.phrase)})` : phrase(side.phrase),
      included: side.included,
    }

  function expression(whole: IntervalExpression): string {
    if (whole._tag === 'Phrase') return phrase(whole)
    if (whole._tag === 'Range' && whole.samePart && whole.start) return `${phrase(whole.start.phrase)} YTD`
    if (whole._tag === 'Range') return wording.range(bound(whole.start), bound(whole.end))
    return wording.lasting(whole, whole.anchor && phrase(whole.anchor))
  }

  return { term: (each) => term(sayable(each)), expression }
}

const isOneTerm = (expression: IntervalExpression): boolean =>
  expression._tag === 'Phrase' && expression.terms.length === 1 && !anchorOf(expression.terms[0])

/**
 * Prints an expression, and adds brackets only if `read` would otherwise group the words differently: "(3 days after
 * tomorrow) at 5pm".
 */
export function printing(
  wording: Wording,
  namedDays: Vocabulary['namedDays'],
  read: (text: string) => IntervalExpression | undefined,
): Printer['expression'] {
  const plain = printerOf(wording, 'none', namedDays).expression
  const exact = printerOf(wording, 'anchors', namedDays).expression
  const split = printerOf(wording, 'terms', namedDays).expression
  return (expression) => {
    const text = plain(expression)
    if (isOneTerm(expression)) return text
    const bracketed = exact(expression)
    const readsBack = (candidate: string): boolean => {
      const again = read(candidate)
      return again !== undefined && exact(again) === bracketed
    }
    if (readsBack(text)) return text
    if (bracketed !== text && readsBack(bracketed)) return bracketed
    return readsBack(split(expression)) ? split(expression) : bracketed
  }
}
