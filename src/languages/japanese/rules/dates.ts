/** Years, with their eras, and the months and days in them. */
import {
  chars,
  checkRange,
  choice,
  digits,
  filter,
  map,
  optional,
  refine,
  skip,
  type Parser,
  type Silent,
  type Span,
} from '../../../combinators/index.js'
import { left, right } from '../../../core/index.js'
import {
  apostrophe,
  ahead,
  dateIn,
  decadeOf,
  DAYS,
  fiscal,
  form,
  fullYear,
  shortYear,
  link,
  maybe,
  nth,
  numberIn,
  part,
  partialDate,
  periodOf,
  pointedDate,
  recurring,
  relative,
  rule,
  typedOnly,
  unless,
  valued,
  word,
} from '../../../phrases/index.js'
import type { DayName, Rules, Tokens, Year } from '../../../phrases/index.js'
import { numberOf } from '../numbers.js'
import { DAY_LETTERS, NEAR, NEAR_FISCAL_YEARS, POINTERS } from '../vocabulary.js'

export const TILDE = '; 〜|~|-|ー|から'

/** Each era's first year, and its highest number. Licences and contracts count Heisei on past its end. */
const ERAS = [
  ['令和; 令|R|㋿', [2019, 99]],
  ['平成; 平|H|㍻', [1989, 99]],
  ['昭和; 昭|S|㍼', [1926, 64]],
  ['; 大正|大|T|㍽', [1912, 15]],
  ['; 明治|明|M|㍾', [1868, 45]],
] as const

/** Until this year, Japan's months were lunar. */
const FIRST_SOLAR_YEAR = 1873

/** The word after a number. In "3〜5日" the second number's serves the first too, unless it ends an amount. */
export const counter = (tokens: Tokens, name: string): Silent =>
  skip(
    choice([
      part` ${word(name)}`,
      ahead(part`${word(TILDE)} ${numberOf(tokens, 4)} ${word(name)}${unless(word('; 後|前|間|以内|先'))}`),
    ]),
  )

/** Words for five offsets, from two back to two ahead. */
export const byOffset = (groups: readonly string[]): Parser<number> =>
  valued(...groups.map((group, place) => [group, place - 2] as const))

/** "月" for Monday. */
export const dayLetter = (): Parser<DayName> =>
  valued(...DAYS.map((name, place) => [`; ${DAY_LETTERS.charAt(place)}`, name] as const))

/** Reads nothing, and says whether this comes next. */
export const isAhead = (parser: Parser<unknown>): Parser<boolean> =>
  optional(map(() => true)(ahead(parser)), false)

function eraYear(tokens: Tokens): Parser<Year> {
  const number = choice([valued(['元', 1]), numberOf(tokens, 2)])
  const written = form`${valued<readonly [first: number, last: number]>(...ERAS)}[; .] ${number}`(
    (era, year) => [...era, year] as const,
  )
  return refine(written, ([first, last, year], span) => {
    const fault = checkRange('year', year, 1, last, span)
    return fault ? left(fault) : right(fullYear(first + year - 1))
  })
}

/** `fiscalLag` is what a fiscal year's number gains when it is named for its end, as an expression names it. */
export function dateRules(tokens: Tokens, fiscalLag: number): Rules {
  const { twoDigits, oneOrTwoDigits, numberEnd } = tokens
  const small = numberOf(tokens, 2)
  const era = eraYear(tokens)
  const long = map(fullYear)(
    choice([numberIn(numberOf(tokens, 4), 1000, 9999), part`(; 西暦) ${numberOf(tokens, 4)}`]),
  )
  const short = map(shortYear)(twoDigits)
  const plainYear = choice([long, part`${apostrophe}${short}`])
  const solar = filter(era, ({ year }) => year >= FIRST_SOLAR_YEAR)
  const year = part`${choice([plainYear, solar, short])} (年; ねん) `
  const month = part`${choice([part`${small}${counter(tokens, '月; がつ')}`, tokens.month])}${unless(word('; 曜'))}`
  const numberedDay = part`${small}${counter(tokens, '日; にち')}${unless(word('; 間|曜|かん'))}`
  const day = choice([
    numberedDay,
    valued(
      ['; ついたち|朔日|初日', 1],
      ['; ふつか', 2],
      ['; みっか', 3],
      ['; よっか', 4],
      ['; いつか', 5],
      ['; むいか', 6],
      ['; なのか', 7],
      ['; ようか', 8],
      ['; ここのか', 9],
      ['; とおか', 10],
      ['; はつか|廿日', 20],
    ),
  ])
  const mark = chars('./-', { expected: '"."' })
  const letter = dayLetter()
  const inEnglish = valued(...DAYS.map((name) => [`; ${name.slice(0, 3)}.`, name] as const))
  const lettered = form`${letter}`(recurring)
  const half = valued(['上期; 上半期|前半|前期', 1], ['下期; 下半期|後半|後期', 2])
  const fiscalYear = ({ year, isShort }: Year, span: Span) =>
    fiscal(
      dateIn(isShort ? shortYear((year + fiscalLag) % 100) : fullYear(year + fiscalLag), null, null, span),
    )
  const nearYear = (words: readonly string[]) =>
    form`${byOffset(words)}`((offset, span) => relative(offset, 'year', span))
  const anyYear = choice([plainYear, era, short])
  const yearAlone = form`${long}`((year, span) => dateIn(year, null, null, span))
  const wholeYear = choice([
    form`${anyYear} 年度`(fiscalYear),
    form`${anyYear} 年${ahead(part`[の] (; 上期|下期)`)}`(fiscalYear),
    form`${anyYear} 年`((year, span) => dateIn(year, null, null, span)),
    map(fiscal)(nearYear(NEAR_FISCAL_YEARS)),
    nearYear(NEAR.year),
  ])
  return {
    // "最大3年" and "説明1年" hold no era.
    'a year with its counter':
      rule`${unless(part`(; 大|明)${small}`)}${choice([part`${choice([plainYear, solar])}${counter(tokens, '年')}`, part`${era} 年${unless(part`[の] ${month}`)}`])}`(
        (year, span) => dateIn(year, null, null, span),
        "2024年 | 二〇二四年 | 令和元年 | '89年 | 西暦800年",
      ),
    'a month and its day': rule`${optional(part`${year}[の]`)}${month}${maybe(day)}`(
      dateIn,
      '5月 | 24年十月 | 二〇二四年五月三日 | ごがつついたち',
    ),
    'month and day with a full stop':
      rule`${numberIn(oneOrTwoDigits, 1, 12)}.${oneOrTwoDigits}${numberEnd}${unless(tokens.counted, tokens.meridian)}`(
        (month, day, span) => typedOnly(partialDate(null, month, day, span)),
        '4.22',
      ),
    'two years in a row':
      rule`${yearAlone}[; 年] ${form`(; ・|、|,|と)`((span) => link('to', span))} ${yearAlone} 年`(
        (first, to, second) =>
          Number(second.year) - Number(first.year) === 1 ? [first, to, second] : undefined,
        '2020・2021年',
        { only: 'interval' },
      ),
    'a day by itself': rule`${numberedDay}`(
      (day, span) => partialDate(null, null, day, span),
      '15日 | 5月3日から5日',
    ),
    "an era's date with marks": rule`${solar}${mark}${oneOrTwoDigits}${mark}${oneOrTwoDigits}${numberEnd}`(
      dateIn,
      'R6.6.5 | 平20.4.1 | 平成31/4/30',
    ),
    'a short year and a short day': rule`${twoDigits}/${oneOrTwoDigits}/${digits(1)}${numberEnd}`(
      (year, month, day, span) => dateIn(shortYear(year), month, day, span),
      '24/7/1',
    ),
    'a year before a short date': rule`${year}${oneOrTwoDigits}/${oneOrTwoDigits}${numberEnd}`(
      dateIn,
      '24年6/5',
    ),
    'this, next or last date': rule`${byOffset(POINTERS)} ${numberIn(month, 1, 12)}${numberIn(day, 1, 31)}`(
      (offset, month, day, span) => pointedDate(offset, day, month, span),
      '前の3月15日',
    ),
    'a year in digits':
      rule`${numberIn(tokens.fourDigits, 1900, 2199)}${skip(choice([ahead(word('; Q')), skip(numberEnd, tokens.notTime)]))}`(
        (year, span) => partialDate(year, null, null, span),
        '2024 | 2024Q1',
      ),
    'a weekday in brackets':
      rule`${chars('([【')} ${choice([letter, inEnglish])}[; ・祝|祝|・休|/祝|、祝] ${chars(')]】')}`(
        recurring,
        '6月5日【水】 | 7/15(月・祝)',
      ),
    'a weekday by its letter': rule`${letter}`((name, span) => typedOnly(recurring(name, span)), '来週 金'),
    'weekdays by their letters':
      rule`${lettered} ${form`${word(TILDE)}`((span) => link('to', span))} ${lettered}[; 曜日|曜]`(
        (start, to, end) => [start, to, end],
        '月ー金',
      ),
    'a fiscal year':
      rule`${choice([part`${anyYear} (年度; 会計年度)`, part`(; FY) ${choice([long, short])}`])}`(
        fiscalYear,
        '2024年度 | 令和6年度第1四半期 | FY24',
      ),
    'a half of a year':
      rule`${wholeYear} [の] ${form`${half}`((index, span) => nth(index, 1, 'half', span))}`(
        (year, half) => [year, half],
        '2024年上期 | 来年の後半',
      ),
    'a decade': rule`${filter(numberOf(tokens, 4), (year) => year % 10 === 0)} 年代`(
      decadeOf,
      '1990年代 | 80年代',
    ),
    'a century': rule`${numberIn(small, 2, 99)} (; 世紀)`(
      (index, span) => periodOf('century', partialDate((index - 1) * 100, null, null, span), span),
      '20世紀',
    ),
  }
}
