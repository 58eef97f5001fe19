import { notBefore, pick, words, type Silent } from '../../../combinators/index.js'
import { maybe, part, unless, type Rules } from '../../grammar/pattern.js'
import type { Tokens } from '../../grammar/tokens.js'
import { A_DATE, named, spellingsIn, type Spellings } from '../../grammar/words.js'
import { sharedRules } from '../index.js'
import { clockRules } from './clocks.js'
import { compoundRules } from './compounds.js'
import { edgeRules } from './edges.js'
import { hourArticleRules } from './hour-articles.js'
import { lengthRules } from './lengths.js'
import { littleWordRules } from './little-words.js'
import { relativeRules } from './relatives.js'
import { shiftRules } from './shifts.js'
import { idiomTokensOf } from './tokens.js'
import type { Idioms } from './words.js'
import { yearRules } from './years.js'

const STARTING_WITH_A_MONTH = ['a month', 'month and day', 'month, day and short year']

const NO_IDIOMS: Idioms = {
  beforeAmounts: {},
  afterAmounts: {},
  sides: {},
  runs: {},
  pointersBefore: {},
  nearPeriods: [],
  thisTime: '',
  rest: '',
  soFar: '',
  edges: {},
  thirds: {},
  labels: {},
  fiscal: {},
  contractions: {},
  inDayPart: '',
  minutes: {},
}

const inLowerCase = (group: Spellings | undefined) =>
  words(Object.fromEntries(spellingsIn(group).map((word) => [word, null])), {
    expected: A_DATE,
    caseSensitive: true,
  })

/**
 * `sharedRules`, and the forms that the languages of western Europe have in common: shifts, pointers before or after their
 * period, edges, lengths, years, spoken times and contractions. A language with their word order gives only its words.
 * The examples of these rules are in French, where French has the form.
 *
 * @category Writing a language
 */
export function idiomRules(given: Tokens, some: Partial<Idioms>): Rules {
  const idioms = { ...NO_IDIOMS, ...some }
  const { of, year } = given
  const notDay = unless(part`${named(idioms.dayOrMonth ?? {})} ${unless(part`[-|/] ${maybe(of)} ${year}`)}`)
  const tokens = idiomTokensOf(
    idioms.dayOrMonth ? { ...given, periodOrMonth: pick(notDay, given.periodOrMonth) } : given,
    idioms,
  )
  const shared = sharedRules(tokens)
  const guarded = (guard: Silent, names: readonly string[]): Rules =>
    Object.fromEntries(
      names.map((name) => [
        name,
        shared[name] ? { ...shared[name], parser: pick(guard, shared[name].parser) } : null,
      ]),
    )
  return {
    ...hourArticleRules(tokens),
    ...compoundRules(tokens),
    ...littleWordRules(tokens),
    ...shiftRules(tokens),
    ...shared,
    ...guarded(notBefore(inLowerCase(idioms.notZones)), ['a zone by its abbreviation']),
    ...guarded(notDay, idioms.dayOrMonth ? STARTING_WITH_A_MONTH : []),
    ...relativeRules(tokens),
    ...lengthRules(tokens),
    ...edgeRules(tokens),
    ...yearRules(tokens),
    ...clockRules(tokens),
  }
}
