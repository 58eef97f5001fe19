import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { drawCases } from '../support/cases.js'

const SCRIPT = `
  import * as datelect from 'datelect'
  import { readFileSync } from 'node:fs'
  const dialects = new Map()
  const results = JSON.parse(readFileSync(0, 'utf8')).map(({ name, text, now, zone, options }) => {
    const key = name + JSON.stringify(options)
    if (!dialects.has(key)) dialects.set(key, datelect[name].with(options))
    return dialects.get(key).explain({ now: new Date(now), zone })(text)
  })
  console.log(JSON.stringify(results))`

const HOSTS = [
  { TZ: 'UTC', LC_ALL: 'C' },
  { TZ: 'Pacific/Chatham', LC_ALL: 'tr_TR.UTF-8' },
  { TZ: 'America/St_Johns', LC_ALL: 'ar_EG.UTF-8' },
]

/** Reads `count` texts of each dialect in processes whose zones and locales differ. */
export function expectSameOnAllHosts(names, count) {
  const input = JSON.stringify(
    names.flatMap((name) => drawCases(name, count, 41, { slips: 0.2 }).map((each) => ({ ...each, name }))),
  )
  const [plain, ...others] = HOSTS.map((env) =>
    execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT], {
      encoding: 'utf8',
      input,
      env,
      maxBuffer: 2 ** 27,
    }),
  )
  expect(JSON.parse(plain)).to.have.length(count * names.length)
  expect(others.map((output) => output === plain)).to.deep.equal([true, true])
}
