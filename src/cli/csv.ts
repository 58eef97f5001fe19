/** Cuts text into the rows and cells of a table, as spreadsheets save it (RFC 4180), in constant memory. */
import { MAX_LENGTH } from '../combinators/kit/run.js'

export type Cells = readonly string[]

/** Takes a text piece by piece, and gives the rows that each piece ends. */
export interface RowCutter {
  readonly take: (piece: string) => Cells[]
  /** The last row, if no line break follows it. Undefined if the text ends inside quotes. */
  readonly end: () => Cells[] | undefined
}

/** A spreadsheet has no more columns than this. */
const MAX_CELLS = 16_384

/** With an empty `delimiter`, each row is one cell. */
export function rowCutter(delimiter: string): RowCutter {
  const marks = `"\\n${delimiter.replace(/[\\\]^-]/, '\\$&')}`
  const tokens = new RegExp(`[${marks}]|[^${marks}]+`, 'g')
  let cells: string[] = []
  let cell = ''
  let place: 'start' | 'text' | 'quotes' | 'after quotes' = 'start'

  function add(text: string): void {
    // A cell past the limit keeps just enough to be refused.
    if (cell.length <= MAX_LENGTH) cell += text
  }

  function take(piece: string): Cells[] {
    const rows: Cells[] = []
    for (const token of piece.match(tokens) ?? []) {
      if (place === 'quotes') {
        if (token === '"') place = 'after quotes'
        else add(token)
      } else if (token === '"' && place !== 'text') {
        if (place === 'after quotes') add(token)
        place = 'quotes'
      } else if (token === delimiter || token === '\n') {
        if (cells.length < MAX_CELLS) cells.push(cell)
        cell = ''
        place = 'start'
        if (token === delimiter) continue
        rows.push(cells)
        cells = []
      } else {
        add(token)
        if (place !== 'start' || token.trim() !== '') place = 'text'
      }
    }
    return rows
  }

  function end(): Cells[] | undefined {
    if (place === 'quotes') return undefined
    return place === 'start' && cells.length === 0 ? [] : take('\n')
  }

  return { take, end }
}
