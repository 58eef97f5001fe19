import { answerOf, epochOf, lines, output, REFUSED } from './shell.js'

const scriptReading = (file) => `
ini_set('memory_limit', '-1');
foreach (json_decode(file_get_contents('${file}')) as $case) {
  date_default_timezone_set($case->zone);
  var_export(strtotime($case->text, $case->now));
  echo PHP_EOL;
}`

const inputOf = (cases) =>
  JSON.stringify(cases.map(({ text, zone, now }) => ({ text, zone, now: epochOf(now) })))

const answersIn = (printed) => lines(printed).map((line) => (line === 'false' ? REFUSED : answerOf(line)))

/** The system's PHP. */
export const php = {
  packages: 'php-cli',
  wholeSeconds: true,
  version: () => `PHP ${output('php', ['-r', 'echo PHP_VERSION;'])}`,
  ask: (cases) => answersIn(output('php', ['-r', scriptReading('php://stdin')], { input: inputOf(cases) })),
}

async function runInWebAssembly(code, input = '') {
  const { loadPHPRuntime, PHP } = await import('@php-wasm/universal')
  const { getPHPLoaderModule } = await import('@php-wasm/node-8-5')
  const runtime = new PHP(await loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 }))
  try {
    runtime.writeFile('/input', input)
    return (await runtime.run({ code: `<?php ${code}` })).text
  } finally {
    runtime.exit()
  }
}

/** PHP 8.5, built for WebAssembly with 64-bit integers. */
export const php85 = {
  install: 'npm ci --prefix test/engines',
  wholeSeconds: true,
  version: async () => `PHP ${await runInWebAssembly('echo PHP_VERSION;')}`,
  ask: async (cases) => answersIn(await runInWebAssembly(scriptReading('/input'), inputOf(cases))),
}
