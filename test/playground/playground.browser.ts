/**
 * Drives the playground in headless Chromium. With SCREENSHOT set to a path, it also saves the
 * README's picture.
 */
import { expect } from 'chai'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { ALL_DIALECTS } from '../../src/forms/registry.js'
import { launchChromium } from './chromium.js'

describe('the playground', () => {
  let server, address, browser, page
  const faults = []

  before(async () => {
    server = spawn(process.execPath, ['examples/playground/serve.js'], {
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    address = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))[0]
    browser = await launchChromium()
    page = await browser.newPage({ viewport: { width: 1150, height: 760 } })
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  })

  after(async () => {
    await browser?.close()
    server?.kill()
  })

  beforeEach(async () => {
    await page.goto(address)
    await page.fill('#zone', 'Europe/Berlin')
    await page.fill('#now', '2024-06-05T12:00')
  })

  afterEach(() => expect(faults.splice(0)).to.deep.equal([]))

  async function type(dialect, text) {
    await page.selectOption('#dialect', dialect)
    await page.fill('#text', text)
  }

  const result = () => page.textContent('#result output')
  const textsOf = (selector) => page.locator(selector).allTextContents()
  const input = () => page.getByRole('combobox', { name: 'Text' })
  const completions = () => page.getByRole('listbox', { name: 'Completions' }).getByRole('option')

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
  }

  it('opens on english, and offers every dialect', async () => {
    expect(await page.inputValue('#dialect')).to.equal('english')
    expect(await result()).to.equal('2024-06-14T17:00:00+02:00')
    expect(await textsOf('#dialect option')).to.have.members(Object.keys(ALL_DIALECTS))
    if (process.env.SCREENSHOT) {
      await page.fill('#text', 'next friday at 5')
      await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true })
    }
  })

  it('has samples that give a value, but for the one with a typo', async () => {
    const refused = []
    for (const sample of await page.locator('#samples button').all()) {
      await sample.click()
      if ((await page.locator('#result output').count()) === 0) refused.push(await sample.textContent())
    }
    expect(refused).to.deep.equal(['yestreday 9am'])
  })

  it('completes by keyboard, and tells a screen reader where the keys are', async () => {
    await input().fill('next fr')
    expect(await input().getAttribute('aria-expanded')).to.equal('true')
    expect(await input().getAttribute('aria-activedescendant')).to.equal(null)
    await press('ArrowDown')
    const active = page.locator(`#${await input().getAttribute('aria-activedescendant')}`)
    expect(await active.getAttribute('aria-selected')).to.equal('true')
    expect(await active.textContent()).to.match(/^next friday.*14 Jun 2024/)
    await press('Enter')
    expect(await input().inputValue()).to.equal('next friday')
    expect(await input().getAttribute('aria-expanded')).to.equal('false')
    expect(await page.evaluate(() => document.activeElement.id)).to.equal('text')
    expect(await result()).to.equal('2024-06-14T00:00:00+02:00')
  })

  it('moves round the completions by way of the typed text, and closes without changing it', async () => {
    await input().fill('in 3 ')
    const offered = await textsOf('#completions bdi')
    expect(offered).to.include('in 3 days')
    await press('ArrowUp')
    expect(await textsOf('[aria-selected=true] bdi')).to.deep.equal(offered.slice(-1))
    await press('ArrowDown')
    expect(await textsOf('[aria-selected=true]')).to.deep.equal([])
    for (const key of ['Escape', 'Tab']) {
      await press('ArrowDown')
      expect(await completions().count()).to.equal(offered.length)
      await press(key)
      expect([await completions().count(), await input().inputValue()], key).to.deep.equal([0, 'in 3 '])
    }
  })

  it('completes at a click', async () => {
    await input().fill('in 3 ')
    await completions().filter({ hasText: 'in 3 days' }).first().click()
    expect(await result()).to.equal('2024-06-08T12:00:00+02:00')
  })

  it("offers an ambiguous text's readings as choices", async () => {
    await type('english', 'next friday')
    const readings = page.getByRole('radiogroup', { name: 'Which did you mean?' }).getByRole('radio')
    expect(await readings.count()).to.equal(2)
    await readings.first().focus()
    await press('ArrowDown')
    expect(await result()).to.equal('2024-06-07T00:00:00+02:00')
    await type('english', 'tomorrow')
    expect(await readings.count()).to.equal(0)
  })

  it("names a zone that is not the context's", async () => {
    await type('english', 'tomorrow 5pm UTC')
    expect(await page.textContent('#result p')).to.match(/17:00 UTC$/)
    await type('english', 'tomorrow 5pm')
    expect(await page.textContent('#result p')).to.match(/17:00$/)
  })

  it('highlights the dates in prose, and keeps the rest as it is', async () => {
    const prose = 'We <b>may</b> meet tomorrow at 9am,\nor else on July 3.'
    await page.fill('#prose', prose)
    const [first, second, ...others] = await textsOf('#found mark')
    expect([first, second.replace('on ', ''), others]).to.deep.equal(['tomorrow at 9am', 'July 3', []])
    expect(await page.textContent('#found .prose')).to.equal(prose)
    expect(await page.textContent('#found tr')).to.match(/6 Jun 2024.*09:00/)
    await page.selectOption('#dialect', 'iso')
    expect(await page.textContent('#found')).to.include('finds no date')
  })

  it('reads in the locale of the locale box, and says what is wrong with one', async () => {
    expect(await page.isVisible('#locale')).to.equal(false)
    await type('localized', '03/04/2025')
    for (const [locale, day] of [
      ['en-US', '2025-03-04'],
      ['fr-FR', '2025-04-03'],
    ]) {
      await page.fill('#locale', locale)
      expect(await result()).to.include(day)
    }
    await page.fill('#locale', 'fr-')
    expect(await page.textContent('#result strong')).to.equal('InvalidContext')
  })

  it('shows durations and plain values as ISO 8601', async () => {
    for (const [dialect, text, shown] of [
      ['englishDuration', '1h30m', 'PT1H30M'],
      ['postgresDate', 'May 17 1990', '1990-05-17'],
      ['postgresTime', '4:05 pm', '16:05:00'],
    ]) {
      await type(dialect, text)
      expect(await result()).to.equal(shown)
    }
  })

  it('shows the result, warnings, steps, tree and every dialect', async () => {
    await type('php', '2023-01-31 10:00 +1 month')
    expect(await page.textContent('#result output')).to.equal('2023-03-03T10:00:00+01:00')
    expect(await page.textContent('#warnings mark')).to.equal('+1 month')
    expect(await page.locator('#steps tr').count()).to.equal(3)
    expect(await page.textContent('#tree')).to.include('"unit": "month"')
    expect(await page.textContent('#dialects'))
      .to.include('gnu')
      .and.include('datemath')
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
