import type { Team } from './engine'

/** The part [from, to) of `count` items that falls to one member of a team. */
export function share(count: number, team: Team): [number, number] {
  return [
    Math.floor((count * team.rank) / team.size),
    Math.floor((count * (team.rank + 1)) / team.size)
  ]
}
