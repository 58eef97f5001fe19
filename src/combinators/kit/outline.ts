/**
 * An outline is a regular expression that matches at least all that a parser matches. Choices run
 * the outlines of their alternatives as one automaton, to learn which of them are worth trying.
 * An outline that allows too much costs time, never a wrong result.
 */

/** A node of a nondeterministic automaton. One with no `accepts` is passed without reading. */
export interface Node {
  readonly id: number
  readonly accepts: ((code: number) => boolean) | undefined
  readonly next: Node[]
}

/** Builds a parser's nodes in front of `next`. Reaching `unknown` means that anything may follow. */
export type Outline = (next: Node, unknown: Node) => Node

/** The one code under which automata see every character beyond ASCII. */
export const NON_ASCII = 128

let nodeCount = 0

export const node = (next: Node[], accepts?: Node['accepts']): Node => ({ id: nodeCount++, accepts, next })

export const nothing: Outline = (next) => next

export const anything: Outline = (_, unknown) => unknown

export const inOrder =
  (outlines: readonly Outline[]): Outline =>
  (next, unknown) =>
    outlines.reduceRight((after, outline) => outline(after, unknown), next)

export const anyOf =
  (outlines: readonly Outline[]): Outline =>
  (next, unknown) =>
    node(outlines.map((outline) => outline(next, unknown)))

export const repeated =
  (outline: Outline): Outline =>
  (next, unknown) => {
    const loop = node([next])
    loop.next.push(outline(loop, unknown))
    return loop
  }

/** Counts above this are outlined as "any number", since each count is a state. */
const MAX_COUNTED = 8

export const runOf =
  (accepts: (code: number) => boolean, min: number, max: number): Outline =>
  (next, unknown) => {
    let head = next
    if (max > MAX_COUNTED) head = repeated((after) => node([after], accepts))(next, unknown)
    else for (let count = min; count < max; count++) head = node([node([head], accepts), next])
    for (let count = 0; count < min; count++) head = node([head], accepts)
    return head
  }
