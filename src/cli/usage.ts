import { quote } from '../combinators/errors.js'
import { suggest } from '../combinators/kit/suggest.js'

/** The command was called wrongly, as opposed to being given a bad date. */
export class UsageError extends Error {}

/** A sentence to add to an error, or nothing if `word` is close to none of `choices`. */
export function didYouMean(word: string, choices: readonly string[]): string {
  const near = suggest(word, [choices])
  return near === undefined ? '' : ` Did you mean ${quote(near)}?`
}
