/** Ranges that count periods from the present, as the filters of reports do, and the length of a stay. */
import { before, choice, map, optional, skip, type Parser, type Span } from '../../combinators/index.js'
import type { Amount, Lasting, Period, Relative } from '../expression.js'
import { form, maybe, part, rule, unless, type Rules } from '../grammar/pattern.js'
import type { Tokens } from '../grammar/tokens.js'
import { named, valued, word } from '../grammar/words.js'
import { DAY, sizeOf } from '../periods.js'
import { length, link, meanings, typedOnly, type Reading } from '../pieces.js'
import { phraseOf, relative, rolling, shift, toDate } from '../terms.js'

type Counted = Pick<Relative, 'period' | 'fiscal'>

const plain = /* @__PURE__ */ map((period: Period): Counted => ({ period }))

const inFiscalYear = /* @__PURE__ */ map((period: Period): Counted => ({ period, fiscal: true }))

const periodAt = (offset: number, counted: Counted, span: Span): Relative => ({
  ...relative(offset, counted.period, span),
  ...counted,
})

/** "the last 3 full months" end with last month. One such period is a date by itself, unless it could be read as rolling. */
function fullPeriods(direction: 1 | -1, count: number, counted: Counted, span: Span): Relative | Lasting {
  const nearest = periodAt(direction, counted, span)
  if (count === 1 && sizeOf(counted.period) >= DAY) return nearest
  return { ...rolling(direction, [{ count, period: counted.period }], span), anchor: phraseOf(nearest) }
}

export function runRules(tokens: Tokens): Rules {
  const { vocabulary, count, units, hyphen, pointer, nights, stepped } = tokens
  const { runs = {}, links = {}, directions = {} } = vocabulary
  const direction = valued([runs.last, -1], [runs.next, 1])
  const full = word(runs.full)
  const fiscal = named(vocabulary.fiscal ?? {})
  const counted = choice([inFiscalYear(fiscal), plain(units)])
  // Without a count, "the last full months" do not say how many.
  const single = part`${before(choice([fiscal, tokens.unit]))}${counted}`
  const { fiscalYear, fiscalQuarter, ...toDates } = vocabulary.toDate ?? {}
  const oneWord = choice([
    // Every language reads the English letters, which `print` uses for "2023 YTD".
    plain(named({ ...toDates, year: `${toDates.year ?? ';'}|YTD` })),
    inFiscalYear(named({ year: fiscalYear ?? '', quarter: fiscalQuarter ?? '' })),
  ])
  const ofFull = (period: Parser<Counted>) => choice([part`${full} ${period}`, part`${period} ${full}`])
  const to = skip(choice([word(links.to), word(links.upTo), word('-')]))
  const distances =
    form`${choice([part`${word(links.between)} ${count} ${word(links.and)}`, part`${maybe(word(links.from))} ${count} ${to}`])} ${count} ${stepped}`(
      (first, second, period) =>
        [first, second].sort((one, other) => one - other).map((count) => [{ count, period }]),
    )
  const apart = (direction: 1 | -1, amounts: readonly Amount[][], span: Span): Reading => {
    const [near = [], far = []] = amounts.map((each) => shift(each, direction, span))
    return [near, link('to', span), far]
  }
  return {
    'so many full periods': rule`${choice([
      form`${direction} ${count} ${ofFull(counted)}`(fullPeriods),
      form`${direction} ${full} ${count} ${counted}`(fullPeriods),
      // Nobody counts fiscal quarters back from today's date.
      form`${direction} ${count} ${inFiscalYear(fiscal)}`(fullPeriods),
      form`${count} ${direction} ${ofFull(counted)}`((count, direction, ...rest) =>
        fullPeriods(direction, count, ...rest),
      ),
    ])}`(
      // "the next 30 calendar days" only says that weekends count, as in a deadline.
      (run) =>
        run._tag === 'Lasting' && run.direction > 0 && run.amounts[0]?.period === 'day' ? undefined : run,
      'last 3 full months | last 2 completed fiscal quarters',
    ),
    'one full period': rule`${direction} ${ofFull(single)} ${unless(tokens.of)}`(
      (direction, counted, span) => fullPeriods(direction, 1, counted, span),
      'last full month',
    ),
    'a word for a period to date': rule`${optional(part`${pointer}${hyphen}`, 0)}${oneWord}`(
      (offset, counted, span) => (offset > 0 ? undefined : toDate(periodAt(offset, counted, span), span)),
      'YTD | prior MTD',
    ),
    'the present period to date':
      rule`${choice([part`${single}${hyphen}${word(links.toDate)}`, part`${word(links.toDate)} ${word(vocabulary.pointers?.this)} ${single}`])}`(
        (counted, span) => toDate(periodAt(0, counted, span), span),
        'month to date | so far this year',
      ),
    'between two distances': rule`${choice([
      form`${valued([directions.in, 1], [directions.ago, -1])} ${distances}`(apart),
      form`${distances} ${valued([directions.later, 1], [directions.earlier, -1])}`(
        (amounts, direction, span) => apart(direction, amounts, span),
      ),
    ])}`((range) => range, '30 to 60 days ago | in 2-3 weeks'),
    'the nights of a stay': rule`${nights}`(
      (amount, span) => ({ ...length([amount], span), needsAnchor: true }),
      '3 nights from July 1 | July 1, 2 nights',
    ),
    'all day': rule`${word(vocabulary.allDay)}`(
      (span) => meanings([], typedOnly(relative(0, 'day', span))),
      'friday all day | all day',
    ),
  }
}
