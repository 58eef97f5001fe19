import { expect } from 'chai'
import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { format } from 'node:util'

const OUTPUTS = {
  'custom-dialect.ts': ['2024-06-10T00:00:00+02:00', '2024-06-21T14:30:00+02:00', 'Did you mean "review"?'],
  'form.ts': [
    "due: '2024-06-07T13:00:00.000Z'",
    "birthday: '1990-05-17'",
    "report: '2024-03-01T00:00:00+01:00[Europe/Berlin]/2024-04-01T00:00:00+02:00[Europe/Berlin]'",
    "due: '2024-07-21T22:00:00.000Z'",
    'title: missing',
    'due (OutOfBounds)',
    'birthday (MissingField): The date must include a year.',
    'report (UnexpectedInput)',
  ],
  'node-postgres.ts': [
    '2024-06-01T12:00:00.123456+02:00',
    '-000043-03-15T12:53:28+00:53:28',
    "{ _tag: 'Infinity', sign: 1 }",
    '1990-05-17',
    '24:00:00',
    'P1M2DT3H4M5.6S',
  ],
  'reminder.ts': [
    'call the bank, 2024-06-06T17:00:00+02:00',
    'water the plants, 2024-06-14 OR water the plants, 2024-06-07',
    'Did you mean "tomorrow"?',
    'pay rent, every month on the 1st at 9am, starting 1 July 2024, Europe/Berlin',
    'draft proposal, 2024-06-06, due 2024-06-07',
    'buy 2000 staples',
  ],
  'office-calendar.ts': [
    'payday: 2024-11-27T00:00:00-05:00',
    'at 9am: 2024-12-03T09:00:00-05:00',
    'next sprint end: 2024-11-22T',
    'all hands: 2024-12-03T10:00:00-05:00',
    'Did you mean "payday"?',
    'Q1 FY25: 2024-10-01T00:00:00-04:00/2025-01-01T00:00:00-05:00',
  ],
  'search-filter.ts': ['2024-06-03T00:00:00+02:00 to 2024-06-06T00:00:00+02:00', 'Did you mean "yesterday"?'],
}

/** Runs an example in this process, which is far quicker than starting one. */
async function outputOf(file) {
  const lines = []
  const [{ log }, { argv }] = [console, process]
  process.argv = [process.execPath, resolve('examples', file)]
  console.log = (...parts) => lines.push(format(...parts))
  try {
    await import(`../examples/${file}`)
  } finally {
    console.log = log
    process.argv = argv
  }
  return lines.join('\n')
}

describe('the examples', () => {
  for (const file of readdirSync('examples').filter((name) => name.endsWith('.ts'))) {
    it(`${file} prints what it should`, async () => {
      const output = await outputOf(file)
      for (const piece of OUTPUTS[file]) expect(output).to.include(piece)
    })
  }
})
