import { fieldsDownTo } from '../../combinators/index.js'
import type { Field } from '../../core/index.js'
import type { LocalizedDay, LocalizedExpression, LocalizedUnit } from './expression.js'

export const isClockUnit = (unit: LocalizedUnit): boolean => ['hour', 'minute', 'second'].includes(unit)

/** Whether it names one day and leaves the time of day open. */
export function takesTime(day: LocalizedDay): boolean {
  if (day._tag === 'Date') return day.day !== null
  if (day._tag === 'Period') return day.unit === 'day' || day.weekday !== undefined
  return day._tag === 'Weekday' || !isClockUnit(day.unit)
}

function fieldsOfDay(day: LocalizedDay): Field[] {
  switch (day._tag) {
    case 'Date':
      return (['year', 'month', 'day'] as const).filter((field) => day[field] !== null)
    case 'Weekday':
      return ['day']
    case 'Shift':
      return fieldsDownTo(isClockUnit(day.unit) ? 'second' : 'day')
    case 'Period':
      if (day.weekday) return fieldsDownTo('day')
      return fieldsDownTo(day.unit === 'quarter' ? 'year' : day.unit)
  }
}

export function settles({ day, time, offset }: LocalizedExpression): readonly Field[] {
  const fields = day ? fieldsOfDay(day) : []
  if (time) fields.push('time')
  if (offset !== null) fields.push('zone')
  return fields
}
