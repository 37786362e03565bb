import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { nodeLauncher } from '../../src-main/jobs/node-launcher'
import { Solvers } from '../../src-main/jobs/solvers'
import { OUT, ROOT } from '../../src-main/setup/steps.mjs'
import { parseScenario } from '../../src-solver/checks/parse'
import { errorsDb, quantile } from '../solver/scenes'
import { factory, plant } from './halls'
import { nanosecondsPerBounce, nearestHits } from './nearest-hits'
import { commandSeconds, inOwnProcess } from './own-process'
import type { Section } from './section'
import { median, rounded } from './section'

const byRays = (input, quality: string) => ({ ...input, solver: { method: 'rays', quality } })

/** The run in the middle of several, each in a new process. */
async function typicalRun(input, threads: number, repeats = 5) {
  const runs = []
  for (let i = 0; i < repeats; i++)
    runs.push(await inOwnProcess({ scenario: parseScenario(input), threads }))
  return runs.sort((a, b) => a.seconds - b.seconds)[repeats >> 1]
}

/** As the app asks for them: once when the pointer enters the plan, and then with something moved. */
async function firstPreviewSeconds(move): Promise<number> {
  const cement = JSON.parse(
    readFileSync(join(ROOT, 'resources/examples/cement-packing-hall.json'), 'utf8')
  )
  const request = {
    sharpness: 0,
    frequencyGHz: cement.frequenciesGHz[0],
    slice: cement.slices[0].name
  }
  const seconds = []
  for (let i = 0; i < 3; i++) {
    const solvers = new Solvers(nodeLauncher(join(OUT, 'main/solver.cjs')), {
      threads: 2,
      reuse: false
    })
    await solvers.preview(cement, request)
    await setTimeout(300)
    const moved = structuredClone(cement)
    move(moved)
    const start = performance.now()
    await solvers.preview(moved, request)
    seconds.push((performance.now() - start) / 1000)
    solvers.close()
  }
  return median(seconds)
}

export const rays: Section = {
  name: 'rays',
  title: 'The ray method',
  async run() {
    const hits = [await nearestHits(40), await nearestHits(5000)]
    const bounces = [50, 500, 5000].map(nanosecondsPerBounce)
    const march = await typicalRun(factory('draft'), 2, 1)
    const draft = await typicalRun(byRays(factory('draft'), 'draft'), 2)
    const sharp = await typicalRun(
      {
        ...byRays(factory('draft'), 'finest'),
        slices: [{ ...factory('draft').slices[0], spacingM: 1 / 3 }]
      },
      2,
      1
    )
    const [rough, smooth] = [draft, sharp].map(({ result }) =>
      [...result.slices[0].localMeanDbm].filter((level) => !Number.isNaN(level))
    )
    const [alone, paired] = [
      await typicalRun(byRays(factory('draft'), 'fine'), 1, 3),
      await typicalRun(byRays(factory('draft'), 'fine'), 2, 3)
    ]
    const large = await typicalRun(plant(), 2, 1)
    const plantSeconds = commandSeconds(plant())
    const { missing } = hits[0]
    const figures = {
      raysVsEmbree: missing
        ? null
        : Math.min(...hits.map(({ dustwave, embree }) => dustwave / embree)),
      raysVsWaveDraft: march.seconds / draft.seconds,
      raysTwoCoreSpeedup: alone.seconds / paired.seconds,
      millionHitsAmong40: hits[0].dustwave,
      millionHitsAmong40ByEmbree: hits[0].embree,
      millionHitsAmong5000: hits[1].dustwave,
      millionHitsAmong5000ByEmbree: hits[1].embree,
      bounceNanoseconds: bounces[0],
      bounceTimeForTenTimesTheBodies: Math.max(bounces[1] / bounces[0], bounces[2] / bounces[1]),
      factoryByMarchSeconds: march.seconds,
      factoryByRaysSeconds: draft.seconds,
      factoryStatedNoiseDb: draft.result.solves[0].rays.medianNoiseDb,
      factoryMedianErrorDb: quantile(errorsDb(rough, smooth), 0.5),
      factoryP90ErrorDb: quantile(errorsDb(rough, smooth), 0.9),
      factoryFineSeconds: paired.seconds,
      draftTwoCoreSpeedup:
        (await typicalRun(byRays(factory('draft'), 'draft'), 1)).seconds / draft.seconds,
      finestTwoCoreSpeedup:
        (await typicalRun(byRays(factory('draft'), 'finest'), 1, 1)).seconds /
        (await typicalRun(byRays(factory('draft'), 'finest'), 2, 1)).seconds,
      plantCommandSeconds: plantSeconds,
      plantVsFactoryByMarch: plantSeconds / commandSeconds(factory('draft')),
      plantMegabytes: large.peakBytes / 1e6,
      previewOfAccessPointSeconds: await firstPreviewSeconds(
        ({ transmitters }) => (transmitters[0].positionM[0] += 2)
      ),
      previewOfMachineSeconds: await firstPreviewSeconds(({ obstacles }) => obstacles.pop()),
      worstRayEstimate: Math.max(
        ...[draft, sharp, alone, large].map(({ estimate, seconds }) =>
          Math.max(estimate.seconds / seconds, seconds / estimate.seconds)
        )
      )
    }
    const entries = Object.entries(figures).map(([name, value]) => [
      name,
      value ? rounded(value) : null
    ])
    return {
      figures: Object.fromEntries(entries),
      table: [['Figure', 'Value'], ...entries.map(([name, value]) => [name, String(value ?? '-')])],
      skipped: missing ? [`Embree: ${missing}`] : []
    }
  }
}
