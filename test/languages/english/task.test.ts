import { expect } from 'chai'
import { task, taskExpression } from '../../../src/codecs/task.js'
import { run } from '../../../src/combinators/index.js'
import { find, holidays, naming, readingsOf } from '../../../src/index.js'
import { englishTask } from '../../../src/languages/english/task.js'
import { NOW, splits } from '../../phrases/tasks.js'

describe('englishTask', () => {
  splits(
    'gives a day, a time, a stretch or a repeat',
    englishTask,
    `
    vet friday | friday vet | vet on fri. | vet (friday) | vet, friday | friday: vet => vet @ 06-07
    vet in 2 weeks => vet @ 06-19
    vet fifth of next month | the fifth of next month vet => vet @ 07-05
    vet in 20 min => vet @ 06-05 10:40
    vet mon morning => vet @ 06-10 09:00
    vet next week => vet @ 06-10/06-17
    vet thu 2-3pm | vet thu 2pm for 1 hour => vet @ 06-06 14:00/06-06 15:00
    camping sat and sun | camping june 8 and 9 | camping sat-sun => camping @ 06-08/06-10
    swim every friday 4pm => swim @ 06-07 16:00, 06-14 16:00, …
    swim mon-fri 7am => swim @ 06-06 07:00, 06-07 07:00, …
    swim after 5pm => swim @ 06-05 17:00
    swim tomorrow after 5pm => swim @ 06-06 17:00
    weekend: paint => paint @ 06-08/06-10 (-)
    lunch 12-1 => lunch @ 06-05 12:00/06-05 13:00 (-)
    club first monday of the month at 7pm => club @ 07-01 19:00, 08-05 19:00, … (07-01 19:00)
    bill on the 15th of the month => bill @ 06-15 (06-15, 07-15, …)
    away from monday => away @ 06-10
    away until friday => away @ 06-05/06-08 (due 06-07)
    work until 5pm => work @ 06-05 10:20/06-05 17:00 (due 06-05 17:00)
    tomorrow => @ 06-06
    water the ferns => water the ferns @ -`,
  )

  splits(
    'joins parts that stand apart',
    englishTask,
    `
    tomorrow ring the bank at 8am | at 8am ring the bank tomorrow => ring the bank @ 06-06 08:00
    next week ring the bank on tuesday => ring the bank @ 06-11
    every monday swim at 6pm => swim @ 06-10 18:00, 06-17 18:00, …
    starting monday swim every day => swim @ 06-10, 06-11, …
    45 min swim tomorrow at 4pm | swim tomorrow 4pm (45m) => swim @ 06-06 16:00/06-06 16:45
    30 min swim every morning => swim @ 06-06 09:00, 06-07 09:00, … for PT30M
    read for 2 hours tonight => read @ 06-05 21:00/06-05 23:00
    from july 1 5 days hiking | hiking july 1 for 5 nights | hiking july 1 5 nights => hiking @ 07-01/07-06`,
  )

  splits(
    'leaves a length that has no start, or that describes a noun',
    englishTask,
    `
    read for 2 hours tomorrow => read for 2 hours @ 06-06
    read for 20 minutes => read for 20 minutes @ -
    sign 2 year lease tomorrow => sign 2 year lease @ 06-06
    tomorrow 10 year reunion => 10 year reunion @ 06-06
    friday half day => half day @ 06-07
    2 week course starting july 1 => course @ 07-01/07-15
    block 2h tomorrow morning => block @ 06-06 09:00/06-06 11:00
    get 3m cable today 5pm => get 3m cable @ 06-05 17:00
    23 hour race at 6pm => race @ 06-05 18:00/06-06 17:00
    24 hour race at 6pm => 24 hour race @ 06-05 18:00`,
  )

  splits(
    'reads deadlines',
    englishTask,
    `
    essay by friday | essay due fri | essay deadline: june 7 | essay before friday | essay friday at the latest | essay within 2 days => essay @ due 06-07
    tomorrow send essay by 5pm | send essay tomorrow by 5pm | send essay tomorrow before 5pm | due tomorrow send essay at 5pm => send essay @ due 06-06 17:00
    at 3pm start essay due friday => start essay @ 06-05 15:00 due 06-07
    start essay mon due fri => start essay @ 06-10 due 06-14
    essay by next week => essay @ due 06-16 (due 06-10)
    essay by this week => essay @ due 06-09
    essay before next week => essay @ due 06-10
    every friday send hours by 4pm | send hours every friday before 4pm => send hours @ 06-07 16:00, 06-14 16:00, …
    stop by friday => stop by @ 06-07`,
  )

  splits(
    'prefers a date to words that describe a noun',
    englishTask,
    `
    check q2 figures by friday => check q2 figures @ due 06-07
    move the 3pm call in 10 mins => move the 3pm call @ 06-05 10:30
    move friday lunch to monday => move friday lunch @ 06-10
    catch the 5pm bus => catch the bus @ 06-05 17:00
    sunday roast sunday 1pm => sunday roast @ 06-09 13:00 (06-09)
    post weekly digest tomorrow => post weekly digest @ 06-06
    post weekly digest => post weekly digest @ - (06-05, 06-12, …)
    daily walk 9am => walk @ 06-06 09:00, 06-07 09:00, … (06-06 09:00)
    pack for tomorrow's trip => pack trip @ 06-06 (-)
    ring Al tomorrow about the trip on the 20th => ring Al about the trip on the 20th @ 06-06 (06-20)
    book seats for dec 12 tomorrow => book seats for dec 12 @ 06-06
    quiz night friday 8pm => quiz night @ 06-07 20:00
    file notes from last week => file notes from last week @ -
    wrap christmas gifts => wrap christmas gifts @ -
    black friday deals => black friday deals @ -
    launch in q4 => launch @ 10-01/2025-01-01`,
  )

  splits(
    'leaves numbers and names to the title',
    englishTask,
    `
    seats for 4 friday 8pm => seats for 4 @ 06-07 20:00
    room 12 dec 5 => room 12 @ 12-05
    room 9 tomorrow => room 9 @ 06-06
    vet 3 tomorrow => vet 3 @ 06-06 (06-06 15:00)
    tomorrow 2 tickets => 2 tickets @ 06-06
    tomorrow 8 swim => 8 swim @ 06-06 (06-06 08:00)
    tomorrow 250 => 250 @ 06-06
    vet tomorrow 1530 => vet @ 06-06 15:30
    meet at 5 elm road at 4pm => meet at 5 elm road @ 06-05 16:00
    get 3/4 inch pipe => get 3/4 inch pipe @ -
    meet 5pm central park => meet central park @ 06-05 17:00
    20/20 eye test => 20/20 eye test @ -
    get 2-3 limes => get 2-3 limes @ -
    ship v2.3 for $5.30 #friday => ship v2.3 for $5.30 #friday @ -
    write the second draft => write the second draft @ -
    sort 2023 receipts => sort 2023 receipts @ -
    ask april => ask april @ -
    ask april on april 5 => ask april @ 2025-04-05
    see Mr Friday => see Mr Friday @ -
    post the form tom => post the form @ 06-06 (-)
    get sun hats => get sun hats @ - (06-09)
    get some sun tomorrow => get some sun @ 06-06
    watch "Friday the 13th" tomorrow => watch "Friday the 13th" @ 06-06`,
  )

  splits(
    'reads a spoken request',
    englishTask,
    `
    remind me to stretch at four pm | remind me at four pm to stretch => stretch @ 06-05 16:00
    set an alarm for six => set an alarm @ 06-05 18:00 (06-06 06:00)
    set a timer for ten minutes => set a timer @ 06-05 10:30`,
  )

  splits(
    'warns of words that it could not read as part of the date',
    englishTask,
    `
    class june 20 and 27 => class and 27 @ 06-20 (IgnoredItem)
    leave 10 minutes before the show friday => leave 10 minutes before the show @ 06-07 (IgnoredItem)
    bake before thanksgiving => bake before thanksgiving @ - (IgnoredItem)`,
  )

  splits(
    'refuses a likely typo and an impossible date, but no other word or number',
    englishTask,
    `
    ring Al tomorow 5pm => UnexpectedInput "tomorow" tomorrow
    ring Al wensday => UnexpectedInput "wensday" wednesday
    swim evrey monday => UnexpectedInput "evrey" every
    in 3 dyas ring Al => UnexpectedInput "dyas" days
    vet feb 30 => FieldOutOfRange "feb 30"
    vet feb 38 => FieldOutOfRange "feb 38"
    vet at 25:00 => FieldOutOfRange "at 25:00"
    vet 12/40 => FieldOutOfRange "12/40"
    vet 12/41 => vet 12/41 @ -
    match 5 socks => match 5 socks @ -
    pull weeds => pull weeds @ -
    ring Frida tomorrow => ring Frida @ 06-06`,
  )

  it('gives the spans of the words that left the title', () => {
    const text = 'mon draft the plan at 9am, due fri'
    const { parts } = englishTask.parse(text).right
    expect(parts.map(({ role, span }) => [role, text.slice(span.start, span.end)])).to.deep.equal([
      ['when', 'mon'],
      ['when', 'at 9am'],
      ['deadline', 'due fri'],
    ])
  })

  it('gives each reading its own title', () => {
    const readings = readingsOf(englishTask.explain(NOW)('post the form tom').right)
    expect(readings.map(({ title }) => title)).to.deep.equal(['post the form', 'post the form tom'])
  })

  it('gives the same task for any white space', () => {
    const read = englishTask.evaluate(NOW)
    expect(read(' remind  me\tto ring\nAl  due \n by friday ')).to.deep.equal(
      read('remind me to ring Al due by friday'),
    )
  })

  it('refuses a doubt under strict, and a blank line always', () => {
    const read = englishTask.evaluate({ ...NOW, strict: true })
    expect(
      ['vet at 5pm', 'vet at 5', 'get sun hats', ' '].map((text) => read(text).left?._tag),
    ).to.deep.equal([undefined, 'Suspicious', 'Suspicious', 'UnexpectedInput'])
  })

  splits('takes options', englishTask.with({ dateOrder: 'DMY' }), 'vet 3/7 => vet @ 07-03')
  splits('takes names', naming(holidays.US)(englishTask), 'bake before thanksgiving => bake @ due 11-28')

  it('refuses a bad option', () => {
    expect(englishTask.with({ prefer: 'soon' }).parse('vet').left.field).to.equal('prefer')
    expect(naming({ payday: 'payday' })(englishTask).parse('vet').left.field).to.equal('names')
  })

  it('prints the title and then the dates', () => {
    const print = (text) => englishTask.print(englishTask.parse(text).right)
    expect(print('tmrw ring Al at 8am, due fri')).to.equal('ring Al tomorrow at 8am by Friday')
  })

  it('is not found in running text', () => expect(find(englishTask)('vet friday')).to.deep.equal([]))

  it('keeps its limit on length in a composed parser', () => {
    const read = (length) => run(englishTask.parser)('vet friday'.padEnd(length, ' x'))._tag
    expect([read(1000), read(1001)]).to.deep.equal(['Right', 'Left'])
  })

  it('reads a long line of words, and refuses one that is all pieces of dates', () => {
    expect(
      englishTask.parse(`${'ring the bank '.repeat(70)}tomorrow`.padEnd(1000)).right.parts,
    ).to.have.length(1)
    expect(englishTask.parse('ring the bank'.padEnd(1001, '.')).left._tag).to.equal('InputTooLong')
    expect(englishTask.parse('at 1 '.repeat(200)).left._tag).to.equal('OutOfRange')
  })

  it('finds a date among emoji and other scripts, and a name in one', () => {
    expect(englishTask.parse('🎂日本 привет tomorrow').right.title).to.equal('🎂日本 привет')
    expect(naming({ зарплата: 'june 28' })(englishTask).parse('pay rent Зарплата').right.title).to.equal(
      'pay rent',
    )
  })

  it('has codecs that refuse a damaged task or expression', () => {
    const { expression, value } = englishTask.explain(NOW)('1h vet tomorrow 3pm').right
    expect(task.is({ ...value, deadline: value.when })).to.equal(false)
    expect(taskExpression.is({ ...expression, length: [] })).to.equal(false)
  })
})
