/** `localized` learns each locale from Intl, and Chromium's data differs from Node's. */
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { launchChromium } from './chromium.js'

const LOCALES = `
  am-ET ar-AE ar-EG bg-BG bn-BD ca-ES cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IN en-US en-ZA
  es-ES es-MX et-EE fa-IR-u-ca-gregory fi-FI fil-PH fr-CA fr-FR gu-IN he-IL hi-IN hr-HR hu-HU id-ID it-IT ja-JP
  kn-IN ko-KR lt-LT lv-LV ml-IN mr-IN ms-MY nb-NO nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sk-SK sl-SI sr-RS sv-SE
  sw-KE ta-IN te-IN th-TH tr-TR uk-UA ur-PK vi-VN zh-CN zh-HK zh-TW`

describe("localized, on what Chromium's Intl writes", () => {
  let browser, page

  before(async () => {
    const { outputFiles } = buildSync({
      entryPoints: ['test/playground/read-back.ts'],
      bundle: true,
      globalName: 'checks',
      write: false,
    })
    browser = await launchChromium()
    page = await browser.newPage()
    await page.addScriptTag({ content: outputFiles[0].text })
  })

  after(() => browser?.close())

  LOCALES.trim()
    .split(/\s+/)
    .forEach((locale, seed) => {
      it(`reads back ${locale}`, async () => {
        const { count, ...outcome } = await page.evaluate(
          (args) => globalThis.checks.readBack(...args),
          [locale, seed],
        )
        expect(count).to.be.above(400)
        expect(outcome).to.deep.equal({ isSupported: true, misses: [] })
      })
    })
})
