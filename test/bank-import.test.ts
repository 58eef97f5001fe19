import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { importStatement } from '../examples/bank-import/main.js'
import { leftOf, rightOf, showValue } from './support/answers.js'

const SAMPLE = readFileSync('examples/bank-import/statement.csv', 'utf8')
const BANK = { zone: 'Europe/London' }

describe('the example that imports a bank statement', () => {
  it('prints the payments, and the bad rows by number', () => {
    const output = execFileSync(process.execPath, ['--import', 'tsx', 'examples/bank-import/main.ts'])
    expect(String(output).split('\n')).to.include.members([
      'Dates are dd/MM/yy.',
      '2019-04-30T00:00:00+01:00   -850.00 RENT, FLAT 2',
      '2019-05-01T00:00:00+01:00   2100.00 SALARY',
      '2019-05-10T00:00:00+01:00   1250.00 TRANSFER',
      'Row 7: The day must be from 1 to 30, found 31.',
      'Row 9: Expected the day, found "tomorrow".',
      'Row 11: "n/a" is no amount.',
    ])
  })

  it('gives the same for a file with a byte-order mark, CRLF or UTF-16', () => {
    const summary = (file) => {
      const { payments, badRows } = rightOf(importStatement(file, BANK))
      return [payments.map(({ booked, amount }) => [booked, amount]), badRows]
    }
    const saved = `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`
    for (const encoding of ['utf8', 'utf16le']) {
      expect(summary(Buffer.from(saved, encoding)), encoding).to.deep.equal(summary(SAMPLE))
    }
  })

  it('asks for the order where the file cannot settle it', () => {
    const file = 'Date,Description,Amount\n01/05/19,A,1\n02/05/19,B,2\n'
    expect(leftOf(importStatement(file, BANK))).to.include('"dd/MM/yy" or "MM/dd/yy"')
    const { payments } = rightOf(importStatement(file, { ...BANK, dateOrder: 'MDY' }))
    expect(payments.map(({ booked }) => showValue(booked))).to.deep.equal([
      '2019-01-05T00:00:00Z',
      '2019-02-05T00:00:00Z',
    ])
  })

  it('says what is wrong with a file that is no statement', () => {
    expect(leftOf(importStatement('a,b\n1,2\n', BANK))).to.include('headings')
    expect(leftOf(importStatement('Date,"Description\n', BANK))).to.include('Quote Not Closed')
  })
})
