import type { Cursor } from './cursor.js'
import { once, remember } from './once.js'
import { allows, ANYTHING, AUTOMATON_CODES, automatonCodeOf, type Outline } from './outline.js'
import type { Rule } from './rule.js'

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

const firstNodeOf = (whole: Outline, place: number): Node =>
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
function settled(targets: readonly Node[], isDiagnosing: boolean): Node[] {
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
function afterReading(node: Node, code: number): Node | [] {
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

/** A place in the text at which some rules could end. */
export interface PossibleEnd {
  readonly end: number
  /** The places of those rules among all, in order. */
  readonly ending: readonly number[]
}

/** The furthest that any rule could read, or the place from which only one rule could go on. */
export interface FurthestEnd extends PossibleEnd {
  /** How far one of those rules must read to beat all others. It is less than `end` where only one was left. */
  readonly enough: number
  /** Where the stop before this one is. */
  readonly earlierEnd: number
  /** An outline cannot tell what follows, so each of those rules may read any distance further. */
  readonly isOpen: boolean
  /** The places of the rules that could read up to the limit, if any could. */
  readonly alive: readonly number[] | undefined
}

/** `stops` gets every stop on the way, the last one too. */
export type Measure = (cursor: Cursor, at: number, limit: number, stops?: PossibleEnd[]) => FurthestEnd

/** States are numbers. Zero marks a move that no text has needed yet. */
const DEAD = 1

/**
 * A grammar can have millions of states. Once they hold this many nodes, some 7 MB, a text that needs a new one leaves
 * the rules that are still alive to be tried. That is enough for a language's everyday texts.
 */
const MAX_NODES = 150_000

/** Mistyped texts lead to new states without end, and their speed matters less. */
const MAX_DIAGNOSING_NODES = 30_000

/** What a table of moves can number. Nodes run out first, unless the states have very few. */
const MAX_STATES = 20_000

const NONE: readonly number[] = []

/** The automaton that reads and the one that diagnoses build the same nodes only once. */
const firstNodes = new WeakMap<readonly Rule[], Node[]>()

/**
 * Runs the outlines of many rules as one deterministic automaton, whose states are made as texts
 * first need them. One for diagnosing follows known mistakes as well.
 */
export function automatonOf(rules: readonly Rule[], isDiagnosing: boolean): Measure {
  const numbers = new Map([['', DEAD]])
  const waiting: Node[][] = [[], []]
  const alive: FurthestEnd['alive'][] = [undefined, undefined]
  const ending: FurthestEnd['ending'][] = [NONE, NONE]
  const isOpen = [false, false]
  let nodeCount = 0
  let moves = new Uint16Array(0)

  function placesIn(nodes: readonly Node[]): FurthestEnd['ending'] {
    return nodes.length === 0
      ? NONE
      : [...new Set(nodes.map(({ place }) => place))].sort((one, other) => one - other)
  }

  function stateOf(targets: readonly Node[]): number {
    const nodes = settled(targets, isDiagnosing)
    const [first] = nodes
    // Once one rule is left, it is quicker to run it than to follow its outline.
    const isDecided = !isDiagnosing && first && nodes.every(({ place }) => place === first.place)
    const key = isDecided ? `rule ${first.place}` : String(Int32Array.from(nodes, ({ id }) => id).sort())
    if (!numbers.has(key)) {
      // Where an outline cannot tell what follows, any rule still alive may be the longest.
      const givesUp = !isDiagnosing && !isDecided && nodes.some(({ outline }) => outline === ANYTHING)
      const ended = givesUp || isDecided ? nodes : nodes.filter(({ next }) => !next)
      numbers.set(key, waiting.length)
      waiting.push(givesUp || isDecided ? [] : nodes)
      nodeCount += waiting.at(-1)?.length ?? 0
      alive.push(isDiagnosing ? placesIn(nodes) : undefined)
      ending.push(placesIn(ended))
      isOpen.push(givesUp)
    }
    return numbers.get(key) ?? DEAD
  }

  const nodesOf = (outlineOf: (rule: Rule) => Outline): Node[] =>
    rules.map((rule, place) => firstNodeOf(outlineOf(rule), place))
  const start = stateOf(
    firstNodes.get(rules) ??
      remember(
        firstNodes,
        rules,
        nodesOf(({ outline }) => outline),
      ),
  )
  const unknown = once(() => nodesOf(() => ANYTHING))

  function discover(state: number, code: number): number {
    if (moves.length < waiting.length * AUTOMATON_CODES) {
      const larger = new Uint16Array(2 * waiting.length * AUTOMATON_CODES)
      larger.set(moves)
      moves = larger
    }
    const nodes = waiting[state] ?? []
    const next = stateOf(
      nodeCount < (isDiagnosing ? MAX_DIAGNOSING_NODES : MAX_NODES) && waiting.length < MAX_STATES
        ? nodes.flatMap((node) => afterReading(node, code))
        : placesIn(nodes).flatMap((place) => unknown()[place] ?? []),
    )
    return (moves[state * AUTOMATON_CODES + code] = next)
  }

  return (cursor, at, limit, stops) => {
    let state = start
    let last = start
    let end = at
    let earlier = start
    let earlierEnd = at
    stops?.push({ end, ending: ending[start] ?? NONE })
    while (at < limit && state !== DEAD) {
      const column = automatonCodeOf(cursor.codeAt(at++))
      state = moves[state * AUTOMATON_CODES + column] || discover(state, column)
      if (ending[state] === NONE) continue
      earlier = last
      earlierEnd = end
      last = state
      end = at
      stops?.push({ end, ending: ending[state] ?? NONE })
    }
    const rules = ending[last] ?? NONE
    const enough = rules.length > 1 ? end : earlierEnd + (ending[earlier]?.[0] === rules[0] ? 0 : 1)
    return { end, ending: rules, enough, earlierEnd, isOpen: isOpen[last] ?? false, alive: alive[state] }
  }
}
