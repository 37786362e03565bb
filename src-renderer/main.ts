import './app/no-eval'
import '@fontsource-variable/inter/wght.css'
import './ui/theme/base.css'
import './ui/theme/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppWindow from './app/AppWindow.vue'
import { download } from './state/host/download'
import { useNoticeStore } from './state/window/notice-store'
import { SAVE_FILE } from './ui/charts/chart-file'
import { FONT_FAMILY } from '../src-main/graphics/palette'

const app = createApp(AppWindow).use(createPinia()).provide(SAVE_FILE, download)

app.config.errorHandler = (error) => {
  console.error(error)
  const cause = error instanceof Error ? error.message : String(error)
  useNoticeStore().fail(`Something went wrong in the window: ${cause}`)
}

// A canvas keeps whichever font was there when it was drawn.
void document.fonts.load(`12px ${FONT_FAMILY}`).finally(() => app.mount('#app'))
