/** `datelect compare`. It loads many dialects, so it is itself loaded only when asked for. */
import { compare, DIALECTS } from '../compare/compare.js'
import { english } from '../languages/english/index.js'
import type { Answerer, Job } from './answer.js'
import { columns, oneLineOf, piecesOf, renderJson } from './render.js'

export function comparing({ context, style }: Job, isStream: boolean): Answerer {
  const read = compare(context, { ...DIALECTS, english })
  return (text) => {
    const comparison = read(text)
    const isRefused = comparison.answers.length === 0
    const verdict = { isRefused, remarks: isRefused ? ['No dialect reads this text.'] : [] }
    if (style.json) return { ...verdict, pieces: [renderJson(comparison, style)] }
    const answers = comparison.answers.map(
      ({ value, dialects }) => [oneLineOf(piecesOf(value, style)), dialects.join(', ')] as const,
    )
    if (isStream) {
      return { ...verdict, pieces: [answers.map(([value, dialects]) => `${value} (${dialects})`).join('; ')] }
    }
    const refusals = comparison.refusals.map(({ dialect, error }) => [
      `${dialect} refuses it:`,
      error.message,
    ])
    const gap = answers.length > 0 && refusals.length > 0 ? [''] : []
    return { ...verdict, pieces: [...columns(answers), ...gap, ...columns(refusals)] }
  }
}
