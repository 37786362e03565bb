import { printParseErrorCode, visit } from 'jsonc-parser'
import { refusal } from '../scenario/error'
import { shown } from '../scenario/wording'

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a value; text needs straight double quotes and numbers a plain minus',
  InvalidNumberFormat: 'this is not a number',
  UnexpectedEndOfNumber: 'the number is unfinished',
  PropertyNameExpected: 'a key in double quotes is expected; look for a spare or a decimal comma',
  ValueExpected: 'a value is expected; look for a spare comma',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected before this',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'the text should end here',
  InvalidCommentToken: 'JSON allows no comments',
  UnexpectedEndOfString: 'the text has no closing quote',
  InvalidEscapeCharacter: 'a backslash in text must be doubled'
}

/**
 * This nesting is far deeper than that of any scenario, and far too shallow to overflow the stack.
 */
const MAX_DEPTH = 100

function refuse(line: number, column: number, cause: string): never {
  const message = `The JSON is broken at line ${line + 1}, column ${column + 1}: ${cause}.`
  throw refusal(message)
}

/** `JSON.parse`, but it says where the text is broken, and refuses a key that is given twice. */
export function parseJson(marked: string): unknown {
  const text = marked.replace(/^\uFEFF/, '')
  if (text.trim() === '') throw refusal('The file is empty, but must hold JSON.')
  const keysByDepth: Set<string>[] = []
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (keysByDepth.push(new Set()) > MAX_DEPTH) refuse(line, column, 'it is nested too deeply')
  }
  const leave = (): void => void keysByDepth.pop()
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = keysByDepth[keysByDepth.length - 1]
        if (keys.has(key)) refuse(line, column, `the key ${shown(key)} is given twice`)
        keys.add(key)
      },
      onError(code, offset, length, line, column) {
        if (offset >= text.length) refuse(line, column, 'the text ends too early')
        const found = shown(text.slice(offset, offset + Math.min(length, 30)))
        refuse(
          line,
          column,
          `at ${found}, ${CAUSES[printParseErrorCode(code)] ?? 'a character is not allowed'}`
        )
      }
    },
    { disallowComments: true }
  )
  return JSON.parse(text)
}
