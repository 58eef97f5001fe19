import { execFileSync } from 'node:child_process'

export const output = (command, args, options = {}) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe', ...options })

export const lines = (text) => text.trimEnd().split('\n')

/** The library that freezes the clock of a program that it is loaded into. */
export const fakeTimeLibrary = () => output('faketime', ['-f', '+0', 'printenv', 'LD_PRELOAD']).trim()

export const FAKE_TIME_SETTINGS = { FAKETIME_FMT: '%s', FAKETIME_DISABLE_SHM: '1', LC_ALL: 'C' }

export const epochOf = (date: Date) => Math.floor(date.getTime() / 1000)

/** Answers are "seconds.nanoseconds", "infinity", "-infinity" or this. */
export const REFUSED = 'refused'

/** A result that no `Date` can hold counts as refused. */
export const answerOf = (seconds, nanoseconds = 0) =>
  Math.abs(Number(seconds)) > 8.64e12 ? REFUSED : `${seconds}.${String(nanoseconds).padStart(9, '0')}`
