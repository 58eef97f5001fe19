/** Cuts a stream of text into passages that can be searched one by one, in constant memory. */
import { MAX_LENGTH } from '../combinators/kit/run.js'
import type { Pieces } from './input.js'

/** Both count from 1. */
export interface Position {
  readonly line: number
  readonly column: number
}

export interface Passage {
  readonly text: string
  readonly position: Position
  /** Dates that start outside these offsets belong to the passage before or after. */
  readonly from: number
  readonly to: number
}

/** The parts of a longer line overlap by the length of the longest date, so that none is cut. */
const MAX_PASSAGE = 20 * MAX_LENGTH
const OVERLAP = MAX_LENGTH

/** Where `text` ends, if it starts at the given position. */
export function positionAfter({ line, column }: Position, text: string): Position {
  const lastBreak = text.lastIndexOf('\n')
  if (lastBreak < 0) return { line, column: column + text.length }
  return { line: line + text.split('\n').length - 1, column: text.length - lastBreak }
}

/** The lines of a text, or its paragraphs if it is wrapped, in batches as they arrive. */
export async function* passagesOf(pieces: Pieces, isWrapped: boolean): AsyncGenerator<Passage[]> {
  const boundary = isWrapped ? /\n[ \t]*\n/g : /\n/g
  let held = ''
  let position: Position = { line: 1, column: 1 }
  let from = 0
  for await (const piece of pieces) {
    held += piece
    const batch: Passage[] = []
    let start = 0
    for (const { 0: gap, index } of held.matchAll(boundary)) {
      const text = held.slice(start, index)
      batch.push({ text, position, from, to: text.length })
      position = positionAfter(positionAfter(position, text), gap)
      start = index + gap.length
      from = 0
    }
    held = held.slice(start)
    if (held.length > MAX_PASSAGE) {
      const to = held.length - OVERLAP
      batch.push({ text: held, position, from, to })
      position = positionAfter(position, held.slice(0, to - OVERLAP))
      held = held.slice(to - OVERLAP)
      from = OVERLAP
    }
    yield batch
  }
  yield [{ text: held, position, from, to: held.length }]
}
