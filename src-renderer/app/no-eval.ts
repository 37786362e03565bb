import { z } from 'zod'

// Zod tries eval as each schema is built, which the content policy forbids and reports.
z.config({ jitless: true })
