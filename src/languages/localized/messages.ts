/** What a refusal tells the person who typed: one sentence, with what is wrong and what to type. */
import { quote, type TextError } from '../../combinators/index.js'
import type { FieldOutOfRange, UnexpectedInput } from '../../core/index.js'
import type { Lexicon } from './learn/index.js'

export const TIME_WITHOUT_DAY = 'A time of day needs a single day; name the day, or leave the time out.'

/** A month out of range most often means that the day and the month were swapped. */
export const withOrderOf = ({ example }: Lexicon, fault: FieldOutOfRange): FieldOutOfRange => ({
  ...fault,
  message: `There is no month ${fault.value}; type the date in the order of "${example('short')}".`,
})

/** Between the two sides of a range: a hyphen among spaces, a longer dash, or a wave dash. */
const RANGE_MARK = /\s-\s|[–—~〜～]/

function sentenceOf(
  error: UnexpectedInput,
  text: string,
  lexicon: Lexicon,
  isDate: (text: string) => boolean,
): string {
  const { found, suggestion } = error
  const example = `"${lexicon.example('medium')}"`
  if (text.trim() === '') return `The text is empty; type a date such as ${example}.`
  const [ahead, ago] = lexicon.directLength(text)
  if (ahead && ago) return `That is a length of time and not a date; type "${ahead}" or "${ago}".`
  if (suggestion !== undefined) return `"${found}" is not part of a date; did you mean "${suggestion}"?`
  const sides = text.split(RANGE_MARK)
  if (sides.length === 2 && sides.every(isDate)) return 'That is a range; type a single date.'
  if (found === '') return `The date stops early; type a whole one, such as ${example}.`
  return found === text.trim()
    ? `${quote(found)} is not a date; type one such as ${example}.`
    : `${quote(found)} does not fit in the date; type one such as ${example}.`
}

export const reworded = (
  error: TextError,
  text: string,
  lexicon: Lexicon,
  isDate: (text: string) => boolean,
): TextError =>
  error._tag === 'UnexpectedInput' ? { ...error, message: sentenceOf(error, text, lexicon, isDate) } : error
