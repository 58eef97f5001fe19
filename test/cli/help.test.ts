import { expect } from 'chai'
import { NAMES } from '../../src/cli/dialects.js'
import { ALL_DIALECTS } from '../../src/compare/dialects.js'
import { LANGUAGE_DIALECTS } from '../../src/compare/languages.js'
import { runCommand } from '../support/command.js'

const wordsOf = (command) => command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''))

describe('--help', () => {
  it('lists every dialect of the package', async () => {
    const { stdout } = await runCommand(['--help'])
    const wordsFor = (name) => {
      const { language, kind } = LANGUAGE_DIALECTS.find((each) => each.name === name) ?? {}
      return language && kind !== 'Date' ? [language.name, kind] : [name]
    }
    expect(stdout.split(/\W+/)).to.include.members(Object.keys(ALL_DIALECTS).flatMap(wordsFor))
  })

  for (const command of ['infer', 'column']) {
    it(`tells how to use ${command}`, async () => {
      const lines = (await runCommand([command, '--help'])).stdout.split('\n')
      expect(lines[0]).to.include(`datelect ${command} [FILE]`)
      expect(lines.filter((line) => line.length > 80)).to.deep.equal([])
    })
  }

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
