/** All that a dialect's own bundle holds of completion. The rest comes with `complete`. */
import type { Everyday } from '../../core/dialect.js'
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
  /** Noon with its number, where the wording writes a word: "12pm". */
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
