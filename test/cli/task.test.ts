import { expect } from 'chai'
import { datelect, itPrints } from './run.js'

describe('a task in the command', () => {
  itPrints([
    [['englishTask', 'dentist thu 3pm'], 'dentist\t2008-07-24T15:00:00+00:00\t'],
    [['englishTask', 'report by friday', '--epoch'], 'report\t\t1216944000'],
    [['englishTask', 'gym every monday 7am'], 'gym\tDTSTART:20080728T070000Z RRULE:FREQ=WEEKLY;BYDAY=MO\t'],
    [['englishTask', 'buy milk', '--json'], '{"_tag":"Task","title":"buy milk","when":null,"deadline":null}'],
    [
      ['englishRecurrence', 'mondays 2-3pm'],
      'DTSTART:20080728T140000Z',
      'DURATION:PT1H',
      'RRULE:FREQ=WEEKLY;BYDAY=MO',
    ],
  ])

  it('shows another reading as a whole task', async () =>
    expect((await datelect(['englishTask', 'tomorrow call Ann at 8'])).stderr).to.include(
      'or: call Ann\t2008-07-24T20:00',
    ))
})
