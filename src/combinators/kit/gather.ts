import type { Either } from 'fp-ts/lib/Either.js'
import { outOfRange, type Span, type TextError } from '../errors.js'
import { FAILED } from '../engine/cursor.js'
import { parserOf, ruleOf, type Parser } from '../engine/rule.js'

/**
 * Reads from one to `max` items, and hands them to `convert`, which answers as in `refine`. If it refuses them, the
 * last item is given back and it is asked again. So in "May 5 May 6" the match can be "May 5".
 *
 * If the whole text is then refused, its error is the first that `convert` gave, or `OutOfRange` for too many items.
 *
 * @category Writing a dialect
 */
export function gather<Item, Result>(
  item: Parser<Item>,
  separator: Parser<unknown>,
  convert: (items: readonly Item[], span: Span, text: string) => Either<TextError, Result> | undefined,
  max: number,
): Parser<Result> {
  const { scan: labelled, unlabelled, outline } = ruleOf(item)
  const between = ruleOf(separator)
  return parserOf(
    (cursor, start) => {
      const scan = cursor.diagnosis ? labelled : unlabelled
      let end = scan(cursor, start)
      if (end === FAILED) return FAILED
      const items = [cursor.value as Item]
      const ends = [end]
      while (end < cursor.length || cursor.diagnosis) {
        const next = between.scan(cursor, end)
        end = next === FAILED ? FAILED : scan(cursor, next)
        if (end === FAILED) break
        if (items.length === max) {
          cursor.refuse(outOfRange({ start, end }, `The text has more than ${max} parts.`), cursor.length)
          break
        }
        items.push(cursor.value as Item)
        ends.push(end)
      }
      cursor.gathered = ends[ends.length - 1] ?? FAILED
      let isRefused = false
      for (let stop = ends.pop(); stop !== undefined; stop = ends.pop()) {
        const result = convert(
          items.length > ends.length + 1 ? items.slice(0, ends.length + 1) : items,
          { start, end: stop },
          cursor.text,
        )
        if (result?._tag === 'Right') {
          cursor.value = result.right
          return stop
        }
        if (result && !isRefused) cursor.refuse(result.left, stop, start)
        isRefused ||= result !== undefined
      }
      return FAILED
    },
    { all: [outline, { repeat: { all: [between.outline, outline] } }] },
  )
}
