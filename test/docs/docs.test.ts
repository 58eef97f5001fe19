import { expect } from 'chai'
import { readFileSync } from 'node:fs'
import * as datelect from '../../src/index.js'
import { at, show } from '../support/answers.js'
import { runCommand } from '../support/command.js'
import { blocksOf, PAGES } from './pages.js'
import { checkSamples } from './samples.js'

/** The context of every table of examples. */
const CONTEXT = at('2024-06-05T10:20:30Z')

const cellsOf = (row) =>
  row
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll('\\|', '|'))
const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code)

/** In a table whose first column is "Text", a column headed by a dialect gives its answers. */
function examplesOf(page) {
  return [...page.matchAll(/^\| Text .*\n(?:\|.*\n)+/gm)].flatMap(([table]) => {
    const [heads, , ...rows] = table.trim().split('\n').map(cellsOf)
    const columns = heads.flatMap((head, index) => codeIn(head).map((name) => ({ name, index })))
    return rows.flatMap((row) =>
      codeIn(row[0]).flatMap((text) =>
        columns.map(({ name, index }) => ({ name, text, expected: row[index] })),
      ),
    )
  })
}

const transcriptsOf = (page) =>
  blocksOf(page, 'console')
    .flatMap((block) => block.split(/^\$ datelect /m).slice(1))
    .map((transcript) => {
      const [command, ...output] = transcript.split('\n')
      return {
        command,
        args: command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')),
        output: output.join('\n'),
      }
    })

describe('the docs', () => {
  const pages = PAGES.map((path) => ({ path, page: readFileSync(path, 'utf8') }))
  const withCode = pages.filter(({ page }) => blocksOf(page, 'ts').length > 0)

  it('have samples of each kind to check', () => {
    const all = pages.map(({ page }) => page).join('\n')
    expect([withCode.length > 5, examplesOf(all).length > 100, transcriptsOf(all).length > 5]).to.deep.equal([
      true,
      true,
      true,
    ])
  })

  // A page's blocks form one program.
  checkSamples(withCode.map(({ path, page }) => ({ name: path, code: blocksOf(page, 'ts').join('') })))

  it('have tables that give what the dialects give', () => {
    for (const { name, text, expected } of pages.flatMap(({ page }) => examplesOf(page))) {
      expect(show(datelect[name].evaluate(CONTEXT)(text)), `${name}: ${text}`).to.equal(expected)
    }
  })

  it('have commands that print what they show', async () => {
    for (const { command, args, output } of pages.flatMap(({ page }) => transcriptsOf(page))) {
      const { stdout, stderr } = await runCommand(args)
      expect(stdout + stderr, command).to.equal(output)
    }
  })
})
