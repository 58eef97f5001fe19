/** The words and numbers of a text, before it is known what each one is there for. */
import type { Span } from '../../../core/index.js'
import type { LocalizedDay } from '../expression.js'
import type { Gap, Place } from '../learn/layouts.js'

type Unplaced<Node> = Node extends unknown ? Omit<Node, 'span'> : never

export type NamedDay = Unplaced<LocalizedDay>

/** A word that says what the number beside it is, as "時" does in "14時" and "tháng" in "tháng 3". */
export type Unit = 'monthAfter' | 'monthBefore' | 'hour' | 'minute' | 'second'

/** What each kind of token can stand for. */
export interface ValueByKind extends Record<Unit | 'number' | 'zone', null> {
  readonly month: number
  readonly weekday: number
  /** An hour that a part of the day covers. */
  readonly period: number
  readonly day: NamedDay
  /** Where the locale writes a word or mark that may be left out, such as "de". */
  readonly filler: Gap
}

export type Kind = keyof ValueByKind

export type Sense = {
  [Each in Kind]: { readonly kind: Each; readonly values: readonly ValueByKind[Each][] }
}[Kind]

export type Senses = readonly [Sense, ...Sense[]]

/** The grammar gives the first four fields. The others are filled in as a run of tokens is read. */
export interface Token {
  /** The likeliest first. */
  readonly senses: Senses
  /** A number, or a zone's offset in seconds. */
  readonly value: number
  /** How many digits a number has. */
  readonly width: number
  readonly span: Span
  /** `EDGE` where there is none. */
  previous: Token
  next: Token
  /** Of a number: the first of ".", "/", ":", "-" and "," since the previous token, or else "". */
  mark: string
  /** The same, if it alone stands between two numbers. */
  joint: string
  /** The sense that is being tried, and its kind. */
  sense: Sense
  kind: Kind | 'edge'
  /** The field that it has turned out to be. */
  place: Place | 'none'
}

export const tokenOf = (senses: Senses, value: number, width: number, span: Span, edge = EDGE): Token => ({
  senses,
  value,
  width,
  span,
  previous: edge,
  next: edge,
  mark: '',
  joint: '',
  sense: senses[0],
  kind: 'edge',
  place: 'none',
})

/** What stands before the first token and after the last. It is its own neighbour, and is never changed. */
export const EDGE: Token = /* @__PURE__ */ (() => {
  const edge = tokenOf([{ kind: 'number', values: [] }], 0, 0, { start: 0, end: 0 }, {} as Token)
  return Object.assign(edge, { previous: edge, next: edge, place: 'end' } as const)
})()

function markIn(text: string, start: number, end: number): string {
  for (let at = start; at < end; at++) {
    const char = text.charAt(at)
    if (char === '.' || char === '/' || char === ':' || char === ',' || char === '-') return char
    if (char === ' ') continue
    if (char === '：') return ':'
    if (/[\u2010-\u2015\u2212]/.test(char)) return '-'
  }
  return ''
}

export function choose(token: Token, sense: Sense): void {
  token.sense = sense
  token.kind = sense.kind
}

/** Tells each token of its neighbours, and gives it its first sense. */
export function link(tokens: readonly Token[], text: string): void {
  let previous = EDGE
  for (const token of tokens) {
    choose(token, token.senses[0])
    token.previous = previous
    token.next = EDGE
    if (previous !== EDGE) {
      previous.next = token
      if (token.width > 0) token.mark = markIn(text, previous.span.end, token.span.start)
      if (previous.width > 0 && token.span.start === previous.span.end + 1) token.joint = token.mark
    }
    previous = token
  }
}
