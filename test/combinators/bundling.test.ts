import { expect } from 'chai'
import { LANGUAGES as LISTINGS } from '../../src/compare/languages.js'
import { bundle } from '../package/bundle.js'

const bundleOf = (name) => bundle(`export { ${name} } from 'datelect/${name}'`)

describe('a bundle', () => {
  it('holds the sieve only if its language needs it', () => {
    const names = ['iso', ...LISTINGS.map(({ name }) => name)]
    const sieved = names.filter((name) => bundleOf(name).files.some((file) => file.endsWith('sieve.mjs')))
    expect(sieved).to.deep.equal(['japanese'])
  })

  it('holds no examples of rules, which have " | " between them', () => {
    expect(bundleOf('english').code.match(/.{20}\w \| \w.{20}/g)).to.equal(null)
  })
})
