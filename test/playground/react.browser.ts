import { expect } from 'chai'
import { examplePage, violationsOn } from './example-page.js'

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
  const status = () => page.getByRole('status').textContent()

  async function sent() {
    await input().press('Enter')
    return page.textContent('pre')
  }

  it("shows what it read, and sends it as a moment in the browser's zone", async () => {
    await input().fill('tomorrow at 5pm')
    expect(await status()).to.match(/^Thursday, June 6, 2024 at 5:00\sPM$/)
    expect(await sent()).to.equal('{"due":"2024-06-06T15:00:00.000Z"}')
  })

  it('sends nothing for a blank, which is no mistake', async () => {
    await input().fill('x')
    await input().fill('')
    expect([await sent(), await status()]).to.deep.equal(['{"due":""}', ''])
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

  it('passes axe when blank, completing, asking and refusing', async () => {
    for (const text of ['', 'in 3 ', 'next friday', 'yestreday']) {
      await input().fill(text)
      await input().press('ArrowDown')
      expect(await violationsOn(page), text).to.deep.equal([])
    }
  })
})
