import { expect } from 'chai'
import { fuzz } from '../hostile/mutator.js'
import { NAMES } from '../support/cases.js'

for (const name of NAMES) {
  describe(`the ${name} dialect`, () => {
    it('prints what it parsed, and explains what it evaluates', () =>
      expect(fuzz(name, 600, 21, 0)).to.be.above(300))

    // Most mutations leave a task, since its title may be any text.
    const most = name.endsWith('Task') ? 1190 : 1100
    it('holds against mutated text', () => expect(fuzz(name, 1200, 22, 3)).to.be.within(200, most))
  })
}
