import { allows, ANYTHING, type Outline } from './outline.js'

/** A node of a nondeterministic automaton. One with no `set` is passed without reading. */
export interface Node {
  readonly id: number
  /** Which rule's outline it is part of. */
  readonly place: number
  readonly set: string | typeof ANYTHING | undefined
  /** Built when first reached, since a few texts use little of a large grammar. */
  readonly next: () => readonly Node[]
}

/** The set of the node that ends an outline. */
export const GOAL = ''

let nodeCount = 0

/** With `isDiagnosing`, known mistakes are part of the outline. */
export function firstNodeOf(whole: Outline, place: number, isDiagnosing: boolean): Node {
  function node(set: Node['set'], build: () => readonly Node[] = () => []): Node {
    let built: readonly Node[] | undefined
    return { id: nodeCount++, place, set, next: () => (built ??= build()) }
  }
  function leadingTo(next: Node, outline: Outline, isNested: boolean): Node {
    const before = (after: Node, part: Outline): Node => leadingTo(after, part, isNested)
    if (outline === ANYTHING || typeof outline === 'string') return node(outline, () => [next])
    if ('all' in outline) return outline.all.reduceRight(before, next)
    if ('any' in outline) {
      const branches = (isDiagnosing && outline.mistaken) || outline.any
      return node(undefined, () => branches.map((each) => before(next, each)))
    }
    if ('nested' in outline) {
      return node(undefined, () => [leadingTo(next, isNested ? ANYTHING : outline.nested(), true)])
    }
    const loop: Node = node(undefined, () => [next, before(loop, outline.repeat)])
    return loop
  }
  return leadingTo(node(GOAL), whole, false)
}

/** All that `targets` lead to without reading, less the nodes that are only passed. */
export function settled(targets: readonly Node[]): Node[] {
  const reached = new Set(targets)
  for (const { set, next } of reached) if (set === undefined) for (const after of next()) reached.add(after)
  return [...reached].filter(({ set }) => set !== undefined)
}

/** Where reading a character leads. `ANYTHING` reads them all, and stays. */
export const afterReading = (nodes: readonly Node[], code: number): Node[] =>
  nodes.flatMap((node) => (node.set === ANYTHING ? node : allows(node.set ?? '', code) ? node.next() : []))
