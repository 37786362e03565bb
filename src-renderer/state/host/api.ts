import { connect } from '../../../src-main/api/client'

export const api = connect()

export const isDesktop = window.dustwave !== undefined
