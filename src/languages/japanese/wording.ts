/** How Japanese writes an expression. */
import { confirms, DAYS, isNumbered, kindOf, MONTHS } from '../../phrases/index.js'
import type {
  Amount,
  CalendarDate,
  Clock,
  Nth,
  Period,
  Printed,
  PrintedBound,
  Relative,
  Shift,
  Term,
  Wording,
} from '../../phrases/index.js'
import { DAY_LETTERS, NEAR, NEAR_FISCAL_YEARS, NOUNS, POINTERS } from './vocabulary.js'

const NAMES: Readonly<Partial<Record<Period, string>>> = {
  morning: '午前中',
  afternoon: '午後',
  evening: '晩',
  night: '夜',
  weekend: '週末',
}

const NEAR_DAYS = ['一昨日', '昨日', '今日', '明日', '明後日']

const firstOf = (spellings = ''): string => spellings.split(/[|; ]/).find(Boolean) ?? ''

export function printPeriod(period: Period): string {
  const kind = kindOf(period)
  if (kind === 'dayName') return `${DAY_LETTERS.charAt(DAYS.findIndex((day) => day === period))}曜日`
  if (kind === 'monthName') return `${MONTHS.findIndex((month) => month === period) + 1}月`
  return firstOf({ ...NOUNS, ...NAMES }[period])
}

/** Below this, JavaScript writes a number with an exponent. */
const SMALLEST_PLAIN_NUMBER = 1e-6

function amount({ count, period, vague }: Amount): string {
  const number = vague ? '数' : count > 0 && count < SMALLEST_PLAIN_NUMBER ? count.toFixed(30) : String(count)
  if (kindOf(period) === 'dayName' || period === 'weekend') return `${printPeriod(period)}${number}回分`
  return number + (period === 'month' ? 'か月' : period === 'week' ? '週間' : printPeriod(period))
}

const amounts = (all: readonly Amount[]): string => all.map(amount).join('')

const length = (all: readonly Amount[]): string => amounts(all).replace(/間?$/, '間')

const pad = (value: number | null): string => String(value ?? 0).padStart(2, '0')

export function printClock({
  hour,
  minute,
  second,
  nanosecond,
  assumedHalf,
}: Omit<Clock, '_tag' | 'span' | 'zone'>): string {
  if (nanosecond) {
    return `${pad(hour)}:${pad(minute)}:${pad(second)}.${String(nanosecond).padStart(9, '0')}`.replace(
      /0+$/,
      '',
    )
  }
  const rest = `${minute === null ? '' : `${pad(minute)}分`}${second === null ? '' : `${second}秒`}`
  // Bare, "6時45分" would be read as in the evening, though "7時15分前" is in the morning.
  if (assumedHalf) {
    return hour === 6 && minute
      ? `7時${minute === 30 ? 'の' : ''}${60 - minute}分前`
      : `${hour % 12 || 12}時${rest}`
  }
  if (hour === 12) return rest ? `午後0時${rest}` : '正午'
  if (hour === 24 && !rest) return '真夜中'
  return `${hour > 0 && hour < 12 ? '午前' : ''}${hour}時${rest}`
}

const dateOf =
  (fiscalLag: number) =>
  ({ year, month, day, assumedCentury, fiscal }: CalendarDate): string => {
    const number = Number(year) - (fiscal ? fiscalLag : 0)
    // The century of a short year may depend on the present, so it stays unwritten.
    const written = assumedCentury
      ? `'${pad(number % 100)}`
      : number < 1000
        ? `西暦${number}`
        : String(number)
    return [
      year === null ? '' : `${written}${fiscal ? '年度' : '年'}`,
      month ? `${month}月` : '',
      day ? `${day}日` : '',
    ].join('')
  }

function relative(term: Relative, anchor: string | null): string {
  const { period, offset, name, fiscal } = term
  // "次の金曜日" is the nearest, so that of the next week is said in full.
  if (!name && kindOf(period) === 'dayName' && (offset !== 0 || anchor !== null)) {
    return `${relative({ ...term, period: 'week' }, anchor)}の${printPeriod(period)}`
  }
  const noun = name ?? `${fiscal ? '会計' : ''}${printPeriod(period)}`
  const pointed = firstOf(POINTERS[offset + 2]) + noun
  if (anchor === null) {
    const near: Partial<Record<Period, readonly string[]>> = fiscal
      ? { year: NEAR_FISCAL_YEARS }
      : { ...NEAR, day: NEAR_DAYS }
    return (!name && firstOf(near[period]?.[offset + 2])) || pointed
  }
  if (offset !== 0) return `${anchor}の${pointed}`
  if (period === 'decade' && /^\d{3}0年$/.test(anchor)) return `${anchor}代`
  return period === 'week' ? `${anchor}の週` : `${anchor}を含む${noun}`
}

function nth(term: Nth, wider: Term | undefined): string {
  const { index, count, period, fiscal } = term
  const year = fiscal && !wider ? '年度' : ''
  if (isNumbered(term) && period === 'half') return `${year}${index === 1 ? '上' : '下'}半期`
  const isOfMonth =
    wider?._tag === 'Relative' && wider.period === 'month' && wider.offset === 0 && wider.anchor
  if (isOfMonth && period === 'day' && count === 10 && (index === 1 || index === 11)) {
    return index === 1 ? '上旬' : '中旬'
  }
  if (count === 1 && index > 0) return `${year}第${index}${printPeriod(period)}`
  const place =
    index === 1
      ? '最初の'
      : index === -1
        ? '最後の'
        : index > 0
          ? `${index}番目の`
          : `最後から${-index}番目の`
  return year + place + (count === 1 ? printPeriod(period) : length([{ count, period }]))
}

function shift({ amounts: all, direction }: Shift, anchor: string | null): string {
  const [first] = all
  const isNearest = all.length === 1 && first?.count === 1 && kindOf(first.period) === 'dayName'
  const moved = isNearest
    ? firstOf(POINTERS[direction + 2]) + printPeriod(first.period)
    : amounts(all) + (direction < 0 ? '前' : '後')
  return anchor === null ? moved : `${anchor}の${moved}`
}

function phrase(days: readonly Printed[], times: readonly Printed[]): string {
  const all = [...days, ...times]
  return all
    .map(({ term, text }, place) => {
      const wider = all[place - 1]?.term
      if (!wider) return text
      return term._tag === 'Recurring' && confirms(wider, term) ? `(${text.charAt(0)})` : `の${text}`
    })
    .join('')
    .replace(/を含む月の(?=[上中]旬)/, '')
}

function range(start: PrintedBound | null, end: PrintedBound | null): string {
  if (start?.included && end?.included) return `${start.text}〜${end.text}`
  return [
    start && start.text + (start.included ? '以降' : 'より後'),
    end && end.text + (end.included ? 'まで' : 'より前'),
  ]
    .filter(Boolean)
    .join('、')
}

const EDGES = { start: ['初め', '初め頃'], middle: ['半ば', '中盤'], end: ['終わり', '終わり頃'] }

export const wordingOf = (fiscalLag: number): Wording => ({
  now: '現在',
  clock: printClock,
  date: dateOf(fiscalLag),
  recurring: ({ period, name }) => name ?? printPeriod(period),
  relative,
  nth,
  amounts,
  shift,
  edge({ edge, vague, anchor: { terms } }, anchor) {
    if (vague && edge === 'end' && /月$/.test(anchor)) {
      return terms[0]._tag === 'Recurring' && anchor === '月' ? '下旬' : `${anchor}下旬`
    }
    return !vague && edge === 'end' && /[月年度]$/.test(anchor)
      ? `${anchor}末`
      : `${anchor}の${String(EDGES[edge][vague ? 1 : 0])}`
  },
  phrase,
  range,
  lasting: ({ amounts, direction }, anchor) =>
    (anchor === null ? (direction < 0 ? '過去' : '今後') : anchor + (direction < 0 ? 'までの' : 'から')) +
    length(amounts),
})
