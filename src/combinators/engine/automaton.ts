/**
 * Tells `longest` which of its alternatives are worth running. At "next friday", one pass over the characters shows
 * that only a few of English's rules could read both words, so the others never run.
 *
 * The outlines of all alternatives are matched at once, as a regular expression engine would do it. A `Node` is a
 * position in one outline. A state is the set of nodes that the characters so far lead to. States are built when a text
 * first needs them, and are then reused.
 */
import type { Cursor } from './cursor.js'
import { once, remember } from './once.js'
import { allows, ANYTHING, AUTOMATON_CODES, automatonCodeOf, type Outline } from './outline.js'
import type { Rule } from './rule.js'

/**
 * A position in one rule's outline: `outline` is still to be matched, and then `next`. It holds no closures, to save
 * memory, since a large grammar has tens of thousands.
 */
export interface Node {
  readonly id: number
  /** The rule's index among the alternatives. */
  readonly place: number
  readonly outline: Outline
  /** None where the rule's outline ends. */
  readonly next: Node | undefined
  readonly isNested: boolean
  /** The nodes that follow this one. They are built on first use, since most texts need little of a large grammar. */
  branches: Node[] | undefined
  /** The nodes that follow it during a diagnosis, if it stands for a `mistake`. */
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

/** Follows `targets` as far as they go without reading, to the nodes that wait for a character or end an outline. */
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

/** The node that a character leads to, or `[]` if it does not fit. `ANYTHING` fits any number of characters. */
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

/** An offset in the text at which some rules could end. */
export interface PossibleEnd {
  readonly end: number
  /** The indexes of those rules, in order. */
  readonly ending: readonly number[]
}

/** The furthest that any rule could read, or the place from which only one rule could go on. */
export interface FurthestEnd extends PossibleEnd {
  /** One of those rules has won if it reads this far. It is less than `end` where only one rule was left. */
  readonly enough: number
  /** The possible end before this one. */
  readonly earlierEnd: number
  /** The automaton reached `ANYTHING` and stopped, so each of those rules may read any distance further. */
  readonly isOpen: boolean
  /** For a diagnosis: the indexes of the rules that could read up to the limit, if any could. */
  readonly alive: readonly number[] | undefined
}

/** Runs the automaton from `at` up to `limit`. Each possible end on the way is added to `stops`, the last one too. */
export type Measure = (cursor: Cursor, at: number, limit: number, stops?: PossibleEnd[]) => FurthestEnd

/** The state in which no rule fits any more. States are numbered from 1, so that 0 can mean "not built yet". */
const DEAD = 1

/**
 * A grammar can have millions of states, so no more are built once they hold this many nodes, about 7 MB. A text that
 * needs another is still read, by running every rule that fits so far. Everyday texts stay below this.
 */
const MAX_NODES = 150_000

/** The same limit for diagnoses. It is lower since typos lead to ever more states, and their speed matters less. */
const MAX_DIAGNOSING_NODES = 30_000

/** State numbers must fit a 16-bit table. The limit on nodes comes first, unless the states have very few each. */
const MAX_STATES = 20_000

/**
 * After this many characters, the automaton stops and the rules that still fit are run. An outline does not know that
 * a list has a longest length, so it would follow "1 day 1 day …" to the end of the text. No date is nearly this long.
 */
const MAX_RUN = 256

const NONE: readonly number[] = []

/** A `longest` has one automaton for reading and one for diagnosing. They share their nodes through this map. */
const firstNodes = new WeakMap<readonly Rule[], Node[]>()

/** The automaton of some rules. With `isDiagnosing`, it also follows the outlines of `mistake` parsers. */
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

  /** The same rules, with outlines that say nothing more. */
  const givenUp = (nodes: readonly Node[]): Node[] =>
    placesIn(nodes).flatMap((place) => unknown()[place] ?? [])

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
        : givenUp(nodes),
    )
    return (moves[state * AUTOMATON_CODES + code] = next)
  }

  return (cursor, at, limit, stops) => {
    const furthest = at + MAX_RUN
    let state = start
    let last = start
    let end = at
    let earlier = start
    let earlierEnd = at
    stops?.push({ end, ending: ending[start] ?? NONE })
    while (at < limit && state !== DEAD) {
      const column = automatonCodeOf(cursor.codeAt(at++))
      state =
        at > furthest
          ? stateOf(givenUp(waiting[state] ?? []))
          : moves[state * AUTOMATON_CODES + column] || discover(state, column)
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
