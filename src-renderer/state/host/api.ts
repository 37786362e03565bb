import { connect } from '../../../src-main/contract/client'

export const api = connect()

export const isDesktop = window.dustwave !== undefined
