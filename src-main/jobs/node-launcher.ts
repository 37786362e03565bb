import { fork } from 'node:child_process'
import type { Launcher, SolverMessage } from './protocol'

export function nodeLauncher(entryPath: string): Launcher {
  return (threads, listener) => {
    const child = fork(entryPath, [String(threads), String(process.pid)], {
      serialization: 'advanced',
      execArgv: [],
      // The solver must not write to standard output, where the host prints its JSON.
      stdio: ['ignore', 2, 2, 'ipc']
    })
    child.on('message', (message) => listener.onMessage(message as SolverMessage))
    child.on('error', (error) => listener.onExit(`could not be started (${error.message})`))
    child.on('close', (code, signal) =>
      listener.onExit(signal ? `was ended by ${signal}` : `stopped with status ${code}`)
    )
    return {
      // Sending fails only if the process has ended, and the exit event reports that with its
      // cause.
      send: (request) => void child.send(request, () => {}),
      kill: () => void child.kill('SIGKILL')
    }
  }
}
