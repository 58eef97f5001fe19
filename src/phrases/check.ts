/** Tries a language on its own examples and words. */
import { toISOString } from '../core/index.js'
import { usualIn, type Vocabulary } from './grammar/vocabulary.js'
import type { Spellings } from './grammar/words.js'
import { defineLanguage, type Language, type LanguageDialects } from './language.js'
import type { Wanted } from './pieces.js'
import { idiomRules } from './rules/idioms/index.js'
import { sharedRules } from './rules/index.js'

/**
 * Something that a language does not do as it should.
 *
 * @category Writing a language
 */
export interface LanguageFault {
  /** `UnreadExample`: a rule's example is refused. `UnreadPrint`: a text's print is refused, or has another value. */
  readonly _tag: 'UnreadExample' | 'UnreadPrint'
  readonly text: string
  readonly message: string
}

/** A Wednesday in mid-month, so that different readings of a text rarely give the same date by chance. */
const CONTEXT = { now: /* @__PURE__ */ new Date('2024-06-12T10:20:00Z') }

/** Simple texts made of the language's usual spellings. It may refuse some, but must be able to print those it reads. */
function textsOf({
  months,
  days,
  units,
  nearDays,
  pointers = {},
  links = {},
  namedDays = {},
  dayParts = {},
}: Vocabulary): string[] {
  const usual = (table: Readonly<Partial<Record<string, Spellings>>>) => Object.values(table).map(usualIn)
  const [may, friday] = [usualIn(months.may), usualIn(days.friday)]
  const periods = [friday, may, ...usual(units)]
  return [
    ...[nearDays, days, namedDays].flatMap(usual),
    ...usual(months).map((month) => `5 ${month}`),
    ...usual(pointers).flatMap((pointer) => periods.map((period) => `${pointer} ${period}`)),
    ...[...usual(dayParts), '09:05', '17:30'].map((time) => `${friday} ${time}`),
    ...usual(links).map((link) => `${link} 5 ${may} 2025`),
    `3 ${may} ${usualIn(links.to)} 5 ${may}`,
    `${may} 2025`,
    '2025-05-05 17:30',
  ]
}

/**
 * The faults of a language of your own: examples of its rules that it does not read, and prints that it does not read
 * back. `texts` are more examples. It builds the whole grammar, so call it in a test.
 *
 * @category Writing a language
 */
export function checkLanguage(language: Language, texts: readonly string[] = []): LanguageFault[] {
  const dialects = defineLanguage(language)
  const tokens = dialects.parts.tokens({})
  // The library's own rules have their examples in other languages.
  const builtIn = new Set(
    [
      sharedRules(tokens),
      idiomRules(tokens, { compounds: {}, hourArticles: {}, dayOrMonth: {}, hasDateAfterDay: true }),
    ]
      .flatMap((rules) => Object.values(rules))
      .map((rule) => rule?.examples),
  )
  const own = Object.values(language.rules(tokens)).flatMap((rule) =>
    rule && !builtIn.has(rule.examples)
      ? rule.examples.split(' | ').map((text) => ({ text, only: rule.only }))
      : [],
  )

  function faultsOf(text: string, only: Wanted = 'interval', isExample = true): LanguageFault[] {
    const { parse, evaluate, print } = dialects[only] as LanguageDialects['interval']
    const [parsed, value] = [parse(text), evaluate(CONTEXT)(text)]
    if (value._tag === 'Left' || parsed._tag === 'Left') {
      const reason = value._tag === 'Left' ? value.left.message : ''
      return isExample ? [{ _tag: 'UnreadExample', text, message: `"${text}" is not read. ${reason}` }] : []
    }
    const printed = print(parsed.right)
    const again = evaluate(CONTEXT)(printed)
    const [wanted, got] = [value, again].map((each) =>
      each._tag === 'Right' ? toISOString(each.right) : undefined,
    )
    const message = `"${text}" is printed as "${printed}", which ${got ? `is read as ${got}` : 'is not read'}.`
    return got === wanted ? [] : [{ _tag: 'UnreadPrint', text, message }]
  }

  return [
    ...own.flatMap(({ text, only }) => (text ? faultsOf(text, only) : [])),
    ...texts.flatMap((text) => faultsOf(text)),
    ...textsOf(language.vocabulary).flatMap((text) => faultsOf(text, 'interval', false)),
  ]
}
