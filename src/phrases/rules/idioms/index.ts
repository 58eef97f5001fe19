import { notBefore, pick, words } from '../../../combinators/index.js'
import type { Rules } from '../../grammar/pattern.js'
import type { Tokens } from '../../grammar/tokens.js'
import { A_DATE, spellingsIn, type Spellings } from '../../grammar/words.js'
import { sharedRules } from '../index.js'
import { clockRules } from './clocks.js'
import { compoundRules } from './compounds.js'
import { edgeRules } from './edges.js'
import { lengthRules } from './lengths.js'
import { littleWordRules } from './little-words.js'
import { relativeRules } from './relatives.js'
import { shiftRules } from './shifts.js'
import { idiomTokensOf } from './tokens.js'
import type { Idioms } from './words.js'
import { yearRules } from './years.js'

const ZONE = 'a zone by its abbreviation'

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
 */
export function idiomRules(given: Tokens, some: Partial<Idioms>): Rules {
  const idioms = { ...NO_IDIOMS, ...some }
  const tokens = idiomTokensOf(given, idioms)
  const shared = sharedRules(tokens)
  const zone = shared[ZONE]
  return {
    ...compoundRules(tokens),
    ...littleWordRules(tokens),
    ...shiftRules(tokens),
    ...shared,
    [ZONE]: zone ? { ...zone, parser: pick(notBefore(inLowerCase(idioms.notZones)), zone.parser) } : null,
    ...relativeRules(tokens),
    ...lengthRules(tokens),
    ...edgeRules(tokens),
    ...yearRules(tokens),
    ...clockRules(tokens),
  }
}
