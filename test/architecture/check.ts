import { violationsIn } from './violations'

const violations = await violationsIn(process.cwd())
for (const violation of violations) console.error(`${violation}\n`)
if (violations.length > 0) process.exitCode = 1
else console.log('All imports keep to the architecture.')
