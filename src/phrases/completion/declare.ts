/**
 * The data that a language's dialects give to `complete` and `fromTo`. It holds no logic of theirs, which keeps that
 * out of the dialects' bundles.
 */
import type { Everyday, RangeForms } from '../../core/dialect.js'
import type { Vocabulary } from '../grammar/vocabulary.js'
import { spellingsIn } from '../grammar/words.js'
import { printerOf, type Wording } from '../print.js'

/**
 * What a language may add to the everyday phrases that its wording gives. Lists are as in `Everyday`.
 *
 * @category Writing a language
 */
export interface EverydayPhrases {
  /** "in an hour, by tomorrow, on {day}" */
  readonly dates?: string
  /** "since yesterday, year to date" */
  readonly ranges?: string
  /** Noon in digits, such as "12pm", for a language that prints it as a word. */
  readonly noon?: string
}

/**
 * What a dialect of this language declares as its `everyday`.
 *
 * @category Writing a language
 */
export function everydayOf(
  { wording, everyday = {} }: { readonly wording: Wording; readonly everyday?: EverydayPhrases },
  reads: Everyday['reads'],
): Everyday {
  const { dates, ranges, noon } = everyday
  const phrases = { dates, ranges: [ranges, dates].filter(Boolean).join(', '), repeats: undefined }[reads]
  return { reads, print: printerOf(wording, 'none').expression, phrases, noon }
}

/** A mark such as ".." is chosen over a word, since "de lundi à 17h" may start on Monday at 17:00. */
export function rangeFormsOf({
  vocabulary,
  wording,
}: {
  readonly vocabulary: Vocabulary
  readonly wording: Wording
}): RangeForms {
  const start = { text: '{0}', included: true }
  const end = { text: '{1}', included: true }
  const mark = spellingsIn(vocabulary.links?.to).find((spelling) => /^[.~〜→>-]+$/.test(spelling))
  return {
    both: mark ? `{0} ${mark} {1}` : wording.range(start, end),
    from: wording.range(start, null),
    to: mark ? `${mark} {1}` : wording.range(null, end),
  }
}
