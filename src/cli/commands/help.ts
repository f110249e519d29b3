export const HELP = `Draw Apple Watch complications without a Mac.

  subdial render FILE... [-o PATH]     a picture of each; --watch redraws on save
  subdial sheet FILE... [-o PATH]      watches by tints, on one page; --watch too
  subdial check FILE...                every watch, mode and entry; exit 1 on a warning
  subdial snapshot FILE... [--update]  record or verify PNGs; exit 1 on a difference
  subdial preview FILE...              a page on 127.0.0.1 that redraws on save; --port 4109
  subdial timeline FILE [-o PATH]      an animated .png, or a folder of frames
  subdial convert FILE [-o DIR]        Swift, or one of Apple's files, as editable JSON
  subdial fonts [FILE] [-o PATH]       what a font offers, and a numeral specimen

A FILE is an app's folder, a .swift file, a JSON document, a .watchface, a .ckcomplication or a .complicationset.
- is standard input or output. The nearest subdial.config.json gives what is left out: or --config FILE, or --no-config.

Swift
  --name NAME            only this widget, preview or data source, or only one origin, such as timeline
  --set steps=8200       a value for UserDefaults, or for one that cannot be known; --values FILE for many
  --root DIR             the folder that names resolve in

The watch
  --device 45mm          38mm 42mm-classic 40mm 44mm 41mm 45mm 49mm 42mm 46mm 49mm-ultra3, or a list
  --tint multicolor      a CSS colour or a face colour's name, or a list
  --face infograph       show a lone complication in place; --slot picks where
  --corner topLeft       where a lone corner complication sits
  --family NAME          which family of a complication; --sample draws its sample
  --text-size SIZE  --bold-text  --always-on  --locked
Time
  --now DATE  --time-zone UTC  --locale en-US  --hour-cycle h23
The picture
  --format png           png, svg or raw
  --scale 2              pixels a point
  --background black     a colour, or transparent
  --typeface system      zenith, or JSON such as '{"width":120}'
Files
  --assets DIR           the app's folder: its catalogs, its translations, and what image paths may reach
  --symbols DIR          your own symbols, each named for its file
  --fonts system         Apple's fonts, on a Mac
  --font FILE  --rounded-font FILE  --serif-font FILE  --monospaced-font FILE  --fallback-font FILE
check
  --text-sizes larger    or all, or a list, as well as the default; --bold-text tries with and without
  --locales de-DE,ja-JP  as well as the default; project is every language that the app has
  --fail-on warning      the least severity that fails: note, warning or error
  --reporter text        or json (--json), github, sarif or junit; -o FILE writes it there
  --baseline FILE        fail only on findings that FILE lacks; --update-baseline writes it
snapshot
  --snapshots DIR        or -o: where the PNGs are kept; default __complications__
  --report FILE          the page of differences; default subdial-report.html, on a failure
  --locales de-DE,ja-JP  a picture in each, as well as the default; or project
timeline
  --from DATE  --to DATE  --step 5m  --fps 10
render, check, snapshot and timeline
  --shard i/n            do only the ith of n shares of the work
  --threads N            default one for each core, up to 8, once a job proves long

Exit 2 means bad input.`.split('\n');
