import { allows, ANYTHING, type Outline } from './outline.js'

/**
 * A node of a nondeterministic automaton: `outline` is still to be matched, and then `next`. It holds no closures,
 * since a large grammar has tens of thousands.
 */
export interface Node {
  readonly id: number
  /** Which rule's outline it is part of. */
  readonly place: number
  readonly outline: Outline
  /** None where the rule's outline ends. */
  readonly next: Node | undefined
  readonly isNested: boolean
  /** The nodes that it has led to. They are built on demand: a few texts use little of a large grammar. */
  branches: Node[] | undefined
  /** Those that it leads to in a diagnosis instead, if its outline has known mistakes. */
  mistakes: Node[] | undefined
}

let nodeCount = 0

const nodeOf = (outline: Outline, next: Node | undefined, place: number, isNested: boolean): Node => ({
  id: nodeCount++,
  place,
  outline,
  next,
  isNested,
  branches: undefined,
  mistakes: undefined,
})

export const firstNodeOf = (whole: Outline, place: number): Node =>
  nodeOf(whole, nodeOf('', undefined, place, false), place, false)

/** Where a node leads without reading. Undefined for one that reads a character, or ends its outline. */
function branchesOf(node: Node, isDiagnosing: boolean): readonly Node[] | undefined {
  const { outline, next, place, isNested } = node
  if (!next || outline === ANYTHING || typeof outline === 'string') return undefined
  if ('first' in outline) return outline.first() ? undefined : []
  const mistaken = isDiagnosing && 'any' in outline && outline.mistaken
  if (node.branches && !mistaken) return node.branches
  const before = (after: Node, part: Outline): Node => nodeOf(part, after, place, isNested)
  if (mistaken) return (node.mistakes ??= mistaken.map((each) => before(next, each)))
  if ('all' in outline) return (node.branches = [outline.all.reduceRight(before, next)])
  if ('repeat' in outline) return (node.branches = [next, before(node, outline.repeat)])
  if ('nested' in outline) {
    return (node.branches = [nodeOf(isNested ? ANYTHING : outline.nested(), next, place, true)])
  }
  return (node.branches = outline.any.map((each) => before(next, each)))
}

/** All that `targets` lead to without reading, less the nodes that are only passed. A diagnosis follows known mistakes. */
export function settled(targets: readonly Node[], isDiagnosing: boolean): Node[] {
  const reached = new Set(targets)
  const stops: Node[] = []
  for (const node of reached) {
    const branches = branchesOf(node, isDiagnosing)
    if (branches) for (const branch of branches) reached.add(branch)
    else stops.push(node)
  }
  return stops
}

/** Where reading a character leads. `ANYTHING` reads them all, and stays. */
export function afterReading(node: Node, code: number): Node | [] {
  const { outline, next, place, isNested } = node
  if (outline === ANYTHING) return node
  if (typeof outline === 'string') return next && allows(outline, code) ? next : []
  if (!('first' in outline && allows(outline.first(), code))) return []
  const rest = outline.after(code)
  const known = node.branches?.find((branch) => branch.outline === rest)
  const branch = known ?? nodeOf(rest, next, place, isNested)
  if (!known) node.branches = [...(node.branches ?? []), branch]
  return branch
}
