/**
 * blank     = (space | directionMark)*
 * separator = (space | directionMark | [,./:-])*
 * trailing  = (space | directionMark | [.,!?])*
 *
 * They are the same in every locale, so all grammars share them.
 */
import { anyChars, once, WHITESPACE, type Silent } from '../../../combinators/index.js'

/** With direction marks, and the wide space of East Asian keyboards. */
const blankOr = (marks: string): (() => Silent) =>
  once(() => anyChars(`${WHITESPACE}\u061c\u200b\u200e\u200f\u3000${marks}`))

export const blank = /* @__PURE__ */ blankOr('')
export const separator = /* @__PURE__ */ blankOr(',./:：-')
export const trailing = /* @__PURE__ */ blankOr('.,!?')
