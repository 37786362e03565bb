import type { AssistantThread } from '../../problem/method'
import { Crossing, Scratch } from '../kernel/layout'
import type { Tracer } from '../kernel/tracer'
import { tracerOn } from '../kernel/tracer'
import { MOST_SECTORS } from '../launch/sectors'
import type { Scene } from '../scene/scene'
import type { Task, Work, Workplace } from './task'
import { createControl, runTask } from './task'

/** Fewer threads take part where their sums together would need more than this. */
const MOST_SUMS_BYTES = 600e6

export const sumsBytesOf = (vectorCount: number): number => 16 * (vectorCount + 1 + MOST_SECTORS)

export const threadsFor = (vectorCount: number, threads: number): number =>
  Math.min(threads, Math.floor(MOST_SUMS_BYTES / sumsBytesOf(vectorCount)))

/** The calling thread and its assistants, at work on one scene. */
export class Team {
  private readonly places: Workplace[]

  constructor(
    private readonly scene: Scene,
    private readonly assistants: readonly AssistantThread[]
  ) {
    const { heap, problem, vectorCount, regionCount } = scene
    const leaves = Math.max(
      problem.solids.length + problem.shell.length,
      regionCount,
      problem.points.length + problem.maps.length
    )
    this.places = Array.from({ length: threadsFor(vectorCount, assistants.length + 1) }, () => ({
      scratch: heap.reserve(Scratch.Found + 4 * leaves),
      crossings: heap.reserve(regionCount * Crossing.Bytes),
      sums: heap.take(sumsBytesOf(vectorCount))
    }))
  }

  async run(work: Work, onProgress?: (share: number) => void): Promise<void> {
    const [own, ...others] = this.tasksOf(work).slice(0, work.isSmall ? 1 : work.batches)
    const helping = Promise.all(others.map((task, i) => this.assistants[i].run(task)))
    try {
      runTask(own, onProgress)
    } finally {
      await helping
    }
  }

  runAlone(work: Work): void {
    runTask(this.tasksOf(work)[0])
  }

  /** An instance of the kernel for the calling thread. */
  tracer(): Tracer {
    const { heap, header, antennas } = this.scene
    const [{ scratch, crossings, sums }] = this.places
    const tracer = tracerOn(heap.memory, antennas.patterns)
    tracer.enter(header, scratch, crossings, sums)
    return tracer
  }

  private tasksOf(work: Work): Task[] {
    const { heap, header, antennas } = this.scene
    const common = {
      work,
      memory: heap.memory,
      header,
      patterns: antennas.patterns,
      control: createControl()
    }
    return this.places.map((place) => ({ ...common, ...place }))
  }
}
