/** How often: "毎週", "3日ごと", "週に2回". */
import { choice, endOfText, filter, longest, notBefore } from '../../../combinators/index.js'
import type { Parser, Span } from '../../../combinators/index.js'
import { ahead, form, kindOf, lengthOf, maybe, named, part, sizeOf, unless } from '../../../phrases/index.js'
import { word } from '../../../phrases/index.js'
import type { Amount, RepeatTokens } from '../../../phrases/index.js'
import { defined, each, type Every } from './lists.js'

/** A length as a whole number of one unit: "1時間半" is 90 minutes. */
function stepOf(amounts: readonly Amount[], span: Span): Every | undefined {
  const { months, days, seconds } = lengthOf(amounts, 1)
  const [first, second] = amounts
  const period = (
    ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year', 'workday'] as const
  ).find((each) => each === first?.period)
  if (first && period && !second && Number.isInteger(first.count)) {
    return first.count > 0 ? { _tag: 'Every', ...first, period, span } : undefined
  }
  const count = months || (days * sizeOf('day') + seconds) / sizeOf('minute')
  const isMixed = (months && days + seconds) || amounts.some(({ period }) => kindOf(period) !== 'unit')
  return isMixed || count < 1 || !Number.isInteger(count)
    ? undefined
    : { _tag: 'Every', count, period: months ? 'month' : 'minute', span }
}

/** "1日おき" leaves a day out, and so is every second day. "10分おき" and "2週間おき" mostly leave nothing out. */
function leavingOut(step: Every): Every {
  const { count, period } = step
  if (step.vague || sizeOf(period) < sizeOf('day')) return step
  if (count === 1) return { ...step, count: 2 }
  return period === 'day'
    ? { ...step, count: count + 1, otherCount: count }
    : { ...step, otherCount: count + 1 }
}

/** "毎週", "隔月", "3日ごと", "週に2回" */
export function stepsOf({ words, amounts, count }: RepeatTokens): Parser<Every> {
  const every = (period: Every['period'], span: Span): Every => ({ _tag: 'Every', count: 1, period, span })
  const noun =
    form`${named({ day: '; 日', week: '; 週', month: '; 月', quarter: '; 四半期', year: '; 年' })}`(every)
  const length = longest([defined(form`${amounts}${maybe(part`間${unless(word('; 隔'))}`)}`(stepOf)), noun])
  const alonePlain = ahead(choice([endOfText, word('; で')]))
  const step = longest([
    form`${named(words.adverbs)}${notBefore(word('; 曜'))}`(every),
    form`隔${noun}`((step, span) => ({ ...step, count: 2, span })),
    form`${length} ${each()}`((step, span) => ({ ...step, span })),
    form`${length} (おき; 置き)`((step, span) => leavingOut({ ...step, span })),
    // Before a noun it says what kind: "月次報告".
    part`${noun}(; 次)${alonePlain}`,
  ])
  const times = part`${count} (回; 度)${unless(word('; 目'))}`
  const often = (step: Every, times: number, span: Span): Every => ({
    ...step,
    ...(times > 1 && { times }),
    span,
  })
  return longest([
    step,
    form`${longest([step, length])} [に|につき] ${times}`(often),
    form`${filter(noun, ({ period }) => period !== 'day')}[に]${count}${alonePlain}`(often),
    form`${times}/${longest([step, length])}`((times, step, span) => often(step, times, span)),
  ])
}
