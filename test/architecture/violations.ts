import { cruise, type ICruiseResult } from 'dependency-cruiser'
import { folderCyclesOf } from './folder-cycles'
import { RULES } from './rules'

const TREES = ['src-solver', 'src-main', 'src-renderer']

/** Describes each broken rule and each cycle of folders in the source trees under `root`. */
export async function violationsIn(root: string): Promise<string[]> {
  const { output } = await cruise(
    TREES,
    {
      baseDir: root,
      validate: true,
      ruleSet: { forbidden: RULES },
      // Imports of types count too, although they are gone after compilation.
      tsPreCompilationDeps: true,
      doNotFollow: { path: 'node_modules' },
      // The build writes this folder, so it may be missing.
      exclude: { path: '(^|/)generated/' }
    },
    { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] }
  )
  const { modules, summary } = output as ICruiseResult
  const imports = modules.flatMap(({ source, dependencies }) =>
    dependencies.map(({ resolved }) => ({ from: source, to: resolved }))
  )
  return [
    ...summary.violations.map(
      ({ from, to, rule }) =>
        `${RULES.find(({ name }) => name === rule.name)?.comment}\n  ${from} → ${to}`
    ),
    ...folderCyclesOf(imports).map((cycle) =>
      ['These folders use each other.', ...cycle.map(({ from, to }) => `  ${from} → ${to}`)].join(
        '\n'
      )
    )
  ]
}
