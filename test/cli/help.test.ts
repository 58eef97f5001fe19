import { expect } from 'chai'
import { NAMES } from '../../src/cli/dialects.js'
import { ALL_DIALECTS } from '../../src/forms/registry.js'
import { runCommand } from '../support/command.js'

const wordsOf = (command) => command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''))

describe('--help', () => {
  it('lists every dialect of the package', async () => {
    const { stdout } = await runCommand(['--help'])
    expect(stdout.split(/\s+/)).to.include.members(Object.keys(ALL_DIALECTS))
  })

  it('tells how to infer a pattern', async () => {
    const lines = (await runCommand(['infer', '--help'])).stdout.split('\n')
    expect(lines[0]).to.include('datelect infer [FILE]')
    expect(lines.filter((line) => line.length > 80)).to.deep.equal([])
  })

  for (const command of [[], ['compare'], ['find'], ...NAMES.map((name) => [name])]) {
    it(`${command.join() || 'alone'} fits a screen, and has examples that work`, async () => {
      const lines = (await runCommand([...command, '--help'])).stdout.trimEnd().split('\n')
      expect(lines).to.have.length.below(33)
      expect(lines.filter((line) => line.length > 80 || /^ {2}--\S+( [A-Z|]+)?$/.test(line))).to.deep.equal(
        [],
      )
      const examples = lines.filter((line) => line.startsWith('  datelect '))
      expect(examples).to.have.length.above(0)
      for (const example of examples) {
        expect((await runCommand(wordsOf(example).slice(1))).status, example).to.equal(0)
      }
    })
  }
})
