import { expect } from 'chai'
import { runCommand } from '../support/command.js'

const FIXED = ['--now', '2008-07-23T10:30:45Z', '--zone', 'UTC']

export const datelect = (args, chunks?) => runCommand([...FIXED, ...args], chunks)

/** A test for each row of arguments, followed by the lines that they print. */
export function itPrints(rows) {
  for (const [args, ...lines] of rows) {
    it(args.join(' '), async () => {
      expect(await datelect(args)).to.deep.equal({ status: 0, stdout: `${lines.join('\n')}\n`, stderr: '' })
    })
  }
}

/** A test for each row of arguments, followed by a part of the message that refuses them. */
export function itIsBadUsage(rows) {
  for (const [args, message] of rows) {
    it(`exits 2 for ${args.join(' ')}`, async () => {
      const { status, stdout, stderr } = await datelect(args)
      expect([status, stdout]).to.deep.equal([2, ''])
      expect(stderr).to.include(message)
    })
  }
}
