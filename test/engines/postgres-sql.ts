/** What every version of PostgreSQL is asked, and how its replies are read. */
import { answerOf, epochOf, REFUSED } from './shell.js'

const EPOCH = 'lower(round(extract(epoch from value) * 1000000)::text)'
const PARTS = `coalesce(
  (extract(year from value) * 12 + extract(month from value)) || ' months ' || extract(day from value) || ' days ' ||
  round((extract(hour from value) * 3600 + extract(minute from value) * 60 + extract(second from value)) * 1000000) ||
  ' microseconds', value::text)`

/** A function for each SQL type, from a case to the value of its text. */
export const FUNCTIONS = ['timestamptz', 'timestamp', 'date', 'time', 'interval']
  .map(
    (type) => `
create function read_${type}(item json) returns text language plpgsql as $$
declare value ${type};
begin
  perform set_config('TimeZone', item->>'zone', true),
    set_config('DateStyle', coalesce(item->'options'->>'dateOrder', 'MDY'), true),
    set_config('IntervalStyle', coalesce(item->'options'->>'intervalStyle', 'postgres'), true);
  value := (item->>'text')::${type};
  return ${type === 'interval' ? PARTS : EPOCH};
exception when others then
  return '${REFUSED}';
end $$;`,
  )
  .join('')

function answerOfReply(reply) {
  if (!/\d$/.test(reply)) return reply
  const micros = BigInt(reply)
  const rest = ((micros % 1_000_000n) + 1_000_000n) % 1_000_000n
  return answerOf((micros - rest) / 1_000_000n, Number(rest) * 1000)
}

/** The answers to all cases. `ask(group, now)` gives the replies to those that share one "now". */
export async function askByNow(cases, ask) {
  const groups = new Map()
  for (const each of cases) {
    const now = epochOf(each.now)
    if (!groups.has(now)) groups.set(now, [])
    groups.get(now).push(each)
  }
  const answers = new Map()
  for (const [now, group] of groups) {
    const replies = await ask(group, now)
    group.forEach((each, index) => answers.set(each, answerOfReply(replies[index])))
  }
  return cases.map((each) => answers.get(each))
}
