import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { CLI, dustwave, scratchFolder } from '../host'
import { friisDbm, quickScenario } from '../samples'

function fileWith(content: unknown) {
  const path = join(scratchFolder(), 'study.json')
  writeFileSync(
    path,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content)
  )
  return path
}

describe('dustwave run', () => {
  it('prints only the promised JSON, from a file as Windows saves it', () => {
    const file = fileWith(Buffer.from(`\uFEFF${JSON.stringify(quickScenario())}\r\n`, 'utf16le'))
    const { status, stdout } = dustwave('run', file, '--json')
    expect(status).toBe(0)
    const output = JSON.parse(stdout)
    const friis = [10, 15, 20].map((x) => expect.closeTo(friisDbm(42, 2, x), 0))
    expect(output).toEqual({
      version: 1,
      method: 'wave',
      links: [
        {
          frequencyGHz: 2,
          transmitter: 'AP',
          receiver: 'axis',
          pointsM: [10, 15, 20].map((x) => [x, 3, 3]),
          powerDbm: friis,
          powerNoDustDbm: friis,
          localMeanDbm: friis,
          localMeanNoDustDbm: friis
        }
      ],
      warnings: expect.any(Array)
    })
    expect(output.links[0].powerDbm[2]).toBeLessThan(output.links[0].powerNoDustDbm[2])
  })

  it('gives warnings as strings', () => {
    const scenario = quickScenario({ frequenciesGHz: [0.8] })
    scenario.hall.surfaces.floor = 'concrete'
    const { warnings } = JSON.parse(dustwave('run', fileWith(scenario), '--json').stdout)
    expect(warnings).toContainEqual(expect.stringMatching(/concrete/i))
  })

  it('prints a table with the grid, checks convergence and writes a file', () => {
    const out = join(scratchFolder(), 'points.csv')
    const flags = ['--quality', 'draft', '--engine', 'fftjs', '--threads', '1', '--out', out]
    const { status, stdout } = dustwave('run', fileWith(quickScenario()), ...flags)
    expect(status).toBe(0)
    expect(stdout).toMatch(/Power \(dBm\) +No dust \(dBm\)/)
    expect(stdout).toMatch(
      /draft quality, fftjs engine\)\n2 GHz, AP, along x: \d+ × \d+ cells .* steps of/
    )
    expect(readFileSync(out, 'utf8').trim().split('\n')).toHaveLength(4)

    const checked = dustwave('run', fileWith(quickScenario()), '--json', '--check-convergence')
    expect(JSON.parse(checked.stdout).convergence).toMatchObject({
      samples: 3,
      medianDb: expect.closeTo(0, 0)
    })
  })

  it('estimates without solving', () => {
    const { stdout } = dustwave('run', fileWith(quickScenario()), '--estimate', '--threads', '3')
    expect(stdout).toMatch(
      /^About [\d.]+ s and \d+ MB on 3 threads, by the wave method, because .* smooth boxes\.\n$/
    )
  })

  it('loads no add-on', () => {
    expect(
      spawnSync(process.execPath, ['--no-addons', CLI, 'run', fileWith(quickScenario())]).status
    ).toBe(0)
  })

  const refusals: [string, () => string[], RegExp][] = [
    ['a missing file', () => [join(scratchFolder(), 'none.json')], /none\.json.*no such file/],
    ['a folder', () => [scratchFolder()], /it is a folder/],
    ['broken JSON', () => [fileWith('{\n"version": 1,,}')], /line 2/],
    ['an unknown key', () => [fileWith({ ...quickScenario(), dusts: [] })], /dusts.*dust/],
    ['a newer file', () => [fileWith({ ...quickScenario(), version: 2 })], /newer/],
    ['a wrong flag', () => [fileWith(quickScenario()), '--threads', '0'], /from 1 to/],
    ['a wrong output', () => [fileWith(quickScenario()), '--out', 'a.txt'], /\.csv or \.npz/]
  ]
  it.each(refusals)('refuses %s in one line, with status 2', (_name, args, message) => {
    const { status, stdout, stderr } = dustwave('run', ...args(), '--json')
    expect([status, stdout]).toEqual([2, ''])
    expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)])
  })
})
