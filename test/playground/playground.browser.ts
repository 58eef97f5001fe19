/**
 * Drives the playground in headless Chromium. With SCREENSHOT set to a path, it also saves the
 * README's picture.
 */
import { expect } from 'chai'
import * as datelect from 'datelect'
import { examplePage, violationsOn } from './example-page.js'

const DESKTOP = { width: 1150, height: 760 }
/** What a small phone shows above its keyboard. */
const PHONE = { width: 360, height: 400 }

describe('the playground', () => {
  const opened = examplePage('examples/playground/main.ts', { timezoneId: 'UTC', locale: 'en-US' })
  let page

  beforeEach(async () => {
    page = opened.page
    await page.setViewportSize(DESKTOP)
    await page.emulateMedia({ colorScheme: 'light' })
    await page.goto(opened.address)
    await page.fill('#zone', 'Europe/Berlin')
    await page.fill('#now', '2024-06-05T12:00')
  })

  async function type(dialect, text) {
    await page.selectOption('#dialect', dialect)
    await page.fill('#text', text)
  }

  const result = () => page.textContent('#result output')
  const textsOf = (selector) => page.locator(selector).allTextContents()
  const input = () => page.getByRole('combobox', { name: 'Text' })
  const completions = () => page.getByRole('listbox', { name: 'Completions' }).getByRole('option')

  /** The comparison follows after a pause. This waits until it has an answer of that dialect. */
  const compared = (dialect) =>
    page.locator('#dialects > table td:first-child', { hasText: dialect }).first().waitFor()

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
  }

  it('opens on english, and offers every dialect', async () => {
    expect(await page.inputValue('#dialect')).to.equal('english')
    expect(await result()).to.equal('2024-06-14T17:00:00+02:00')
    expect(await textsOf('#dialect option')).to.have.members([
      ...Object.keys(datelect).filter((name) => datelect[name].evaluate),
      'pattern',
    ])
    if (process.env.SCREENSHOT) {
      await page.fill('#text', 'next friday at 5')
      await compared('englishInterval')
      await page.locator('#samples').evaluate((samples) => samples.parentElement.remove())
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
    await compared('php')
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

  const sample = (text) => page.locator('#samples').getByRole('button', { name: text }).first().click()

  it('has the result right under the input at both widths, neither covered nor moved by completions', async () => {
    for (const viewport of [DESKTOP, PHONE]) {
      await page.setViewportSize(viewport)
      await input().fill('next friday at 5')
      const [box, list, answer] = await Promise.all(
        ['#text', '#completions', '#result'].map((id) => page.locator(id).boundingBox()),
      )
      expect(answer.x).to.equal(box.x)
      expect(answer.y - box.y - box.height).to.be.within(0, box.height)
      expect(answer.y).to.be.at.least(list.y + list.height)
      expect(answer.y + answer.height + (await page.evaluate(() => scrollY))).to.be.below(viewport.height)
      await press('Escape')
      expect(await page.locator('#result').boundingBox()).to.deep.equal(answer)
    }
  })

  it("fits a phone's width with every sample", async () => {
    await page.setViewportSize(PHONE)
    for (const each of await page.locator('#samples button').all()) {
      await each.click()
      await page.click('#dialects summary')
      const widest = await page.evaluate(() => document.documentElement.scrollWidth)
      expect(widest, await each.textContent()).to.equal(PHONE.width)
    }
  })

  for (const [colorScheme, viewport] of Object.entries({ light: DESKTOP, dark: PHONE })) {
    it(`passes axe in ${colorScheme} colours, ${viewport.width} pixels wide`, async () => {
      await page.setViewportSize(viewport)
      await page.emulateMedia({ colorScheme })
      await input().fill('next friday at 5')
      await press('ArrowDown')
      await compared('english')
      expect(await violationsOn(page), 'completing').to.deep.equal([])
      await page.fill('#column', '01/05/19')
      for (const text of ['yestreday', 'FREQ=', 'R5/', '30/04/2019']) {
        await sample(text)
        expect(await violationsOn(page), text).to.deep.equal([])
      }
    })
  }

  describe('in the address', () => {
    const kept = () => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)))
    const keeps = (id) => page.waitForFunction((name) => location.hash.includes(`${name}=`), id)

    it('keeps what was changed, and opens with it', async () => {
      await sample('30/04/2019')
      await page.fill('#text', '01/05/2019 09:00 & #é+')
      await page.fill('#prose', 'one\ntwo')
      await page.check('#strict')
      await keeps('strict')
      const fields = {
        dialect: 'pattern',
        pattern: 'dd/MM/yyyy HH:mm',
        text: '01/05/2019 09:00 & #é+',
        prose: 'one\ntwo',
        zone: 'Europe/Berlin',
        now: '2024-06-05T12:00',
      }
      expect(kept()).to.deep.equal({ ...fields, strict: 'true' })
      await page.reload()
      for (const [id, value] of Object.entries(fields)) {
        expect(await page.inputValue(`#${id}`)).to.equal(value)
      }
      expect(await page.isChecked('#strict')).to.equal(true)
    })

    it('follows a link, and passes over a dialect that is none', async () => {
      await keeps('now')
      await page.goto(`${opened.address}#dialect=__proto__&text=tomorrow&now=2020-01-01`)
      await page.getByText('2020-01-02T00:00:00+00:00').first().waitFor()
      expect(await page.inputValue('#dialect')).to.equal('english')
    })

    it('keeps a text of 5,000 characters, and no longer one', async () => {
      await page.fill('#prose', 'x'.repeat(5001))
      await page.fill('#column', 'x'.repeat(5000))
      await keeps('column')
      expect(kept()).to.have.keys('zone', 'now', 'column')
    })
  })

  it("marks a recurrence's next days on a calendar, under their weekdays", async () => {
    const marked = () =>
      page.$$eval('.month', (months) =>
        months.map((month) => [
          month.caption.textContent,
          ...[...month.querySelectorAll('mark')].map(
            (mark) => `${month.rows[0].cells[mark.parentElement.cellIndex].textContent} ${mark.textContent}`,
          ),
        ]),
      )
    await type('rrule', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=SU')
    expect(await marked()).to.deep.equal([
      ['June 2024', 'Su 9', 'Su 23'],
      ['July 2024', 'Su 7', 'Su 21'],
    ])
    expect(await textsOf('#upcoming li')).to.have.length(5)
    await type('rrule', 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29')
    expect(await marked()).to.deep.equal([
      ['February 2028', 'Tu 29'],
      ['February 2032', 'Su 29'],
    ])
    expect(await page.textContent('#upcoming')).to.include('0 12 29 2 *')
    await type('englishRecurrence', 'every wednesday until June 20')
    expect(await marked()).to.deep.equal([['June 2024', 'We 5', 'We 12', 'We 19']])
    await type('rrule', 'FREQ=SECONDLY')
    expect(await page.locator('.month mark').count()).to.equal(26 + 31)
    await type('rrule', 'DTSTART:20200101T090000Z RRULE:FREQ=DAILY;COUNT=2')
    expect(await page.textContent('#upcoming')).to.include('None is left.')
  })

  it('draws the calendar again for another reading of a recurrence', async () => {
    await type('englishRecurrence', 'biweekly')
    expect(await result()).to.include('every other week')
    const fortnightly = await page.locator('.month mark').count()
    await page.locator('#readings input').last().check()
    expect(await page.locator('.month mark').count()).to.be.above(3 * fortnightly)
  })

  it('reads by the pattern in the pattern box, in letters or directives', async () => {
    expect(await page.isVisible('#pattern')).to.equal(false)
    await type('pattern', '01/05/2019')
    expect(await result()).to.equal('2019-05-01')
    await page.fill('#pattern', '%m/%d/%Y')
    expect(await result()).to.equal('2019-01-05')
    await page.fill('#pattern', 'dd/mm/yyyy')
    expect(await page.textContent('#result')).to.include('Did you mean "dd/MM/yyyy"?')
  })

  it("finds a pasted column's pattern, names the misfits, and hands the pattern to the box", async () => {
    await page.fill('#column', ['Datum', '', ...Array(9).fill('1. März 2025'), 'N/A'].join('\n'))
    expect(await page.textContent('#inferred strong')).to.equal('NoPattern')
    await page.fill('#column-locale', 'de')
    expect(await page.textContent('#inferred')).to.include('9 of 11 rows')
    expect(await textsOf('#inferred td:first-child')).to.deep.equal(['1', '3', '4', '5', '6', '12'])
    await page.click('#inferred button')
    expect(await page.inputValue('#pattern')).to.equal(await page.textContent('#inferred output'))
    expect(await result()).to.equal('2025-03-01')
  })

  it('reads no row of an ambiguous column until a pattern is chosen', async () => {
    await page.fill('#column', '01/05/19\n02/05/19')
    expect(await page.locator('#inferred tr').count()).to.equal(0)
    await page.getByRole('radio', { name: 'MM/dd/yy' }).check()
    expect(await textsOf('#inferred td:last-child')).to.deep.equal(['2019-01-05', '2019-02-05'])
  })

  it('shows the other readings of a date in prose, and what was left unread', async () => {
    await page.fill('#prose', 'Pay on 03/07/2025. Call Ann tomorow at 5pm.')
    expect(await page.textContent('#found tr')).to.match(/7 Mar 2025.*or .*3 Jul 2025/)
    expect(await textsOf('#found .misfit')).to.deep.equal(['tomorow at 5pm'])
    expect(await page.textContent('#unread')).to.include('Did you mean "tomorrow"?')
  })

  it('reads four more languages, and finds dates in a paragraph of each unless the prose is your own', async () => {
    for (const [language, text] of Object.entries({
      german: 'morgen um 15 Uhr',
      french: 'demain à 15h',
      spanish: 'mañana a las 15:00',
      japanese: '明日の午後3時',
    })) {
      await type(language, text)
      expect(await result(), text).to.equal('2024-06-06T15:00:00+02:00')
      expect(
        [await page.locator('#found tr').count(), await page.locator('#unread tr').count()],
        language,
      ).to.deep.equal([3, 1])
    }
    await page.fill('#prose', 'mine')
    await page.selectOption('#dialect', 'german')
    expect(await page.inputValue('#prose')).to.equal('mine')
  })

  it('reads the holidays that are chosen', async () => {
    await type('english', 'thanksgiving')
    expect(await page.locator('#result .error').count()).to.equal(1)
    await page.selectOption('#holidays', 'US')
    expect(await result()).to.equal('2024-11-28T00:00:00+01:00')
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
