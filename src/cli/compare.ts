/** `datelect compare`. It loads many dialects, so it is itself loaded only when asked for. */
import { compare } from '../forms/compare.js'
import { valueRenderer, type Answerer, type Job } from './answer.js'
import { columns, renderJson } from './render.js'

export async function comparing({ context, style }: Job, isStream: boolean): Promise<Answerer> {
  const read = compare(context)
  const render = await valueRenderer('isoInterval', style)
  return (text) => {
    const comparison = read(text)
    const isRefused = comparison.answers.length === 0
    const verdict = { isRefused, remarks: isRefused ? ['No dialect reads this text.'] : [] }
    if (style.json) return { ...verdict, pieces: [renderJson(comparison, style)] }
    const answers = comparison.answers.map(
      ({ value, dialects }) => [[...render(value)].join(' '), dialects.join(', ')] as const,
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
