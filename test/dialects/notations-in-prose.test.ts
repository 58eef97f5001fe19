import { expect } from 'chai'
import * as datelect from '../../src/index.js'
import { rightOf, withoutSpans } from '../support/answers.js'

/** In each line, what must be found stands between angle quotes. */
const LINES = {
  iso: [
    '«2024-06-01T10:00:00.123Z» INFO pid 20240601 on port 8080 since 2019, job 2024153',
    '[«2024-06-01 10:00:00,123»] took 1234 ms; next at «20240602T0300+0200».',
    'wrote backup-«2024-06-01».tar and app-«2024-06-02»-1.log in «2024-W22»',
    'on «2024-06-01» 12 jobs failed, on «2024-06-02» 1234 did',
    '7,«2024-06-01T10:30»,5,«2024-06-01 10:30»,25',
    '«2024-06-01T10:00:00Z»[main] and «2024-06-01T10:00+02:00[Europe/Paris]»',
    'CVE-2024-123, CVE-2024-12345, 555-2024, 2010-11, v1.2024, 10.0.0.1:2024, 1717236000',
    'not 2024-02-30, 2024-06-01T25:00, 2024-06-01 10:00:61, 2024-06-01T10-15-00Z or 2024-06-01 10:00:00 PM',
  ],
  isoInterval: [
    'booked «2024-06-01/2024-06-05» 12 rooms, «2024-06/P1M», «R5/2024/P1D» and «2024-06-01T10:00/11:30»',
    'on «2024-06-01», from «2024-06-01/..», not 8080/8081, 2024, 2024-06, ../2024 or 2024/06/01',
  ],
  isoDuration: ['timeout «PT30S», skew «-PT1.5S», p99s 12, P1 and PTSD'],
  datemath: [
    '?from=«now-7d/d»&to=«now»&port=8080&id=1700000000000, nowhere',
    'gte «1700000000000||/m», «2001.02.01||+1M» or «2024-06-01» in 2024',
  ],
  twiki: ['r12 of «31 Dec 2001 - 23:59», «2002/01/05» 3 edits, «2003-02-01T10Z»; 2004 5 6 and 8080'],
  twikiInterval: ['search «2003/P20w», «P2d/$today», «2003-05» and «2003/2004-02», not 2003 or 8080/8081'],
  cronspell: [
    'run at «now /day +9 hours» // or «/month -1 day», «{/mon, /fri}», «now[Asia/Tokyo]»',
    '40 km/day on 8080 since «2024-06-01 /week»',
  ],
}

describe('the notations in running text', () => {
  for (const [name, lines] of Object.entries(LINES)) {
    for (const marked of lines) {
      it(`${name}: ${marked}`, () => {
        const line = marked.replace(/[«»]/g, '')
        const found = datelect.find(datelect[name])(line)
        const texts = found.map(({ span }) => line.slice(span.start, span.end))
        expect(texts).to.deep.equal(marked.match(/(?<=«).*?(?=»)/g) ?? [])
        expect(withoutSpans(found.map(({ expression }) => expression))).to.deep.equal(
          withoutSpans(texts.map((text) => rightOf(datelect[name].parse(text)))),
        )
      })
    }
  }
})
