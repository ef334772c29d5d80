// The page's style sheet. Colour never stands alone: each cell and verdict also says it in words.
#pragma once

namespace irred::properties {

inline constexpr const char* kPageStyle = R"(
:root { color-scheme: light dark; --paper: #fff; --ink: #1c2128; --faint: #59636e; --rule: #d5dae0;
  --tint: #f4f6f8; --heat: 47 129 214; --passed: #1a7f37; --failed: #c62828; --undecided: #8f5f00 }
@media (prefers-color-scheme: dark) {
  :root { --paper: #14181d; --ink: #e4e9ee; --faint: #9aa5b1; --rule: #363e48; --tint: #1e242b;
    --passed: #56c271; --failed: #ff8078; --undecided: #e3b341 } }
* { box-sizing: border-box }
body { max-width: 68rem; margin: 0 auto; padding: 1rem 1rem 4rem; background: var(--paper);
  color: var(--ink); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: inherit }
h1 { margin: 0; font-size: 1.9rem; line-height: 1.25; color: var(--tone) }
h2 { margin: 2.2rem 0 .5rem; padding-bottom: .2rem; font-size: 1.25rem;
  border-bottom: 1px solid var(--rule) }
h3 { margin: 1.2rem 0 .4rem; font-size: 1rem }
p, ul { margin: .4rem 0 }
code, pre { font: 13px/1.45 ui-monospace, monospace }
pre { margin: 0; padding: .25rem .5rem; max-height: 14rem; overflow-y: auto; white-space: pre-wrap;
  background: var(--tint); border-radius: 4px }
.passed { --tone: var(--passed) } .failed { --tone: var(--failed) }
.undecided { --tone: var(--undecided) }
.faint, dt, thead th { color: var(--faint) }
header { padding: 1rem 1.2rem; background: var(--tint); border-left: 6px solid var(--tone) }
nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; margin: .7rem 0 }
article { margin: 1rem 0; padding: .8rem 1rem; border: 1px solid var(--rule);
  border-left: 4px solid var(--tone, var(--rule)) }
article h3 { margin: 0 }
dl { display: grid; grid-template-columns: 6rem minmax(0, 1fr); gap: .35rem .8rem; margin: .6rem 0 0 }
dd { margin: 0 }
.Proof { font-weight: 600 } .Replay pre { user-select: all }
details { margin: .5rem 0 } summary { cursor: pointer }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(30rem, 100%), 1fr));
  gap: 0 2rem }
.scroll { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
th, td { padding: .3rem .5rem; text-align: right; overflow-wrap: normal;
  border-bottom: 1px solid var(--rule) }
th { font-weight: 400 } thead th { vertical-align: bottom; font-size: 13px }
th:first-child { padding-left: 0; text-align: left }
.tally tbody th { min-width: 7rem; overflow-wrap: anywhere }
.heat th, .heat td { padding: .3rem; border: 2px solid var(--paper) }
.heat td, .heat thead th + th { text-align: center }
.heat td { width: 11%; background: rgb(var(--heat) / var(--level, 0%)) }
.heat .none { color: var(--faint); background: var(--tint) }
.heat .gap { color: var(--undecided); font-weight: 700; outline: 2px solid; outline-offset: -3px }
td.failed, td.undecided { color: var(--tone); font-weight: 700 }
.share { width: 20% }
.bar { display: flex; height: .8rem } .bar span { min-width: 2px }
.key::before { content: ""; display: inline-block; width: .7em; height: .7em; margin-right: .3em }
.bar span, .key::before { background: var(--part); print-color-adjust: exact }
.key { white-space: nowrap }
.answered { --part: rgb(var(--heat)) } .unsupported { --part: #8b949e }
.outside { --part: #c9d1d9 } .slow { --part: #c2571a } .skipped { --part: #e8c15a }
.unjudged { --part: #9c7fc9 }
@media (max-width: 40rem) {
  body { padding: .6rem .6rem 3rem } h1 { font-size: 1.5rem } header, article { padding: .7rem }
  dl { display: block } dt { margin-top: .4rem; font-size: 13px }
  table, thead th { font-size: 11px } th, td, .heat th, .heat td { padding: .3rem .15rem }
  .tally tbody th { min-width: 4.5rem } .share, .key::before { display: none } }
)";

}  // namespace irred::properties
