/** Splits a reminder into its task and its dates, and asks where they are in doubt. */
import { describeRecurrence, englishTask, readingsOf, toISOString, type Task } from 'datelect'

const read = englishTask.explain({ now: new Date('2024-06-05T08:20:00Z'), zone: 'Europe/Berlin' })

function show({ title, when, deadline }: Task): string {
  const start = when && (when._tag === 'Recurrence' ? describeRecurrence(when) : toISOString(when))
  return [title, start, deadline && `due ${toISOString(deadline)}`].filter(Boolean).join(', ')
}

for (const text of [
  'remind me tomorrow at 5pm to call the bank',
  'water the plants next friday',
  'call Ann tomorow 5pm',
  'pay rent every 1st at 9am',
  'draft proposal thu due fri',
  'buy 2000 staples',
]) {
  const result = read(text)
  console.log(result._tag === 'Left' ? result.left.message : readingsOf(result.right).map(show).join(' OR '))
}
