import { mkdirSync, writeFileSync } from 'node:fs'
import { request, type IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { connectOverHttp } from '../../../src-main/contract/client'
import type { AppEvent } from '../../../src-main/contract/contract'
import { startServer } from '../../../src-main/server/server'
import { openHost, scratchFolder, until } from '../host'
import { quickScenario, sampleResult } from '../samples'

async function serve() {
  const host = openHost()
  const folder = scratchFolder()
  mkdirSync(join(folder, 'page'))
  writeFileSync(join(folder, 'page', 'index.html'), 'page')
  writeFileSync(join(folder, 'private.html'), 'private')
  const server = await startServer(host.workspace, join(folder, 'page'), 0)
  onTestFinished(() => server.close())
  const { hostname, port, pathname } = new URL(server.address)
  const send = (path: string, headers = {}, method = 'GET') =>
    new Promise<IncomingMessage>((resolve, reject) =>
      request({ hostname, port, path, headers, method }, (response) => resolve(response.resume()))
        .on('error', reject)
        .end()
    )
  const status = async (...args: Parameters<typeof send>) => (await send(...args)).statusCode
  return { ...host, server, hostname, port, base: pathname, send, status }
}

describe('the server', () => {
  it('serves the page on loopback under a strict policy', async () => {
    const { hostname, base, send } = await serve()
    expect(hostname).toBe('127.0.0.1')
    const { statusCode, headers } = await send(base)
    expect(statusCode).toBe(200)
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/)
  })

  it('wants its own token on every request', async () => {
    const [{ status }, other] = [await serve(), await serve()]
    for (const path of ['/', '/index.html', '/events', other.base, `${other.base}events`]) {
      expect(await status(path)).toBe(403)
    }
    expect(await status('/api/app.info', {}, 'POST')).toBe(403)
  })

  it('checks Host and Origin, and lets a tunnel from another port through', async () => {
    const { base, status, port } = await serve()
    expect(await status(base, { host: `localhost.example:${port}` })).toBe(403)
    for (const origin of ['https://example.org', 'null', 'http://127.0.0.1:1']) {
      expect(await status(`${base}api/app.info`, { origin }, 'POST')).toBe(403)
    }
    expect(await status(base, { host: 'localhost:9000', origin: 'http://localhost:9000' })).toBe(
      200
    )
  })

  it("gives out nothing but the page's files", async () => {
    const { base, status } = await serve()
    for (const path of ['../private.html', '..%2Fprivate.html', 'assets/../../private.html']) {
      expect(await status(base + path)).toBe(404)
    }
    expect(await status(`${base}api/project.emptyBin`)).toBe(404)
  })

  it('names a port that is taken', async () => {
    const { workspace, port } = await serve()
    await expect(startServer(workspace, '', Number(port))).rejects.toThrow(`Port ${port} is in use`)
  })

  it('carries requests, events and typed arrays, and says when it is gone', async () => {
    const { server, run } = await serve()
    const api = connectOverHttp(server.address)
    const events: AppEvent[] = []
    onTestFinished(api.subscribe((event) => events.push(event)))
    await until(() => events.length > 0)

    const { id } = await run(quickScenario())
    await until(() => events.some(({ type }) => type === 'runEnded'))
    expect(await api.call('run.result', { id })).toEqual({
      ok: true,
      value: sampleResult(quickScenario())
    })
    expect(await api.call('run.get', { id: 'none' })).toMatchObject({ error: { code: 'notFound' } })
    server.close()
    expect(await api.call('app.info', {})).toMatchObject({ error: { code: 'unreachable' } })
  })
})
