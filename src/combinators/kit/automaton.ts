import { plain } from './characters.js'
import { allows, ANYTHING, OTHER, type Outline } from './outline.js'
import type { Rule } from './rule.js'

/** A node of a nondeterministic automaton. One with no `set` is passed without reading. */
interface Node {
  readonly id: number
  readonly set: string | undefined
  /** Built when first reached, since a few texts use little of a large grammar. */
  readonly next: () => readonly Node[]
}

/** The furthest that any rule could read, and the rules that could end there, in their given order. */
export interface Reach {
  readonly end: number
  readonly rules: readonly Rule[]
  /** The rules that could end anywhere, as `bitOf` their places. */
  readonly possible: number
}

/** Rules 32 apart share a bit, which at worst has one tried in vain. */
export const bitOf = (place: number): number => 1 << (place % 32)

/** States by number. Zero marks a move that no text has needed yet. */
const DEAD = 1
const UNKNOWN = 2
const START = 3

const COLUMNS = OTHER + 1

/**
 * Runs the outlines of many rules as one deterministic automaton, whose states are made as texts
 * first need them. It gives undefined where an outline cannot tell what follows.
 */
export function reachOf(rules: readonly Rule[]): (text: string, at: number) => Reach | undefined {
  let nodeCount = 0
  function node(build: () => readonly Node[] = () => [], set?: string): Node {
    let built: readonly Node[] | undefined
    return { id: nodeCount++, set, next: () => (built ??= build()) }
  }
  const unknown = node()

  function nodesOf(outline: Outline, next: Node): Node {
    if (outline === ANYTHING) return unknown
    if (typeof outline === 'string') return node(() => [next], outline)
    if ('all' in outline) return outline.all.reduceRight((after: Node, part) => nodesOf(part, after), next)
    if ('any' in outline) return node(() => outline.any.map((each) => nodesOf(each, next)))
    const loop: Node = node(() => [next, nodesOf(outline.repeat, loop)])
    return loop
  }

  const goals = rules.map((rule, place) => ({ rule, bit: bitOf(place), goal: node() }))
  const numbers = new Map<string, number>()
  const waiting: Node[][] = [[], [], []]
  const ending: Rule[][] = [[], [], []]
  const endingBits = [0, 0, 0]
  let moves = new Uint32Array(0)

  function stateOf(nodes: Node[]): number {
    const reached = new Set(nodes)
    for (const { set, next } of reached) if (set === undefined) for (const after of next()) reached.add(after)
    if (reached.has(unknown)) return UNKNOWN
    const readers = [...reached].filter(({ set }) => set)
    const ended = goals.filter(({ goal }) => reached.has(goal))
    const key = String(
      Uint32Array.from([...readers, ...ended.map(({ goal }) => goal)], ({ id }) => id).sort(),
    )
    if (key === '') return DEAD
    if (!numbers.has(key)) {
      numbers.set(key, waiting.length)
      waiting.push(readers)
      ending.push(ended.map(({ rule }) => rule))
      endingBits.push(ended.reduce((bits, { bit }) => bits | bit, 0))
    }
    return numbers.get(key) ?? DEAD
  }

  function discover(state: number, code: number): number {
    if (moves.length < waiting.length * COLUMNS) {
      const larger = new Uint32Array(2 * waiting.length * COLUMNS)
      larger.set(moves)
      moves = larger
    }
    const following = waiting[state]?.flatMap(({ set = '', next }) => (allows(set, code) ? next() : []))
    return (moves[state * COLUMNS + code] = stateOf(following ?? []))
  }

  const start = stateOf(goals.map(({ rule, goal }) => nodesOf(rule.outline, goal)))

  return (text, at) => {
    let state = start
    let last = start
    let end = at
    let possible = endingBits[start] ?? 0
    for (let index = at; index < text.length && state >= START;) {
      const code = plain(text.charCodeAt(index++))
      const column = code < OTHER ? code : OTHER
      state = moves[state * COLUMNS + column] || discover(state, column)
      const bits = endingBits[state]
      if (!bits) continue
      possible |= bits
      last = state
      end = index
    }
    return state === UNKNOWN ? undefined : { end, rules: ending[last] ?? [], possible }
  }
}
