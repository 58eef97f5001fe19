import { unicodePattern } from '../combinators/engine/once.js'
import { escapeControls, type Span } from '../combinators/errors.js'
import type { DateError } from './errors.js'
import type { Warning } from './warnings.js'

/** Characters shown on either side of the fault, and of the fault itself. */
const MARGIN = 40

const WIDE = /* @__PURE__ */ unicodePattern(
  '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hang}\\p{EPres}\\uff01-\\uff60]',
)
const INVISIBLE = /* @__PURE__ */ unicodePattern('[\\p{M}\\p{Cf}]')

const columnsOf = (shown: string): number =>
  Array.from(shown).reduce((sum, char) => sum + (INVISIBLE().test(char) ? 0 : WIDE().test(char) ? 2 : 1), 0)

const printable = (text: string): string => escapeControls(text.replace(/[\t\ufeff]/g, ' '))

/**
 * The message, then the line at fault with carets under the span. Warnings are drawn the same way.
 *
 * @category Errors
 * @example
 * ```ts
 * import { english, formatError } from 'datelect'
 *
 * const result = english.parse('Feb 30')
 *
 * result._tag === 'Left' && formatError('Feb 30')(result.left).split('\n').slice(1) // => ['  Feb 30', '  ^^^^^^']
 * ```
 */
export const formatError =
  (text: string) =>
  (error: DateError | Warning | { readonly message: string; readonly span?: Span }): string => {
    const { message = '', span } = Object(error) as Partial<Warning>
    if (!span || typeof text !== 'string') return message
    const lineBefore = text.slice(0, span.start).split('\n').at(-1) ?? ''
    const lineAfter = text.slice(span.start).split(/\r?\n/, 1)[0] ?? ''
    const faultLength = Math.min(span.end - span.start, MARGIN)
    const shownLength = faultLength + MARGIN
    const before = printable(lineBefore.length > MARGIN ? `…${lineBefore.slice(-MARGIN)}` : lineBefore)
    const after = printable(
      lineAfter.length > shownLength ? `${lineAfter.slice(0, shownLength)}…` : lineAfter,
    )
    const carets = '^'.repeat(Math.max(1, columnsOf(printable(lineAfter.slice(0, faultLength)))))
    return `${message}\n  ${before}${after}\n  ${' '.repeat(columnsOf(before))}${carets}`
  }
