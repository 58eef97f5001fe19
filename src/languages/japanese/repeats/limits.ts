/** Starts, ends, lengths and counts, and the dates that are added or left out. */
import { choice, filter, longest, skip, type Parser, type Span } from '../../../combinators/index.js'
import { ahead, form, kindOf, part, repeatRule, rolling, sizeOf, unless } from '../../../phrases/index.js'
import { valued, word } from '../../../phrases/index.js'
import type { IntervalExpression, Phrase, RepeatTokens, Term } from '../../../phrases/index.js'
import { isAhead } from '../rules/dates.js'
import type { DayTokens } from './days.js'
import { alone, anyParticle, defined, endingAt, listOf, notStep, orInBrackets } from './lists.js'
import type { Clause, Every, RepeatRules, Tagged } from './lists.js'

/** Japanese names the widest period first, so "月曜 12月まで" is a day of the week and then an end. */
const isInOrder = ({ terms }: Phrase): boolean =>
  terms.every(({ span }, place) => span.start >= (terms[place - 1] ?? { span }).span.start)

/** A date that may start or end a repeat. A time or a "第2日曜" by itself is that of each occurrence. */
const isLimit = (phrase: Phrase): boolean =>
  isInOrder(phrase) && !phrase.terms.some((term) => term.span.start === phrase.span.start && isOfEach(term))

const isOfEach = (term: Term): boolean =>
  term._tag === 'Clock' ||
  isCyclic(term, 'dayPart') ||
  (term._tag === 'Nth' && sizeOf(term.period) <= sizeOf('day'))

const isCyclic = (term: Term, kind: ReturnType<typeof kindOf>): boolean =>
  term._tag === 'Recurring' && kindOf(term.period) === kind

/** A period that comes once, and is longer than a day: "来週", "2025年7月". */
function isLongPeriod(period: IntervalExpression): boolean {
  const last = period._tag === 'Phrase' && isInOrder(period) ? period.terms.at(-1) : undefined
  return last?._tag === 'PartialDate'
    ? last.day === null
    : last?._tag === 'Relative' && sizeOf(last.period) > sizeOf('day')
}

/** "7月1日から15日まで", but not "来週から月曜と木曜". */
function isBetweenDates(period: IntervalExpression): boolean {
  if (period._tag !== 'Range' || !period.start || !period.end) return false
  const end = period.end.phrase
  return isLimit(period.start.phrase) && isLimit(end) && !isCyclic(end.terms[0], 'dayName')
}

export function limitRules(
  tokens: RepeatTokens,
  step: Parser<Every>,
  { weekdays, placed, days, months }: DayTokens,
): RepeatRules {
  const { amounts, count, plainClock } = tokens
  const [particle, endsStep] = [anyParticle(), notStep()]
  const limitWords = word('; から|より|以降|まで')
  const date = filter(endingAt(tokens.date, limitWords), isLimit)
  const time = part`${ahead(plainClock)}${filter(endingAt(tokens.date, limitWords), isInOrder)}`
  const bounded = (side: 'start' | 'end', phrase: Phrase, included: boolean, span: Span): Clause => ({
    _tag: 'During',
    period: { _tag: 'Range', start: null, end: null, [side]: { phrase, included }, span },
    span,
  })
  const during = (period: IntervalExpression, span: Span) => ({ _tag: 'During', period, span }) as const
  const someDates = listOf(alone(filter(endingAt(tokens.date, word('; と|、|・|を|以外')), isLimit)))
  const leftOut = filter(
    endingAt(tokens.dates, word('; と|、|・|を|以外|は除')),
    (period) =>
      isBetweenDates(period) ||
      (period._tag === 'Phrase' &&
        isLimit(period) &&
        !isCyclic(period.terms[0], 'dayName') &&
        period.terms.at(-1)?._tag !== 'Clock'),
  )
  const except = word('を除く; を除いて|を除き|は除く|除く|以外|は休み')
  const and = word('; と|・')
  const times = form`${listOf(alone(plainClock))}`(
    (clocks, span) => ({ _tag: 'Times', clocks, span }) as const,
  )
  const eachTime = part`${longest([weekdays, placed, days, months, times])}${ahead(choice([and, except]))}`
  const exceptions = listOf<Tagged<'Except'>['exceptions'][number]>(
    choice([alone(eachTime), listOf(alone(leftOut))]),
    part` ${and} `,
  )
  const length = form`${amounts}${isAhead(word('; 間'))}[; 間]${endsStep}${unless(word('; 前|後|目'))}`(
    (amounts, isLength) =>
      isLength || amounts.every(({ period }) => period !== 'day') ? amounts : undefined,
  )

  return {
    'a start':
      repeatRule`${date} ${valued(['から; より|以降|以降は|からは|から開始', true], ['; より後', false])}[; の]`(
        (phrase, included, span) => bounded('start', phrase, included, span),
        '来週から毎日 | 毎週月曜 7月1日以降',
      ),
    'a first time': repeatRule`${choice([
      form`${time} から ${filter(step, ({ period }) => sizeOf(period) < sizeOf('day'))}${particle}`(
        (phrase, step, span) => [bounded('start', phrase, true, span), step],
      ),
      form`${time} 以降`((phrase, span) => bounded('start', phrase, true, span)),
    ])}`((clauses) => clauses, '15時から2時間ごと | 毎時 15時以降'),
    'an end':
      repeatRule`${date} ${valued(['まで; までの|までは', true], ['; より前', false])}${unless(word('; に'))}`(
        (phrase, included, span) => bounded('end', phrase, included, span),
        '毎日 6月末まで',
      ),
    'a period that comes once': repeatRule`${tokens.dates}${endsStep}`(
      (period, span) => (isBetweenDates(period) || isLongPeriod(period) ? during(period, span) : undefined),
      '7月1日から15日まで毎日 | 来週は毎日 | 7月中の平日',
    ),
    'a length from now': repeatRule`(今後; これから|向こう) ${amounts}[; 間]${endsStep}${particle}`(
      (amounts, span) => during(rolling(1, amounts, span), span),
      '今後2週間毎日',
    ),
    'a length': repeatRule`${choice([part`${skip('(')}${amounts}[; 間]${skip(')')}`, defined(length)])}`(
      (amounts, span) => ({ ...during(rolling(1, amounts, span), span), fromFirst: true }),
      '毎週月曜10時から1時間 | 10日間毎日',
    ),
    'the length of each': repeatRule`(各回; 毎回) ${amounts}[; 間]`(
      (amounts, span) => ({ ...during(rolling(1, amounts, span), span), fromFirst: true, isEach: true }),
      '毎週月曜、各回2日',
    ),
    'so many times in all':
      repeatRule`${orInBrackets(form`[全|計|合計] ${count} 回${unless(word('; 目|/'))}`((count, span) => ({ _tag: 'Count', count, span }) as const))}`(
        (count) => count,
        '毎週月曜 全10回',
      ),
    'dates besides the rule': repeatRule`${someDates}(; を追加)`(
      (dates, span) => ({ _tag: 'Also', dates, span }),
      '毎週月曜、7月4日を追加',
    ),
    exceptions: repeatRule`${orInBrackets(part`[ただし] ${exceptions} ${except}`)}${particle}`(
      (exceptions, span) => ({ _tag: 'Except', exceptions, span }),
      '日曜以外毎日 | 毎週月曜(8月を除く)',
    ),
    'single occurrences that are left out':
      repeatRule`${skip('(')}${listOf(alone(endingAt(tokens.date, word('; と|、|の回'))))}(; の回を除く)${skip(')')}`(
        (exceptions, span) =>
          exceptions.every(({ terms }) => terms.at(-1)?._tag === 'Clock')
            ? { _tag: 'Except', exceptions, span }
            : undefined,
        '毎日9時と17時(6月6日の9時の回を除く)',
      ),
  }
}
