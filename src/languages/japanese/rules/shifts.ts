/** Dates that lie some time from another, and ranges that last some time. */
import { chars, choice, endOfText, filter, type Span } from '../../../combinators/index.js'
import {
  ahead,
  form,
  length,
  link,
  maybe,
  meanings,
  named,
  operator,
  part,
  rangeUpTo,
  relative,
  rolling,
  rule,
  shift,
  typedOnly,
  unless,
  valued,
  word,
} from '../../../phrases/index.js'
import type { Amount, Rules, Shift, Tokens } from '../../../phrases/index.js'
import { fromEither } from './periods.js'

/** "2024年" is a year, and "5日" a day, unless 間 follows. */
const looksLikeDate = (amounts: readonly Amount[]): boolean =>
  amounts.some(({ period, count }) => period === 'year' && count > 999) ||
  amounts.every(
    ({ period, count, vague }) =>
      (period === 'day' || period === 'year') && Number.isInteger(count) && !vague,
  )

export function shiftRules(tokens: Tokens): Rules {
  const amounts = part`[; 約|およそ|だいたい|丸|ちょうど] ${tokens.amounts}[; 間] [; ほど|くらい|ぐらい|程度]`
  const direction = part`${valued(['後; あと|ご|先|のち|経ったら|たったら|経つと|経ってから|経過後|経過したら|経過してから|過ぎたら|すぎたら|したら', 1], ['前; まえ', -1])}${unless(word('; 半|後|期'))}`
  const sameDay = maybe(part`(; の) ${named({ day: '; 今日', minute: '; 今頃|今ごろ' })}`)
  const moved = form`${amounts} ${direction}${sameDay}`((amounts, direction, finest, span): Shift =>
    shift(
      finest && amounts.every(({ period }) => period !== finest)
        ? [...amounts, { count: 0, period: finest }]
        : amounts,
      direction,
      span,
    ),
  )
  const linked = (role: 'onwards' | 'backwards', words: string) =>
    form`${word(words)}`((span) => link(role, span))
  const from = linked('onwards', '; から|より')
  const lasting =
    form`${choice([part`${tokens.amounts}(; 間)`, filter(tokens.amounts, (all) => !looksLikeDate(all))])}${unless(word('; 後|前|目|先|あと|以内'))}`(
      length,
    )
  const within = part`${amounts} (以内; のうち)`
  const later = (amounts: readonly Amount[], span: Span) => shift(amounts, 1, span)
  const run =
    form`${valued(['過去; 直近|最近|ここ|この|前の|これまでの|直近の|過去の|最近の', -1], ['今後; 向こう|これから|この先|次の|今後の|これからの|未来の', 1])} ${amounts}[; 以内]${unless(direction)}`(
      rolling,
    )
  const present =
    form`${named({ day: '; 今日|本日|当日', week: '; 今週', month: '; 今月|当月', year: '; 今年' })} [を|は] ${named({ including: '; 含む|含めた|含めて|含め', excluding: '; 除く|除いた|除いて|除き|含まない|含まず' })}`(
      (period, role, span) => [link(role, span), relative(0, period, span)],
    )
  return {
    'amounts and their direction': rule`${moved}`(fromEither, '3日後 | 1時間半前 | 1年前の今日'),
    'amounts from a date': rule`(; の) ${moved}`((term) => operator(term, 'preceding'), '金曜日の2週間後'),
    // In "明日から3日後まで" the shift is the range's end.
    'amounts after "from"': rule`${from}[; 、] ${moved}`(
      (from, term) => meanings(operator(term, 'preceding'), [from, term]),
      '明日から3日後',
    ),
    'amounts from now': rule`(; 今から|いまから|現在から|これから) ${moved}${unless(word('; まで'))}`(
      (term, span) => ({ ...term, span }),
      '今から2週間後の日曜日',
    ),
    // In running text, "5分で" mostly says how long something takes.
    'the time that it takes': rule`${lasting}(; で)`(
      ({ amounts }, span) => typedOnly(later(amounts, span)),
      '5分で',
      { only: 'instant' },
    ),
    'in some time': rule`(; あと|後) ${amounts}${unless(direction)}`(later, 'あと3日'),
    'a deadline': rule`${within}`((amounts, span) => fromEither(later(amounts, span)), '3日以内', {
      only: 'instant',
    }),
    'a deadline from a date': rule`(; から|より) ${within}`(
      (amounts, span) => operator(later(amounts, span), 'preceding'),
      '明日から3日以内',
      { only: 'instant' },
    ),
    'within some time': rule`${within}`(length, '3日以内 | 明日から3日以内', { only: 'interval' }),
    'a length from or up to a date':
      rule`${choice([linked('backwards', '; までの'), from])}[; の|、] ${lasting}`(
        (link, length) => [link, length],
        '明日から3日間 | 6月末までの2週間',
      ),
    'the last or next amounts': rule`${run}`((run) => run, '過去7日間 | 今後2週間'),
    'a run with or without the present': rule`${present}[、] ${run}`(
      (present, run) => [run, ...present],
      '今日を含む過去7日間 | 今月を除く直近3か月',
    ),
    'with or without the present, after a run':
      rule`${choice([part`${chars('(')} ${present} ${chars(')')}`, part`${present}${endOfText}`])}`(
        (present) => present,
        '過去7日間(今日を除く) | 年初来、今日を除く',
      ),
    'the nights of a stay': rule`${ahead(tokens.nights)}${tokens.amounts}`(
      (amounts, span) => ({ ...length(amounts, span), needsAnchor: true }),
      '7月1日から3泊 | 金曜から2泊3日',
    ),
    'older than': rule`${amounts}(; 以上前)`(
      (amounts, span) => rangeUpTo(null, shift(amounts, -1, span), span),
      '1年以上前',
    ),
    'a deadline by its date': rule`(; まで|迄)`((span) => link('due', span), '金曜まで', { only: 'instant' }),
    'a start by itself': rule`(; から|より|〜|~)${endOfText}`(
      (span) => ({ _tag: 'Lead', role: 'particle', span }),
      '明日から',
      { only: 'instant' },
    ),
  }
}
