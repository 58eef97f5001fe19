/**
 * Drives the playground in headless Chromium. With SCREENSHOT set to a path, it also saves the
 * README's picture.
 */
import { expect } from 'chai'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chromium } from 'playwright-core'

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
]

describe('the playground', () => {
  let server, browser, page
  const faults = []

  before(async () => {
    server = spawn(process.execPath, ['examples/playground/serve.js'], {
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))
    const executablePath =
      process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim()
    browser = await chromium.launch({ executablePath, args: FLAGS })
    page = await browser.newPage({ viewport: { width: 1150, height: 760 } })
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
    await page.goto(address)
  })

  after(async () => {
    await browser?.close()
    server?.kill()
  })

  beforeEach(async () => {
    await page.fill('#zone', 'Europe/Berlin')
    await page.fill('#now', '2024-06-05T12:00')
    await page.uncheck('#strict')
  })

  afterEach(() => expect(faults.splice(0)).to.deep.equal([]))

  async function type(dialect, text) {
    await page.selectOption('#dialect', dialect)
    await page.fill('#text', text)
  }

  it('shows the result, warnings, steps, tree and every dialect', async () => {
    await type('php', '2023-01-31 10:00 +1 month')
    expect(await page.textContent('#result output')).to.equal('2023-03-03T10:00:00+01:00')
    expect(await page.textContent('#warnings mark')).to.equal('+1 month')
    expect(await page.locator('#steps tr').count()).to.equal(3)
    expect(await page.textContent('#tree')).to.include('"unit": "month"')
    expect(await page.textContent('#dialects'))
      .to.include('gnu')
      .and.include('datemath')
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true })
  })

  it('underlines an error, and mends it at a click', async () => {
    await type('php', '14:00 yestreday')
    expect(await page.textContent('#result mark')).to.equal('yestreday')
    await page.click('#result button')
    expect(await page.inputValue('#text')).to.equal('14:00 yesterday')
    expect(await page.textContent('#result output')).to.equal('2024-06-04T00:00:00+02:00')
  })

  it('follows the zone, now and strict', async () => {
    await type('php', 'feb 30')
    await page.fill('#zone', 'Asia/Tokyo')
    await page.fill('#now', '2023-01-01')
    expect(await page.textContent('#result output')).to.equal('2023-03-02T00:00:00+09:00')
    await page.check('#strict')
    expect(await page.textContent('#result strong')).to.equal('Suspicious')
  })

  it('says what is wrong with the zone or now', async () => {
    await page.fill('#now', '2023-02-30')
    expect(await page.textContent('#result')).to.include('The day must be from 1 to 28')
    await page.fill('#zone', 'Nowhere')
    expect(await page.textContent('#result')).to.include('Pick a zone')
  })

  it('draws intervals on a timeline', async () => {
    for (const [text, bars] of [
      ['2024', 1],
      ['2024/..', 1],
      ['R5/2024-01-01/P1M', 5],
      ['R/2024-01-01/P1D', 12],
      ['R0/2024/P1D', 0],
    ]) {
      await type('isoInterval', text)
      expect(await page.locator('#result svg rect').count(), text).to.equal(bars)
    }
  })

  it('keeps typed markup as text', async () => {
    const markup = 'now (<img src=x onerror="document.title=1"><b>bold</b>)'
    for (const dialect of ['php', 'gnu']) {
      await type(dialect, markup)
      expect(await page.locator('main img, main b').count()).to.equal(0)
    }
    await type('iso', markup)
    expect(await page.textContent('#result code')).to.equal(markup)
  })
})
