import type { Cursor, Scan } from './cursor.js'
import { afterReading, firstNodeOf, settled, type Node } from './nodes.js'
import { ANYTHING, OTHER, type Outline } from './outline.js'
import type { Rule } from './rule.js'

export interface Reach {
  /** The furthest that any rule could read, or the place from which only one rule could go on. */
  readonly end: number
  /** The rules that could get there, in their given order. None where an outline cannot tell what follows. */
  readonly ending: readonly Scan[]
  /** The rules that could end anywhere, a bit for each. Those 32 apart share one, and may be tried in vain. */
  readonly possible: number
  /** The rules that could read up to the limit, if any could. */
  readonly alive: readonly Scan[] | undefined
}

export type Measure = (cursor: Cursor, at: number, limit: number) => Reach

/** States are numbers. Zero marks a move that no text has needed yet. */
const DEAD = 1

/** A grammar can have millions of states. Past this many, every rule is tried instead. */
const MAX_STATES = 20_000

const COLUMNS = OTHER + 1

/**
 * Runs the outlines of many rules as one deterministic automaton, whose states are made as texts
 * first need them. One for diagnosing follows known mistakes as well.
 */
export function automatonOf(rules: readonly Rule[], isDiagnosing: boolean): Measure {
  const numbers = new Map([['', DEAD]])
  const waiting: Node[][] = [[], []]
  const alive: Reach['alive'][] = [undefined, undefined]
  const ending: Scan[][] = [[], []]
  const endingBits = [0, 0]
  let moves = new Uint16Array(0)

  function scansIn(nodes: readonly Node[]): Scan[] {
    const places = new Set(nodes.map(({ place }) => place))
    return rules.filter((_, place) => places.has(place)).map(({ scan }) => scan)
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
      alive.push(isDiagnosing ? scansIn(nodes) : undefined)
      ending.push(givesUp ? [] : scansIn(ended))
      endingBits.push(ended.reduce((bits, { place }) => bits | (1 << place), 0))
    }
    return numbers.get(key) ?? DEAD
  }

  const startOf = (outlineOf: (rule: Rule) => Outline): number =>
    stateOf(rules.map((rule, place) => firstNodeOf(outlineOf(rule), place)))
  const start = startOf(({ outline }) => outline)
  const unknown = startOf(() => ANYTHING)

  function discover(state: number, code: number): number {
    if (moves.length < waiting.length * COLUMNS) {
      const larger = new Uint16Array(2 * waiting.length * COLUMNS)
      larger.set(moves)
      moves = larger
    }
    const next =
      waiting.length < MAX_STATES
        ? stateOf((waiting[state] ?? []).flatMap((node) => afterReading(node, code)))
        : unknown
    return (moves[state * COLUMNS + code] = next)
  }

  return (cursor, at, limit) => {
    let state = start
    let last = start
    let end = at
    let possible = endingBits[start] ?? 0
    while (at < limit && state !== DEAD) {
      const column = Math.min(cursor.codeAt(at++), OTHER)
      state = moves[state * COLUMNS + column] || discover(state, column)
      const bits = endingBits[state]
      if (!bits) continue
      possible |= bits
      last = state
      end = at
    }
    return { end, ending: ending[last] ?? [], possible, alive: alive[state] }
  }
}
