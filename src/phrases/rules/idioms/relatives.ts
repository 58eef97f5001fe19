/** Days and periods that are counted from now, or from another date. */
import { chars, choice, digits, endOfText, filter, map, optional, skip } from '../../../combinators/index.js'
import type { Span } from '../../../combinators/index.js'
import type { Period, Relative, Shift } from '../../expression.js'
import { ahead, form, maybe, part, rule, unless, type Rules } from '../../grammar/pattern.js'
import { named, valued, word } from '../../grammar/words.js'
import { DAY, HOUR, kindOf, sizeOf } from '../../periods.js'
import { beside, operator, typedOnly } from '../../pieces.js'
import { one, partialDate, recurring, relative, shift } from '../../terms.js'
import { pointedDate } from '../periods.js'
import type { IdiomTokens } from './tokens.js'

type Pointed = Pick<Relative, 'period' | 'name' | 'fiscal'>

const offsetOf = (pointer: string | number): number =>
  pointer === 'nearest' ? 1 : pointer === 'latest' ? -1 : Number(pointer)

export function pointed(pointer: string | number, target: Pointed, span: Span): Relative | Shift {
  const offset = offsetOf(pointer)
  const kind = kindOf(target.period)
  // During a weekend, the coming one is not the present one.
  const isStep =
    pointer === 'nearest'
      ? kind === 'dayName' || kind === 'weekend'
      : pointer === 'latest' && kind === 'dayName'
  if (isStep && !target.name) return shift(one(target.period), offset < 0 ? -1 : 1, span)
  return { ...relative(offset, target.period, span), ...target }
}

const holdsDays = (period: Period): boolean => sizeOf(period) > DAY

export function relativeRules(tokens: IdiomTokens): Rules {
  const { vocabulary, idioms, period, periodOrMonth, dayName, dayPart, weekend, unit, name, month } = tokens
  const { the, of, tie, side, ordinal, pointer, pointerAfter, amounts, hour } = tokens
  const shortDay = named(idioms.shortDays ?? {})
  const target = choice([
    map((period: Period): Pointed => ({ period, fiscal: true }))(named(idioms.fiscal)),
    name,
    map((period: Period): Pointed => ({ period }))(choice([periodOrMonth, shortDay])),
  ])
  const near = valued(
    ...idioms.nearPeriods.map(([group, offset, period]) => [group, { offset, period }] as const),
  )
  const longUnit = filter(unit, (unit) => sizeOf(unit) > HOUR)
  // "vendredi avant 17 h" is a range within the day, and "Freitag vor 2 Wochen" a day of that week.
  const toDate = part`${side} ${tie} ${unless(amounts, part`${maybe(of)} ${the} ${choice([dayPart, hour])}`)}`
  const date =
    form`${choice([ordinal, tokens.count])} ${maybe(of)} ${month} ${unless(part`${maybe(of)} ${tokens.year}`)}`(
      (day, month, span) => partialDate(null, month, day, span),
    )
  const dateOrTime = part`[,] ${skip(tokens.oneOrTwoDigits)}${skip(choice([chars('.:/'), part` ${tokens.oclock}`, part`[-] ${maybe(of)} ${month}`]))}`
  const inDayPart = part`${word(idioms.inDayPart)} ${dayPart}`
  return {
    'a pointer and its period': rule`${choice([named(idioms.pointersBefore), pointer])} ${target}`(
      pointed,
      "l'avant-dernière semaine | cet exercice",
    ),
    // In "lundi dernier jour de mai" the pointer belongs to what follows.
    'a period and its pointer':
      rule`${maybe(word(vocabulary.pointers?.this))} ${target} ${pointerAfter} ${unless(unit)}`(
        (target, offset, span) => pointed(offset, target, span),
        'lundi prochain | la semaine dernière | ce vendredi qui vient',
      ),
    'a short day': rule`${shortDay}${optional(form`${ahead(dateOrTime)}`(() => true))}`(
      (day, isDated, span) => (isDated ? recurring(day, span) : typedOnly(recurring(day, span))),
      'mer | mer 12 juin',
    ),
    'a day that looks like a month': idioms.dayOrMonth
      ? rule`${named(idioms.dayOrMonth)} ${ahead(choice([dateOrTime, skip(named(idioms.hourArticles ?? {}))]))}`(
          recurring,
          'mar, 11 de junio',
        )
      : null,
    // The word for "next" adds nothing, since a date with no year is the next such date by default.
    'the next such date':
      rule`${choice([part`${word(vocabulary.pointers?.next)} ${date}`, part`${date} ${word(idioms.pointersAfter?.[1])} ${unless(period)}`])}`(
        (date, span) => ({ ...date, span }),
        'le 20 juin prochain',
      ),
    'a date and its pointer': rule`${date} ${pointerAfter} ${unless(period)}`(
      ({ month, day }, pointer, span) => pointedDate(offsetOf(pointer), Number(day), Number(month), span),
      'le 15 mars dernier',
    ),
    'a word for the day beside a date':
      rule`${filter(near, ({ period }) => period === 'day')} ${ahead(of)} ${tie}`(
        ({ offset }, span) =>
          operator(
            Math.abs(offset) > 1
              ? shift([{ count: Math.abs(offset), period: 'day' }], offset > 0 ? 1 : -1, span)
              : relative(offset, 'day', span),
          ),
        'la veille du 5 mai',
      ),
    'a word for a near period': rule`${near}`(
      ({ offset, period }, span) => relative(offset, period, span),
      'le lendemain',
    ),
    'a part of the day with its little words': rule`${inDayPart} ${unless(pointerAfter, toDate)}`(
      recurring,
      "3 h de l'après-midi",
    ),
    'the period beside the present one':
      rule`${choice([weekend, longUnit, dayName])} ${side} ${ahead(endOfText)}`(
        (period, direction, span) => relative(direction, period, span),
        "la semaine d'après",
      ),
    'the unit beside a date': rule`${choice([weekend, longUnit])} ${side} ${tie}`(
      (period, direction, span) => operator(relative(direction, period, span)),
      'la semaine avant le 5 mai',
    ),
    'the day beside a date': rule`${choice([dayName, dayPart])} ${toDate}`(
      (period, direction, span) => operator(beside(direction, period, span)),
      'le lundi après le 5 mai',
    ),
    'so many periods from a date': rule`${ordinal} ${choice([dayName, longUnit])} ${toDate}`(
      (count, period, direction, span) => operator(shift([{ count, period }], direction, span)),
      'le 3e vendredi après le 5 mai',
    ),
    'the period that holds a date':
      rule`${choice([filter(period, holdsDays), part`${unit} ${ahead(part`${of} ${chars('(')}`)}`])} ${ahead(of)} ${tie}`(
        (period, span) => operator(relative(0, period, span)),
        'la semaine du 3 juin',
      ),
    'any one period':
      rule`${skip(choice([of, word(vocabulary.leads?.in)]))} ${the} ${unless(weekend, named(idioms.fiscal))} ${filter(unit, holdsDays)} ${unless(of, side, pointerAfter, month, digits(1), word("'|’"))}`(
        recurring,
        'le dernier jour du mois',
      ),
  }
}
