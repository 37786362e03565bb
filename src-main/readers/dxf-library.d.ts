/** The parts of the `dxf` package that are used. It ships no types. */
declare module 'dxf/src/parseString' {
  export interface Vertex {
    x: number
    y: number
    bulge?: number
  }

  export interface Entity extends Partial<Vertex> {
    type: string
    handle?: string
    layer?: string
    paperSpace?: number
    visible?: boolean
    extrusionZ?: number
    vertices?: Vertex[]
    controlPoints?: Vertex[]
    closed?: boolean
    polygonMesh?: boolean
    polyfaceMesh?: boolean
    r?: number
    startAngle?: number
    endAngle?: number
    block?: string
    scaleX?: number
    scaleY?: number
    rotation?: number
    columnCount?: number
    rowCount?: number
    columnSpacing?: number
    rowSpacing?: number
  }

  export interface Block extends Partial<Vertex> {
    name?: string
    entities?: Entity[]
  }

  export default function parseString(text: string): { blocks: Block[]; entities: Entity[] }
}

declare module 'dxf/src/entityToPolyline' {
  import type { Entity } from 'dxf/src/parseString'

  export default function entityToPolyline(
    entity: Entity,
    options?: { interpolationsPerSplineSegment: number }
  ): [number, number][]
}
