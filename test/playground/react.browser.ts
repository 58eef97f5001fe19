import { expect } from 'chai'
import { compose, examplePage, violationsOn } from './example-page.js'

describe('the React date field', () => {
  const opened = examplePage('examples/react/main.tsx', { timezoneId: 'Europe/Berlin' })
  let page

  beforeEach(async () => {
    page = opened.page
    await page.clock.setFixedTime('2024-06-05T10:00Z')
    await page.goto(opened.address)
  })

  const input = () => page.getByRole('combobox', { name: 'Due' })
  const options = () => page.getByRole('listbox', { name: 'Completions' }).getByRole('option')
  const status = () => page.getByRole('status').first().textContent()

  async function sent() {
    await input().press('Enter')
    return page.textContent('pre')
  }

  it("shows what it read, and sends it as a moment in the browser's zone", async () => {
    await input().fill('tomorrow at 5pm')
    expect(await status()).to.match(/^Thursday, June 6, 2024 at 5:00\sPM$/)
    expect(await sent()).to.equal('{"due":"2024-06-06T15:00:00.000Z"}')
  })

  it('holds the form back while it is blank, unless it is optional', async () => {
    for (const blank of ['', '  ']) {
      await input().fill(blank)
      expect([await sent(), await status()]).to.deep.equal(['', ''])
      expect(await input().evaluate(({ validationMessage }) => validationMessage)).to.equal('Enter a date.')
    }
    await input().fill('tomorrow')
    expect(JSON.parse(await sent())).to.have.keys('due')
  })

  for (const [text, caution, moment] of [
    ['Monday, January 19, 2027', 'Tuesday', '2027-01-18T23:00:00.000Z'],
    ['March 30 2025 at 2:30am', 'skip', '2025-03-30T01:30:00.000Z'],
  ]) {
    it(`warns of "${text}", and sends it only once that is accepted`, async () => {
      const keep = page.getByRole('checkbox', { name: 'Keep this date' })
      await input().fill(text)
      expect(await page.textContent('[role=status] strong')).to.include(caution)
      expect(await sent()).to.equal('')
      await keep.check()
      expect(await sent()).to.equal(`{"due":"${moment}"}`)
      await input().fill('Monday, January 20, 2027')
      expect(await keep.isChecked()).to.equal(false)
    })
  }

  it('neither covers nor moves Save with its completions', async () => {
    const save = page.getByRole('button', { name: 'Save' })
    const { x, y, width, height } = await save.boundingBox()
    await input().fill('tomorrow')
    const reminder = page.getByRole('combobox', { name: 'Reminder' })
    await reminder.fill('tomorrow')
    expect(await options().count()).to.be.above(1)
    await page.mouse.click(x + width / 2, y + height / 2)
    expect(await reminder.inputValue()).to.equal('tomorrow')
    expect(JSON.parse(await page.textContent('pre'))).to.have.keys('due', 'reminder')
  })

  it('completes nothing while an input method is composing', async () => {
    await input().fill('in 3 ')
    const commit = await compose(page, 'da')
    expect([await input().inputValue(), await options().count(), await status()]).to.deep.equal([
      'in 3 da',
      0,
      '',
    ])
    await commit()
    expect(await options().allTextContents()).to.include('in 3 days')
  })

  it('completes by keyboard, without sending the form or complaining of half a word', async () => {
    await input().fill('tomorr')
    expect([await status(), await input().getAttribute('aria-invalid')]).to.deep.equal(['', 'false'])
    await input().press('ArrowDown')
    const active = page.locator(`[id="${await input().getAttribute('aria-activedescendant')}"]`)
    expect([await active.textContent(), await active.getAttribute('aria-selected')]).to.deep.equal([
      'tomorrow',
      'true',
    ])
    expect(await sent()).to.equal('')
    expect([await input().inputValue(), await options().count()]).to.deep.equal(['tomorrow', 0])
  })

  it('goes round the completions, closes at Escape, and completes at a click', async () => {
    await input().fill('in 3 ')
    await input().press('ArrowUp')
    expect(await options().last().getAttribute('aria-selected')).to.equal('true')
    await input().press('ArrowDown')
    expect(await options().first().getAttribute('aria-selected')).to.equal('true')
    await input().press('Escape')
    expect([await input().inputValue(), await options().count()]).to.deep.equal(['in 3 ', 0])
    await input().fill('in 2 ')
    await options().filter({ hasText: 'in 2 weeks' }).click()
    expect(await status()).to.include('June 19, 2024')
  })

  it('asks which was meant, sends the choice, and forgets it when the text changes', async () => {
    const readings = page.getByRole('group', { name: 'Which did you mean?' }).getByRole('radio')
    await input().fill('03/07/2025')
    expect(await readings.count()).to.equal(2)
    await readings.first().press('ArrowDown')
    expect(await sent()).to.equal('{"due":"2025-07-02T22:00:00.000Z"}')
    await input().fill('03/08/2025')
    expect(await status()).to.include('March 8, 2025')
  })

  it('says what is wrong, and holds the form back', async () => {
    await input().fill('yestreday')
    expect(await status()).to.include('Did you mean "yesterday"?')
    expect([await input().getAttribute('aria-invalid'), await sent()]).to.deep.equal(['true', ''])
  })

  it('passes axe when blank, completing, asking, warning and refusing', async () => {
    for (const text of ['', 'in 3 ', 'next friday', 'Monday, January 19, 2027', 'yestreday']) {
      await input().fill(text)
      await input().press('ArrowDown')
      expect(await violationsOn(page), text).to.deep.equal([])
    }
  })
})
