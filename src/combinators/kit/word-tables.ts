import { ANYTHING, type Outline } from '../engine/outline.js'
import { ruleOf, type Parser } from '../engine/rule.js'
import type { Trie } from '../engine/trie.js'

/** A `lazy` parser may build new ones for ever. A dialect and `firstOf` take up two of these levels at most. */
const MAX_NESTED = 4

/** The words of each table that a parser reads. Those behind `flatMap`, `upTo` or a stock parser cannot be seen. */
export function wordTablesOf(parser: Parser<unknown>): string[][] {
  const tables: string[][] = []
  const seen = new Set<Outline>()
  function visit(outline: Outline | Trie['outline'], depth: number): void {
    if (outline === ANYTHING || typeof outline === 'string' || seen.has(outline)) return
    seen.add(outline)
    if ('entries' in outline) tables.push(outline.entries.map(([word]) => word))
    else if ('all' in outline) for (const part of outline.all) visit(part, depth)
    else if ('any' in outline) for (const part of outline.any) visit(part, depth)
    else if ('repeat' in outline) visit(outline.repeat, depth)
    else if ('nested' in outline && depth < MAX_NESTED) visit(outline.nested(), depth + 1)
  }
  visit(ruleOf(parser).outline, 0)
  return tables
}
