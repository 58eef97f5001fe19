#!/usr/bin/env node
import { descriptorOutput } from './descriptor.js'
import { main } from './main.js'

const streams = {
  get stdin() {
    return process.stdin
  },
  stdout: descriptorOutput(1, () => process.stdout),
  stderr: descriptorOutput(2, () => process.stderr),
}

void main(process.argv.slice(2), streams).then((status) => {
  process.exitCode = status
})
