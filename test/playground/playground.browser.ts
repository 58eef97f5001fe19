/**
 * Drives the playground in headless Chromium. With SCREENSHOT set to a path, it also saves the
 * README's picture.
 */
import { expect } from 'chai'
import * as datelect from 'datelect'
import { LANGUAGES } from '../../src/compare/languages.js'
import { compose, examplePage, violationsOn } from './example-page.js'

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
    await type('english', 'next friday at 5pm')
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
    page.locator('#dialects > table').getByRole('button', { name: dialect, exact: true }).waitFor()

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
  }

  const focused = () => page.evaluate(() => document.activeElement.id)
  const kept = () => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)))
  const keeps = (id) => page.waitForFunction((name) => location.hash.includes(`${name}=`), id)

  it('opens on a quick-add line, selected, with its date words highlighted', async () => {
    await page.goto(opened.address)
    expect([await page.inputValue('#dialect'), await result()]).to.deep.equal(['englishTask', 'dentist'])
    expect(await textsOf('#highlights mark')).to.deep.equal(['thu 3pm'])
    await page.keyboard.type('report mon due fri')
    expect(await input().inputValue()).to.equal('report mon due fri')
    expect(await textsOf('#highlights .deadline')).to.deep.equal(['due fri'])
    expect(await page.textContent('#result')).to.match(/When: Mon.*Deadline: Fri/)
  })

  it("opens in the browser's language", async () => {
    const german = await page.context().browser().newPage({ locale: 'de-AT' })
    await german.goto(opened.address)
    const values = await Promise.all(['#language', '#prose-dialect'].map((id) => german.inputValue(id)))
    expect([...values, await german.locator('#result output').count()]).to.deep.equal([
      'german',
      'germanInterval',
      1,
    ])
    await german.close()
  })

  it('points to the dialects that read a text which the chosen one does not', async () => {
    const elsewhere = (name) => page.locator('#elsewhere').getByRole('button', { name, exact: true })
    await type('englishTask', 'übermorgen')
    await elsewhere('german').click()
    expect(await result()).to.equal('2024-06-07T00:00:00+02:00')
    await type('english', 'every other friday')
    await elsewhere('englishRecurrence').click()
    expect(await result()).to.include('every other')
  })

  it('compares only the tasks that read the most of a line', async () => {
    await type('englishTask', 'call Ann next friday 5pm')
    await compared('englishTask')
    expect(await textsOf('#dialects > table button')).to.deep.equal(['englishTask'])
  })

  it('goes to a dialect from its row of the comparison, and keeps the text', async () => {
    await type('english', 'friday')
    await page.locator('#dialects > table').getByRole('button', { name: 'englishInterval' }).click()
    expect([await page.inputValue('#dialect'), await input().inputValue()]).to.deep.equal([
      'englishInterval',
      'friday',
    ])
  })

  it('keeps a pick until the text changes, and says nothing of the other reading meanwhile', async () => {
    await type('english', '3/4/2027')
    await page.getByRole('radio', { name: '3 Apr' }).check()
    expect([await page.textContent('#warnings'), await page.textContent('#steps')]).to.deep.equal(['', ''])
    await page.fill('#zone', 'Asia/Tokyo')
    expect(await result()).to.equal('2027-04-03T00:00:00+09:00')
    await page.waitForFunction(() => location.hash.includes('Tokyo'))
    await page.reload()
    expect(await result()).to.equal('2027-04-03T00:00:00+09:00')
    expect(await page.getByRole('radio', { name: '3 Apr' }).isChecked()).to.equal(true)
    await input().fill('3/5/2027')
    expect(await result()).to.equal('2027-03-05T00:00:00+09:00')
    expect(await page.textContent('#warnings')).to.include('May')
  })

  it('completes nothing while an input method is composing', async () => {
    await input().fill('in 3 ')
    const commit = await compose(page, 'da')
    expect([await input().inputValue(), await completions().count()]).to.deep.equal(['in 3 da', 0])
    await commit()
    expect(await textsOf('#completions bdi')).to.include('in 3 days')
  })

  it('offers every dialect', async () => {
    expect(await textsOf('#dialect option')).to.have.members([
      ...Object.keys(datelect).filter((name) => datelect[name].evaluate),
      'pattern',
    ])
    if (process.env.SCREENSHOT) {
      await type('englishTask', 'write report next friday 5pm due June 20')
      await press('Escape')
      await compared('englishTask')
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
    expect(await focused()).to.equal('text')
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
    expect(await page.locator('#found tr').count()).to.equal(2)
    await page.selectOption('#prose-dialect', 'iso')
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
    expect(await page.textContent('#result .error')).to.match(/^"locale"/)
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
    expect([await page.inputValue('#text'), await focused()]).to.deep.equal(['14:00 yesterday', 'text'])
    expect(await page.textContent('#result output')).to.equal('2024-06-04T00:00:00+02:00')
  })

  it('follows the zone, now and strict', async () => {
    await type('php', 'feb 30')
    await page.fill('#zone', 'Asia/Tokyo')
    await page.fill('#now', '2023-01-01')
    expect(await page.textContent('#result output')).to.equal('2023-03-02T00:00:00+09:00')
    await page.check('#strict')
    expect(await page.textContent('#result .error')).to.match(/^The calendar has no such day/)
  })

  it('says what is wrong with the zone or now', async () => {
    await page.fill('#now', '2023-02-30')
    expect(await page.textContent('#result')).to.include('The day must be from 1 to 28')
    await page.fill('#zone', 'Nowhere')
    expect(await page.textContent('#result')).to.include('Pick a zone')
  })

  it('shows what is wrong with the zone or now beside its field, on a phone', async () => {
    await page.setViewportSize(PHONE)
    for (const id of ['#now', '#zone']) {
      await page.fill(id, 'Nowhere')
      const [error, box] = await Promise.all(
        ['#result .error', id].map((each) => page.locator(each).boundingBox()),
      )
      expect(box.y + box.height - error.y, id).to.be.within(0, PHONE.height * 0.6)
    }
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
    it("keeps the zone and the locale, though they are the browser's", async () => {
      await page.goto(opened.address)
      await type('localized', '03/04/2025')
      await page.waitForFunction(() => location.hash.includes('2025'))
      expect(kept()).to.include({ zone: 'UTC', locale: 'en-US' })
    })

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
        locale: 'en',
        'prose-dialect': 'englishInterval',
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
      await page.locator('#result').getByText('2 Jan 2020').waitFor()
      expect(await page.inputValue('#dialect')).to.equal('englishTask')
    })

    it('keeps a text of 5,000 characters, and says at both ends that it left out a longer one', async () => {
      await page.fill('#column', 'x'.repeat(5001))
      await page.fill('#prose', 'x'.repeat(5000))
      await keeps('prose')
      expect(kept()).to.include.keys('prose').and.not.include.keys('column')
      expect(await textsOf('#prose-note, #column-note')).to.satisfy(
        ([prose, column]) => !prose && column.includes('leaves it out'),
      )
      await page.reload()
      expect(await page.textContent('#column-note')).to.include('was left out')
      expect(await page.inputValue('#column')).to.equal('')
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

  it("finds a pasted column's pattern, passes over its heading, and hands the pattern to the box", async () => {
    await page.fill('#column', ['Datum', '', ...Array(9).fill('1. März 2025'), 'N/A'].join('\n'))
    expect(await page.textContent('#inferred .error')).to.include('need a locale')
    await page.fill('#column-locale', 'de')
    expect(await page.textContent('#inferred')).to.include('It reads 9 rows.')
    expect(await textsOf('#inferred td:first-child')).to.deep.equal(['3', '4', '5', '6'])
    await page.click('#inferred button')
    expect(await page.inputValue('#pattern')).to.equal(await page.textContent('#inferred output'))
    expect(await result()).to.equal('2025-03-01')
  })

  it('counts every bad row of a column, and lists the first hundred', async () => {
    for (const [count, listed] of [
      [7, 7],
      [100, 100],
      [101, 100],
    ]) {
      // `fill` would type the rows one by one, where a paste is one event.
      const rows = [...Array(500).fill('2024-04-30'), ...Array(count).fill('2024-04-31')]
      await page.locator('#column').evaluate((column, text) => (column.value = text), rows.join('\n'))
      await page.dispatchEvent('#column', 'input')
      const summary = await page.textContent('#inferred p')
      expect(summary).to.include(`It reads 500 rows, and cannot read ${count}.`)
      expect([
        await page.locator('#inferred .misfit').count(),
        summary.includes('The first 100'),
      ]).to.deep.equal([listed, count > listed])
    }
  })

  it("shows a column's doubts", async () => {
    await page.fill(
      '#column',
      ['01/05/2019', '02/06/2019', '03/07/2019', '04/08/2019', '13/05/2019'].join('\n'),
    )
    expect(await page.textContent('#inferred .warning')).to.include('MM/dd/yyyy')
  })

  it('reads no row of an ambiguous column until a pattern is chosen', async () => {
    await page.fill('#column', 'Paid\n01/05/19\n02/05/19')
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

  it('shows the warnings and the ranges in prose, and takes the nearest day', async () => {
    await page.fill(
      '#prose',
      'We met on June 3. We meet on Monday, January 19, 2027. I am away July 13 to 15. Come tomorrow from 2pm to 4pm.',
    )
    const [past, mismatch, days, hours] = await textsOf('#found td:last-child')
    expect(past).to.match(/^Mon,? 3 Jun 2024, 00:00$/)
    expect(mismatch).to.include('Tuesday')
    expect(days).to.match(/13 Jul 2024.* \/ .*16 Jul 2024/)
    expect(hours).to.match(/14:00 \/ .*16:00/)
  })

  for (const { name } of LANGUAGES) {
    it(`has samples in ${name} that give a value, and a paragraph with its dates`, async () => {
      await page.selectOption('#language', name)
      expect([
        await page.locator('#found tr').count(),
        await page.locator('#unread tr').count(),
      ]).to.deep.equal([3, 1])
      for (const each of await page.locator('#samples div').first().getByRole('button').all()) {
        await each.click()
        expect(await page.inputValue('#dialect')).to.include(name)
        expect(await page.locator('#result output').count(), await each.textContent()).to.equal(1)
      }
    })
  }

  it('keeps your own text and prose when the language changes', async () => {
    await page.fill('#text', 'morgen um 15 Uhr')
    await page.fill('#prose', 'mine')
    await page.selectOption('#language', 'german')
    expect([await result(), await page.inputValue('#prose')]).to.deep.equal([
      '2024-06-06T15:00:00+02:00',
      'mine',
    ])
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
