/** Periods that are told from the present or from another date, and their parts. */
import { choice, digits, filter, type Parser, type Span } from '../../../combinators/index.js'
import {
  beside,
  edge,
  edgeOfThis,
  fiscal,
  form,
  kindOf,
  maybe,
  meanings,
  named,
  now,
  nth,
  nthRun,
  operator,
  part,
  phraseOf,
  rangeUpTo,
  recurring,
  relative,
  rule,
  shift,
  sizeOf,
  typedOnly,
  unless,
  valued,
  word,
} from '../../../phrases/index.js'
import type { Edge, Period, Reading, Relative, Rules, Shift, Tokens } from '../../../phrases/index.js'
import { numberOf } from '../numbers.js'
import { NEAR, NEAR_FISCAL_YEARS, NOUNS, POINTERS } from '../vocabulary.js'
import { byOffset, isAhead } from './dates.js'

/** From the present if that makes sense, and else from the date before it. */
export const fromEither = (term: Shift | Relative): Reading => meanings(term, operator(term, 'preceding'))

/** 当日 is the day in question, and 先日 and 先年 are some time ago. */
const OWN_WORDS: readonly Period[] = ['day', 'week', 'month', 'year']

const edgeOf = (edge: Edge['edge'], span: Span): Reading =>
  operator({ _tag: 'Edge', edge, span }, 'preceding')

const holding = (period: Period, span: Span): Reading => operator(relative(0, period, span), 'preceding')

const nounsOf = ({ dayName, weekend, dayPart, vocabulary }: Tokens): Parser<Period> =>
  choice([dayName, weekend, dayPart, part`${named(vocabulary.months)}${unless(word('; 曜'))}`, named(NOUNS)])

export function relativeRules(tokens: Tokens): Rules {
  const { name, dayName, vocabulary } = tokens
  const noun = nounsOf(tokens)
  const pointer = byOffset(POINTERS)
  const near = valued(
    ...Object.entries(NEAR).flatMap(([period, groups]) =>
      groups.map((group, place) => [group, [place - 2, period as Period]] as const),
    ),
  )
  const pointed = choice([
    form`${pointer} ${noun}`((offset, period, span) =>
      Math.abs(offset) === 1
        ? beside(offset > 0 ? 1 : -1, period, span)
        : kindOf(period) === 'dayName' && offset !== 0
          ? shift([{ count: 2, period }], offset > 0 ? 1 : -1, span)
          : relative(offset, period, span),
    ),
    form`${pointer} (; 会計) ${named(NOUNS)}`((offset, period, span) =>
      fiscal(relative(offset, period, span)),
    ),
    form`${valued(['; 翌', 1], ['; 翌々|翌翌', 2], ['; 前', -1], ['; 前々|前前', -2])}${choice([named({ night: '; 夜|晩', morning: '; 朝' }), noun])}`(
      (offset, period, span) =>
        Math.abs(offset) === 1 ? beside(offset > 0 ? 1 : -1, period, span) : relative(offset, period, span),
    ),
  ])
  const sameMoment = named({ day: '; 今日|きょう|同日', minute: '; 今頃|今ごろ|この時間|同じ時間|同時刻' })
  const nearUnit = choice([
    filter(near, ([offset, period]) => offset !== 0 && kindOf(period) === 'unit'),
    valued(['; 明日|あした', [1, 'day']], ['; 昨日|きのう', [-1, 'day']]),
  ])
  return {
    'a weekday or the weekend': rule`${choice([dayName, tokens.weekend])}`(recurring, '金曜 | 週末'),
    now: rule`${word(vocabulary.now)}`(now, '現在'),
    'a day near today': rule`${named(vocabulary.nearDays)}`(
      (offset, span) => relative(Number(offset), 'day', span),
      'あさって',
    ),
    // On a weekday it is this week's, where 来週末 is next week's.
    'the coming weekend': rule`(今度の; こんどの|次の|つぎの) ${tokens.weekend}`(
      (period, span) => shift([{ count: 1, period }], 1, span),
      '今度の土日',
    ),
    // Many other words start with these.
    'now, in a word': rule`(今; いま|即|すぐ)${isAhead(word('; から|まで|より'))}`(
      (isInRange, span) => (isInRange ? now(span) : typedOnly(now(span))),
      '今 | 今から明日まで',
    ),
    'three days away':
      rule`${valued(['; 明々後日|明明後日|しあさって', 3], ['; 一昨々日|一昨昨日|さきおととい', -3])}`(
        (days, span) => shift([{ count: 3, period: 'day' }], days > 0 ? 1 : -1, span),
        'しあさって',
      ),
    'a period near the present': rule`${near}`(
      ([offset, period], span) => relative(offset, period, span),
      '来週 | 先々月 | 今夜 | 今週末',
    ),
    'a fiscal year near the present': rule`${byOffset(NEAR_FISCAL_YEARS)}`(
      (offset, span) => fiscal(relative(offset, 'year', span)),
      '来年度',
    ),
    'this, next or last in one letter':
      rule`${valued(['; 今|当|現|現行', 0], ['; 来|次', 1], ['; 先|昨', -1])}${choice([dayName, filter(named(NOUNS), (period) => !OWN_WORDS.includes(period))])}`(
        relative,
        '今四半期 | 今月曜日',
      ),
    // In running text, 翌日 and 次の日 count from a day that the story has reached.
    'the period beside the present': rule`${pointed}`(
      (term) =>
        'offset' in term && term.offset === 0
          ? term
          : kindOf(periodIn(term)) === 'unit'
            ? typedOnly(fromEither(term))
            : fromEither(term),
      '次の金曜日 | この週末 | 翌営業日',
    ),
    'the period beside a date':
      rule`(; の) ${filter(pointed, (term) => !('offset' in term) || term.offset !== 0)}`(
        (term) => operator(term, 'preceding'),
        '6月10日の前日 | 金曜日の次の週',
      ),
    'the period that holds a date':
      rule`${choice([part`(; を含む|のある) ${noun}`, part`(; の) ${named({ week: '; 週' })}${unless(word('; 末|明け|初|始|の初|の始'))}`])}`(
        holding,
        '6月10日の週 | 6月10日を含む月',
      ),
    'one period beside the present':
      rule`${choice([pointer, valued(['; 今', 0])])} ${choice([part`(; 1|一) ${tokens.unit}`, named({ month: '; ひと月' })])}[; 間]`(
        relative,
        '次の1時間',
        { only: 'instant' },
      ),
    'so many weekdays away':
      rule`[; 今から] ${tokens.count} (; つ|個) ${valued(['; 先|後', 1], ['; 前', -1])}(; の) ${dayName}`(
        (count, direction, period, span) => fromEither(shift([{ count, period }], direction, span)),
        '2つ先の日曜日',
      ),
    'the rest of a period': rule`${choice([near, valued(['; 今日', [0, 'day']])])}(; の残り)`(
      ([offset, period], span) =>
        offset === 0 && kindOf(period) === 'unit'
          ? rangeUpTo(now(span), relative(1, period, span), span)
          : undefined,
      '今月の残り',
    ),
    'this, next or last name': rule`${pointer} ${name}`(
      (offset, { name, period }, span) => ({ ...relative(offset, period, span), name }),
      '次のクリスマス',
    ),
    'this moment in another period': rule`${nearUnit} [の] ${sameMoment}`(
      ([offset, period], finest, span) =>
        period === finest
          ? undefined
          : shift(
              [
                { count: Math.abs(offset), period },
                { count: 0, period: finest },
              ],
              offset > 0 ? 1 : -1,
              span,
            ),
      '去年の今日 | 明日の今頃',
    ),
    'the start of next week': rule`(; 週明け)${maybe(part`[の] ${dayName}`)}`(
      (day, span) => [relative(1, 'week', span), recurring(day ?? 'monday', span)],
      '週明け | 週明けの火曜',
    ),
    'a day of a weekend': rule`${byOffset(NEAR.weekend)}[の] ${dayName}`(
      (offset, day, span) => [relative(offset, 'weekend', span), nth(1, 1, day, span)],
      '今週末の土曜日',
    ),
    'the start of next year': rule`(; 年明け)`(
      (span) => edge('start', phraseOf(relative(1, 'year', span)), span),
      '年明け',
    ),
  }
}

const periodIn = (term: Shift | Relative): Period => ('period' in term ? term.period : 'monday')

export function partRules(tokens: Tokens): Rules {
  const { stepped, dayName, weekend, dayPart, count, numberEnd } = tokens
  const number = numberOf(tokens, 3)
  const noun = choice([dayName, weekend, dayPart, named(NOUNS)])
  const place = choice([
    part`${number} (; 番目の|つ目の|回目の|度目の)`,
    part`${valued(['; 初めの|はじめの|始めの', 1])}${unless(dayPart)}`,
    part`(; 第) ${number} [; 番目] [の]`,
    valued(['最初の', 1], ['最後の|最終; 最終の|さいごの', -1]),
    form`(; 最後から|後ろから|終わりから) ${number} (; 番目の|つ目の)`((place) => -place),
  ])
  const some = choice([
    form`${count} ${stepped}[; 間]`((count, period) => ({ count, period })),
    form`${noun}`((period) => ({ count: 1, period })),
  ])
  const numbered = choice([
    form`${place} ${some}[; 目]`(nthRun),
    form`${number} ${named({ week: '; 週', day: '; 日', workday: '; 営業日', month: '; か月|ヶ月|カ月' })}(; 目)`(
      (index, period, span) => nth(index, 1, period, span),
    ),
    form`${choice([part`(; Q)${digits(1)}${numberEnd}`, part`${digits(1)}(; Q|四半期)`])}`((index, span) =>
      nth(index, 1, 'quarter', span),
    ),
    form`${valued(['上半期', 1], ['下半期', 2])}`((index, span) => nth(index, 1, 'half', span)),
    form`(; 初日)`((span) => nth(1, 1, 'day', span)),
    form`(; 末日|晦日)`((span) => nth(-1, 1, 'day', span)),
  ])
  const edges = named({
    start: '初め; 始め|はじめ|初|始|始まり|頭|あたま|冒頭',
    middle: '半ば; なかば|中頃|中ごろ|真ん中',
    end: '末|終わり; おわり|終り',
  })
  const thirds = named({ start: '; 初め頃|初頭|序盤|前半', middle: '; 中盤', end: '; 終わり頃|終盤|後半' })
  const wide = filter(named(NOUNS), (period) => sizeOf(period) > sizeOf('day'))
  const vague = (edge: Edge['edge'], span: Span) => ({ _tag: 'Edge', edge, vague: true, span }) as const
  const thisPeriod = choice([
    form`(; 年度内)`((span) => fiscal(relative(0, 'year', span))),
    form`${wide}(; 内)`((period, span) => relative(0, period, span)),
  ])
  const anyMonth = (span: Span) => recurring('month', span)
  const tenDays = valued(['上旬; 初旬', 1], ['中旬', 11])
  return {
    'a numbered period': rule`${numbered}`(
      (term) => term,
      '7月の第2月曜日 | 来月の最終営業日 | 7月の2週目 | 7月の最初の3日間 | Q3 | 下半期',
    ),
    'a numbered period of the fiscal year':
      rule`${choice([part`(; 年度) [の] ${numbered}`, form`${valued(['上期', 1], ['下期', 2])}`((index, span) => nth(index, 1, 'half', span))])}`(
        (term) => fiscal(term),
        '年度第1四半期 | 下期',
      ),
    'any one period': rule`${wide}(; の)${unless(edges, thirds)}`(
      (period, span) => typedOnly(recurring(period, span)),
      '月の最終日',
    ),
    'an edge of a date': rule`${choice([edges, named({ start: '; 最初', end: '; 最後' })])}`(
      edgeOf,
      '来月末 | 7月の初め',
    ),
    'an edge of this period': rule`${wide}[; の]${edges}${unless(part`${wide}${edges}`)}`(
      (period, edge, span) =>
        meanings(edgeOfThis(edge, period, span), [holding(period, span), edgeOf(edge, span)]),
      '月末 | 年初 | 7月の月末',
    ),
    'an edge of the fiscal year': rule`(; 年度)[; の]${edges}`(
      (which, span) => edge(which, phraseOf(fiscal(relative(0, 'year', span))), span),
      '年度末',
    ),
    'a third of a date': rule`${thirds}`(
      (edge, span) => operator(vague(edge, span), 'preceding'),
      '来週後半',
    ),
    'ten days of a month': rule`${tenDays}`(
      (day, span) =>
        meanings(
          [holding('month', span), nth(day, 10, 'day', span)],
          [anyMonth(span), nth(day, 10, 'day', span)],
        ),
      '7月上旬 | 7月上旬から中旬',
    ),
    'the last days of a month': rule`(下旬)`(
      (span) =>
        meanings(operator(vague('end', span), 'preceding'), {
          ...vague('end', span),
          anchor: phraseOf(anyMonth(span)),
        }),
      '来月下旬',
    ),
    'by the end of this period': rule`${thisPeriod}`(
      (term, span) => edge('end', phraseOf(term), span),
      '年内 | 年度内',
      { only: 'instant' },
    ),
    'all of this period': rule`${thisPeriod}`((term) => term, '年内', { only: 'interval' }),
    'by the end of a period': rule`(; 中|じゅう|いっぱい|内)${unless(word('; 旬|盤'))}`(
      (span) => edgeOf('end', span),
      '今週中',
      { only: 'instant' },
    ),
    'all of a period': rule`(; 中|じゅう|いっぱい|内|全体)`(
      (span) => ({ _tag: 'Lead', role: 'particle', span }),
      '今週中',
      { only: 'interval' },
    ),
  }
}
