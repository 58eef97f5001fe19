import { expect } from 'chai'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { Readable } from 'node:stream'

describe('the built command', () => {
  const BIN = 'dist/cli/bin.js'
  const under = (TZ, ...args) =>
    spawnSync(process.execPath, [BIN, ...args, '--now', '2024-01-01T00:00Z'], {
      env: { TZ },
      encoding: 'utf8',
    }).stdout

  it("takes the host's zone, except for cronspell", () => {
    expect(under('Asia/Tokyo', 'php', 'now')).to.equal('2024-01-01T09:00:00+09:00\n')
    expect(under('Asia/Tokyo', 'cronspell', 'now')).to.equal('2024-01-01T00:00:00+00:00\n')
  })

  it('ends quietly on a closed pipe', async () => {
    const child = spawn(process.execPath, [BIN, 'php'])
    let stderr = ''
    child.stderr.on('data', (chunk) => (stderr += chunk))
    child.stdin.on('error', () => undefined)
    Readable.from(Array(200).fill('now\n'.repeat(5000))).pipe(child.stdin)
    await once(child.stdout, 'data')
    child.stdout.destroy()
    expect([(await once(child, 'close'))[0], stderr]).to.deep.equal([0, ''])
  })

  it('loses nothing when a pipe that does not block is full', async () => {
    // Node makes a pipe non-blocking once it opens it as a stream.
    const program = `process.stdout; process.argv.splice(1, 0, ''); require('./${BIN}')`
    const child = spawn(process.execPath, ['-e', program, 'gnu', '+%9999s'])
    child.stdin.end('@1\n'.repeat(200))
    let length = 0
    child.stdout.on('data', (chunk) => (length += chunk.length))
    expect([(await once(child, 'close'))[0], length]).to.deep.equal([0, 200 * 10_000])
  })

  it('loads only the dialect that it is asked for', () => {
    const program = `process.argv.splice(1, 0, ''); require('./${BIN}')
      process.on('exit', () => console.log(Object.keys(require.cache).join()))`
    const { stdout } = spawnSync(process.execPath, ['-e', program, 'php', 'now'], { encoding: 'utf8' })
    expect(stdout.match(/chunks.(?:php|gnu|postgres|iso|english|localized)\b/g)).to.deep.equal(['chunks/php'])
  })
})
