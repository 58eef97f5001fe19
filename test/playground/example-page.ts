import axe from 'axe-core'
import { expect } from 'chai'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { launchChromium } from './chromium.js'

/**
 * Serves an example and opens a browser for the suite that calls it. The result has `page` and `address` once the
 * suite's hooks run. An error in the page fails the test that caused it.
 */
export function examplePage(script, pageOptions) {
  const opened = {}
  const faults = []
  let server, browser

  before(async () => {
    server = spawn(process.execPath, ['examples/playground/serve.js', script], {
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    opened.address = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))[0]
    browser = await launchChromium()
    opened.page = await browser.newPage(pageOptions)
    opened.page.on('pageerror', (error) => faults.push(error.message))
    opened.page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  })

  after(async () => {
    await browser?.close()
    server?.kill()
  })

  afterEach(() => expect(faults.splice(0)).to.deep.equal([]))

  return opened
}

/** What axe finds wrong with the page as it stands, under all its default rules. */
export async function violationsOn(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))
}

/** Starts to compose `text` in the focused field, as an input method does. The result commits it. */
export async function compose(page, text) {
  const session = await page.context().newCDPSession(page)
  await session.send('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  })
  return () => session.send('Input.insertText', { text })
}
