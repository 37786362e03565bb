import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import type { AppEvent, Outcome } from '../contract/contract'
import { dispatch } from '../api/dispatch'
import { errorCode, refused, toFailure } from '../contract/failure'
import { pack, unpack } from '../contract/wire'
import type { Workspace } from '../workspace/workspace'
import { readPageFile, SECURITY_HEADERS } from './page-files'

const MAX_REQUEST_BYTES = 2 ** 30
/**
 * Any port is accepted, because the near end of an SSH tunnel may have another port than the
 * server.
 */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/
const PACKED_HEADERS = { ...SECURITY_HEADERS, 'content-type': 'application/msgpack' }

interface Server {
  /** The address of the page, which includes the access token. */
  readonly address: string
  close(): void
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { ...SECURITY_HEADERS, 'content-type': 'text/plain; charset=utf-8' })
  response.end(`${message}\n`)
}

function isOwnPage({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return LOOPBACK_HOST.test(host) && (origin === undefined || origin === `http://${host}`)
}

function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)]
  return a.length === b.length && timingSafeEqual(a, b)
}

async function answer(
  workspace: Workspace,
  method: string,
  request: IncomingMessage
): Promise<Outcome<unknown>> {
  const refusal = (message: string): Outcome<never> => ({
    ok: false,
    error: toFailure(refused(message))
  })
  if (!(Number(request.headers['content-length']) <= MAX_REQUEST_BYTES)) {
    return refusal(
      'At most 1 GB can be uploaded. Open a larger project with "dustwave serve FILE".'
    )
  }
  const body = await buffer(request)
  try {
    return await dispatch(workspace, method, unpack(body))
  } catch {
    return refusal('The request is not valid MessagePack.')
  }
}

function streamEvents(workspace: Workspace, response: ServerResponse): void {
  const send = (event: AppEvent): void => {
    // Over a slow tunnel, previews are dropped rather than piled up.
    if (event.type !== 'preview' || !response.writableNeedDrain) response.write(pack(event))
  }
  response.writeHead(200, PACKED_HEADERS)
  send({ type: 'jobs', jobs: workspace.queue.list() })
  response.on('close', workspace.subscribe(send))
}

/**
 * Serves the page and the contract on loopback. The token is the first part of every path: a cookie
 * would also go to the other ports of this machine.
 */
export async function startServer(
  workspace: Workspace,
  pageFolder: string,
  port: number
): Promise<Server> {
  const token = randomBytes(24).toString('base64url')

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isOwnPage(request)) return refuse(response, 403, 'Dustwave answers only its own page.')
    const [, given = '', ...rest] = (request.url ?? '').split('?')[0].split('/')
    if (!isToken(given, token)) {
      return refuse(response, 403, 'Open the whole address that "dustwave serve" printed.')
    }
    if (rest.length === 0) return void response.writeHead(307, { location: `/${token}/` }).end()

    const path = rest.join('/')
    if (request.method === 'POST' && path.startsWith('api/')) {
      const body = pack(await answer(workspace, path.slice('api/'.length), request))
      return void response.writeHead(200, PACKED_HEADERS).end(body)
    }
    if (request.method !== 'GET') return refuse(response, 405, 'This address takes only GET.')
    if (path === 'events') return streamEvents(workspace, response)
    const file = await readPageFile(pageFolder, path)
    if (file) response.writeHead(200, file.headers).end(file.bytes)
    else refuse(response, 404, 'There is no such page.')
  }

  const server = createServer((request, response) => {
    route(request, response).catch(() => response.destroy())
  })
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (error) {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'is in use' : 'cannot be opened'
    throw refused(`Port ${port} ${cause}. Choose another with --port, or 0 for any.`)
  }
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => server.close().closeAllConnections()
  }
}
