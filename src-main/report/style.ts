import { LIGHT } from '../graphics/palette'

/** The width of a figure that fills the page. */
export const WIDTH_PX = 680
/** The mean width of a letter in a drawing. */
export const LETTER_PX = 5.6

export const STYLE = `
@page { size: A4; margin: 16mm 16mm 18mm }
* { box-sizing: border-box; -webkit-print-color-adjust: exact; print-color-adjust: exact }
body { margin: 0; background: #fff; color: ${LIGHT.text}; overflow-wrap: anywhere;
  font: 12.5px/1.45 system-ui, 'Segoe UI', Helvetica, Arial, sans-serif }
@media screen { body { max-width: 860px; margin: 0 auto; padding: 40px 24px; font-size: 14.5px } }
h1 { margin: 0; font-size: 2.1em; line-height: 1.2 }
h2 { margin: 1.5em 0 .6em; padding-bottom: .2em; border-bottom: 1.5px solid ${LIGHT.text}; font-size: 1.3em }
h3 { margin: 1.2em 0 .3em; font-size: 1em }
h2, h3, h2 + p { break-after: avoid }
p { margin: .5em 0 }
ul { margin: .5em 0; padding-left: 1.2em }
li { margin: .25em 0 }
figure, tr, li, h2 + p, dl, .verdict, .whole { break-inside: avoid }
.kind { margin: 0; color: #1f5fd1; font-weight: 600; letter-spacing: .06em; text-transform: uppercase }
.byline { margin: .1em 0 }
.byline, dt, th, figcaption, .legend { color: ${LIGHT.muted} }

.verdict { padding: .4em 1em; border-left: 4px solid; border-radius: 4px }
.verdict.pass { border-color: #1a7f45; background: #e8f5ed }
.verdict.fail { border-color: #c22a2a; background: #fdeceb }
.outcome { font-size: 1.25em; font-weight: 600 }
strong.pass { color: #1a7f45 }
strong.fail { color: #c22a2a }

table { width: 100%; margin: .8em 0; border-collapse: collapse; font-size: .92em }
th, td { padding: .25em .5em; border-bottom: 1px solid #dfe3e8; text-align: left }
th { font-weight: 500; vertical-align: bottom }
th + th { overflow-wrap: normal }
td:first-child { min-width: 8em }
.number { text-align: right; font-variant-numeric: tabular-nums }
td.number { white-space: nowrap }
dl { display: grid; grid-template-columns: 14em 1fr; gap: .15em 1em; margin: .6em 0 }
dd { margin: 0 }

figure { margin: .6em 0 }
figure > svg, .chart > svg { display: block; width: 100%; height: auto }
figcaption, .legend { display: flex; flex-wrap: wrap; gap: .2em 1em }
figcaption { justify-content: space-between; font-size: .92em }
figcaption b { color: ${LIGHT.text} }
.chart .legend { justify-content: center; margin-bottom: .4em; font-size: .85em }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 10px; break-inside: avoid }
td small { display: block; color: ${LIGHT.muted}; font-size: .92em }
.limit { padding-left: 1.2em; color: ${LIGHT.muted} }
.signatures { display: grid; grid-template-columns: 1fr 1fr; gap: 3em; margin-top: 4.5em; color: ${LIGHT.muted} }
.signatures p { border-top: 1px solid ${LIGHT.text} }
.key { display: inline-flex; align-items: center; gap: .4em }
.key i { flex: none; width: .85em; height: .85em; border-radius: 2px }
.scale { width: 15em; margin: 0 .4em 0 1.4em; font-size: .85em }
.scale i { display: block; height: .9em; border-radius: 2px }
.scale > span { position: relative; display: block; height: 1.4em }
.scale > span > span { position: absolute; transform: translateX(-50%); white-space: nowrap }

.plan text { fill: ${LIGHT.muted}; font-size: 9.5px; dominant-baseline: central }
.plan .name, .plan .inside { fill: ${LIGHT.text}; text-anchor: middle }
.plan .name { font-weight: 600; stroke: #fff; stroke-width: 3px; stroke-linejoin: round; paint-order: stroke }
.plan .stepped { image-rendering: pixelated }
.plan .wall { stroke: ${LIGHT.wall}; stroke-width: 2.5; stroke-linecap: square }
.plan .open { stroke: ${LIGHT.wall}; stroke-dasharray: 3 4 }
.plan .outside { fill: #fff; stroke: #fff; stroke-width: .6 }
.plan .ridge { stroke: ${LIGHT.axis}; stroke-dasharray: 8 3 1 3 }
.plan .solid { fill-opacity: .9 }
.plan .rim { stroke: ${LIGHT.wall}; stroke-width: .8; stroke-linecap: round }
.plan .opening { stroke-width: 1.5 }
.plan .uncut { fill: none; stroke: #fff; stroke-dasharray: 2 2 }
.plan .dust { fill: ${LIGHT.dust}; stroke: ${LIGHT.dust}; stroke-width: 1.2; stroke-dasharray: 5 3 }
.plan .route, .plan .spots { stroke: ${LIGHT.receiver}; stroke-width: 1.2; stroke-linecap: round }
.plan .spots { stroke-width: 5 }
.plan .transmitter { fill: ${LIGHT.transmitter}; stroke: #fff; stroke-width: 1.5 }
.plan .aim { stroke: ${LIGHT.transmitter}; stroke-width: 2; stroke-linecap: round }
.plan .hole { fill: ${LIGHT.danger}; fill-opacity: .75 }
.plan .badge { fill: #fff; stroke: ${LIGHT.text} }
.plan .handover { fill: #fff; stroke: ${LIGHT.receiver}; stroke-width: 1.5 }
.plan .zone { fill: none; stroke: ${LIGHT.selection}; stroke-width: 1.5 }
.plan .excluded { fill: #fff; fill-opacity: .6; stroke: ${LIGHT.muted}; stroke-dasharray: 2 2 }
.plan .missed { stroke: ${LIGHT.danger}; stroke-width: 1.5 }
`
