import { once, remember } from './once.js'
import { allows, ANYTHING, type Outline } from './outline.js'

/** A node of a nondeterministic automaton. One with no `set` is passed without reading. */
export interface Node {
  readonly id: number
  /** Which rule's outline it is part of. */
  readonly place: number
  readonly set: string | typeof ANYTHING | undefined
  /** Where it leads, after reading `code` if it has a set. Built on demand: a few texts use little of a large grammar. */
  readonly next: (code: number) => readonly Node[]
}

/** The set of the node that ends an outline. */
export const GOAL = ''

let nodeCount = 0

/** With `isDiagnosing`, known mistakes are part of the outline. */
export function firstNodeOf(whole: Outline, place: number, isDiagnosing: boolean): Node {
  const node = (set: Node['set'], next: Node['next']): Node => ({ id: nodeCount++, place, set, next })
  function leadingTo(next: Node, outline: Outline, isNested: boolean): Node {
    const before = (after: Node, part: Outline): Node => leadingTo(after, part, isNested)
    const passing = (build: () => readonly Node[]): Node => node(undefined, once(build))
    if (outline === ANYTHING || typeof outline === 'string') return node(outline, () => [next])
    if ('all' in outline) return passing(() => [outline.all.reduceRight(before, next)])
    if ('any' in outline) {
      return passing(() =>
        ((isDiagnosing && outline.mistaken) || outline.any).map((each) => before(next, each)),
      )
    }
    if ('first' in outline) {
      const rests = new Map<Outline, Node>()
      const nodeOf = (rest: Outline): Node => rests.get(rest) ?? remember(rests, rest, before(next, rest))
      return passing(() =>
        outline.first() ? [node(outline.first(), (code) => [nodeOf(outline.after(code))])] : [],
      )
    }
    if ('nested' in outline) {
      return passing(() => [leadingTo(next, isNested ? ANYTHING : outline.nested(), true)])
    }
    const loop: Node = passing(() => [next, before(loop, outline.repeat)])
    return loop
  }
  return leadingTo(
    node(GOAL, () => []),
    whole,
    false,
  )
}

/** All that `targets` lead to without reading, less the nodes that are only passed. */
export function settled(targets: readonly Node[]): Node[] {
  const reached = new Set(targets)
  for (const { set, next } of reached) if (set === undefined) for (const after of next(0)) reached.add(after)
  return [...reached].filter(({ set }) => set !== undefined)
}

/** Where reading a character leads. `ANYTHING` reads them all, and stays. */
export const afterReading = (nodes: readonly Node[], code: number): Node[] =>
  nodes.flatMap((node) =>
    node.set === ANYTHING ? node : allows(node.set ?? '', code) ? node.next(code) : [],
  )
