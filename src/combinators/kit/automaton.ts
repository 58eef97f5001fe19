import { node, NON_ASCII, type Node } from './outline.js'
import type { Rule } from './rule.js'

/** Where the outlines of several rules stand after the same characters. */
export interface State {
  /** The rules whose match may end here, in their given order. */
  readonly ending: readonly Rule[]
  /** Whether some outline has stopped knowing what may follow. */
  readonly isUnknown: boolean
  readonly waiting: readonly Node[]
  readonly moves: (State | undefined)[]
}

export interface Automaton {
  readonly start: State
  readonly move: (state: State, code: number) => State
}

/** Merges outlines into a deterministic automaton. States are made as texts first need them. */
export function automatonOf(rules: readonly Rule[]): Automaton {
  const unknown = node([])
  const goals = rules.map((rule) => ({ rule, goal: node([]) }))
  const states = new Map<string, State>()

  function stateOf(nodes: Node[]): State {
    const reached = new Set(nodes)
    for (const { accepts, next } of reached) if (!accepts) for (const after of next) reached.add(after)
    const telling = [...reached].filter(({ accepts, next }) => accepts ?? next.length === 0)
    const key = String(Uint32Array.from(telling, ({ id }) => id).sort())
    const state = states.get(key) ?? {
      ending: goals.filter(({ goal }) => reached.has(goal)).map(({ rule }) => rule),
      isUnknown: reached.has(unknown),
      waiting: telling.filter(({ accepts }) => accepts),
      moves: new Array<State | undefined>(NON_ASCII + 1),
    }
    states.set(key, state)
    return state
  }

  const discover = (state: State, code: number): State =>
    (state.moves[code] = stateOf(state.waiting.flatMap(({ accepts, next }) => (accepts?.(code) ? next : []))))

  return { start: stateOf(goals.map(({ rule, goal }) => rule.outline(goal, unknown))), move: discover }
}

export function advance({ move }: Automaton, state: State, code: number): State {
  const column = code < NON_ASCII ? code : NON_ASCII
  return state.moves[column] ?? move(state, column)
}

/** Whether a rule could match a text that starts with `code`. */
export function mayStartWith(automaton: Automaton, code: number): boolean {
  const { start } = automaton
  const { ending, isUnknown, waiting } = advance(automaton, start, code)
  return start.isUnknown || isUnknown || start.ending.length + ending.length + waiting.length > 0
}
