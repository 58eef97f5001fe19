/** Years with a label, fiscal years, decades and centuries. */
import { choice, digits, filter, map } from '../../../combinators/index.js'
import { maybe, part, rule, unless, type Rules } from '../../grammar/pattern.js'
import { numberIn } from '../../grammar/tokens.js'
import { named, valued, word } from '../../grammar/words.js'
import { dateIn, decadeOf, fiscal, fullYear, nth, partialDate, periodOf, relative } from '../../terms.js'
import type { IdiomTokens } from './tokens.js'

/** From 15 on. Earlier ones are too much like other words. */
const ROMAN_CENTURIES = 'XV XVI XVII XVIII XIX XX XXI XXII'

export function yearRules(tokens: IdiomTokens): Rules {
  const { vocabulary, idioms, numberEnd, ordinal, spelled, small, year, shortYear, of, month, notTime } =
    tokens
  const fiscalPeriod = named(idioms.fiscal)
  const ofYear = named({ quarter: vocabulary.units.quarter ?? '', half: vocabulary.units.half ?? '' })
  const century = word(vocabulary.units.century)
  const roman = valued(
    ...ROMAN_CENTURIES.split(' ').map(
      (numeral, place) => [`; ${numeral}|${numeral}e|${numeral}ème`, place + 15] as const,
    ),
  )
  const inDigits = part`${digits(1, 4)}${numberEnd}`
  // In "este año 5 de mayo" the number is a day.
  const anyYear = choice([
    year,
    part`${map(fullYear)(numberIn(inDigits, 100, 9999))}${notTime}`,
    part`${shortYear} ${unless(part`[.] ${maybe(of)} ${month}`)}`,
  ])
  return {
    'a year with its label': rule`${word(idioms.labels.year)} ${anyYear}`(
      (year, span) => dateIn(year, null, null, span),
      "l'an 800 | l'année 2025",
    ),
    'month and year with a stop and a space':
      rule`${numberIn(tokens.oneOrTwoDigits, 1, 12)} . ${numberIn(inDigits, 1000, 9999)}`(
        (month, year, span) => partialDate(year, month, null, span),
        '05. 2025',
      ),
    'a decade':
      rule`${word(idioms.labels.decade)} ${filter(choice([inDigits, spelled]), (year) => year % 10 === 0)}`(
        decadeOf,
        'les années 90',
      ),
    'a century':
      rule`${numberIn(choice([part`${choice([ordinal, roman])} ${century}`, part`${century} ${choice([roman, small])}`]), 2, 99)}`(
        (index, span) => periodOf('century', partialDate((index - 1) * 100, null, null, span), span),
        'le XIXe siècle',
      ),
    // The shared rule would take "vorletztes Quartal" for a place from the end of a year.
    'a part of the year': rule`${ordinal} ${choice([ofYear, named({ half: vocabulary.half ?? '' })])}`(
      (index, period, span) => nth(index, 1, period, span),
      'le 3e trimestre',
    ),
    'a fiscal year': rule`${word(idioms.fiscal.year)} ${choice([year, shortYear])}`(
      (year, span) => fiscal(dateIn(year, null, null, span)),
      "l'exercice 2025",
    ),
    'the present fiscal period': rule`${fiscalPeriod}`(
      (period, span) => fiscal(relative(0, period, span)),
      "la fin de l'exercice",
    ),
    'a fiscal quarter or half': rule`${ordinal} ${filter(fiscalPeriod, (period) => period !== 'year')}`(
      (index, period, span) => fiscal(nth(index, 1, period, span)),
      'le 1er trimestre fiscal',
    ),
  }
}
