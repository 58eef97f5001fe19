import { defineDialect, oneOf, type Dialect, type Field } from '../../core/index.js'
import { ALL_FIELDS } from '../../core/settling.js'
import { DIRECTIVES } from './directives.js'
import { TAGS, type PatternExpression, type PatternOptions } from './expression.js'
import { grammarOf } from './grammar.js'
import { LETTERS } from './letters.js'
import { withBracketHint } from './mistakes.js'
import { localeCheck, namesOf } from './names.js'
import { compile, type Notation } from './notation.js'
import { hasField, valueTagOf, type PatternPart } from './parts.js'
import { print } from './print.js'
import { inProse } from './prose.js'
import { reduce } from './reduce.js'
import type { PatternValue, ValueOfDirectives, ValueOfLetters } from './value-types.js'

/**
 * What `pattern` and `strptime` give.
 *
 * @category Notations
 */
export type PatternDialect<Value = PatternValue> = Dialect<PatternExpression, Value, PatternOptions>

function fieldsSettledBy(parts: readonly PatternPart[]): readonly Field[] {
  if (hasField(parts, 'epoch time')) return ALL_FIELDS
  const day = hasField(parts, 'day', 'day of the year', 'weekday')
  const settled = {
    year: hasField(parts, 'year'),
    month: day || hasField(parts, 'month'),
    day,
    time: hasField(parts, 'hour'),
    zone: hasField(parts, 'offset', 'zone'),
  }
  return ALL_FIELDS.filter((field) => settled[field])
}

function dialectOf(notation: Notation, source: string): PatternDialect {
  const compiled = compile(notation, source)
  const [parts, fault] = compiled._tag === 'Right' ? [compiled.right] : [[], compiled.left]
  const settled = fieldsSettledBy(parts)
  const grammar = ({ locale }: PatternOptions) => grammarOf(parts, namesOf(locale))
  const dialect = defineDialect<PatternExpression, PatternValue, PatternOptions>({
    // A faulty pattern gets no tags, so `print` gives nothing and the codecs accept no value for it.
    tags: fault ? [] : TAGS[valueTagOf(parts)],
    options: { locale: localeCheck, prefer: oneOf('future', 'past') },
    faultOfOptions: () => fault,
    grammar,
    prose: (options) => inProse(grammar(options), parts),
    reword: (error) => withBracketHint(error, parts),
    settles: () => settled,
    reduce,
    print: (expression, { locale }) => print(parts, expression, namesOf(locale)),
  })
  // Only a dialect made by `with` asks for `faultOfOptions`.
  return fault ? dialect.with({}) : dialect
}

/**
 * A dialect that reads one format, given in Unicode's date-field letters, and no other. The pattern's fields decide
 * the kind of value, and a literal pattern also its type. A faulty pattern gives `InvalidContext` for every text.
 *
 * @category Notations
 * @example
 * ```ts
 * import { pattern } from 'datelect'
 *
 * const read = pattern('dd/MM/yyyy').evaluate({ now: new Date() })
 * read('01/05/2019') // => { _tag: 'Right', right: { _tag: 'PlainDate', year: 2019, month: 5, day: 1 } }
 * read('01/05/19')._tag // => 'Left'
 * ```
 */
export function pattern<Letters extends string>(letters: Letters): PatternDialect<ValueOfLetters<Letters>>
export function pattern(letters: string): PatternDialect {
  return dialectOf(LETTERS, letters)
}

/**
 * `pattern` for the % directives of C, Python and `date`.
 *
 * @category Notations
 * @example
 * ```ts
 * import { strptime, toISOString } from 'datelect'
 *
 * const logged = strptime('%d/%b/%Y:%T %z').evaluate({ now: new Date() })('15/May/2023:08:11:01 -0500')
 * logged._tag === 'Right' && toISOString(logged.right) // => '2023-05-15T08:11:01-05:00'
 * ```
 */
export function strptime<Format extends string>(format: Format): PatternDialect<ValueOfDirectives<Format>>
export function strptime(format: string): PatternDialect {
  return dialectOf(DIRECTIVES, format)
}
