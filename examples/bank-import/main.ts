/** Imports a bank's CSV file: finds the format of its dates from all the rows, and reports bad rows by number. */
import { parse } from 'csv-parse/sync'
import { inferPattern, pattern, toInstant, toISOString, type Instant } from 'datelect'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { readFileSync } from 'node:fs'

export interface Payment {
  readonly booked: Instant
  readonly description: string
  readonly amount: number
}

export interface Statement {
  readonly pattern: string
  readonly payments: readonly Payment[]
  /** Rows are numbered as a spreadsheet shows them. */
  readonly badRows: readonly { readonly row: number; readonly problem: string }[]
}

export interface Bank {
  readonly zone: string
  /** Needed only where the file cannot settle it. */
  readonly pattern?: string | undefined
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

const patternOf = (rows: readonly Row[]): E.Either<string, string> =>
  pipe(
    inferPattern(rows.map(({ date }) => date)),
    E.bimap(
      (error) => error.message,
      (inferred) => inferred.pattern,
    ),
  )

const AMOUNT = /^-?\d+(?:,\d{3})*(?:\.\d+)?$/

function statementOf(rows: readonly Row[], letters: string, zone: string): Statement {
  const read = pattern(letters).with({ prefer: 'past' }).evaluate({ now: new Date() })
  const payments: Payment[] = []
  const badRows = []
  for (const { row, date, description, amount } of rows) {
    const booked = pipe(
      read(date),
      E.flatMap((value) => toInstant(value, zone)),
    )
    if (E.isLeft(booked)) badRows.push({ row, problem: booked.left.message })
    else if (!AMOUNT.test(amount)) badRows.push({ row, problem: `"${amount}" is no amount.` })
    else payments.push({ booked: booked.right, description, amount: Number(amount.replaceAll(',', '')) })
  }
  return { pattern: letters, payments, badRows }
}

export const importStatement = (file: Buffer | string, bank: Bank): E.Either<string, Statement> =>
  pipe(
    recordsOf(file),
    E.flatMap(rowsOf),
    E.flatMap((rows) =>
      pipe(
        bank.pattern === undefined ? patternOf(rows) : E.right(bank.pattern),
        E.map((letters) => statementOf(rows, letters, bank.zone)),
      ),
    ),
  )

// Run as: tsx examples/bank-import/main.ts [FILE [PATTERN]]
if (process.argv[1] === import.meta.filename) {
  const [path = new URL('statement.csv', import.meta.url), letters] = process.argv.slice(2)
  const result = importStatement(readFileSync(path), { zone: 'Europe/London', pattern: letters })
  if (E.isLeft(result)) {
    console.error(result.left)
    process.exitCode = 1
  } else {
    console.log(`Dates are ${result.right.pattern}.`)
    for (const { booked, amount, description } of result.right.payments) {
      console.log(toISOString(booked), amount.toFixed(2).padStart(9), description.replace(/\s+/g, ' '))
    }
    for (const { row, problem } of result.right.badRows) console.log(`Row ${row}: ${problem}`)
  }
}
