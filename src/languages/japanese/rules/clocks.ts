/** Times of day, parts of the day, and the zones that stand before them. */
import {
  checkRange,
  choice,
  filter,
  optional,
  refine,
  within,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import { left, right } from '../../../core/index.js'
import {
  ahead,
  clock,
  form,
  fromHour,
  link,
  maybe,
  meanings,
  movable,
  named,
  numberIn,
  operator,
  part,
  recurring,
  rule,
  typedOnly,
  unless,
  valued,
  word,
} from '../../../phrases/index.js'
import type { Clock, DayPart, Reading, Rules, Tokens } from '../../../phrases/index.js'
import { numberOf } from '../numbers.js'
import { counter, isAhead, TILDE } from './dates.js'

/** Timetables count the small hours on from 24, up to the next morning's. */
const LAST_LATE_HOUR = 29

/** A time as it is written, with its hour not yet put in a half of the day. */
const written = (hour: number, minute: number | null, second: number | null, span: Span): Clock => ({
  ...clock(hour, minute, false, span),
  second,
})

const inEitherHalf = (time: Clock): Clock =>
  time.hour >= 1 && time.hour <= 12 && time.second === null
    ? clock(time.hour, time.minute, true, time.span)
    : movable(time)

/** The part of the day is left out where the text has one of its own. */
const inPart = (dayPart: DayPart, time: Clock): Reading =>
  meanings([recurring(dayPart, time.span), time], time)

/** 25時 is one o'clock in the night of its day. */
const late = (time: Clock): Reading =>
  time.hour === 24 && !time.minute && !time.second
    ? { ...time, minute: 0 }
    : inPart('night', { ...time, hour: time.hour - 24 })

/** A time that is told by the 24-hour clock: one past midnight, or the start of "9時〜22時". */
function onFullClock(time: Clock, isBeforeLater: boolean): Reading | undefined {
  if (time.hour >= 24 && time.hour <= LAST_LATE_HOUR) return late(time)
  return isBeforeLater && time.hour <= 12 ? meanings(time, inEitherHalf(time)) : undefined
}

function spoken(tokens: Tokens): Parser<Clock> {
  const small = numberOf(tokens, 2)
  const minutes = choice([
    valued(['半; はん', 30]),
    part`${small} (分; ふん|ぷん)${unless(word('; 間'))}`,
    part`${tokens.sixtieths}${unless(tokens.counted, word('; 時|月|回|泊|人|名|件|個|円|階|番'))}${tokens.numberEnd}`,
  ])
  return form`${small}${counter(tokens, '時; じ')}${unless(word('; 間|限|かん|ゃ'))}${maybe(minutes)}${maybe(part`${within(small, 'second', 0, 59)} 秒`)}`(
    (hour, minute, second, span) => written(hour, second === null ? minute : (minute ?? 0), second, span),
  )
}

export function clockRules(tokens: Tokens): Rules {
  const { oneOrTwoDigits, twoDigits, numberEnd, dayPart, meridian } = tokens
  const small = numberOf(tokens, 2)
  const inWords = spoken(tokens)
  const inDigits =
    form`${oneOrTwoDigits}:${twoDigits}${optional(part`:${within(twoDigits, 'second', 0, 59)}`)}${numberEnd}`(
      written,
    )
  const time = choice([inWords, inDigits])
  const half = choice([named({ am: '午前; ごぜん', pm: '午後; ごご' }), meridian])
  const halved = refine(
    choice([
      form`${half} [の] ${time}`((half, time) => [half, time] as const),
      form`${inWords} ${meridian}`((time, half) => [half, time] as const),
    ]),
    ([half, time], span) => {
      // "午後15時" says the same thing twice.
      const fault = checkRange('hour', time.hour, 0, half === 'am' ? 12 : 23, span)
      return fault ? left(fault) : right({ ...time, hour: (time.hour % 12) + (half === 'pm' ? 12 : 0), span })
    },
  )
  const wholeHour = filter(
    choice([halved, form`${inWords}`(inEitherHalf)]),
    ({ hour, minute }) => hour <= 24 && minute !== null && minute > 0 && minute < 30,
  )
  const laterHour = part`${word(TILDE)} ${numberIn(small, 13, LAST_LATE_HOUR)} (; 時|:)`
  const oneLetter = named({ morning: '; 朝|あさ', evening: '; 晩', night: '; 夜|よる' })
  const beforeTime = ahead(part`[の] ${choice([time, halved])}`)
  const third = (dayPart: DayPart, edge: 'start' | 'end', span: Span) => [
    recurring(dayPart, span),
    operator({ _tag: 'Edge', edge, vague: true, span }, 'preceding'),
  ]
  return {
    'an hour with its counter': rule`${inWords}${isAhead(laterHour)}`(
      (time, isBeforeLater) => onFullClock(time, isBeforeLater) ?? inEitherHalf(time),
      '15時 | 7時半 | 三時十五分 | 金曜25時 | 5時〜22時',
    ),
    'a time in digits on the full clock': rule`${inDigits}${isAhead(laterHour)}`(onFullClock, '26:30'),
    // The half of the day serves the end of "午後7:00〜9:00" too.
    'a time in a half of the day': rule`${halved}${isAhead(word(TILDE))}`(
      (time, isStart) => (isStart && time.hour > 12 ? inPart('afternoon', time) : time),
      '午後0時 | 今夜午前2時',
    ),
    'minutes to the hour': rule`${wholeHour}(; 前)${unless(word('; 後'))}`(
      (time, span) => fromHour(-Number(time.minute), time, span),
      '3時10分前',
    ),
    'minutes past the hour':
      rule`${filter(choice([halved, form`${inWords}`(inEitherHalf)]), ({ minute }) => Boolean(minute))}(; 過ぎ|すぎ)`(
        (time) => time,
        '3時10分過ぎ',
        { only: 'instant' },
      ),
    'a range into the next day':
      rule`${choice([halved, time])} ${form`${word(TILDE)}`((span) => link('to', span))} (; 翌|翌朝|翌日) ${choice([halved, time])}`(
        (start, to, end) =>
          end.hour <= Math.min(start.hour, 12) ? [meanings(start, inEitherHalf(start)), to, end] : undefined,
        '22時〜翌5時',
      ),
    'noon or midnight': rule`${named(tokens.vocabulary.hours ?? {})}`(
      (hour, span) => clock(Number(hour), null, false, span),
      '正午',
    ),
    'a part of the day': rule`${dayPart}`(
      (period, span) =>
        span.end - span.start > 1 ? recurring(period, span) : typedOnly(recurring(period, span)),
      '明日の午後 | 夜',
    ),
    // Many other words start or end with these letters.
    'a part of the day after a date':
      rule`[; の] ${form`${oneLetter}`(recurring)}${unless(word('; 中|間|方|一|イチ|って|明け|食|礼|会|ご飯|御飯|ごはん'))}`(
        (period) => period,
        '明日のよる',
        { follows: true },
      ),
    'a part of the day before a time':
      rule`${choice([named({ morning: '; 早朝|明け方|未明|夜明け', afternoon: '; 昼|お昼|ひる|おひる|昼間|日中', evening: '; 夕方|夕|ゆうがた', night: '; 深夜|夜中|真夜中' }), oneLetter])}${beforeTime}`(
        recurring,
        '深夜2時 | 夕方5時 | 昼の1時',
      ),
    'a half of the day in letters': rule`${named({ morning: '; AM', afternoon: '; PM' })}`(
      (period, span) => typedOnly(recurring(period, span)),
      '明日AM',
    ),
    'late morning by its number':
      rule`(; 昼|お昼) [の] ${filter(time, ({ hour }) => hour === 10 || hour === 11)}`(
        (time) => time,
        '昼11時',
      ),
    midday: rule`(; 昼|お昼)${unless(word('; 食|休|間|寝|ご飯|ごはん'))}`(
      (span) => clock(12, null, false, span),
      '明日の昼',
    ),
    'the late afternoon': rule`(夕方; ゆうがた)`((span) => third('afternoon', 'end', span), '明日の夕方'),
    'the start of the afternoon': rule`(; 午後一|午後イチ|午後いち)${unless(word('; 時'))}`(
      (span) => clock(13, null, false, span),
      '明日の午後イチ',
    ),
    'the early morning': rule`(; 早朝|朝一|朝イチ|朝一番)`(
      (span) => third('morning', 'start', span),
      '明日の朝一',
    ),
    'a zone by its name':
      rule`${valued(['日本時間; 日本標準時|東京時間', 'Asia/Tokyo'], ['; 協定世界時|世界時|グリニッジ標準時', 'UTC'], ['; 米国東部時間|米東部時間|東部時間|ニューヨーク時間', 'America/New_York'], ['; 米国太平洋時間|米太平洋時間|太平洋時間', 'America/Los_Angeles'], ['; 英国時間|ロンドン時間', 'Europe/London'], ['; 中国時間|北京時間', 'Asia/Shanghai'], ['; 韓国時間', 'Asia/Seoul'])}`(
        (name, span) => ({ _tag: 'NamedZone', name, span, leads: true }),
        '日本時間6月5日10時 | 15時(日本時間)',
      ),
  }
}
