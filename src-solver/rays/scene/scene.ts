/** One case, written into the tracer's memory. */
import type { Case } from '../../problem/method'
import type { Problem } from '../../problem/problem'
import type { Heap } from '../kernel/heap'
import { Header, Mark } from '../kernel/layout'
import { Antennas } from './antennas'
import { writeBodies } from './bodies'
import { writeCells } from './cells'
import { writeRegions } from './regions'
import type { Sampling } from './sampling'
import { samplingOf } from './sampling'
import type { Square } from './squares'
import { writeSquares } from './squares'

export interface Scene {
  readonly heap: Heap
  readonly header: number
  /** Without dust. The kernel has the dust too. */
  readonly problem: Problem
  readonly antennas: Antennas
  readonly sampling: Sampling
  /** For each cell, the power gain that a sum of 1 from a single ray stands for. */
  readonly scales: Float32Array
  readonly regionCount: number
  readonly firstBody: number
  /** The vectors of sums that rays add to: the cells', and then any for echoes. */
  readonly vectorCount: number
  readonly squares: readonly Square[]
}

/**
 * [bending]. An edge matters to rays within 2·√(L/k) of it, where L is about a quarter of the path. The
 * hall's diagonal stands for a long path, and ¾ of that reach for a usual one.
 */
const edgeReachOf = ({ size, wavenumber }: Problem): number =>
  1.5 * Math.sqrt(Math.hypot(...size) / 4 / wavenumber)

/** The march has every reflection in a plain box. Exact paths may miss any that meets a body. */
const REST_MARKS = {
  beyondPaths: Mark.MetBody,
  beyondMarch: Mark.LeftMarch,
  dustScattered: Mark.MetDust
}

export function sceneOf(heap: Heap, item: Pick<Case, 'clean' | 'dusty'>): Scene {
  const problem = item.clean
  heap.rewind()
  const header = heap.take(Header.Bytes)
  heap.setDoubles(header + Header.Wavenumber, [problem.wavenumber])
  heap.setWords(header + Header.RestMarks, [REST_MARKS[problem.restIs ?? 'beyondPaths']])
  heap.setWords(header + Header.MostReflections, [2 ** 30])
  const firstBody = writeBodies(heap, header, problem, edgeReachOf(problem))
  const regionCount = writeRegions(heap, header, item)
  const antennas = new Antennas(heap, header, problem)
  const sampling = samplingOf(problem)
  const scales = writeCells(heap, header, problem, sampling, antennas)
  const echoes = writeSquares(heap, header, problem, sampling, antennas)
  return { heap, header, problem, antennas, sampling, scales, regionCount, firstBody, ...echoes }
}
