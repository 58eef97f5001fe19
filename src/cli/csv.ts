/** Cuts text into the rows and cells of a table, as spreadsheets save it (RFC 4180), in constant memory. */
import { MAX_LENGTH } from '../combinators/kit/run.js'

export type Cells = readonly string[]

export interface TableRow {
  readonly cells: Cells
  /** The line that it starts on, from 1. A cell in quotes may have several lines. */
  readonly line: number
  /** The true lengths of the cells that were too long to keep, by their index. */
  readonly lengths: ReadonlyMap<number, number> | undefined
}

/** Takes a text piece by piece, and gives the rows that each piece ends. */
export interface RowCutter {
  readonly take: (piece: string) => TableRow[]
  /** The last row, if no line break follows it. Undefined if the text ends inside quotes. */
  readonly end: () => TableRow[] | undefined
  /** The line on which the unfinished row starts. */
  readonly line: () => number
}

/** A spreadsheet has no more columns than this. */
const MAX_CELLS = 16_384

/** With an empty `delimiter`, each row is one cell. */
export function rowCutter(delimiter: string): RowCutter {
  const marks = `"\\n${delimiter.replace(/[\\\]^-]/, '\\$&')}`
  const tokens = new RegExp(`[${marks}]|[^${marks}]+`, 'g')
  let cells: string[] = []
  let cell = ''
  let lengths: Map<number, number> | undefined
  let [line, nextLine] = [1, 1]
  let place: 'start' | 'text' | 'quotes' | 'after quotes' = 'start'

  function add(text: string): void {
    const length = (lengths?.get(cells.length) ?? cell.length) + text.length
    if (length <= MAX_LENGTH) cell += text
    else (lengths ??= new Map()).set(cells.length, length)
  }

  function take(piece: string): TableRow[] {
    const rows: TableRow[] = []
    for (const token of piece.match(tokens) ?? []) {
      if (token === '\n') nextLine++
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
        rows.push({ cells, line, lengths })
        cells = []
        lengths = undefined
        line = nextLine
      } else {
        add(token)
        if (place !== 'start' || token.trim() !== '') place = 'text'
      }
    }
    return rows
  }

  function end(): TableRow[] | undefined {
    if (place === 'quotes') return undefined
    return place === 'start' && cells.length === 0 ? [] : take('\n')
  }

  return { take, end, line: () => line }
}
