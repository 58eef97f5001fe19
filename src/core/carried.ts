/**
 * What the library knows of a dialect sits on the dialect's members, not on the object that holds them. So it
 * survives `{ ...dialect }` and `{ evaluate: dialect.evaluate }`, and does not apply to a member that was replaced.
 */

/** In the order in which they are asked. */
const MEMBERS = ['evaluate', 'parse', 'resolve', 'explain', 'parser'] as const

export type Members = { readonly [Name in (typeof MEMBERS)[number]]?: unknown }

type Carrier = Record<symbol, unknown> | undefined

/** Puts `load` on each member. One that was taken over from another dialect keeps what it has. */
export function carry(dialect: Members, key: symbol, load: unknown): void {
  for (const name of MEMBERS) {
    const member = dialect[name] as Carrier
    if (member && !(key in member)) Object.defineProperty(member, key, { value: load })
  }
}

/** What the first member that has anything under `key` carries. */
export const carriedBy = (dialect: Members, key: symbol): unknown =>
  MEMBERS.map((name) => (dialect[name] as Carrier)?.[key]).find(Boolean)
