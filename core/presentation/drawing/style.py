"""The look of the page, on a screen and on A4."""

from __future__ import annotations

from .markup import MOST_PADDING

# A figure is padded by the decimals that it lacks in its column; `q` lacks the point too.
_PADDING = "".join(
    f"td.p{count}{{padding-right:calc(.45em + {count}ch)}}"
    f"td.q{count}{{padding-right:calc(.45em + {count}.5ch)}}"
    for count in range(1, MOST_PADDING + 1)
)

STYLE = (
    """
:root{--ink:#1b232b;--soft:#525d68;--line:#d3d9de;--accent:#17456b;--alarm:#b3200f;
--sheet:min(100vw - 48px,880px);color-scheme:light}
*{box-sizing:border-box;-webkit-print-color-adjust:exact;print-color-adjust:exact}
body{width:var(--sheet);margin:40px auto;color:var(--ink);background:#fff;overflow-wrap:anywhere;
font:15px/1.45 "Segoe UI","Helvetica Neue","Noto Sans","Liberation Sans",Arial,sans-serif}
header p{margin:0;color:var(--soft)}
h1{margin:.1em 0;font-size:1.9em;line-height:1.2;color:var(--accent)}
h2{margin:1.7em 0 .6em;padding-bottom:.15em;font-size:1.3em;color:var(--accent);
border-bottom:2px solid}
h3{margin:1.3em 0 .4em;font-size:1em}
h4{margin:.9em 0 0;font-size:.95em;color:var(--accent)}
h2,h3,h4,.omitted,section>.note:not(:last-child){break-after:avoid}
nav{margin-top:.8em;font-size:.87em}
nav a{display:inline-block;margin-right:1.1em;color:var(--accent)}
.signature{display:none;gap:3em;margin-top:3.5em;font-size:.87em;color:var(--soft)}
.signature span{flex:1;border-top:1px solid var(--ink)}
ul{padding-left:1.2em}
li{margin:.2em 0}
li strong{font-weight:600}
.headline{margin:.5em 0;font-size:1.2em;font-weight:600}
.finding{margin:.6em 0;padding:.4em .8em;border-left:4px solid var(--alarm);background:#fbf1ef;
break-inside:avoid}
.finding p,.finding ul{margin:.15em 0}
.cause{color:#7a5200;font-style:italic}
.counts{display:flex;gap:.8em;margin:.9em 0;padding:0;list-style:none}
.counts li{flex:1;padding:.45em .8em;border:1.5px solid var(--ink);border-radius:4px}
.counts strong{display:block;font-size:1.8em;line-height:1.2}
.counts .none{border-color:var(--line);color:var(--soft)}
.counts .none .badge{border:0;padding:0;background:none;color:inherit;font-weight:400}
.note{margin:.4em 0 .7em;font-size:.87em;color:var(--soft)}
.omitted{margin:.5em 0;padding:.25em .7em;font-size:.87em;border-left:3px solid var(--ink);
background:#f1f3f5}
dl{margin:0;font-size:.9em}
dl div{display:flex;gap:1em;padding:.15em 0;border-bottom:1px solid var(--line);break-inside:avoid}
dt{flex:0 0 34%;color:var(--soft)}
dd{margin:0}
header dt,#verdict dt{flex-basis:22%}
.wide{overflow-x:auto}
.wide+.wide{margin-top:.6em}
table{width:100%;border-spacing:0;font-size:.87em;font-variant-numeric:tabular-nums}
th,td{padding:.2em .45em;text-align:right;vertical-align:top}
th{border-bottom:1.5px solid var(--ink);font-weight:600;overflow-wrap:normal;line-height:1.25}
th small{display:block;font-size:.9em;font-weight:400;color:var(--soft)}
td{border-bottom:1px solid var(--line);white-space:nowrap}
th.text,td.t{text-align:left}
td.t{white-space:pre-wrap;overflow-wrap:normal}
td.long,.lead td{min-width:7em;overflow-wrap:anywhere}
td:not(.t)+td.t,th:not(.text)+th.text{padding-left:.9em}
tr,tbody:has(.lead),figure,.note{break-inside:avoid}
.lead{break-after:avoid}
.lead td{padding-top:.4em;background:#f1f3f5}
.lead strong{margin-right:.6em}
.bar{display:block;width:5em;margin-top:.4em;background:#e6eaed}
.bar i{display:block;height:.65em;background:var(--accent)}
.badge{white-space:nowrap;border-radius:3px}
.badge.ok{color:#0a6648}
.badge.unchecked,.badge.unused{font-style:italic}
.badge.weak,.badge.ambiguous,.badge.excluded{padding:0 .35em;border:1px solid #7a5200;
background:#fdf0d0;font-weight:600}
.badge.excluded{border:1px dashed var(--ink);background:none}
.badge.moved,.badge.suspect,.badge.outlier,.badge.failed{padding:0 .35em;
border:1px solid transparent;background:var(--alarm);color:#fff;font-weight:600}
.badge.failed{background:var(--ink)}
figure{margin:.6em 0}
.sheet{display:block;width:100%;border:1px solid var(--soft)}
.legend{display:flex;flex-wrap:wrap;gap:0 1.3em;margin:.5em 0;padding:0;list-style:none;
font-size:.87em}
.legend li{display:flex;align-items:center;gap:.4em}
.legend svg{flex:none;width:calc(var(--width)*var(--sheet))}
svg path,svg ellipse{fill:none;stroke:var(--ink);stroke-width:1;stroke-linejoin:round}
svg text{font-size:10.5px;fill:var(--ink);stroke:#fff;stroke-width:3;stroke-linejoin:round;
paint-order:stroke}
svg .dots{stroke:#c9cfd5;stroke-width:2;stroke-linecap:round}
svg .shot{stroke:var(--soft);stroke-width:3;stroke-linecap:round}
svg .alarm{stroke:#cc3c8c}
svg .sight{stroke:#88939d;stroke-width:.6}
svg .wrong{stroke:var(--alarm);stroke-width:2.6}
svg .rival{stroke:#b87400;stroke-width:1.6}
svg .dropped{stroke:var(--alarm);stroke-width:2;stroke-dasharray:2 3}
svg .circle{stroke:var(--soft);stroke-width:.8;stroke-dasharray:1 3}
svg .danger{stroke:var(--alarm);stroke-width:1.2;stroke-dasharray:9 3 2 3}
svg .shift{stroke:var(--alarm);stroke-width:2}
svg .rule{stroke-width:1.3}
svg ellipse,svg .region{stroke:var(--accent);stroke-width:1.1;fill:var(--accent);fill-opacity:.08}
svg .e1{stroke-dasharray:5 2}
svg .e2{stroke-dasharray:1.5 2}
svg .e3{stroke-dasharray:6 2 1.5 2}
svg .control{fill:#fff;stroke-width:1.2}
svg .ok{fill:#009e73}
svg .weak{fill:#f3c14b}
svg .suspect{fill:#cc3c8c}
svg .doubted{fill:var(--alarm)}
@media screen{.omitted+.wide{content-visibility:auto;contain-intrinsic-size:auto 1500px}}
@page{size:A4;margin:16mm 14mm 18mm 20mm;
@bottom-right{content:counter(page) " / " counter(pages);font:8pt sans-serif;color:#525d68}}
@media print{
:root{--sheet:176mm}
body{margin:0;font-size:9.5pt}
nav{display:none}
.signature{display:flex;break-before:avoid}
#shots td{padding-top:0;padding-bottom:0}
#verdict h2,#traverses h2,#sketch h2{margin:.8em 0 .4em}
.wide{overflow:visible}
table{font-size:7.8pt}
}
"""
    + _PADDING
)
