/** `datelect/phrases`: what all languages share, and what a language of one's own is made with. */
export { defineLanguage, type Language, type LanguageDialects } from './language.js'
export { naming, type NameDefinition, type Names } from './naming.js'
export type { LanguageOptions } from './options.js'
export {
  messagesOf,
  type Messages,
  type Need,
  type ReducerMessages,
  type Rewording,
  type Sentences,
} from './messages.js'
export type { Printed, PrintedBound, Wording } from './print.js'
export type {
  Amount,
  Bound,
  CalendarDate,
  Clock,
  DayName,
  DayPart,
  Edge,
  IntervalExpression,
  Lasting,
  MonthName,
  Now,
  Nth,
  Period,
  Phrase,
  Range,
  Recurring,
  Relative,
  Shift,
  Term,
  Unit,
  WrittenZone,
} from './expression.js'

export type { Vocabulary } from './grammar/vocabulary.js'
export { named, valued, word, type Spellings } from './grammar/words.js'
export {
  ahead,
  apostrophe,
  form,
  gap,
  inIdeographs,
  maybe,
  part,
  rule,
  space,
  unless,
  type Rule,
  type RuleOptions,
  type Rules,
} from './grammar/pattern.js'
export { numberIn, wordTokensOf, type Tokens, type WordTokens } from './grammar/tokens.js'
export { amountsOf } from './grammar/amounts.js'
export { numberWords } from './grammar/number-words.js'
export { amountForms, type Quantities } from './grammar/quantities.js'
export { writerOf, type Writer } from './grammar/writer.js'
export { idiomRules } from './rules/idioms/index.js'
export { minutesOf } from './rules/idioms/clocks.js'
export { atOrTo, lead } from './rules/idioms/little-words.js'
export type { Idioms } from './rules/idioms/words.js'
export { basicRules, sharedRules } from './rules/index.js'
export { numericDate } from './rules/numeric.js'
export { nthRun, pointedDate } from './rules/periods.js'

export {
  clock,
  dateIn,
  decadeOf,
  edge,
  fiscal,
  fromHour,
  fullYear,
  now,
  nth,
  one,
  partialDate,
  periodOf,
  phraseOf,
  rangeUpTo,
  recurring,
  relative,
  rolling,
  shift,
  shortYear,
  type Year,
} from './terms.js'
export {
  bareNumber,
  beside,
  edgeOfThis,
  length,
  link,
  meanings,
  movable,
  operator,
  typedOnly,
  type LeadRole,
  type LinkRole,
  type Reading,
} from './pieces.js'
export { DAYS, kindOf, MONTHS, sizeOf } from './periods.js'
export { confirms, isNumbered } from './shape.js'

export { lengthOf } from './reduce/amounts.js'
export { phraseReducer } from './reduce/index.js'
export type { Voice } from './reduce/scope.js'
export { defineLengths, type LengthDialect, type LengthExpression, type Lengths } from './lengths/index.js'

export { defineTask, type TaskDialect } from './tasks/define.js'
export type { Task, TaskChoice, TaskExpression } from './tasks/expression.js'
export type { TaskWords } from './tasks/words.js'
export { everydayOf, type EverydayPhrases } from './completion/declare.js'
export type { Everyday, RangeForms } from '../core/dialect.js'
export { defineRepeats, describerOf, type RecurrenceDialect } from './repeats/index.js'
export { repeatRule, type RepeatTokens } from './repeats/grammar/tokens.js'
export type { RecurrenceExpression } from './repeats/expression.js'
export type { RepeatOptions, Repeats } from './repeats/language.js'
export { checkLanguage, type LanguageFault } from './check.js'
export { wordingOf, type Style } from './wording.js'
export type { Pointer } from './rules/idioms/words.js'
export type { AnyLinkRole } from './pieces.js'
export type { Offset } from './grammar/vocabulary.js'
export { dashedDate } from './rules/numeric.js'
export { neighboursOf } from './prose.js'
export { ENGLISH_NEIGHBOURS as englishNeighbours } from '../core/neighbours-english.js'
export { hourLead } from './rules/idioms/hour-articles.js'
