/** Stores a whole column in blocks of joined text. A million separate strings would take several times as much memory. */
import type { Row } from './rows.js'

type Fault = Exclude<Row, string | { _tag: 'Heading' }>

/** How many rows share one string. */
const BLOCK_ROWS = 4096

interface Block {
  readonly text: string
  /** Where each row ends in `text`. */
  readonly ends: Uint32Array
  readonly lines: Float64Array
}

export class StoredColumn {
  length = 0
  /** The last row above the values. */
  heading = ''
  private readonly blocks: Block[] = []
  private readonly faults = new Map<number, Fault>()
  private texts: string[] = []
  private lines: number[] = []

  /** `flag` is what to give to --column, and is undefined for whole lines. */
  constructor(readonly flag: string | undefined) {}

  add(row: Row, line: number): void {
    if (typeof row === 'object' && row._tag === 'Heading') this.heading = row.text
    else if (typeof row === 'object') this.faults.set(this.length, row)
    // A heading counts as blank, and a broken row as a text that no pattern reads.
    this.texts.push(typeof row === 'string' ? row : row._tag === 'Heading' ? '' : '(broken row)')
    this.lines.push(line)
    if (++this.length % BLOCK_ROWS > 0) return
    let end = 0
    const ends = new Uint32Array(this.texts.map(({ length }) => (end += length)))
    this.blocks.push({ text: this.texts.join(''), ends, lines: new Float64Array(this.lines) })
    this.texts = []
    this.lines = []
  }

  at(place: number): string {
    const block = this.blocks[Math.floor(place / BLOCK_ROWS)]
    const index = place % BLOCK_ROWS
    if (!block) return this.texts[index] ?? ''
    return block.text.slice(index === 0 ? 0 : block.ends[index - 1], block.ends[index])
  }

  lineAt(place: number): number {
    return (
      (this.blocks[Math.floor(place / BLOCK_ROWS)] ?? { lines: this.lines }).lines[place % BLOCK_ROWS] ?? 0
    )
  }

  faultAt(place: number): Fault | undefined {
    return this.faults.get(place)
  }
}
