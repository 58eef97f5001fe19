/** Imports a bank's CSV file: finds the format of its dates from all the rows, and reports bad rows by number. */
import { parse } from 'csv-parse/sync'
import { readColumn, toInstant, toISOString, type Column, type ColumnOptions, type Instant } from 'datelect'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { readFileSync } from 'node:fs'

export interface Payment {
  readonly booked: Instant
  readonly description: string
  readonly amount: number
}

export interface Statement {
  readonly patterns: readonly string[]
  /** Other ways to read the dates, to show to the person who imports them. */
  readonly doubts: readonly string[]
  readonly payments: readonly Payment[]
  /** Rows are numbered as a spreadsheet shows them. */
  readonly badRows: readonly { readonly row: number; readonly problem: string }[]
}

export interface Bank {
  readonly zone: string
  /** Needed only where the file cannot settle it. */
  readonly dateOrder?: ColumnOptions['dateOrder']
}

interface Row {
  readonly row: number
  readonly date: string
  readonly description: string
  readonly amount: string
}

const recordsOf = (file: Buffer | string): E.Either<string, string[][]> =>
  E.tryCatch(() => parse(file, { bom: true, trim: true, relax_column_count: true }), String)

/** The rows below the headings, which may have a title above them. */
function rowsOf(records: readonly string[][]): E.Either<string, Row[]> {
  const HEADINGS = ['Date', 'Description', 'Amount']
  const top = records.findIndex((cells) => HEADINGS.every((heading) => cells.includes(heading)))
  if (top === -1) return E.left(`No row has the headings ${HEADINGS.join(', ')}.`)
  const columns = HEADINGS.map((heading) => records[top].indexOf(heading))
  return E.right(
    records.flatMap((cells, place) => {
      const [date = '', description = '', amount = ''] = columns.map((column) => cells[column])
      return place > top && cells.some(Boolean) ? { row: place + 1, date, description, amount } : []
    }),
  )
}

const AMOUNT = /^-?\d+(?:,\d{3})*(?:\.\d+)?$/

function statementOf(rows: readonly Row[], column: Column, zone: string): Statement {
  const payments: Payment[] = []
  const badRows = []
  for (const [place, { row, description, amount }] of rows.entries()) {
    const booked = pipe(
      column.rows[place] ?? E.left({ message: 'The date is missing.' }),
      E.flatMap((value) => toInstant(value, zone)),
    )
    if (E.isLeft(booked)) badRows.push({ row, problem: booked.left.message })
    else if (!AMOUNT.test(amount)) badRows.push({ row, problem: `"${amount}" is no amount.` })
    else payments.push({ booked: booked.right, description, amount: Number(amount.replaceAll(',', '')) })
  }
  return { patterns: column.patterns, doubts: column.doubts.map(({ message }) => message), payments, badRows }
}

export const importStatement = (
  file: Buffer | string,
  { zone, dateOrder }: Bank,
): E.Either<string, Statement> =>
  pipe(
    recordsOf(file),
    E.flatMap(rowsOf),
    E.flatMap((rows) =>
      pipe(
        readColumn(
          rows.map(({ date }) => date),
          { now: new Date(), zone },
          { prefer: 'past', dateOrder },
        ),
        E.bimap(
          (error) => error.message,
          (column) => statementOf(rows, column, zone),
        ),
      ),
    ),
  )

// Run as: tsx examples/bank-import/main.ts [FILE [DMY|MDY|YMD]]
if (process.argv[1] === import.meta.filename) {
  const [path = new URL('statement.csv', import.meta.url), order] = process.argv.slice(2)
  const dateOrder = order as Bank['dateOrder'] // readColumn checks it
  const result = importStatement(readFileSync(path), { zone: 'Europe/London', dateOrder })
  if (E.isLeft(result)) {
    console.error(result.left)
    process.exitCode = 1
  } else {
    console.log(`Dates are ${result.right.patterns.join(' or ')}.`)
    for (const doubt of result.right.doubts) console.log(doubt)
    for (const { booked, amount, description } of result.right.payments) {
      console.log(toISOString(booked), amount.toFixed(2).padStart(9), description.replace(/\s+/g, ' '))
    }
    for (const { row, problem } of result.right.badRows) console.log(`Row ${row}: ${problem}`)
  }
}
