/** The syntax of Japanese repeats, whose little words follow what they go with: "2週間ごと", "7月から", "日曜を除く". */
import { choice, filter, longest, skip, type Parser } from '../../../combinators/index.js'
import {
  ahead,
  form,
  inIdeographs,
  maybe,
  named,
  numberIn,
  part,
  repeatRule,
} from '../../../phrases/index.js'
import { unless, valued, word } from '../../../phrases/index.js'
import type { Repeats } from '../../../phrases/index.js'
import { numberOf } from '../numbers.js'
import { isAhead } from '../rules/dates.js'
import { daysOf } from './days.js'
import { limitRules } from './limits.js'
import { alone, anyParticle, countedBy, each, listOf, notStep, runOf } from './lists.js'
import type { Clause, Every } from './lists.js'
import { stepsOf } from './steps.js'
import { timeRules } from './times.js'

/** The shared rules that would misread Japanese, in which "3日毎週" and "週2" say something else. */
const DROPPED = `a number and an adverb, so often in each period, so many days in each period, so often and an adverb,
  days by their number, every and a number, days by their place, days of the week by their place, days beside another,
  the edges of a period, a range of times, parts of the day, a count, a date of the year in digits,
  a start and an end, a period after its word`

export const repeatRules: NonNullable<Repeats['rules']> = (tokens) => {
  const { words, count, dayPart, plainClock } = tokens
  const step = stepsOf(tokens)
  const dayTokens = daysOf(tokens)
  const { places, weekdays, afterWeek, placed, days, months, dates } = dayTokens
  const particle = anyParticle()
  const by = (...periods: readonly Every['period'][]) =>
    filter(step, ({ period }) => periods.includes(period))
  const edges = form`${listOf(alone(named(words.edges ?? {})))}`(
    (edges, span) => ({ _tag: 'Edges', edges, span }) as const,
  )
  const lastDay = form`(; 末|末日)`((span) => ({ _tag: 'Days', places: [-1], span }) as const)
  const side = named({
    before: '; 前|より前',
    after: '; 後|より後',
    onOrBefore: '; 以前',
    onOrAfter: '; 以降',
  })
  const anchor = longest([placed, days, lastDay])
  const beside = choice([
    form`${anchor} の ${count} 日 ${side}`((day, days, side, span) => ({
      ...day,
      beside: { side, days },
      span,
    })),
    form`${anchor} ${side} の${ahead(placed)}`((day, side, span) => ({ ...day, beside: { side }, span })),
    form`${maybe(part`${count} 日`)}${side}${skip('(')}(; 起点:)${anchor}${skip(')')}`(
      (days, side, day, span) => ({
        ...day,
        beside: { side, ...(days && { days }) },
        span,
      }),
    ),
  ])
  const minutes = form`${countedBy(numberIn(numberOf(tokens, 2), 0, 59), part`分${notStep()}`, 60)}`(
    (numbers, span) => ({ _tag: 'Minutes', numbers, span }) as const,
  )
  const withDays = (step: Parser<Every>, ...days: readonly Parser<Clause>[]) =>
    form`${step} [の|に] ${longest(days)}`((step, days) => [step, days])

  return inIdeographs({
    ...Object.fromEntries(DROPPED.split(/,\s+/).map((name) => [name, null])),
    'an adverb': repeatRule`${step}${particle}`(
      (step) => step,
      '毎日 | 隔週 | 3日ごと | 1日おき | 2週間に1回',
    ),
    // The days go with the step, so "毎月25日まで" is not a repeat that ends on the 25th.
    'a step and its days': repeatRule`${longest([
      withDays(by('week'), afterWeek),
      withDays(by('month', 'quarter'), days, placed, lastDay, edges, beside),
      form`${by('year')} [の] ${listOf(alone(dates))}`((step, dates) => [step, ...dates]),
      withDays(by('year'), part`${months}${unless(part`[の] ${count} 日`)}[; まで]`, edges),
      form`${by('month')} [の] ${days}の${weekdays}`((step, days, weekdays) => [
        step,
        days,
        { ...weekdays, isCondition: true } as const,
      ]),
      withDays(by('hour'), minutes),
    ])}${particle}`(
      (clauses) => clauses,
      '毎週金 | 毎月末 | 毎月月末の3日前 | 毎年7月から9月まで | 毎時15分',
    ),
    'every named day': repeatRule`${choice([part`毎 ${weekdays}`, part`${weekdays} ${each()}`])}${particle}`(
      (days, span) => [{ _tag: 'Every', count: 1, period: 'week', span }, days],
      '毎週末 | 毎月曜日 | 金曜ごとに',
    ),
    'every morning or night':
      repeatRule`毎${choice([dayPart, part`${valued(['; 夕', 'evening'])}${ahead(plainClock)}`])}${particle}`(
        (part, span) => [
          { _tag: 'Every', count: 1, period: 'day', span },
          { _tag: 'DayParts', parts: [part], span },
        ],
        '毎朝 | 毎晩9時',
      ),
    'the end or start of every period':
      repeatRule`${named({ month: '; 月', quarter: '; 四半期', year: '; 年' })}${edges}${each()}${particle}`(
        (period, edges, span) => [{ _tag: 'Every', count: 1, period, span }, edges],
        '月末ごと',
      ),
    // "平日に" is on some working day.
    'days of the week': repeatRule`${weekdays}[; のみ|だけ]${isAhead(word('; に|中'))}${particle}`(
      (clause, isOnce) =>
        (clause.days.includes('workday') && !isOnce) || clause.days.length > 1
          ? [{ _tag: 'Several' }, clause]
          : clause,
      '平日9時 | 月水金 | 火・木曜日',
    ),
    'numbered days of the week': repeatRule`${placed}${particle}`(
      (clause) => (clause.places.length > 1 ? [{ _tag: 'Several' }, clause] : clause),
      '第2・第4火曜日',
    ),
    'a place that may be an interval':
      repeatRule`${places}の${choice([weekdays, valued(['; 日', null])])}(; ごと)`(
        (places, days, span) => [
          { _tag: 'Repeats' },
          { ...(days ?? { _tag: 'Days' }), places, mayBeInterval: true, span },
        ],
        '第2の金曜日ごと',
      ),
    'days of the month': repeatRule`${longest([days, beside, edges])}${particle}`(
      (clause) => clause,
      '15日に毎月',
    ),
    'a condition on the day of the week': repeatRule`${choice([
      part`${skip('(')}${weekdays}(; のみ)${skip(')')}`,
      part`${skip('(')}${placed}(; のみ)${skip(')')}`,
    ])}`((clause) => ({ ...clause, isCondition: true }), '毎月13日(金曜日のみ)'),
    'even or odd months': repeatRule`${valued(['偶数月', 2], ['奇数月', 1])}${particle}`(
      (first, span) => [
        { _tag: 'Every', count: 1, period: 'month', span },
        { _tag: 'Months', numbers: runOf(1, 12, 12).filter((month) => month % 2 === first % 2), span },
      ],
      '偶数月の15日',
    ),
    'the period that holds the days':
      repeatRule`${skip('(')}${named({ week: '; 週間', month: '; か月', quarter: '; 四半期', year: '; 年' })}(; 単位)${skip(')')}`(
        (period, span) => ({ _tag: 'Within', period, span }),
        '毎日 第100日 (年単位)',
      ),
    'dates of the year': repeatRule`${dates}${particle}`((dates) => dates, '毎年3月1日と9月1日'),
    months: repeatRule`${months}${particle}`((months) => months, '7月と8月の毎週金曜'),
    'weeks of the year': repeatRule`(; 年の第)${countedBy(numberIn(count, 1, 53), word('; 週'), 53)}`(
      (numbers, span) => ({ _tag: 'Weeks', numbers, span }),
      '毎年 金曜日 年の第12週',
    ),
    ...timeRules(tokens),
    'minutes of the hour': repeatRule`${minutes}(; に)`((minutes) => minutes, '2時間ごと 15分に'),
    ...limitRules(tokens, step, dayTokens),
    'every, before days or times': repeatRule`${choice([word('; 繰り返し'), part`毎${ahead(tokens.name)}`])}`(
      () => ({ _tag: 'Repeats' }),
      '繰り返し 月曜日',
    ),
    'a name': repeatRule`${tokens.name}${particle}`(
      ({ name }, span) => ({ _tag: 'Named', name, span }),
      '毎年母の日に',
    ),
  })
}
