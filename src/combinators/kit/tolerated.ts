import { parserOf, ruleOf, silence, type Parser, type Silent } from '../engine/rule.js'

/** Reads as `parser` does, but `complete` offers no word from inside it. For forms that nobody should be taught. */
export function tolerated(parser: Silent): Silent
export function tolerated<Value>(parser: Parser<Value>): Parser<Value>
export function tolerated(parser: Parser<unknown>): Parser<unknown> {
  const { scan, outline, unlabelled } = ruleOf(parser)
  const quiet = parserOf<null>(
    (cursor, at) => {
      const { diagnosis } = cursor
      const onOffer = diagnosis?.onOffer
      if (!onOffer) return scan(cursor, at)
      diagnosis.onOffer = undefined
      const end = scan(cursor, at)
      diagnosis.onOffer = onOffer
      return end
    },
    outline,
    { unlabelled },
  )
  return 'silent' in parser ? silence(quiet) : quiet
}
