// Runs the scenarios that it is given, such as `pg` or `ioredis:ioredis-4`, and prints what each step
// gave. A step is a span, and each line that asks for an operation ends with `// here`.
const { AsyncResource } = require('node:async_hooks');
const { readdirSync } = require('node:fs');
const { trace } = require('@opentelemetry/api');

if (process.env.HOLD) {
  const onCall = () => new Promise((release) => setTimeout(release, 1));
  AsyncResource[Symbol.for('repcl.capture.v1')].addListener({ onCall });
}

const describeError = ({ name, message, code }) => ({ error: { name, message, code } });

async function main() {
  const results = {};
  for (const scenario of process.argv.slice(2)) {
    const [file, driver = file] = scenario.split(':');
    const step = (name, work) =>
      trace.getTracer('steps').startActiveSpan(`${scenario} > ${name}`, async (span) => {
        results[`${scenario} > ${name}`] = await (async () => work())().catch(describeError);
        span.end();
      });
    const path = readdirSync(__dirname).find((each) => each.startsWith(`${file}.`));
    const { default: run } = await import(`./${path}`);
    await run(step, driver);
  }
  console.log(JSON.stringify(results));
}

void main();
