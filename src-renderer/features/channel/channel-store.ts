import { Crosshair } from '@lucide/vue'
import { leastIndex } from 'd3-array'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { ChannelFormat } from '../../../src-solver/files/channel-file'
import { minus, norm } from '../../../src-solver/maths/vectors'
import type { ChannelLink } from '../../../src-solver/multipath/link'
import { gainOf, type Path } from '../../../src-solver/multipath/path'
import { sendersAt } from '../../../src-solver/scenario/frequencies'
import { linkBudgetOf } from '../../../src-solver/radio/link-budget'
import { plannedFrequencyGHzOf } from '../../../src-solver/radio/needs'
import { pointsOf } from '../../../src-solver/scenario/receivers'
import type { Point, Receiver, Scenario } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { freeName } from '../../state/editor/edits'
import { handHeightM } from '../../state/editor/new-objects'
import { inPlainWords } from '../../state/editor/objections'
import { toCentimetres } from '../../state/editor/objects'
import { api } from '../../state/host/api'
import { download } from '../../state/host/download'
import { useFetched } from '../../state/host/fetched'
import { request } from '../../state/host/request'
import { useMapStore } from '../../state/maps/map-store'
import type { Tool } from '../../state/plan/tools'
import { useRunStore } from '../../state/runs/run-store'
import { useVerdictStore } from '../../state/runs/verdict-store'
import { choiceAmong } from '../../ui/controls/choice-among'
import type { ChannelFigure } from '../../../src-solver/multipath/figures'
import type { ChannelView } from './channel-views'
import { selected } from '../../../src-solver/multipath/selection'

/** So many paths are listed, and drawn on the plan. */
const STRONGEST = 8

export interface PointChannel {
  readonly link: ChannelLink
  readonly paths: readonly Path[]
  readonly fromM: Point
  /** The strongest of the paths whose way is known. */
  readonly strongest: readonly Path[]
  readonly warnings: readonly string[]
}

/** The channel at one point of the run on show, which is solved when it is asked for. */
export const useChannelStore = defineStore('channel', () => {
  const editor = useEditorStore()
  const runs = useRunStore()
  const maps = useMapStore()
  const verdicts = useVerdictStore()

  const isOpen = ref(false)
  const view = ref<ChannelView>('profile')
  const figure = ref<ChannelFigure>('delaySpreadNs')
  const spotM = shallowRef<Point>()
  const wantedPoint = ref(0)
  const withDust = computed({
    get: () => maps.air === 'dusty',
    set: (isOn) => (maps.air = isOn ? 'dusty' : 'clear')
  })

  const receivers = computed((): Receiver[] => {
    const own = verdicts.judged?.receivers ?? []
    const name = freeName('Clicked spot', new Set(own.map((each) => each.name)))
    return spotM.value ? [...own, { name, pointsM: [spotM.value], gainDbi: 0 }] : own
  })
  const receiverName = choiceAmong(() => receivers.value.map(({ name }) => name))
  const receiver = computed(() => receivers.value.find(({ name }) => name === receiverName.value))
  const pointsM = computed(() => (receiver.value ? pointsOf(receiver.value) : []))
  const point = computed({
    get: () => Math.max(0, Math.min(wantedPoint.value, pointsM.value.length - 1)),
    set: (index) => (wantedPoint.value = index)
  })
  const atM = computed(() => pointsM.value.at(point.value))

  const frequencyGHz = choiceAmong(() => {
    const { judged } = verdicts
    return judged
      ? [plannedFrequencyGHzOf(judged), ...judged.frequenciesGHz].filter(
          (each) => sendersAt(judged, each).length > 0
        )
      : []
  })
  const senders = computed(() =>
    verdicts.judged ? sendersAt(verdicts.judged, frequencyGHz.value) : []
  )
  /** Until the user chooses, it is the nearest. */
  const transmitter = choiceAmong(() => {
    const names = senders.value.map(({ name }) => name)
    const nearest = leastIndex(senders.value, ({ positionM }) =>
      norm(minus(positionM, atM.value ?? positionM))
    )
    return [names[nearest ?? 0], ...names]
  })

  /** The run's hall with these receivers, and with the arrays and the dynamic range as they are now. */
  function scenarioWith(judged: Scenario, only: Receiver): Scenario {
    const linkBudget = linkBudgetOf(judged, frequencyGHz.value)
    return {
      ...selected(judged, { frequencyGHz: frequencyGHz.value }),
      receivers: [only],
      slices: [],
      surveys: undefined,
      planning: { linkBudget },
      multipath: editor.settled.multipath ?? {}
    }
  }

  const asked = computed(() => {
    const { judged } = verdicts
    if (!isOpen.value || !judged || !receiver.value || !atM.value) return undefined
    const { name, antenna, polarization, azimuthDeg, downtiltDeg, gainDbi, averagingM } =
      receiver.value
    const rest = { name, antenna, polarization, azimuthDeg, downtiltDeg, gainDbi, averagingM }
    return {
      scenario: scenarioWith(judged, { ...rest, pointsM: [atM.value] }),
      transmitter: transmitter.value,
      frequencyGHz: frequencyGHz.value,
      withDust: withDust.value
    }
  })
  /** The run's id stands for its obstacles, which may be thousands. */
  const question = computed(() =>
    JSON.stringify([runs.finished?.id, asked.value], (key, value: unknown) =>
      key === 'obstacles' ? undefined : value
    )
  )

  const answer = useFetched(
    [question],
    async (): Promise<{ to: string; value: PointChannel | string } | undefined> => {
      const [to, sender] = [
        question.value,
        senders.value.find(({ name }) => name === transmitter.value)
      ]
      if (!asked.value || !sender) return undefined
      const outcome = await api.call('channel.solve', asked.value)
      if (!outcome.ok) return { to, value: inPlainWords(outcome.error.message) }
      const [link] = outcome.value.links
      const paths = link.paths?.[0] ?? []
      const strongest = paths
        .filter((path) => path.interactions && gainOf(path) > 0)
        .sort((a, b) => gainOf(b) - gainOf(a))
        .slice(0, STRONGEST)
      const warnings = outcome.value.warnings
        .filter(({ code }) => code.startsWith('channel-'))
        .map(({ message }) => message)
      return { to, value: { link, paths, fromM: sender.positionM, strongest, warnings } }
    }
  )
  /** It is undefined while it is being solved, and text where it was refused. */
  const found = computed(() =>
    answer.value?.to === question.value ? answer.value.value : undefined
  )

  const stored = computed(() =>
    runs.finished?.result.channels?.find(
      (link) =>
        link.receiver === receiverName.value &&
        link.transmitter === transmitter.value &&
        link.frequencyGHz === frequencyGHz.value
    )
  )

  const tool: Tool = {
    id: 'channelSpot',
    label: 'Pick a spot',
    icon: Crosshair,
    key: '',
    hint: 'Click a spot to see its channel. Esc ends.',
    point([xM, yM]) {
      const { raster } = maps.planMap ?? {}
      const zM =
        raster?.plane === 'horizontal' ? raster.positionM : handHeightM(editor.settled.hall.sizeM)
      spotM.value = [toCentimetres(xM), toCentimetres(yM), zM]
      receiverName.value = receivers.value[receivers.value.length - 1].name
    }
  }

  /** Of all points of the chosen receiver, from all transmitters of the frequency. */
  async function save(format: ChannelFormat, taps?: number): Promise<void> {
    if (!verdicts.judged || !receiver.value) return
    const scenario = scenarioWith(verdicts.judged, receiver.value)
    await download(
      request('channel.export', {
        scenario,
        frequencyGHz: frequencyGHz.value,
        withDust: withDust.value,
        format,
        taps
      })
    )
  }

  watch(
    () => runs.chosen?.scenarioId,
    () => (spotM.value = undefined)
  )

  return {
    isOpen,
    view,
    figure,
    withDust,
    receivers,
    receiverName,
    pointsM,
    point,
    atM,
    frequencyGHz,
    senders,
    transmitter,
    found,
    stored,
    tool,
    save
  }
})
